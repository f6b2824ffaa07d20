package org.covertour.io.json;

import static org.covertour.model.settings.ScenarioSettings.DEPOT;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.covertour.district.AccessList;
import org.covertour.district.District;
import org.covertour.district.TravelMatrix;
import org.covertour.geo.Metric;
import org.covertour.io.importing.DistrictParts;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.Reading;
import org.covertour.io.read.gis.GeoJsonReader;
import org.covertour.model.settings.Scenario;
import org.jspecify.annotations.Nullable;

/** The top-level members that a district's GeoJSON has beside its features. */
public final class DistrictMembers implements GeoJsonReader.ForeignMembers {
    private static final Set<String> SMALL = Set.of("format", "name", "attribution", "scenario", "warnings");

    private final String file;
    private final Reading reading;
    private final Map<String, @Nullable Object> values = new HashMap<>();
    private final GivenDistancesJson distances;
    private final Map<String, AccessList> access = new HashMap<>();

    public DistrictMembers(String file, Reading reading) {
        this.file = file;
        this.reading = reading;
        this.distances = new GivenDistancesJson(file, reading);
    }

    @Override
    public void read(String key, JsonParser json) throws IOException {
        if (SMALL.contains(key) || (isOurs() && (key.equals("terrain") || key.equals("populationGrid")))) {
            values.put(key, JsonInput.value(file, json, reading.budget()));
        } else if (key.equals("travel") && isOurs()) {
            distances.readTravel(json);
        } else if (key.equals("access") && isOurs() && json.isExpectedStartObjectToken()) {
            for (String point = JsonInput.nextKey(json); point != null; point = JsonInput.nextKey(json)) {
                reading.budget().addText(file, point.length() + 100);
                AccessList list = distances.readAccess(json, "demand point " + point);
                if (list != null) {
                    access.put(point, list);
                }
            }
        } else {
            if (ScenarioJson.KEYS.contains(key)) {
                reading.warnings()
                        .add("setting-ignored", "Settings outside a district's \"scenario\" member were ignored.", key);
            }
            json.skipChildren();
        }
    }

    /** Whether this product wrote the file. Other programs may use the same member names for other things. */
    boolean isOurs() {
        return DistrictWriter.FORMAT.equals(values.get("format"));
    }

    public boolean hasDistances() {
        return distances.hasTravel() && !access.isEmpty();
    }

    public @Nullable String attribution() {
        return values.get("attribution") instanceof String text ? text : null;
    }

    public District district(String defaultName, DistrictParts parts) {
        Members top = new Members(values, InputPlace.of(file), reading.faults());
        Scenario scenario =
                ScenarioJson.read(top.object("scenario"), Scenario.EMPTY.with(DEPOT, parts.depot()), List.of());
        TravelMatrix travel = distances.resolve(parts.sites());
        return new District(
                values.get("name") instanceof String name && !name.isBlank() ? name : defaultName,
                new District.InputNotes(
                        false,
                        attribution(),
                        top.text("populationGrid"),
                        isOurs() ? NoticeJson.readWarnings(top) : List.of()),
                new District.Geography(
                        Metric.GEODESIC,
                        parts.sites(),
                        access.isEmpty()
                                ? parts.demand()
                                : parts.demand().stream()
                                        .map(point -> point.withAccess(access.get(point.id())))
                                        .toList(),
                        parts.boundaries()),
                new District.Ways(parts.roads(), travel, TerrainJson.read(file, top, reading.budget())),
                scenario);
    }
}
