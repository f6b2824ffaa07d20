package org.covertour.solve.heuristic.multiroute.daytrips;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.covertour.solve.heuristic.multiroute.solution.TeamPool;
import org.covertour.solve.heuristic.parts.IndexSet;

/**
 * Gives a stop the visits that it lacks, on the days and in the places that cost least: in the trips that have just changed, those
 * of its nearest stops, or new ones. Now and then it passes a place over, the "blinks" of Christiaens and Vanden Berghe (2020).
 */
final class DayTripInsertion {
    private static final int NEAR_STOPS = 10;
    private static final int FEW_TRIPS = 8;
    private static final int MANY_TRIPS = 400;
    private static final double BLINK = 0.005;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final DayTrips trips;
    private final RoutingInstance instance;
    private final WatchedLimits limits;
    private final SplittableRandom random;

    // By day, the cheapest place yet: its cost, and a trip with a position, or NONE with a pool.
    private final double[] costs;
    private final int[] chosen;
    private final int[] positions;
    private final boolean[] wanting;

    private final long[] triedAt;
    private long search;
    private int stop;

    DayTripInsertion(DayTrips trips, SplittableRandom random) {
        this.trips = trips;
        this.random = random;
        instance = trips.instance;
        limits = trips.limits;
        costs = new double[instance.dayCount + 1];
        chosen = new int[costs.length];
        positions = new int[costs.length];
        wanting = new boolean[costs.length];
        triedAt = new long[trips.all.length];
    }

    /**
     * Returns whether the stop has all its visits.
     *
     * @param alone whether to give it new trips where there is a team, whatever that costs
     */
    boolean route(int stop, boolean alone) {
        this.stop = stop;
        search++;
        if (instance.dayCount == 1) {
            costs[1] = NEVER;
            wanting[1] = true;
            searchPlaces(alone);
            return place(1);
        }
        int[][] patterns = instance.patterns[stop];
        Arrays.fill(costs, -NEVER);
        Arrays.fill(wanting, false);
        for (int[] days : patterns) {
            for (int at = keepsVisits(days) ? 0 : days.length; at < days.length; at++) {
                costs[days[at]] = NEVER;
                wanting[days[at]] = true;
            }
        }
        for (int visit = 0; visit < trips.visits[stop]; visit++) {
            costs[trips.tripOf(stop, visit).day] = -NEVER;
            wanting[trips.tripOf(stop, visit).day] = false;
        }
        searchPlaces(alone);
        return placeOnCheapest(patterns);
    }

