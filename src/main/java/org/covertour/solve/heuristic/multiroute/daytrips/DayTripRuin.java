package org.covertour.solve.heuristic.multiroute.daytrips;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.covertour.solve.heuristic.parts.IndexSet;

/** Takes stops out of {@link DayTrips}: strings from a few trips that pass near each other (Christiaens and Vanden Berghe 2020). */
final class DayTripRuin {
    private static final double MEAN_REMOVED = 9;
    private static final double LONGEST_STRING = 10;

    /** The chance that a stretch in the middle of a string stays, and that such a stretch ends at each stop. */
    private static final double SPLIT = 0.5;

    private static final double SPLIT_END = 0.03;

    /** The chance that the stops lose all their visits, so that their days are chosen anew. */
    private static final double WHOLE_STOPS = 0.5;

    /** The stops that have lost a visit. */
    private final IndexSet lifted;

    /** The same in the order of their return, each after its key. */
    private final long[] order;

    private static final double FEWEST_STRINGS = 2;
    private final DayTrips trips;
    private final SplittableRandom random;
    private final IndexSet ruined;
    private double longest;

    DayTripRuin(DayTrips trips, SplittableRandom random) {
        this.trips = trips;
        this.random = random;
        lifted = new IndexSet(trips.instance.count);
        ruined = new IndexSet(trips.all.length);
        order = new long[trips.instance.count];
    }

    /**
     * Returns how many stops have lost a visit.
     *
     * @param meanSize of the trips
     */
    int strike(int stop, double meanSize) {
        lifted.clear();
        ruined.clear();
        longest = Math.min(LONGEST_STRING, meanSize);
        boolean repeats = trips.instance.mostVisits > 1;
        boolean whole = repeats && random.nextDouble() < WHOLE_STOPS;
        // Stops that keep their other visits can seldom change their day, so only one day's trips are worth ruining.
        int day = repeats && !whole ? trips.tripOf(stop, random.nextInt(trips.visits[stop])).day : NONE;
        int strings =
                (int) (FEWEST_STRINGS + random.nextDouble() * (4 * MEAN_REMOVED / (1 + longest) - FEWEST_STRINGS));
        strings -= cutAt(stop, strings, day);
        int[] nearest = trips.nearest[stop];
        for (int at = 0; at < nearest.length && strings > 0; at++) {
            strings -= cutAt(nearest[at], strings, day);
        }
        for (int at = 0; whole && at < lifted.size(); at++) {
            liftAll(lifted.get(at));
        }
        sort();
        return lifted.size();
    }

    int lifted(int at) {
        return (int) order[at];
    }

    /** In one of the orders of Christiaens and Vanden Berghe: at random, or the largest, farthest or nearest first. */
    private void sort() {
        int kind = random.nextInt(11);
        for (int at = 0; at < lifted.size(); at++) {
            int stop = lifted.get(at);
            double size = kind < 4
                    ? random.nextDouble()
                    : kind < 8
                            ? trips.limits.work[stop * trips.limits.count] * (1 + 1e-3 * random.nextDouble())
                            : trips.instance.distanceFromBase[stop];
            int rank = Float.floatToRawIntBits((float) size);
            order[at] = (long) (kind < 10 ? -rank : rank) << Integer.SIZE | stop;
        }
        Arrays.sort(order, 0, lifted.size());
    }

    private void liftAll(int stop) {
        while (trips.visits[stop] > 0) {
            DayTrip trip = trips.tripOf(stop, 0);
            lift(trip, trip.find(stop), 1);
        }
    }

    private int cutAt(int stop, int most, int day) {
        int strings = 0;
        for (int visit = trips.visits[stop] - 1; visit >= 0 && strings < most; visit--) {
            DayTrip trip = trips.tripOf(stop, visit);
            if (!ruined.contains(trip.index) && (day == NONE || day == trip.day)) {
                ruined.add(trip.index);
                cutThrough(trip, trip.find(stop));
                strings++;
            }
        }
        return strings;
    }

    private void cutThrough(DayTrip trip, int at) {
        int size = trip.size;
        int length = Math.min(size, 1 + (int) (random.nextDouble() * Math.min(size, longest + 1)));
        int kept = length > 1 && length < size && random.nextDouble() < SPLIT ? 1 : 0;
        while (kept > 0 && length + kept < size && random.nextDouble() > SPLIT_END) {
            kept++;
        }
        int span = length + kept;
        int low = Math.max(1, at - span + 1);
        int first = low + (int) (random.nextDouble() * (Math.min(at, size - span + 1) - low + 1));
        int before = kept > 0 ? 1 + (int) (random.nextDouble() * (length - 1)) : length;
        if (kept > 0) {
            lift(trip, first + before + kept, length - before);
        }
        lift(trip, first, before);
    }

    private void lift(DayTrip trip, int first, int count) {
        for (int at = first; at < first + count; at++) {
            lifted.add(trip.places[at]);
        }
        trips.remove(trip, first, count);
    }
}
