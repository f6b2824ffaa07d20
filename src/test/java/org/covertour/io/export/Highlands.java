package org.covertour.io.export;

import static org.covertour.model.settings.ScenarioSettings.CALENDAR_DAYS;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_END;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_START;
import static org.covertour.model.settings.ScenarioSettings.MINUTES_PER_PERSON;
import static org.covertour.model.settings.ScenarioSettings.MIN_COVERAGE;
import static org.covertour.model.settings.ScenarioSettings.PRICE_PER_KM;
import static org.covertour.model.settings.ScenarioSettings.PRICE_PER_NIGHT;
import static org.covertour.model.settings.ScenarioSettings.RADIUS;
import static org.covertour.model.settings.ScenarioSettings.SETUP_MINUTES;
import static org.covertour.model.settings.ScenarioSettings.TARGET_SHARE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_BASE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_COUNT;
import static org.covertour.model.settings.ScenarioSettings.TEAM_DAYS;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;
import static org.covertour.model.settings.ScenarioSettings.TEAM_LOAD;
import static org.covertour.model.settings.ScenarioSettings.TEAM_SPEED;
import static org.covertour.model.settings.ScenarioSettings.VISITS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Road;
import org.covertour.district.Settlement;
import org.covertour.model.result.Result;
import org.covertour.model.settings.Edits;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.Setting;
import org.covertour.model.settings.SettingValues;
import org.covertour.model.settings.Study;
import org.covertour.solve.Planner;
import org.covertour.solve.PlanningObserver;
import org.covertour.solve.SolveOptions;
import org.covertour.travel.Problems;
import org.covertour.travel.Sketch;

/**
 * A fortnight with some of everything. A bike, slower than its road, makes day trips from the hospital. A jeep from the
 * centre needs a night out for the pass. No team can get to the end of the road and back, and one village has no site.
 */
public final class Highlands {
    public static final String HINDI = "कीर्तिपुर क्षेत्र";
    public static final String RUSSIAN = "Верхний Чегем";
    public static final String ARABIC = "قرية";
    public static final String AWKWARD = "=1+1; <b>(a)\\, {0} $1\nEND:VEVENT";

    public static final Scenario SCENARIO = Scenario.EMPTY
            .with(RADIUS, 1000.0)
            .with(MIN_COVERAGE, 0.0)
            .with(CALENDAR_START, LocalDate.of(2027, 1, 4))
            .with(CALENDAR_END, LocalDate.of(2027, 1, 15))
            .with(VISITS, 2)
            .with(TARGET_SHARE, 0.1)
            .with(SETUP_MINUTES, 30)
            .with(MINUTES_PER_PERSON, 2)
            .with(PRICE_PER_KM, 0.5)
            .with(PRICE_PER_NIGHT, 40)
            .withTeams(List.of(
                    kind("bike@hospital", "hospital").with(TEAM_SPEED, 20.0).with(TEAM_LOAD, 60.0),
                    kind("jeep", "centre").with(TEAM_DAYS, 2.0)));

    public static final District DISTRICT = draw();

    private static Result result;

    private Highlands() {}

    private static SettingValues kind(String id, String base) {
        return SettingValues.NONE.with(TEAM_ID, id).with(TEAM_BASE, base).with(TEAM_COUNT, 1.0);
    }

    private static District draw() {
        Sketch sketch = new Sketch();
        sketch.add(new Road(
                null,
                sketch.line(-20_000, 0, 0, 0, 20_000, 9000, 40_000, 0, 2_000_000, 0),
                Road.Direction.BOTH,
                0,
                60.0));
        place(sketch, "hospital", "Hospital", 0, "Town", 5000);
        place(sketch, "centre", "Centre", 40_000, "Bourg-Saint-Éloi", 900);
        place(sketch, "s1", "School", -8000, HINDI, 500);
        place(sketch, "s2", "School", -16_000, RUSSIAN, 400);
        place(sketch, "s3", null, 60_000, ARABIC, 300);
        place(sketch, "pass", AWKWARD, 340_000, "Pass", 200);
        place(sketch, "end", "End", 2_000_000, "Last", 70);
        return sketch.village("far", 0, 30_000, 11)
                .district()
                .withName("Highlands")
                .withScenario(SCENARIO);
    }

    private static void place(Sketch sketch, String id, String name, double east, String village, double people) {
        sketch.add(new CandidateSite(id, name, sketch.at(east, 0), false, 10.0, 1.0, false, null));
        sketch.add(new Settlement("v-" + id, village, sketch.at(east, -400), people, people, null));
    }

    public static synchronized Result result() {
        if (result == null) {
            result = Valley.solve(DISTRICT, SCENARIO, Study.NONE);
        }
        return result;
    }

    public static Export export() {
        return Export.of(DISTRICT, result());
    }

    /** The same with a second kind at the centre, which is too cheap to leave at home. */
    public static Export withTwoTeamsAtTheCentre() {
        List<SettingValues> kinds = new ArrayList<>(SCENARIO.teams());
        kinds.add(kind("bike", "centre").with(TEAM_SPEED, 20.0).with(ScenarioSettings.TEAM_RATE, 0.01));
        return Export.of(DISTRICT, Valley.solve(DISTRICT, SCENARIO.withTeams(kinds), Study.NONE));
    }

    /** The same with a stop banned. */
    static Export without(String site) {
        Edits ban = new Edits(
                Map.of(site, new Edits.SiteEdit(null, null, true, null, null, null, null, null, null)), Map.of());
        SolveOptions again = Valley.QUICK.withStartFrom(result().plans());
        return Export.of(
                DISTRICT,
                Planner.plan(
                        settings -> Problems.build(DISTRICT, settings),
                        SCENARIO.withEdits(ban),
                        again,
                        PlanningObserver.NONE));
    }

    /** The same teams with no calendar, or with days that are only counted. */
    public static Export undated(int days) {
        Scenario bare = SCENARIO.without(Setting.Group.CALENDAR).without(VISITS);
        return Export.of(
                DISTRICT, Valley.solve(DISTRICT, days == 0 ? bare : bare.with(CALENDAR_DAYS, days), Study.NONE));
    }
}
