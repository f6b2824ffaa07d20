package org.covertour.model.problem;

import static org.covertour.model.settings.ScenarioSettings.MIN_COVERAGE;

import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.settings.Scenario;

/** How large each objective can be expected to get. A span stands in as the scale where an ideal is 0. */
public final class Spans {
    private Spans() {}

    /** Each objective's span, or 1 where that is 0. */
    public static PerObjective of(Problem problem) {
        Coverage coverage = problem.wholeCoverage();
        int home = problem.home();
        double farthest = 0;
        double cost = 0;
        for (int site = 0; site < problem.siteCount(); site++) {
            Travel travel = problem.travel();
            farthest = Math.max(farthest, travel.cost(home, site) + travel.cost(site, home));
            cost += problem.sites().get(site).costOfVisit();
        }
        double importance = 0;
        double distance = 0;
        for (int point = 0; point < problem.pointCount(); point++) {
            if (coverage.reachable(point)) {
                DemandPoint demand = problem.demand().get(point);
                cost += demand.population() * dearestInReach(problem, point);
                importance += demand.importance();
                distance += demand.population() * coverage.distance(coverage.reachEnd(point) - 1);
            }
        }
        PerObjective spans = PerObjective.of(farthest, cost, importance, distance, problem.reachablePopulation());
        return PerObjective.from(objective -> spans.get(objective) == 0 ? 1 : spans.get(objective));
    }

    /** What each objective's deviation from the ideal is divided by. Where nobody need be served, ideals mean little. */
    public static PerObjective scale(Scenario scenario, PerObjective ideal, PerObjective spans) {
        if (scenario.get(MIN_COVERAGE) == 0) {
            return spans;
        }
        return PerObjective.from(objective -> {
            double best = Math.abs(ideal.get(objective));
            double span = spans.get(objective);
            // These two are often 0 or just above, where dividing by the ideal alone would let one drown the others.
            boolean eased = objective == Objective.ALLOCATION_DISTANCE || objective == Objective.UNCOVERED_POPULATION;
            return best == 0 ? span : eased ? Math.max(best, span - 9 * best) : best;
        });
    }

    private static double dearestInReach(Problem problem, int point) {
        Coverage coverage = problem.wholeCoverage();
        double dearest = 0;
        for (int link = coverage.start(point); link < coverage.reachEnd(point); link++) {
            dearest = Math.max(dearest, problem.sites().get(coverage.site(link)).variableCost());
        }
        return dearest;
    }
}
