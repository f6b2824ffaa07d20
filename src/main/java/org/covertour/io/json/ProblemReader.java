package org.covertour.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.district.AccessList;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.geo.Metric;
import org.covertour.io.importing.DistinctIds;
import org.covertour.io.importing.Reprojection;
import org.covertour.io.importing.Shaping;
import org.covertour.io.read.Faults;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.Reading;
import org.covertour.io.text.Amounts;
import org.covertour.io.text.Names;
import org.covertour.model.settings.Scenario;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Streams a problem file. */
public final class ProblemReader {
    static final String FORMAT = "covertour-problem/1";
    private static final List<String> OWN_KEYS = List.of("format", "metric", "name", "attribution", "warnings");
    private static final List<String> TOP_KEYS = Stream.of(
                    OWN_KEYS, List.of("sites", "demand", "travel"), ScenarioJson.KEYS)
            .flatMap(List::stream)
            .toList();
    private static final List<String> SITE_KEYS = Stream.concat(
                    Stream.of("id", "name", "x", "y", "required", "existing", "fixedCost", "variableCost", "capacity"),
                    VisitNeedsJson.KEYS.stream())
            .toList();
    private static final List<String> POINT_KEYS =
            List.of("id", "name", "x", "y", "population", "importance", "access");

    private record Entry(
            Members members,
            InputPlace place,
            String id,
            @Nullable AccessList access) {}

    private final String file;
    private final Reading reading;
    private final GivenDistancesJson distances;
    private final Map<String, @Nullable Object> settings = new LinkedHashMap<>();
    private final List<Entry> siteEntries = new ArrayList<>();
    private final List<Entry> pointEntries = new ArrayList<>();
    private final Map<String, Optional<String>> spellings = new HashMap<>();

    private ProblemReader(String file, Reading reading) {
        this.file = file;
        this.reading = reading;
        this.distances = new GivenDistancesJson(file, reading);
    }

    /** Tells a problem file from GeoJSON by the first member that only one of them has. */
    public static boolean recognises(String file, JsonParser json) throws IOException {
        for (String key = JsonInput.nextKey(json); key != null; key = JsonInput.nextKey(json)) {
            if (key.equals("format") && json.getText().startsWith("covertour-result")) {
                throw Faults.refusal(file, "is a result. Give the district or problem file that it was planned for.");
            }
            if (key.equals("sites")
                    || key.equals("demand")
                    || (key.equals("format") && json.getText().startsWith("covertour-problem"))) {
                return true;
            }
            if (key.equals("features") || key.equals("geometry") || key.equals("coordinates")) {
                return false;
            }
            json.skipChildren();
        }
        return false;
    }

    public static District read(String file, String defaultName, JsonParser json, Reading reading) throws IOException {
        ProblemReader reader = new ProblemReader(file, reading);
        for (String key = JsonInput.nextKey(json); key != null; key = JsonInput.nextKey(json)) {
            reader.readMember(key, json);
        }
        JsonInput.expectEnd(file, json);
        return reader.district(defaultName);
    }

    private void readMember(String spelling, JsonParser json) throws IOException {
        String key = known(spelling, TOP_KEYS, json);
        if (key == null) {
            return;
        }
        switch (key) {
            case "sites" -> readEntries(json, key, "site", SITE_KEYS, siteEntries);
            case "demand" -> readEntries(json, key, "demand point", POINT_KEYS, pointEntries);
            case "travel" -> distances.readTravel(json);
            default -> settings.put(key, JsonInput.value(file, json, reading.budget()));
        }
    }

    private void readEntries(JsonParser json, String list, String kind, List<String> keys, List<Entry> entries)
            throws IOException {
        boolean isList = json.isExpectedStartArrayToken();
        while (isList && json.nextToken() == JsonToken.START_OBJECT) {
            reading.budget().addFeature(file);
            String position = String.valueOf(entries.size() + 1);
            String row = kind + " " + position;
            Map<String, @Nullable Object> values = new HashMap<>();
            AccessList access = null;
            for (String spelling = JsonInput.nextKey(json); spelling != null; spelling = JsonInput.nextKey(json)) {
                String key = known(spelling, keys, json);
                if ("access".equals(key)) {
                    access = distances.readAccess(json, row);
                } else if (key != null) {
                    values.put(key, JsonInput.value(file, json, reading.budget()));
                }
            }
            InputPlace place = InputPlace.of(file).at(row);
            Members members = new Members(values, place, reading.faults());
            entries.add(new Entry(members, place, members.text("id", position), access));
        }
        if (json.currentToken() != (isList ? JsonToken.END_ARRAY : JsonToken.VALUE_NULL)) {
            throw Faults.refusal(
                    InputPlace.of(file).field(list, null), "it must be a list of objects, one for each " + kind + ".");
        }
    }

