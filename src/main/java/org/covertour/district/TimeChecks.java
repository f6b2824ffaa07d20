package org.covertour.district;

import static org.covertour.model.settings.ScenarioSettings.ACCESS_UNIT;
import static org.covertour.model.settings.ScenarioSettings.TRAVEL_UNIT;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioChecks;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.Setting;
import org.covertour.model.settings.SpeedTable;

/** Checks that a district has what its settings in minutes need. */
public final class TimeChecks {
    private TimeChecks() {}

    /** They do where the district has terrain, unless the scenario says that they keep to the roads or walk straight. */
    public static boolean walksOverTerrain(District district, Scenario scenario) {
        return district.terrain() != null
                && !scenario.has(ScenarioSettings.ACCESS_DISTANCE)
                && scenario.walksInMinutes();
    }

    private static void checkTerrain(Terrain terrain, Scenario scenario, List<Fault> faults) {
        if (!scenario.walksInMinutes()) {
            faults.add(Fault.inSetting(
                            ScenarioSettings.RADIUS.key(), null, "walks over terrain are timed, so it must be a time.")
                    .withCode("terrain-needs-minutes")
                    .withRemedies(Remedy.example(ScenarioSettings.RADIUS.key(), "60min")));
        }
        Set<String> listed =
                SpeedTable.parse(scenario.get(ScenarioSettings.LAND_SPEEDS)).keySet();
        List<String> classes =
                terrain.classes().stream().map(Terrain::className).toList();
        List<String> missing =
                classes.stream().filter(name -> !listed.contains(name)).toList();
        if (!missing.isEmpty()) {
            faults.add(Fault.inSetting(
                            ScenarioSettings.LAND_SPEEDS.key(),
                            null,
                            Message.of(
                                    "land-class-unknown",
                                    "the land cover has the classes {classes}, and there is no speed for {missing}. Give each its km/h, or 0 if it cannot be crossed.",
                                    String.join(", ", classes),
                                    String.join(", ", missing)))
                    .withCode("land-class-unknown")
                    .withRemedies(Remedy.example(
                            ScenarioSettings.LAND_SPEEDS.key(),
                            classes.stream().map(name -> name + "=5").collect(Collectors.joining(",")))));
        }
    }

    public static void check(District district, Scenario scenario, List<Fault> faults) {
        Terrain terrain = district.terrain();
        if (terrain != null
                && !scenario.has(ScenarioSettings.ACCESS_DISTANCE)
                && ScenarioChecks.faults(scenario, Setting.Group.TERRAIN).isEmpty()) {
            checkTerrain(terrain, scenario, faults);
        }
        if (scenario.has(ScenarioSettings.LAND_SPEEDS)
                && (terrain == null || terrain.landCover().isEmpty())) {
            faults.add(Fault.inSetting(
                    ScenarioSettings.LAND_SPEEDS.key(),
                    null,
                    Message.of(
                            "no-land-cover",
                            "the district has no land cover. Give a grid of it, or leave the speeds out.")));
        }
        for (Setting<String> unit : List.of(ACCESS_UNIT, TRAVEL_UNIT)) {
            if (!district.onEarth() && scenario.get(unit).equals("minutes")) {
                faults.add(Fault.inSetting(
                        unit.key(),
                        "minutes",
                        "a planar problem has no unit of length, and so no times. Give numbers in its own unit."));
            }
        }
    }
}
