package org.covertour.solve.fleet;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covertour.model.objective.Criterion;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.GivenPlan;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.problem.Spans;
import org.covertour.model.settings.ScenarioSettings;

/**
 * What planning again does to the people who were told where to go. It is put as a problem with the same valid plans,
 * whose walks and costs are those of a change, so that the ordinary search makes it least. The dearest is to leave
 * people out, then to send them to another stop, then to add a stop. Real walks and driving only break ties.
 */
final class Disruption {

    // For each person.
    private static final double LEFT_OUT = 2;
    private static final double SENT_ELSEWHERE = 1;
    private static final double LONGEST_WALK = 0.01;

    /** As a share of sending an average point's people elsewhere. */
    private static final double NEW_STOP = 0.1;

    private final Problem problem;
    private final GivenPlan earlier;
    private final Plan told;
    private final Set<String> stops;

    /** @param told the earlier plan by the problem's indices */
    Disruption(Problem problem, GivenPlan earlier, Plan told) {
        this.problem = problem;
        this.earlier = earlier;
        this.told = told;
        stops = earlier.trips().stream()
                .flatMap(route -> route.stops().stream())
                .collect(Collectors.toSet());
    }

    /** The problem whose first weights price the disruption. */
    Problem priced() {
        if (problem.addedRules() != null) {
            // A host's rules may read the real walks and costs.
            return problem;
        }
        // A budget needs the real costs, and those count against a new stop too.
        Problem counted =
                problem.scenario().has(ScenarioSettings.BUDGET) ? problem : problem.withSites(countingNewStops());
        double stop = NEW_STOP
                * SENT_ELSEWHERE
                * Math.max(1, problem.reachablePopulation() / Math.max(1, problem.pointCount()));
        PerObjective spans = Spans.of(counted);
        PerObjective weights = PerObjective.of(
                stop / spans.get(Objective.TOUR_LENGTH),
                stop * problem.siteCount() / spans.get(Objective.BUILDING_COST),
                0,
                1,
                problem.scenario().servesAll() ? 0 : LEFT_OUT);
        return counted.withCoverage(walks())
                .withScenario(problem.scenario().withObjective(Criterion.WEIGHTED_SUM, List.of(weights)));
    }

    /** Those that the plan sends where they were told to go. */
    Set<Integer> keptPoints(Plan plan) {
        return IntStream.range(0, problem.pointCount())
                .filter(point -> plan.siteOf(point) != Plan.UNALLOCATED && plan.siteOf(point) == told.siteOf(point))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Whether the plan has no new stop, and sends nobody elsewhere but from a stop that they can no longer go to. */
    boolean isNone(Plan plan) {
        return plan.trips().stream()
                        .flatMap(trip -> trip.visits().stream())
                        .allMatch(visit ->
                                stops.contains(problem.sites().get(visit.site()).id()))
                && IntStream.range(0, problem.pointCount())
                        .allMatch(point -> problem.coverage().reachLink(point, told.siteOf(point)) >= 0
                                ? plan.siteOf(point) == told.siteOf(point)
                                : plan.siteOf(point) != Plan.UNALLOCATED
                                        || !wasServed(point)
                                        || !problem.coverage().reachable(point));
    }

    private boolean wasServed(int point) {
        return problem.scenario().servesAll()
                || earlier.allocation().containsKey(problem.demand().get(point).id());
    }

    private List<Site> countingNewStops() {

        return problem.sites().stream()
                .map(site -> site.withCosts(stops.contains(site.id()) ? 0 : 1, 0))
                .toList();
    }

    /** The links within the radius, the announced one first. */
    private Coverage walks() {
        Coverage real = problem.coverage();
        double longest =
                IntStream.range(0, real.linkCount()).mapToDouble(real::distance).reduce(Double.MIN_NORMAL, Math::max);
        int[] starts = new int[problem.pointCount() + 1];
        int[] sites = new int[real.linkCount()];
        double[] prices = new double[real.linkCount()];
        int count = 0;
        for (int point = 0; point < problem.pointCount(); point++) {
            int announced = real.reachLink(point, told.siteOf(point));
            if (announced >= 0) {
                sites[count++] = real.site(announced);
            }
            // Reaching those who were left out is no reason to change anything.
            double price = wasServed(point) ? SENT_ELSEWHERE : LEFT_OUT;
            for (int link = real.start(point); link < real.reachEnd(point); link++) {
                if (link != announced) {
                    sites[count] = real.site(link);
                    prices[count++] = price + LONGEST_WALK * real.distance(link) / longest;
                }
            }
            starts[point + 1] = count;
        }
        return new Coverage(starts, sites, prices, Double.POSITIVE_INFINITY);
    }
}
