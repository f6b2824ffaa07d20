package org.covertour.travel;

import static org.covertour.model.settings.ScenarioSettings.BACKUP_RADIUS;
import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.covertour.district.Bases;
import org.covertour.district.CandidateSite;
import org.covertour.district.Depots;
import org.covertour.district.District;
import org.covertour.district.EditedDistrict;
import org.covertour.district.PlaceChecks;
import org.covertour.district.TimeChecks;
import org.covertour.district.VisitChecks;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioChecks;
import org.covertour.model.settings.Setting;
import org.covertour.travel.access.CoverageLists;
import org.covertour.travel.access.RadiusAdvice;
import org.covertour.travel.road.StopCheck;

/** The step from a district and its settings to a problem: checks, default costs, distances and coverage lists. */
public final class Problems {
    private Problems() {}

    /**
     * The problem to solve. Sites that no base can reach by road are left out of it, with a warning.
     *
     * @param scenario the settings in force; its edits are applied here; the district's own are not looked at
     * @throws BadInputException with all the faults, or as a {@link org.covertour.model.fault.LimitException}
     * @throws org.covertour.model.fault.InfeasibleException if a required site cannot be reached by road
     */
    public static Problem build(District district, Scenario scenario) {
        return build(district, scenario, () -> false);
    }

    /**
     * The same, but it gives up promptly once the test holds. The test is called from several threads.
     *
     * @throws org.covertour.model.fault.NoPlanFoundException with the code {@code stopped}, if it gave up
     */
    public static Problem build(District district, Scenario scenario, BooleanSupplier stop) {
        return new Survey(district, scenario, CoverageLists.pairLimit(), StopCheck.of(stop)).problem();
    }

    /** Throws the faults that {@link #build} would find in the settings, without building the lists. */
    public static void check(District district, Scenario scenario) {
        checked(EditedDistrict.of(district, scenario), scenario);
    }

    /** Checks an edited district and its settings, and gives these with the depot and every base as an id. */
    static Scenario checked(District district, Scenario given) {
        List<Fault> faults = new ArrayList<>();
        PlaceChecks.check(district, faults);
        Scenario scenario = district.sites().isEmpty() ? given : Bases.resolve(district, given, faults);
        TimeChecks.check(district, scenario, faults);
        boolean measurable = faults.isEmpty()
                && ScenarioChecks.faults(scenario, Setting.Group.ROADS).isEmpty()
                && ScenarioChecks.faults(scenario, Setting.Group.TERRAIN).isEmpty();
        List<Fault> inSettings = ScenarioChecks.faults(scenario);
        faults.addAll(inSettings.isEmpty() ? VisitChecks.faults(district, scenario) : inSettings);
        String wanted = scenario.given(DEPOT);
        CandidateSite depot =
                wanted == null || district.sites().isEmpty() ? null : Depots.find(district, wanted, faults);
        scenario = depot == null ? scenario : scenario.with(DEPOT, depot.id());
        if (scenario.given(RADIUS) == null && !district.demand().isEmpty()) {
            if (!district.problemFile()) {
                faults.add(
                        measurable
                                ? RadiusAdvice.missing(
                                        district, scenario, new Distances(district, scenario, StopCheck.NEVER).access())
                                : RadiusAdvice.MISSING);
            } else if (scenario.given(BACKUP_RADIUS) != null) {
                faults.add(Fault.inSetting(
                        "radius",
                        null,
                        Message.of(
                                "backup-without-radius",
                                "a backup radius needs a radius that is no larger. Set both, or neither.")));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return scenario;
    }
}
