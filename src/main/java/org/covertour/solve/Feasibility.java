package org.covertour.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.covertour.model.Coverage;
import org.covertour.model.InfeasibleException;
import org.covertour.model.NoPlanFoundException;
import org.covertour.model.Objective;
import org.covertour.model.PerObjective;
import org.covertour.model.Problem;
import org.covertour.model.Site;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Task;

/** Finds a first set of stops that meets the rules, or says why there is none. */
final class Feasibility {
    private Feasibility() {}

    static void refuseThePlainlyImpossible(Problem problem) {
        long required = IntStream.range(0, problem.siteCount())
                .filter(problem::mustVisit)
                .count();
        if (problem.minStops() > problem.siteCount()) {
            throw new InfeasibleException("minStops is %d, but there are only %d sites. Lower minStops, or add sites."
                    .formatted(problem.minStops(), problem.siteCount()));
        }
        if (problem.minStops() > problem.maxStops()) {
            throw new InfeasibleException(
                    "A plan needs at least %d stops (minStops), but maxStops is %d. Change either."
                            .formatted(problem.minStops(), problem.maxStops()));
        }
        if (required > problem.maxStops()) {
            throw new InfeasibleException(
                    "maxStops is %d, but %d sites are required, the depot among them. Raise maxStops, or require fewer."
                            .formatted(problem.maxStops(), required));
        }
        if (problem.pointCount() > 0 && problem.unreachable().size() == problem.pointCount()) {
            throw new InfeasibleException("No point has a site within the radius." + radiusAdvice(problem));
        }
    }

    private static String radiusAdvice(Problem problem) {
        Double radius = Results.radiusForAll(problem);
        if (radius == null) {
            return "";
        }
        BigDecimal roundedUp = BigDecimal.valueOf(radius).round(new MathContext(6, RoundingMode.CEILING));
        return " A radius of %s would reach them all (metres, or a problem file's own unit)."
                .formatted(roundedUp.stripTrailingZeros().toPlainString());
    }

    /** In no particular order. This takes one pass over the coverage lists, unless {@code maxStops} is tight. */
    static int[] firstStops(Problem problem, Solvers solvers, Budget budget) {
        int[] stops = nearestSites(problem);
        return stops.length <= problem.maxStops() ? stops : fewEnough(problem, stops, solvers, budget);
    }

    private static int[] nearestSites(Problem problem) {
        Coverage coverage = problem.coverage();
        boolean[] open = new boolean[problem.siteCount()];
        int count = 0;
        for (int site = 0; site < open.length; site++) {
            open[site] = problem.mustVisit(site);
            count += open[site] ? 1 : 0;
        }
        for (int point = 0; point < problem.pointCount(); point++) {
            int link = coverage.start(point);
            while (link < coverage.reachEnd(point) && !open[coverage.site(link)]) {
                link++;
            }
            if (coverage.reachable(point) && link == coverage.reachEnd(point)) {
                open[coverage.site(coverage.start(point))] = true;
                count++;
            }
        }
        for (int site = 0; count < problem.minStops(); site++) {
            count += open[site] ? 0 : 1;
            open[site] = true;
        }
        return IntStream.range(0, open.length).filter(site -> open[site]).toArray();
    }

    /** Minimises the number of stops until it is low enough, or proven not to be. */
    private static int[] fewEnough(Problem problem, int[] start, Solvers solvers, Budget budget) {
        int most = problem.maxStops();
        Goal fewest = new Goal(PerObjective.only(Objective.BUILDING_COST), PerObjective.from(objective -> 1));
        Task task = new Task(countingStops(problem), fewest);
        task.offer(start);
        solvers.forOther(task.problem()).settle(task, budget.or(() -> task.bestCost() <= most));
        int[] stops = Objects.requireNonNull(task.best()).tour();
        if (stops.length <= most) {
            return stops;
        }
        if (task.proven()) {
            throw new InfeasibleException(
                    "maxStops is %d, but it takes %d stops to reach everyone. Raise maxStops, or widen the radius."
                            .formatted(most, stops.length));
        }
        if (task.bound() > most + 1e-6) {
            throw new InfeasibleException(("maxStops is %d, but it takes at least %d stops to reach everyone; "
                            + "%d are enough. Raise maxStops, or widen the radius.")
                    .formatted(most, (int) Math.ceil(task.bound() - 1e-6), stops.length));
        }
        throw new NoPlanFoundException(
                "No plan with at most %d stops was found in the time; the fewest was %d. Allow more time, or raise maxStops."
                        .formatted(most, stops.length));
    }

    /** The problem in which building cost counts the stops, and they may be any number. */
    private static Problem countingStops(Problem problem) {
        List<Site> sites = problem.sites().stream()
                .map(site -> new Site(site.id(), site.name(), 1, 0, site.required()))
                .toList();
        return problem.withSites(sites).withScenario(problem.scenario().withStops(problem.minStops(), null));
    }
}