    /** The key that a spelling stands for. If there is none, the value is skipped with a warning. */
    private @Nullable String known(String spelling, List<String> keys, JsonParser json) throws IOException {
        if (keys.contains(spelling)) {
            return spelling;
        }
        Optional<String> key = spellings.computeIfAbsent(keys.size() + spelling, unused -> {
            reading.budget().addText(file, spelling.length() + 100);
            Optional<String> alike = Names.alike(spelling, keys);
            if (alike.isEmpty()) {
                reading.warnings()
                        .addOnce("key-ignored", "Keys that a problem file does not define were ignored.", spelling);
            }
            return alike;
        });
        if (key.isEmpty()) {
            json.skipChildren();
        }
        return key.orElse(null);
    }

    private District district(String defaultName) {
        Members top = new Members(settings, InputPlace.of(file), reading.faults());
        if (!top.text("format", FORMAT).equals(FORMAT)) {
            throw Faults.refusal(
                    InputPlace.of(file).field("format", top.raw("format")), "this version reads only " + FORMAT + ".");
        }
        Metric metric =
                Objects.requireNonNullElse(top.choice("metric", List.of(Metric.values()), Metric::key), Metric.PLANAR);
        Set<String> given = Stream.concat(siteEntries.stream(), pointEntries.stream())
                .map(Entry::id)
                .collect(Collectors.toCollection(HashSet::new));
        DistinctIds ids = new DistinctIds(given, reading.warnings());
        List<CandidateSite> sites =
                siteEntries.stream().map(entry -> site(entry, ids, metric)).toList();
        List<Settlement> demand =
                pointEntries.stream().map(entry -> point(entry, ids, metric)).toList();
        if (sites.isEmpty()) {
            top.fault("sites", "there is none. Give at least one place where a team can stop.");
        }
        return new District(
                top.text("name", defaultName),
                new District.InputNotes(true, top.text("attribution"), null, NoticeJson.readWarnings(top)),
                new District.Geography(metric, sites, demand, List.of()),
                new District.Ways(List.of(), distances.resolve(sites), null),
                ScenarioJson.read(top, Scenario.EMPTY, OWN_KEYS));
    }

    private CandidateSite site(Entry entry, DistinctIds ids, Metric metric) {
        Members site = entry.members;
        String id = ids.claim(entry.id, true, false, entry::place);
        if (!id.equals(entry.id) && distances.mentions(entry.id)) {
            site.fault("id", "an earlier site has it too, so the access distances could mean either. Change one.");
        }
        return new CandidateSite(
                id,
                site.text("name"),
                location(site, metric, !distances.hasTravel()),
                site.flag("required"),
                amount(site, "fixedCost"),
                amount(site, "variableCost"),
                site.flag("existing"),
                amount(site, "capacity"),
                VisitNeedsJson.read(site));
    }

    private Settlement point(Entry entry, DistinctIds ids, Metric metric) {
        Members point = entry.members;
        double population = Objects.requireNonNullElse(amount(point, "population"), 1.0);
        return new Settlement(
                ids.claim(entry.id, false, true, entry::place),
                point.text("name"),
                isUnplaced(entry) ? null : location(point, metric, entry.access == null),
                population,
                Objects.requireNonNullElse(amount(point, "importance"), population),
                entry.access);
    }

    /** Null coordinates say that the place is unknown. Missing ones are more likely a slip, and are a fault. */
    private boolean isUnplaced(Entry entry) {
        Members point = entry.members;
        boolean unplaced = (point.raw("x") instanceof Numeral x && point.raw("y") instanceof Numeral y)
                ? Reprojection.isNoData(Double.parseDouble(x.text()), Double.parseDouble(y.text()))
                : (point.has("x") && point.has("y") && point.raw("x") == null && point.raw("y") == null);
        if (unplaced && entry.access == null) {
            Shaping.warnOfNoCoordinates(entry.place + " (" + entry.id + ")", reading.warnings());
        }
        return unplaced;
    }

    private static @Nullable Double amount(Members members, String key) {
        Double amount = members.number(key);
        if (amount != null && !Amounts.isSound(amount)) {
            members.fault(key, Amounts.complaint(amount));
        }
        return amount;
    }

    private static @Nullable Geometry location(Members place, Metric metric, boolean needed) {
        if (!needed && place.raw("x") == null && place.raw("y") == null) {
            return null;
        }
        boolean degrees = metric == Metric.GEODESIC;
        return Geometries.FACTORY.createPoint(new Coordinate(
                ordinate(place, "x", degrees ? 180 : Amounts.LARGEST),
                ordinate(place, "y", degrees ? 90 : Amounts.LARGEST)));
    }

    private static double ordinate(Members place, String key, double largest) {
        if (place.raw(key) == null) {
            place.fault(key, "it is missing. Give x and y, or give the distances to this place.");
        }
        double ordinate = place.number(key, 0);
        if (Math.abs(ordinate) > largest) {
            place.fault(
                    key,
                    largest == Amounts.LARGEST
                            ? Amounts.complaint(Math.abs(ordinate))
                            : "under the geodesic metric, x is a longitude and y a latitude. Correct it, or use the planar metric.");
        }
        return ordinate;
    }
}
