package org.covertour.solve.heuristic.multiroute.daytrips;

import java.util.Arrays;

/**
 * What each trip pays for breaking each limit: a common price, times a factor of the trip's own.
 *
 * <p>The common price holds the share of trips that break the limit to a falling target. It falls only while the search is
 * hot, since a cold one cannot mend what a low price lets in. A trip's factor rises while it breaks the limit and falls back
 * while it does not, like a Lagrangian multiplier. So one stubborn breach does not make the limit dear everywhere.
 */
public final class BreachPrices {
    /** The progress from which the trips should mostly be valid. */
    public static final double VALID_FROM = 0.75;

    private static final double FALLS_UNTIL = 0.6;
    private static final double FIRST_SHARE = 0.06;
    private static final double FEWEST_BREACHES = 0.5;

    /** At first, using a limit twice over costs as much as so many trips. */
    private static final double FIRST_PRICE = 4;

    /** How fast the prices move, in the time that it takes to make one change for each stop. */
    private static final double COMMON_STEP = 0.02;

    private static final double OWN_RISE = 0.1;
    private static final double OWN_FALL = OWN_RISE * 0.5;
    private static final double LONGEST_TIME = 2;
    private static final double WIDEST_RANGE = 1e6;

    private final DayTrips trips;
    private final double[] first;
    private final double[] common;
    private final double[] own;
    private int changes;

    /** @param tripCost of a typical trip */
    BreachPrices(DayTrips trips, double tripCost) {
        this.trips = trips;
        first = Arrays.stream(trips.limits.sizes)
                .map(size -> FIRST_PRICE * (tripCost > 0 ? tripCost : 1) / size)
                .toArray();
        common = first.clone();
        own = new double[trips.all.length * common.length];
        Arrays.fill(own, 1);
        Arrays.stream(trips.all).forEach(this::price);
    }

    /** Learns from the trips as they are, after so many more changes. */
    void adapt(int moreChanges, double progress) {
        int count = trips.inUse.size();
        changes += moreChanges;
        if (changes < 2 * count) {
            return;
        }
        double time = Math.min(LONGEST_TIME, (double) changes / trips.stops.size());
        double wanted = Math.max(FEWEST_BREACHES, FIRST_SHARE * count * (1 - progress / VALID_FROM));
        changes = 0;
        for (int limit = 0; limit < common.length; limit++) {
            double error = Math.min(1, adaptOwn(limit, time) / wanted - 1);
            double step = COMMON_STEP * time * error * (error < 0 ? Math.max(0, 1 - progress / FALLS_UNTIL) : 1);
            common[limit] = Math.min(
                    first[limit] * WIDEST_RANGE,
                    Math.max(first[limit] / Math.sqrt(WIDEST_RANGE), common[limit] * (1 + step)));
        }
        for (int at = 0; at < count; at++) {
            price(trips.all[trips.inUse.get(at)]);
        }
        price(trips.nextUnused());
    }

    /** Returns how many trips break the limit. */
    private int adaptOwn(int limit, double time) {
        int breaches = 0;
        for (int at = 0; at < trips.inUse.size(); at++) {
            DayTrip trip = trips.all[trips.inUse.get(at)];
            int cell = trip.index * common.length + limit;
            boolean breaks = trip.slack[limit] < 0;
            own[cell] = breaks
                    ? Math.min(WIDEST_RANGE, own[cell] * (1 + OWN_RISE * time))
                    : Math.max(1, own[cell] * (1 - OWN_FALL * time));
            breaches += breaks ? 1 : 0;
        }
        return breaches;
    }

    private void price(DayTrip trip) {
        for (int limit = 0; limit < common.length; limit++) {
            trip.prices[limit] = common[limit] * own[trip.index * common.length + limit];
        }
        trips.leastPrice = common[0];
        trips.reprice(trip);
    }
}
