package org.covertour.solve.heuristic.multiroute;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.problem.Spans;
import org.covertour.model.problem.Tolerance;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.multiroute.solution.TripPrices;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.covertour.solve.task.Goal;

/**
 * What a solution costs: the goal's cost, a trace of its tie prices, and a {@link PenaltyWeight} for each rule that it
 * breaks. The budget and {@code minCoverage} are limits on an objective, like the goal's own.
 */
final class PenalisedCost {
    // The rules: a limit on each objective, these three, and each kind of limit on a trip.
    private static final int OBJECTIVES = Objective.ALL.size();
    private static final int STRANDED = OBJECTIVES;
    private static final int MOVED = OBJECTIVES + 1;
    private static final int LOCKED = OBJECTIVES + 2;
    private static final int TRIP_LIMITS = OBJECTIVES + 3;
    private static final int FAULTS = Integer.SIZE - 2;

    private static final int MANY_STOPS = 150;

    private static final double TRACE = 1e-8;
    private static final double TEAM = 1e-11;
    private static final double TEAM_DAY = 1e-13;
    private static final double NOISE = 1e-14;

    /** The least breach of a limit counts as this share of the objective's span, or the slightest would cost nothing. */
    private static final double LEAST_BREACH = 1e-4;

    final Goal goal;
    final PerObjective trace;

    /** The size of a dear plan's cost. */
    final double magnitude;

    private final int mostMoved;
    private final double teamPrice;
    private final double teamDayPrice;
    private final double[] senses = new double[OBJECTIVES];
    private final double[] spans = new double[OBJECTIVES];

    /** Prices and limits are of value times sense, so that less is always better. */
    private final double[] prices = new double[OBJECTIVES];

    private final double[] limits = new double[OBJECTIVES];
    private final PenaltyWeight[] weights;
    private final double[] values = new double[OBJECTIVES];

    PenalisedCost(SearchInstance instance, Goal goal) {
        this.goal = goal;
        PerObjective span = Spans.of(instance.problem);
        magnitude = Math.max(goal.prices().magnitude(span), 1e-100);
        double share = TRACE * magnitude / goal.tiePrices().magnitude(span);
        trace = PerObjective.from(objective -> share * goal.tiePrices().get(objective));
        mostMoved = instance.commitments.mostMoved;
        teamPrice = instance.problem.hasFleet() ? TEAM * magnitude : 0;
        teamDayPrice = instance.problem.calendar() == null ? 0 : TEAM_DAY * magnitude;
        weights = new PenaltyWeight[TRIP_LIMITS + instance.teams.limitSizes.length];
        for (Objective objective : Objective.ALL) {
            int at = objective.ordinal();
            senses[at] = objective.sense();
            spans[at] = span.get(objective);
            prices[at] = trace.get(objective) + (goal.norm() == null ? goal.price(objective) : 0);
            limits[at] = Math.min(objective.sense() * goal.worst().get(objective), instance.problem.limitOn(objective));
            if (objective == Objective.UNCOVERED_POPULATION && limits[at] >= instance.problem.reachablePopulation()) {
                limits[at] = Double.POSITIVE_INFINITY;
            }
            weights[at] = new PenaltyWeight(magnitude / spans[at] / 30);
        }
        weights[STRANDED] = new PenaltyWeight(10 * magnitude);
        weights[MOVED] = new PenaltyWeight(magnitude);
        weights[LOCKED] = new PenaltyWeight(10 * magnitude);
        for (int kind = 0; kind < instance.teams.limitSizes.length; kind++) {
            weights[TRIP_LIMITS + kind] = new PenaltyWeight(
                    100 * magnitude / instance.teams.limitSizes[kind],
                    instance.choices.length == 0 && instance.siteCount > MANY_STOPS);
        }
    }

    /** Whether the cost is a plain sum, so that what is cheapest for one point does not depend on the others. */
    boolean linear() {
        return goal.norm() == null && Arrays.stream(limits).allMatch(Double::isInfinite);
    }

    double strandedPrice() {
        return weights[STRANDED].price();
    }

    /** A difference in cost below this may be rounding. */
    double noise(double cost) {
        return NOISE * (magnitude + Math.abs(cost));
    }

    double of(WorkingSolution solution) {
        return withoutFaults(solution) + faultPrice() * solution.faults();
    }