    private boolean keepsVisits(int[] days) {
        for (int visit = 0; visit < trips.visits[stop]; visit++) {
            if (Arrays.binarySearch(days, trips.tripOf(stop, visit).day) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean placeOnCheapest(int[][] patterns) {
        int best = NONE;
        double least = NEVER;
        int offset = random.nextInt(patterns.length);
        for (int tried = 0; tried < patterns.length; tried++) {
            int pattern = (offset + tried) % patterns.length;
            double cost = keepsVisits(patterns[pattern]) ? 0 : NEVER;
            for (int day : patterns[pattern]) {
                cost += costs[day] == -NEVER ? 0 : costs[day];
            }
            if (cost < least && !(best != NONE && random.nextDouble() < BLINK)) {
                least = cost;
                best = pattern;
            }
        }
        for (int at = 0; best != NONE && at < patterns[best].length; at++) {
            if (costs[patterns[best][at]] != -NEVER) {
                place(patterns[best][at]);
            }
        }
        return best != NONE;
    }

    private boolean place(int day) {
        if (costs[day] == NEVER) {
            return false;
        }
        boolean isNew = chosen[day] == NONE;
        trips.insert(
                isNew ? trips.start(instance.search.teams.all[positions[day]], day) : trips.all[chosen[day]],
                isNew ? 0 : positions[day],
                stop);
        return true;
    }

    private void searchPlaces(boolean alone) {
        if (alone) {
            offerNewTrips();
        }
        IndexSet changed = trips.changed;
        for (int at = 0; at < changed.size(); at++) {
            tryTrip(trips.all[changed.get(at)]);
        }
        if (trips.inUse.size() <= FEW_TRIPS * instance.dayCount) {
            for (int at = 0; at < trips.inUse.size(); at++) {
                tryTrip(trips.all[trips.inUse.get(at)]);
            }
            tryNewTrips();
            return;
        }
        tryNearTrips();
        tryNewTrips();
        if (trips.highWater <= MANY_TRIPS && wants()) {
            tryFarTrips();
        }
    }

    /** Whether some day has no place yet in a trip that is under way and has the room. */
    private boolean wants() {
        for (int day = 1; day <= instance.dayCount; day++) {
            if (wanting[day]) {
                return true;
            }
        }
        return false;
    }

    private void tryTrip(DayTrip trip) {
        if (triedAt[trip.index] == search || trip.size == 0) {
            return;
        }
        triedAt[trip.index] = search;
        int count = limits.count;
        double penalty = trips.penalty(trip, 0, trip.slack[0] - limits.work[stop * count]) - trip.penalty;
        for (int limit = 1; limit < count; limit++) {
            penalty += trips.penalty(trip, limit, trip.slack[limit] - limits.work[stop * count + limit]);
        }
        if (penalty < costs[trip.day]) {
            tryLegs(trip, penalty);
        }
    }

    private void tryLegs(DayTrip trip, double penalty) {
        float[] into = instance.into[stop];
        float[] from = instance.from[stop];
        int[] places = trip.places;
        float[] legs = trip.legs;
        double rate = trip.pool.rate;
        float least = (float) ((costs[trip.day] - penalty) / rate);
        int blink = random.nextDouble() < BLINK * (trip.size + 1) ? random.nextInt(trip.size + 1) : NONE;
        int best = NONE;
        for (int at = 0, size = trip.size; at <= size; at++) {
            float detour = into[places[at]] + from[places[at + 1]] - legs[at];
            if (detour < least && at != blink) {
                least = detour;
                best = at;
            }
        }
        if (best != NONE) {
            double exact = limits.countDriving
                    ? penaltyBetween(trip, trip.pool, trip.slack, 0, places[best], places[best + 1]) - trip.penalty
                    : penalty;
            consider(trip.day, rate * least + exact, trip.index, best, exact > 0);
        }
    }

    /** The penalty of a trip with so much slack, once it has the stop between the two places. */
    private double penaltyBetween(DayTrip trip, TeamPool pool, double[] slack, int offset, int from, int to) {
        double penalty = 0;
        for (int limit = 0; limit < limits.count; limit++) {
            double use = limits.work[stop * limits.count + limit] + limits.detour(limit, pool, from, stop, to);
            penalty += trips.penalty(trip, limit, slack[offset + limit] - use);
        }
        return penalty;
    }

    private void tryNewTrips() {
        TeamPool[] pools = instance.pools[stop];
        double[] roundTrips = instance.roundTrips[stop];
        for (int day = 1; day <= instance.dayCount; day++) {
            for (int at = 0; at < pools.length && roundTrips[at] < costs[day]; at++) {
                TeamPool pool = pools[at];
                if (trips.isIdle(pool, day)) {
                    int base = instance.placeOf[pool.base];
                    consider(
                            day,
                            roundTrips[at]
                                    + penaltyBetween(
                                            trips.nextUnused(),
                                            pool,
                                            limits.most,
                                            pool.index * limits.count,
                                            base,
                                            base),
                            NONE,
                            pool.index,
                            true);
                }
            }
        }
    }

    /** Makes a new trip of any team nearby the cheapest place on one day. No cheapest insertion may ever open it. */
    private void offerNewTrips() {
        TeamPool[] pools = instance.pools[stop];
        TeamPool pool = pools[random.nextInt(1 + random.nextInt(pools.length))];
        int day = 1 + random.nextInt(instance.dayCount);
        if (trips.isIdle(pool, day)) {
            // Below every real cost, but not so far that the costs of the other days are lost in the sum.
            consider(day, -trips.cost, NONE, pool.index, false);
        }
    }

    private void consider(int day, double cost, int trip, int position, boolean dear) {
        if (cost < costs[day]) {
            costs[day] = cost;
            chosen[day] = trip;
            positions[day] = position;
            wanting[day] = dear;
        }
    }

    private void tryNearTrips() {
        int[] nearest = trips.nearest[stop];
        int[] tripsOf = trips.tripsOf;
        float[] room = trips.room;
        int mostVisits = instance.mostVisits;
        float needed = roomNeeded();
        for (int at = 0, end = Math.min(NEAR_STOPS, nearest.length); at < end; at++) {
            int slot = nearest[at] * mostVisits;
            int visits = mostVisits;
            do {
                int trip = tripsOf[slot++];
                if (room[trip] >= needed && triedAt[trip] != search) {
                    tryTrip(trips.all[trip]);
                    needed = roomNeeded();
                }
            } while (--visits > 0);
        }
    }

    /** With less, a trip's penalty alone is above the cheapest place on any day. */
    private float roomNeeded() {
        double most = costs[1];
        for (int day = 2; day < costs.length; day++) {
            most = Math.max(most, costs[day]);
        }
        double needed = limits.work[stop * limits.count] - most / trips.leastPrice;
        return needed > 0 ? (float) needed : 0;
    }

    /** A trip with room may pass by on its way out or home. And a tight fleet may have room only far away. */
    private void tryFarTrips() {
        float[] room = trips.room;
        float needed = (float) limits.work[stop * limits.count];
        for (int trip = 0, end = trips.highWater; trip < end; trip++) {
            if (room[trip] >= needed) {
                tryTrip(trips.all[trip]);
            }
        }
    }
}
