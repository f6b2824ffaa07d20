package org.covertour.solve.exact.partition;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.solve.exact.cuts.OverloadedSets;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.program.Stall;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;

/**
 * A bound for routing with {@link GivenStops}: the set partitioning relaxation over q-routes, with rounded capacity cuts
 * (Fukasawa and others 2006). Each kind of team keeps its own base, rate, capacity and number.
 *
 * <p>Every round's bound is a Lagrangian one, so it holds however inexact the duals are.
 */
public final class PartitionBound {
    private static final int PATIENCE = 15;
    private static final double LEAST_GAIN = 0.05;
    private static final int ROUNDS_TO_CUTS = 4;
    private static final int CUTS_A_ROUND = 40;
    private static final double TOLERANCE = 0.1;
    private static final double ROUNDING = 1e-9;
    private static final double FIRST_STEP = 0.3;
    private static final double STEP_DECAY = 0.985;

    /** Until the bound is this near to the pool's own value, many trips are missing and a stall means nothing. */
    private static final double CONVERGED = 0.99;

    private static final int MOST_ROUNDS = 300;

    private final GivenStops stops;
    private final TripPool pool;
    private final QRoutes routes;
    private final OverloadedSets overloads;
    private final double[][] tolls;

    private PartitionBound(GivenStops stops) {
        this.stops = stops;
        pool = new TripPool(stops);
        routes = new QRoutes(stops);
        double[] work = IntStream.range(0, stops.count)
                .mapToDouble(stop -> stops.visits[stop] * stops.work[stop])
                .toArray();
        overloads = new OverloadedSets(stops.room, work, new double[stops.count], stops.visits);
        tolls = new double[stops.count][stops.count];
    }

    /** Raises the task's bound until that stops paying. False, at once, if it has no plan or its stops are not given. */
    public static boolean raise(Task task, WorkLimit work, Halt halt) {
        Candidate best = task.best();
        GivenStops stops = best == null || task.goal().price(Objective.TOUR_LENGTH) == 0
                ? null
                : GivenStops.of(task.problem(), halt);
        if (best == null || stops == null) {
            return false;
        }
        // The other objectives are the same in every plan.
        new PartitionBound(stops)
                .run(
                        task,
                        length -> task.goal()
                                .cost(PerObjective.from(objective -> objective == Objective.TOUR_LENGTH
                                        ? length
                                        : best.values().get(objective))),
                        work,
                        halt);
        return true;
    }

    private void run(Task task, DoubleUnaryOperator costOfLength, WorkLimit work, Halt halt) {
        Stall stall = new Stall(task, PATIENCE, LEAST_GAIN);
        double highest = 0;
        double step = FIRST_STEP;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            double length = price(halt);
            work.spend(stops.pricingWork());
            if (length > highest) {
                highest = length;
                pool.recentre();
                task.raiseBound(costOfLength.applyAsDouble(length));
            } else if (length >= CONVERGED * pool.dualValue()) {
                pool.recentre();
            }
            if (stall.after(costOfLength.applyAsDouble(length)) && length >= CONVERGED * pool.dualValue()) {
                return;
            }
            if (round % ROUNDS_TO_CUTS == 0) {
                addCuts(halt);
            }
            pool.solve(step);
            step *= STEP_DECAY;
        }
    }

    private void addCuts(Halt halt) {
        double[] calls = new double[stops.count];
        pool.addCuts(overloads.find(pool.neighbours(calls), calls, TOLERANCE, halt).stream()
                .sorted(Comparator.comparingDouble(set -> -set.excess() / Math.sqrt(set.trips())))
                .limit(CUTS_A_ROUND)
                .toList());
    }

    /** Adds the trips that earn more than they cost at the pool's duals, and returns a bound on the tour length. */
    private double price(Halt halt) {
        double[] prices = pool.prices(tolls);
        double weight = IntStream.range(0, stops.count)
                .map(stop -> stops.visits[stop] * stops.weights[stop])
                .sum();
        TripSavings savings = new TripSavings(stops.visits, weight);
        boolean inRange = true;
        for (int kind = 0; kind < stops.kinds.size(); kind++) {
            inRange &= routes.search(stops.kinds.get(kind), prices, tolls, halt);
            for (int middle = 0; middle < stops.count; middle++) {
                priceThrough(kind, middle, savings);
            }
        }
        double earned = pool.dualValue();
        return inRange ? earned - ROUNDING * Math.abs(earned) - savings.most() : 0;
    }

    private void priceThrough(int kind, int middle, TripSavings savings) {
        QRoutes.Join chosen = savings.add(
                middle,
                stops.kinds.get(kind).capacity(),
                weight -> routes.through(middle, weight),
                join -> join.cost() + pool.charge(kind));
        int[] trip = chosen == null ? new int[0] : routes.trip(chosen);
        if (trip.length > 0) {
            pool.add(kind, trip);
        }
    }
}
