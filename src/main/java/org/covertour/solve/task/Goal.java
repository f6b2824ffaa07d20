package org.covertour.solve.task;

import org.covertour.model.Coverage;
import org.covertour.model.Objective;
import org.covertour.model.PerObjective;
import org.covertour.model.Plan;
import org.covertour.model.Problem;

/**
 * What a solver minimises: the sum of price times objective, backup subtracted. The ideal, the weighted sum and the
 * global criterion with p = 1 all come down to this.
 *
 * @param prices none negative
 * @param tiePrices decide between plans of the same cost; all positive, and no part of a proof
 */
public record Goal(PerObjective prices, PerObjective tiePrices) {
    /** Costs closer than this, as a share of their magnitude, are the same. */
    public static final double ROUNDING = 1e-11;

    public double price(Objective objective) {
        return prices.get(objective);
    }

    /** Whether a plan with the first values is better than one with the second. */
    public boolean prefers(PerObjective first, PerObjective second) {
        double gain = prices.cost(second) - prices.cost(first);
        if (Math.abs(gain) > ROUNDING * prices.magnitude(second)) {
            return gain > 0;
        }
        return tiePrices.cost(second) - tiePrices.cost(first) > ROUNDING * tiePrices.magnitude(second);
    }

    /**
     * The best plan that drives this tour. No rule ties one point's allocation to another's, so each point takes its
     * cheapest stop in reach.
     */
    public Plan planFor(Problem problem, int[] tour) {
        boolean[] visited = new boolean[problem.siteCount()];
        int first = 0;
        for (int at = 0; at < tour.length; at++) {
            visited[tour[at]] = true;
            first = tour[at] == problem.depot() ? at : first;
        }
        int[] route = new int[tour.length];
        for (int at = 0; at < tour.length; at++) {
            route[at] = tour[(first + at) % tour.length];
        }
        int[] allocation = new int[problem.pointCount()];
        for (int point = 0; point < allocation.length; point++) {
            allocation[point] = cheapestStop(problem, point, visited);
        }
        return new Plan(new int[][] {route}, allocation);
    }

    /** What one person costs, at the given prices, when allocated along a link. */
    public static double costPerPerson(Problem problem, PerObjective prices, int link) {
        Coverage coverage = problem.coverage();
        double variableCost = problem.sites().get(coverage.site(link)).variableCost();
        return prices.get(Objective.BUILDING_COST) * variableCost
                + prices.get(Objective.ALLOCATION_DISTANCE) * coverage.distance(link);
    }

    private int cheapestStop(Problem problem, int point, boolean[] visited) {
        Coverage coverage = problem.coverage();
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int link = coverage.start(point); link < coverage.reachEnd(point); link++) {
            if (!visited[coverage.site(link)]) {
                continue;
            }
            double cost = costPerPerson(problem, prices, link);
            boolean winsTie = best >= 0
                    && cost == least
                    && costPerPerson(problem, tiePrices, link) < costPerPerson(problem, tiePrices, best);
            if (cost < least || winsTie) {
                best = link;
                least = cost;
            }
        }
        return best < 0 ? Plan.UNALLOCATED : coverage.site(best);
    }
}
