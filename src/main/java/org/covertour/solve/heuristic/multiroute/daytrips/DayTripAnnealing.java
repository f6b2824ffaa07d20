package org.covertour.solve.heuristic.multiroute.daytrips;

import java.util.SplittableRandom;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.jspecify.annotations.Nullable;

/** Simulated annealing of the day trips of a {@link WorkingSolution}, whose stops and people stay as they are. */
public final class DayTripAnnealing {
    /** They take about as long as an iteration that changes the stops too. */
    private static final int CHANGES_IN_AN_ITERATION = 20;

    /** The chances that a change begins with each kind of {@link DayTripExchange}. */
    private static final double JOIN = 0.2;

    private static final double REASSIGN = 0.05;

    /** The chance that the first stop gets a trip of its own, which no cheapest insertion may ever open. */
    private static final double NEW_TRIP = 0.03;

    private static final double AT_A_BREACH = 0.1;

    private final SplittableRandom random;
    private final DayTrips trips;
    private final DayTripRuin ruin;
    private final DayTripInsertion insertion;
    private final DayTripExchange exchange;
    private final BreachPrices prices;
    private double meanSize;
    private double leastCost;

    private DayTripAnnealing(DayTrips trips, double tripCost, SplittableRandom random) {
        this.trips = trips;
        this.random = random;
        ruin = new DayTripRuin(trips, random);
        insertion = new DayTripInsertion(trips, random);
        exchange = new DayTripExchange(trips, random);
        prices = new BreachPrices(trips, tripCost);
    }

    /**
     * Takes up the trips of a solution that {@linkplain RoutingInstance#suits suits}.
     *
     * @param earlier goes on with its prices, unless there is another limit to watch
     */
    public static DayTripAnnealing of(
            RoutingInstance instance,
            WorkingSolution solution,
            @Nullable DayTripAnnealing earlier,
            SplittableRandom random) {
        int count = solution.trips.inUse.size();
        WatchedLimits limits = WatchedLimits.of(instance, solution, earlier == null ? null : earlier.trips.limits);
        DayTripAnnealing annealing = earlier != null && earlier.trips.limits.equals(limits)
                ? earlier
                : new DayTripAnnealing(new DayTrips(instance, limits), solution.trips.cost() / count, random);
        DayTripTransfer.read(solution, annealing.trips);
        annealing.meanSize = (double) solution.trips.sessionCount() / count;
        annealing.leastCost = Double.POSITIVE_INFINITY;
        annealing.keepIfBest();
        return annealing;
    }

    /**
     * Makes a few changes, and adapts the prices.
     *
     * @param temperature in units of {@code tourLength}
     * @param progress of the cooling, which says how many trips may break a limit
     */
    public void iterate(double temperature, double progress) {
        for (int made = 0; made < CHANGES_IN_AN_ITERATION; made++) {
            if (change(trips.cost + trips.penalty - temperature * Math.log(1 - random.nextDouble()))) {
                trips.commit();
                keepIfBest();
            } else {
                trips.rollBack();
            }
        }
        prices.adapt(CHANGES_IN_AN_ITERATION, progress);
    }

    private void keepIfBest() {
        if (isValid() && trips.cost < leastCost) {
            leastCost = trips.cost;
            trips.keepAsBest();
        }
    }

    /** Returns false, perhaps with the work half done, if the outcome costs more than the most. */
    private boolean change(double mostCost) {
        int stop = !isValid() && random.nextDouble() < AT_A_BREACH
                ? stopAtABreach()
                : trips.stops.get(random.nextInt(trips.stops.size()));
        double kind = random.nextDouble();
        if (kind < JOIN) {
            exchange.join(stop);
        } else if (kind < JOIN + REASSIGN) {
            exchange.reassign(stop);
        }
        if (trips.changed.size() > 0 && trips.cost + trips.penalty <= mostCost) {
            return true;
        }
        int count = ruin.strike(stop, meanSize);
        for (int at = 0; at < count; at++) {
            if (!insertion.route(ruin.lifted(at), at == 0 && random.nextDouble() < NEW_TRIP)
                    || trips.cost + trips.penalty > mostCost) {
                return false;
            }
        }
        return true;
    }

    private int stopAtABreach() {
        int count = trips.inUse.size();
        int at = random.nextInt(count);
        while (trips.all[trips.inUse.get(at)].penalty == 0) {
            at = at + 1 < count ? at + 1 : 0;
        }
        DayTrip trip = trips.all[trips.inUse.get(at)];
        return trip.places[1 + random.nextInt(trip.size)];
    }

    public boolean isValid() {
        return trips.overrun == 0;
    }

    /** Of the best valid trips since they were taken up; infinite if there were none. */
    public double leastCost() {
        return leastCost;
    }

    public void writeBest(WorkingSolution solution) {
        DayTripTransfer.write(trips, trips.best(), solution);
    }

    /** Gives the solution the trips as they are now. */
    public void write(WorkingSolution solution) {
        DayTripTransfer.write(trips, trips.all, solution);
    }
}
