package org.covertour.io.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.covertour.district.Road;
import org.covertour.district.Road.UsedBy;
import org.covertour.district.RoadChecks;
import org.covertour.io.columns.FileRole;
import org.covertour.io.columns.Property;
import org.covertour.io.osm.PackedTags;
import org.covertour.io.osm.RoadTags;
import org.covertour.io.osm.WayUse;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Row;
import org.covertour.io.read.Warnings;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Turns a road's columns into OpenStreetMap's tags, and those into a road. Tags are free text that the user did not
 * write, so an odd one gives a warning and the default, not a fault.
 */
final class RoadValues {
    private static final Set<String> PACKED = Set.of("other_tags", "all_tags", "tags");
    private static final List<String> CLASS_COLUMNS = List.of("highway", "fclass", "class", "road_class", "road_type");
    /** A Shapefile cuts names to ten letters. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "motor_vehi", "motor_vehicle",
            "flood_pron", "flood_prone",
            "floodprone", "flood_prone",
            "roadclass", "road_class",
            "roadtype", "road_type",
            "used_by", "usedby");

    private static final Map<Property, String> TAGS = Map.of(
            Property.NAME, "name",
            Property.ACCESS, "access",
            Property.ONEWAY, "oneway",
            Property.BRIDGE, "bridge",
            Property.TUNNEL, "tunnel",
            Property.LAYER, "layer",
            Property.SPEED, "maxspeed");

    private final FeatureLayer layer;
    private final Warnings warnings;
    private final List<String> keys;
    /** Geofabrik's extracts write B for both ways, F for forward and T for backward. */
    private final boolean geofabrik;
    /** Whether the user has set aside the column of classes, or of access where there is none of classes. */
    private final boolean openToAll;

    RoadValues(FeatureLayer layer, Warnings warnings) {
        this.layer = layer;
        this.warnings = warnings;
        this.keys = layer.table().columns().stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT).replace(' ', '_'))
                .map(name -> SPELLINGS.getOrDefault(name, name))
                .toList();
        this.geofabrik = keys.contains("fclass")
                || (keys.contains("osm_id") && keys.contains("code"))
                || (layer.columns().has(Property.ONEWAY)
                        && layer.table().rows().stream()
                                .anyMatch(row -> "B".equalsIgnoreCase(layer.text(row, Property.ONEWAY))));
        this.openToAll = !layer.columns().has(Property.ROAD_CLASS)
                && (CLASS_COLUMNS.stream().anyMatch(keys::contains)
                        || (keys.contains("access") && !layer.columns().has(Property.ACCESS)));
    }

    /** Empty, with a warning, if nobody may use the line. */
    Optional<Road> road(Row row, Geometry lines) {
        Map<String, String> given = tags(row);
        RoadTags tags = new RoadTags(given);
        UsedBy usedBy = usedBy(row, tags, given.get("usedby"));
        if (usedBy == null) {
            return Optional.empty();
        }
        if (tags.direction() == null) {
            warnings.add(
                    "oneway-unknown",
                    "Roads whose oneway value is not yes, no or -1 are driven both ways.",
                    layer.describe(row));
        }
        if (tags.speedKmh() == null) {
            warnings.add(
                    "speed-unknown",
                    "Roads whose speed is not a number are driven at the default speed.",
                    layer.describe(row));
        }
        return Optional.of(tags.road(lines, usedBy));
    }

    /** A layer of roads must give some, and near the places. */
    static void check(List<FeatureLayer> layers, DistrictParts parts, Reading reading) {
        for (FeatureLayer layer : layers) {
            if (layer.role() != FileRole.ROADS
                    || layer.features().isEmpty()
                    || reading.faults().count() > 0) {
                continue;
            }
            String file = layer.table().file();
            if (parts.roads().isEmpty()) {
                reading.faults()
                        .add(InputPlace.of(file)
                                .fault(Message.of(
                                        "no-usable-lines",
                                        "by their tags, none of its lines is a road or path that may be used."))
                                .withCode("no-usable-roads")
                                .withRemedies(cure(layer)));
            } else {
                RoadChecks.elsewhere(file, parts.roads(), parts.sites(), parts.demand())
                        .ifPresent(reading.faults()::add);
            }
        }
    }

    private @Nullable UsedBy usedBy(Row row, RoadTags tags, @Nullable String stated) {
        if (stated != null) {
            Optional<UsedBy> known = Stream.of(UsedBy.values())
                    .filter(users -> users.key().equalsIgnoreCase(stated.strip()))
                    .findFirst();
            if (known.isPresent()) {
                return known.get();
            }
            warnings.add(
                    "used-by-unknown",
                    "A usedBy value that is not all, walkers or vehicles was ignored.",
                    layer.describe(row));
        }
        WayUse use = openToAll ? WayUse.OPEN : tags.use();
        if (use != WayUse.OPEN) {
            Remedy[] cure = cure(layer);
            CharSequence message = cure.length == 0
                    ? use.message()
                    : use.message()
                            .then(Message.of("tags-aside", "With the tags set aside, everyone may use every line."));
            warnings.add(use.code(), message, layer.describe(row), cure);
        }
        return use.usedBy();
    }

    private static Remedy[] cure(FeatureLayer layer) {
        return Stream.of(Property.ROAD_CLASS, Property.ACCESS)
                .filter(layer.columns()::has)
                .limit(1)
                .map(property -> Remedy.set("field", "roads." + property.key() + "="))
                .toArray(Remedy[]::new);
    }

    /** A chosen column goes before one that only bears a tag's name, and that before a packed tag. */
    private Map<String, String> tags(Row row) {
        Map<String, String> tags = new HashMap<>();
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            String value = row.text(column);
            if (value != null && PACKED.contains(key)) {
                PackedTags.parse(value).forEach(tags::putIfAbsent);
            } else if (value != null && !TAGS.containsValue(key)) {
                tags.put(key, value);
            }
        }
        TAGS.forEach((property, key) -> {
            String value = layer.text(row, property);
            if (value != null) {
                tags.put(key, value);
            }
        });
        if (geofabrik) {
            tags.computeIfPresent(
                    "oneway", (key, value) -> switch (value.strip().toUpperCase(Locale.ROOT)) {
                        case "F" -> "yes";
                        case "T" -> "-1";
                        default -> value;
                    });
        }
        // A ministry's own class does not open a way that OpenStreetMap's class beside it restricts.
        String standard = Objects.requireNonNullElse(tags.getOrDefault("highway", tags.get("fclass")), "");
        String chosen = layer.text(row, Property.ROAD_CLASS);
        if (chosen == null && !keys.contains("highway") && keys.contains("osm_id") && tags.containsKey("type")) {
            chosen = tags.get("type");
        }
        tags.put("highway", chosen == null || RoadTags.restricts(standard) ? standard : chosen);
        return tags;
    }
}