    /** For a solution whose stops are still being routed, which seldom makes it cheaper. */
    double withoutFaults(WorkingSolution solution) {
        solution.values(values);
        double cost = cost(values)
                + teamPrice * solution.trips.days.teams()
                + teamDayPrice * solution.trips.days.total()
                + weights[LOCKED].price() * solution.movedThoughLocked()
                + strandedPrice() * solution.allocation.strandedWeight()
                + weights[MOVED].price() * unforcedChanges(solution);
        for (int rule = TRIP_LIMITS; rule < weights.length; rule++) {
            cost += weights[rule].price() * solution.trips.loads.excess(rule - TRIP_LIMITS);
        }
        return cost;
    }

    /** How many more sessions are moved, and how many more are held, than planning again allows. */
    private int unforcedChanges(WorkingSolution solution) {
        return Math.max(0, solution.moved() - mostMoved)
                + Math.max(0, solution.trips.sessionCount() - solution.instance.commitments.mostSessions);
    }

    private double faultPrice() {
        return weights[STRANDED].price() + 100 * magnitude;
    }

    private double cost(double[] at) {
        double cost = goal.norm() == null ? 0 : goal.cost(PerObjective.of(at));
        for (int objective = 0; objective < OBJECTIVES; objective++) {
            double value = senses[objective] * at[objective];
            cost += prices[objective] * value;
            if (Tolerance.exceeds(value, limits[objective])) {
                cost += weights[objective].price() * (value - limits[objective] + LEAST_BREACH * spans[objective]);
            }
        }
        return cost;
    }

    /**
     * How fast the cost rises with an objective, measured over a random stretch about as long as a stop's share of it. At
     * a limit or a corner of the norm, this is anywhere between the slopes on the two sides.
     */
    double slope(WorkingSolution solution, Objective objective, SplittableRandom random) {
        int at = objective.ordinal();
        if (goal.norm() == null && limits[at] == Double.POSITIVE_INFINITY) {
            return prices[at];
        }
        solution.values(values);
        double stretch = senses[at] * (Math.abs(values[at]) + spans[at] / 10) / (2 + solution.open.size());
        values[at] -= stretch * random.nextDouble();
        double before = cost(values);
        values[at] += stretch;
        // Under a norm, an objective that is not the worst now soon would be, if it were free.
        double floor = goal.norm() == null ? 0 : 0.2 * random.nextDouble() * goal.price(objective);
        return Math.max(prices[at] + floor, (cost(values) - before) / Math.abs(stretch));
    }

    /** Sets all but the price of length. */
    void price(WorkingSolution solution, TripPrices into) {
        for (int kind = 0; kind < into.excess.length; kind++) {
            into.excess[kind] = weights[TRIP_LIMITS + kind].price();
        }
        into.teamDay = teamDayPrice;
        into.locked = solution.instance.commitments.locksSessions ? weights[LOCKED].price() : 0;
        into.moved = mostMoved < solution.instance.commitments.announced.size() ? weights[MOVED].price() : 0;
    }

    /** A bit for each rule that the solution breaks. */
    int broken(WorkingSolution solution) {
        solution.values(values);
        int rules = (solution.allocation.stranded.size() > 0 ? 1 << STRANDED : 0)
                | (unforcedChanges(solution) > 0 ? 1 << MOVED : 0)
                | (solution.movedThoughLocked() > 0 ? 1 << LOCKED : 0)
                | (solution.faults() > 0 ? 1 << FAULTS : 0);
        for (int objective = 0; objective < OBJECTIVES; objective++) {
            rules |= Tolerance.exceeds(senses[objective] * values[objective], limits[objective]) ? 1 << objective : 0;
        }
        for (int rule = TRIP_LIMITS; rule < weights.length; rule++) {
            rules |= solution.trips.loads.breaks(rule - TRIP_LIMITS) ? 1 << rule : 0;
        }
        return rules;
    }

    /**
     * Learns from one iteration: the rules that it would have broken, and those that the plan kept breaks. Insertion heeds
     * the prices of the trips, so a high one holds it back unseen.
     */
    void adapt(int tried, int kept) {
        for (int rule = 0; rule < weights.length; rule++) {
            weights[rule].observe(
                    (tried >> rule & 1) == 1 || (rule >= TRIP_LIMITS && kept == 0), (kept >> rule & 1) == 1);
        }
    }

    void copyWeights(PenalisedCost from) {
        for (int rule = 0; rule < weights.length; rule++) {
            weights[rule].multiply(from.weights[rule].price() / weights[rule].price());
        }
    }

    /** Raises the price of each limit on an objective that the solution breaks, and returns whether there is one. */
    boolean tighten(WorkingSolution solution) {
        int rules = broken(solution) & (1 << OBJECTIVES) - 1;
        for (int objective = 0; objective < OBJECTIVES; objective++) {
            weights[objective].multiply((rules >> objective & 1) == 1 ? 2 : 1);
        }
        return rules != 0;
    }
}
