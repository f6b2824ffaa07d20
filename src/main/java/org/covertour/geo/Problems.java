package org.covertour.geo;

import java.util.ArrayList;
import java.util.List;
import org.covertour.model.BadInputException;
import org.covertour.model.DemandPoint;
import org.covertour.model.Fault;
import org.covertour.model.Problem;
import org.covertour.model.Scenario;
import org.covertour.model.Site;
import org.covertour.model.Warning;

/** The step from a district and its settings to a problem: checks, default costs, distances and coverage lists. */
public final class Problems {
    private Problems() {}

    /**
     * The problem to solve. Sites that the depot cannot reach by road are left out of it, with a warning.
     *
     * @param scenario the settings in force; the district's own are not looked at
     * @throws BadInputException with all the faults, or as a {@link org.covertour.model.LimitException}
     * @throws org.covertour.model.InfeasibleException if a required site cannot be reached by road
     */
    public static Problem build(District district, Scenario scenario) {
        return build(district, scenario, CoverageLists.pairLimit());
    }

    static Problem build(District district, Scenario given, long pairLimit) {
        int depot = checkedDepot(district, given);
        Scenario scenario = depot == Problem.NO_DEPOT
                ? given
                : given.withDepot(district.sites().get(depot).id());
        Distances distances = new Distances(district, scenario, depot);
        List<Warning> warnings = new ArrayList<>(district.warnings());
        warnings.addAll(distances.checkLeftOut());
        List<Site> sites = distances.sites().stream()
                .map(SiteCosts.of(district, scenario)::apply)
                .toList();
        List<DemandPoint> demand = new ArrayList<>(district.demand().size());
        for (Settlement point : district.demand()) {
            demand.add(new DemandPoint(point.id(), point.name(), point.population(), point.importance()));
        }
        CoverageLists.Lists lists = new CoverageLists(district, sites, distances.access(), scenario, pairLimit).build();
        return new Problem(
                sites,
                demand,
                distances.travel(),
                lists.coverage(),
                scenario,
                distances.depot(),
                distances.travelKind(),
                distances.accessKind(),
                lists.unreachable(),
                warnings);
    }

    /** Throws the faults that {@link #build} would find in the settings, without building the lists. */
    public static void check(District district, Scenario scenario) {
        checkedDepot(district, scenario);
    }

    private static int checkedDepot(District district, Scenario scenario) {
        List<Fault> faults = new ArrayList<>();
        PlaceChecks.check(district, faults);
        ScenarioChecks.checkRoads(scenario.roads(), faults);
        boolean measurable = faults.isEmpty();
        ScenarioChecks.check(scenario, faults);
        String wanted = scenario.depot();
        int depot =
                wanted == null || district.sites().isEmpty() ? Problem.NO_DEPOT : Depots.find(district, wanted, faults);
        if (scenario.radius() == null && !district.demand().isEmpty()) {
            if (!district.problemFile()) {
                String advice =
                        measurable ? radiusAdvice(district, new Distances(district, scenario, depot).access()) : "";
                faults.add(Fault.inSetting(
                        "radius", null, "none is set. Say how far people may be from their stop." + advice));
            } else if (scenario.backupRadius() != null) {
                faults.add(Fault.inSetting(
                        "radius", null, "a backup radius needs a radius that is no larger. Set both, or neither."));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return depot;
    }

    private static String radiusAdvice(District district, Access access) {
        Links links = new Links();
        double farthest = 0;
        int cutOff = 0;
        for (int point = 0; point < district.demand().size(); point++) {
            links.clear();
            access.nearest(point, links);
            links.sort();
            if (links.size() == 0) {
                cutOff++;
            } else {
                farthest = Math.max(farthest, links.distance(0));
            }
        }
        String radius = Lengths.atLeast(farthest, district.metric());
        String but = cutOff == 0 ? "" : " but the " + cutOff + " with no way to any site";
        return " The smallest radius that reaches everyone" + but + " is " + radius + " (--radius " + radius + ").";
    }
}
