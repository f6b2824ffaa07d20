package org.covertour.solve.exact.program;

import java.util.List;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * A task's plans with so many stops, as an integer program. Its variables say whether a site is visited (y) and how
 * often a leg is driven (x). The others, the extras, lie between 0 and 1 and come in three runs: those that follow from
 * the rest, such as an unmet soft cover (w); the choices of {@link Links}; and amounts, which need not be whole.
 *
 * <p>Its costs and bounds are measured from {@link VariableCosts#constant}, so they are never negative.
 */
public final class Program {
    /** The plans that a program stands for, and its place in the task's {@link TaskBound}. */
    public record Part(TaskBound taskBound, int index, int minStops, int maxStops, boolean complete) {}

    /** The {@code routeRules} are those on single routes, whose cuts are sought together with those on the tour. */
    public record Contents(
            @Nullable Links links,
            SoftCovers softCovers,
            VariableCosts costs,
            double legPrice,
            List<RowFamily> rules,
            List<RowFamily> routeRules,
            List<TripFlow> flows) {}

    /** A plan must be cheaper by this share of the best plan's magnitude to count as better. */
    private static final double TOLERANCE = Task.PROOF_TOLERANCE / 100;

    /** Tangents only come near a norm. */
    private static final double NORM_TOLERANCE = Task.PROOF_TOLERANCE / 2;

    public final Task task;
    public final int sites;
    public final Covers covers;
    public final Legs legs;
    public final @Nullable Links links;
    public final VariableCosts costs;
    public final SoftCovers softCovers;
    public final List<RowFamily> rules;
    public final List<RowFamily> routeRules;
    public final List<TripFlow> flows;
    public final List<LinearRow> baseRows;
    final double legPrice;
    public final int minStops;
    public final int maxStops;
    public final int firstChoice;
    public final int firstAmount;

    private final Part part;
    private final boolean curved;
    private final double step;

    public Program(Part part, Covers covers, Legs legs, Contents contents, double step) {
        this.part = part;
        this.covers = covers;
        this.legs = legs;
        this.step = step;
        task = part.taskBound().task;
        sites = task.problem().siteCount();
        curved = task.goal().norm() != null;
        minStops = part.minStops();
        maxStops = part.maxStops();
        links = contents.links();
        costs = contents.costs();
        softCovers = contents.softCovers();
        rules = contents.rules();
        routeRules = contents.routeRules();
        flows = contents.flows();
        legPrice = contents.legPrice();
        firstChoice = links == null ? softCovers.count() : links.firstChoice();
        firstAmount = links == null ? softCovers.count() : links.count();
        baseRows = BaseRows.of(minStops, maxStops, covers, legs);
        rules.forEach(rule -> rule.addBaseRows(baseRows));
        routeRules.forEach(rule -> rule.addBaseRows(baseRows));
    }

    public boolean hasLegs() {
        return legs.count() > 0;
    }

    /** False if it leaves out a rule, or a tour for its size. It then gives bounds, and no search tree. */
    public boolean complete() {
        return part.complete();
    }

    /** Whether it is known to hold no better plan. */
    public boolean closed() {
        return part.taskBound().closed(part.index());
    }

    public double legCost(int leg) {
        return legPrice * legs.lengths[leg];
    }

    /** What a bound must reach to show that there is no better plan; with none so far, that there is no plan at all. */
    public double cutoff() {
        Candidate best = task.best();
        if (best == null) {
            double dearest = costs.spread + legPrice * legs.longest * 2 * sites;
            return dearest > 0 ? 2 * dearest : 1;
        }
        Goal goal = task.goal();
        // The constant counts too: a plan with no backup may have no magnitude, and rounding still needs room.
        double size = goal.magnitude(best.values()) + Math.abs(costs.constant);
        double tolerance = (curved ? NORM_TOLERANCE : TOLERANCE) * size;
        return goal.cost(best.values()) - costs.constant - Math.max(tolerance, step - tolerance);
    }

    /** The size of the costs that still matter. A deviation is what is left of a value that is 1 larger. */
    public double span() {
        double cutoff = cutoff() + (curved ? 1 : 0);
        return cutoff > 0 ? cutoff : 1;
    }

    /** What a bound here comes to as a cost of the task. */
    public double asCost(double bound) {
        return costs.constant + bound;
    }

    /** Tells the task of a bound on the plans that are better than its best. */
    public void publish(double bound) {
        double cost = asCost(bound);
        double slack = TOLERANCE * (Math.abs(costs.constant) + Math.abs(bound));
        if (bound >= cutoff()) {
            cost = Double.POSITIVE_INFINITY;
        } else if (step > slack) {
            cost = Math.max(cost, step * Math.ceil((cost - slack) / step));
        }
        part.taskBound().raise(part.index(), cost);
    }
}
