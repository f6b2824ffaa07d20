package org.covertour.solve.heuristic.multiroute.daytrips;

import java.util.SplittableRandom;
import org.covertour.solve.heuristic.multiroute.solution.TeamPool;
import org.jspecify.annotations.Nullable;

/** Changes to whole trips, which string removals seldom come upon. */
final class DayTripExchange {
    private static final int NEAR_STOPS = 10;

    private final DayTrips trips;
    private final RoutingInstance instance;
    private final SplittableRandom random;
    private final int[] first;
    private final int[] second;

    DayTripExchange(DayTrips trips, SplittableRandom random) {
        this.trips = trips;
        this.random = random;
        instance = trips.instance;
        first = new int[instance.count];
        second = new int[instance.count];
    }

    /** Makes a stop nearby follow this one: by 2-opt* (Potvin and Rousseau 1995) if it is on another trip, and else by 2-opt. */
    void join(int stop) {
        if (trips.nearest[stop].length == 0) {
            return;
        }
        DayTrip trip = anyTrip(stop);
        int near = trips.nearest[stop][random.nextInt(Math.min(NEAR_STOPS, trips.nearest[stop].length))];
        DayTrip other = tripOn(near, trip.day);
        if (other == null) {
            return;
        }
        TeamPool pool = trip.pool;
        TeamPool otherPool = other.pool;
        int day = trip.day;
        int count = lift(trip, first, random.nextBoolean());
        int cut = indexOf(first, stop) + 1;
        if (trip == other) {
            int end = indexOf(first, near) + 1;
            reverse(first, Math.min(cut, end), Math.max(cut, end));
            append(trips.start(pool, day), first, 0, count);
            return;
        }
        int otherCount = lift(other, second, random.nextBoolean());
        int otherCut = indexOf(second, near);
        append(append(trips.start(pool, day), first, 0, cut), second, otherCut, otherCount);
        if (otherCut > 0 || cut < count) {
            append(append(trips.start(otherPool, day), second, 0, otherCut), first, cut, count);
        }
    }

    /** Gives a trip of the stop to another team nearby. If that team is on a trip, the two change places. */
    void reassign(int stop) {
        DayTrip trip = anyTrip(stop);
        TeamPool own = trip.pool;
        TeamPool[] pools = instance.pools[stop];
        TeamPool pool = pools[random.nextInt(1 + Math.max(random.nextInt(pools.length), random.nextInt(pools.length)))];
        int day = trip.day;
        DayTrip other =
                pool == own || (trips.isIdle(pool, day) && random.nextBoolean()) ? null : tripOf(pool, day, stop);
        if (pool == own || (other == null && !trips.isIdle(pool, day))) {
            return;
        }
        int count = lift(trip, first, false);
        if (other != null) {
            rebuild(second, lift(other, second, false), own, day);
        }
        rebuild(first, count, pool, day);
    }

    private DayTrip anyTrip(int stop) {
        return trips.tripOf(stop, random.nextInt(trips.visits[stop]));
    }

    private @Nullable DayTrip tripOn(int stop, int day) {
        for (int visit = 0; visit < trips.visits[stop]; visit++) {
            if (trips.tripOf(stop, visit).day == day) {
                return trips.tripOf(stop, visit);
            }
        }
        return null;
    }

    /** A trip of the pool on that day. One nearby is best: the two can then share out their stops anew. */
    private @Nullable DayTrip tripOf(TeamPool pool, int day, int stop) {
        for (int near : trips.nearest[stop]) {
            DayTrip trip = tripOn(near, day);
            if (trip != null && trip.pool == pool && random.nextInt(4) == 0) {
                return trip;
            }
        }
        int count = trips.inUse.size();
        int offset = random.nextInt(count);
        for (int at = 0; at < count; at++) {
            DayTrip trip = trips.all[trips.inUse.get((at + offset) % count)];
            if (trip.pool == pool && trip.day == day) {
                return trip;
            }
        }
        return null;
    }

    /** The pool's base enters the ring of stops where that costs least. */
    private void rebuild(int[] stops, int count, TeamPool pool, int day) {
        int base = instance.placeOf[pool.base];
        int start = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < count; at++) {
            int previous = stops[at == 0 ? count - 1 : at - 1];
            double detour =
                    instance.into[base][previous] + instance.from[base][stops[at]] - instance.from[previous][stops[at]];
            start = detour < least ? at : start;
            least = Math.min(least, detour);
        }
        append(append(trips.start(pool, day), stops, start, count), stops, 0, start);
    }

    private DayTrip append(DayTrip trip, int[] stops, int from, int to) {
        for (int at = from; at < to; at++) {
            trips.insert(trip, trip.size, stops[at]);
        }
        return trip;
    }

    private int lift(DayTrip trip, int[] into, boolean backwards) {
        int count = trip.size;
        System.arraycopy(trip.places, 1, into, 0, count);
        trips.remove(trip, 1, count);
        reverse(into, 0, backwards ? count : 0);
        return count;
    }

    private static int indexOf(int[] stops, int stop) {
        int at = 0;
        while (stops[at] != stop) {
            at++;
        }
        return at;
    }

    private static void reverse(int[] stops, int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            int held = stops[low];
            stops[low] = stops[high];
            stops[high] = held;
        }
    }
}
