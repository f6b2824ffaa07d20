package org.covertour.solve.exact;

import org.covertour.model.Objective;
import org.covertour.model.PerObjective;
import org.covertour.model.Problem;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;

/**
 * One task as an integer program. Its variables, all 0 or 1, say whether a site is visited (y), a leg is driven (x) and
 * a wish is unmet (w). Where there are legs it describes the tours of three stops or more; see {@link ShortTours}.
 *
 * <p>Costs and bounds in this package are measured from {@link Costs#constant}, so they are never negative.
 */
final class Program {
    /** A plan must be cheaper by this share of the best plan's magnitude to count as better. */
    private static final double TOLERANCE = Task.PROOF_TOLERANCE / 100;

    final Task task;
    final int sites;
    final Covers covers;
    final Legs legs;
    final Costs costs;
    final Wishes wishes;
    final double legPrice;
    final int minStops;
    final int maxStops;
    private final double step;

    Program(Task task, Covers covers, Legs legs, Halt halt) {
        Problem problem = task.problem();
        PerObjective prices = task.goal().prices();
        this.task = task;
        this.covers = covers;
        this.legs = legs;
        sites = problem.siteCount();
        costs = new Costs(problem, prices, covers, halt);
        wishes = costs.wishes;
        legPrice = prices.get(Objective.TOUR_LENGTH);
        minStops = Math.max(problem.minStops(), hasLegs() ? 3 : 1);
        maxStops = problem.maxStops();
        step = complete() ? CostStep.of(problem, prices, legs) : 0;
    }

    boolean hasLegs() {
        return legs.count() > 0;
    }

    /** False if the tour has a price but was left out for its size. The program then gives bounds, and no proof. */
    boolean complete() {
        return hasLegs() || legPrice == 0;
    }

    double legCost(int leg) {
        return legPrice * legs.lengths[leg];
    }

    /** What a bound must reach to show that there is no better plan; with none so far, that there is no plan at all. */
    double cutoff() {
        Candidate best = task.best();
        if (best == null) {
            return 2 * (costs.spread() + legPrice * legs.longest * sites) + noPlanMargin();
        }
        PerObjective prices = task.goal().prices();
        double tolerance = TOLERANCE * prices.magnitude(best.values());
        return prices.cost(best.values()) - costs.constant() - Math.max(tolerance, step - tolerance);
    }

    /** The size of the costs that still matter. */
    double span() {
        double cutoff = cutoff();
        return cutoff > 0 ? cutoff : 1;
    }

    /** Tells the task of a bound on the plans that are better than its best. */
    void publish(double bound) {
        if (bound >= cutoff()) {
            settle();
            return;
        }
        double cost = costs.constant() + bound;
        double slack = TOLERANCE * (Math.abs(costs.constant()) + Math.abs(bound));
        task.raiseBound(step > slack ? Math.max(cost, step * Math.ceil((cost - slack) / step)) : cost);
    }

    private void settle() {
        if (task.best() != null) {
            task.markProven();
        } else {
            task.markInfeasible();
        }
    }

    /** When everything is free, the cutoff must still lie above every plan. */
    private double noPlanMargin() {
        return costs.spread() + legPrice * legs.longest == 0 ? 1 : 0;
    }
}
