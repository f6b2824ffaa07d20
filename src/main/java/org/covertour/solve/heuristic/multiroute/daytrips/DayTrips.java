package org.covertour.solve.heuristic.multiroute.daytrips;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.covertour.solve.heuristic.multiroute.solution.TeamPool;
import org.covertour.solve.heuristic.multiroute.solution.TeamPools;
import org.covertour.solve.heuristic.parts.IndexSet;

/**
 * The trips that one thread works on. A trip is copied before a change first touches it, so the change can be undone; and the
 * best valid state is kept by copying the trips that have changed since the last one.
 */
final class DayTrips {
    final RoutingInstance instance;
    final WatchedLimits limits;
    final DayTrip[] all;
    final IndexSet inUse;

    /** The places that the trips must stop at, and for each the nearest others. */
    final IndexSet stops;

    int[][] nearest = new int[0][];

    /** The trips that the change under way has touched. */
    final IndexSet changed;

    /** By place, how many trips stop there; {@link #tripOf} says which. */
    final int[] visits;

    double cost;
    double penalty;

    /** No trip pays less for breaking the first limit. */
    double leastPrice;

    /** How many trips break a limit. */
    int overrun;

    /** By place and visit, the trip's number; past the last trip for a visit that the place lacks. */
    final int[] tripsOf;

    /** By trip, what is left of the first limit, and 0 at least; negative if it is out of use. It rules most trips out at a glance. */
    final float[] room;

    /** No trip from this number on has ever been used. */
    int highWater;

    private final int mostVisits;
    private final TeamPools teams;

    /** By {@link TeamPools#cell}. */
    private final int[] idle;

    private final IndexSet unused;
    private final DayTrip[] saved;
    private final DayTrip[] best;
    private final IndexSet changedSinceBest;

    DayTrips(RoutingInstance instance, WatchedLimits limits) {
        this.instance = instance;
        this.limits = limits;
        teams = instance.search.teams;
        int count = instance.search.layout.tripCount;
        all = newTrips(count);
        saved = newTrips(count);
        best = newTrips(count);
        inUse = new IndexSet(count);
        stops = new IndexSet(instance.count);
        unused = new IndexSet(count);
        changed = new IndexSet(count);
        changedSinceBest = new IndexSet(count);
        mostVisits = instance.mostVisits;
        visits = new int[instance.count];
        tripsOf = new int[instance.count * mostVisits];
        idle = new int[teams.cellCount()];
        Arrays.fill(tripsOf, count);
        room = new float[count + 1];
        Arrays.fill(room, -Float.MAX_VALUE);
        for (int trip = count - 1; trip >= 0; trip--) {
            unused.add(trip);
        }
    }

    private DayTrip[] newTrips(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new DayTrip(index, limits.count, teams.all[0]))
                .toArray(DayTrip[]::new);
    }

    /** Ends every trip, and has so many teams. */
    void clear(int[] teamsByCell) {
        while (inUse.size() > 0) {
            DayTrip trip = all[inUse.get(inUse.size() - 1)];
            remove(trip, 1, trip.size);
        }
        commit();
        stops.clear();
        System.arraycopy(teamsByCell, 0, idle, 0, idle.length);
        cost = 0;
        penalty = 0;
    }

    DayTrip tripOf(int stop, int visit) {
        return all[tripsOf[stop * mostVisits + visit]];
    }

    boolean isIdle(TeamPool pool, int day) {
        return idle[teams.cell(pool, day)] > 0;
    }

    /** The trip that {@link #start} takes next. */
    DayTrip nextUnused() {
        return all[unused.get(unused.size() - 1)];
    }

    /** A new trip, which must be given a stop at once. */
    DayTrip start(TeamPool pool, int day) {
        DayTrip trip = nextUnused();
        touch(trip);
        trip.pool = pool;
        trip.day = day;
        trip.places[0] = instance.placeOf[pool.base];
        trip.places[1] = trip.places[0];
        trip.legs[0] = 0;
        highWater = Math.max(highWater, trip.index + 1);
        System.arraycopy(limits.most, pool.index * limits.count, trip.slack, 0, limits.count);
        send(trip);
        return trip;
    }

    /** Puts the stop after the place at that position. */
    void insert(DayTrip trip, int after, int stop) {
        touch(trip);
        trip.makeRoom(trip.size + 1);
        int[] places = trip.places;
        float[] legs = trip.legs;
        int previous = places[after];
        int next = places[after + 1];
        float in = instance.into[stop][previous];
        float out = instance.from[stop][next];
        addCost(trip, (double) in + out - legs[after]);
        System.arraycopy(places, after + 1, places, after + 2, trip.size + 1 - after);
        System.arraycopy(legs, after + 1, legs, after + 2, trip.size - after);
        places[after + 1] = stop;
        legs[after] = in;
        legs[after + 1] = out;
        trip.size++;
        tripsOf[stop * mostVisits + visits[stop]++] = trip.index;
        use(trip, stop, 1);
        if (limits.countDriving) {
            drive(trip, previous, next, -1);
            drive(trip, previous, stop, 1);
            drive(trip, stop, next, 1);
        }
        reprice(trip);
    }

    /** Takes so many stops out, from that position on. */
    void remove(DayTrip trip, int first, int count) {
        touch(trip);
        int[] places = trip.places;
        float[] legs = trip.legs;
        int end = first + count;
        double saving = legs[first - 1];
        for (int at = first; at < end; at++) {
            saving += legs[at];
            forget(places[at], trip.index);
            use(trip, places[at], -1);
        }
        if (limits.countDriving) {
            for (int at = first; at <= end; at++) {
                drive(trip, places[at - 1], places[at], -1);
            }
            drive(trip, places[first - 1], places[end], 1);
        }
        legs[first - 1] = count == trip.size ? 0 : instance.from[places[first - 1]][places[end]];
        addCost(trip, legs[first - 1] - saving);
        System.arraycopy(places, end, places, first, trip.size + 2 - end);
        System.arraycopy(legs, end, legs, first, trip.size + 1 - end);
        trip.size -= count;
        reprice(trip);
        if (trip.size == 0) {
            recall(trip);
        }
    }

    private void addCost(DayTrip trip, double more) {
        trip.cost += trip.pool.rate * more;
        cost += trip.pool.rate * more;
    }

    private void use(DayTrip trip, int stop, double sign) {
        int count = limits.count;
        trip.slack[0] -= sign * limits.work[stop * count];
        for (int limit = 1; limit < count; limit++) {
            trip.slack[limit] -= sign * limits.work[stop * count + limit];
        }
    }

    private void drive(DayTrip trip, int from, int to, double sign) {
        for (int limit : limits.ofDriving) {
            trip.slack[limit] -= sign * limits.drive(limit, trip.pool, from, to);
        }
    }

    /** Brings the trip's penalty up to date with its slack and its prices. */
    void reprice(DayTrip trip) {
        double now = penalty(trip, 0, trip.slack[0]);
        for (int limit = 1; limit < limits.count; limit++) {
            now += penalty(trip, limit, trip.slack[limit]);
        }
        now = trip.size == 0 ? 0 : now;
        overrun += (now > 0 ? 1 : 0) - (trip.penalty > 0 ? 1 : 0);
        penalty += now - trip.penalty;
        trip.penalty = now;
        noteRoom(trip);
    }

    /** What one limit would cost the trip with so much of it left. */
    double penalty(DayTrip trip, int limit, double slack) {
        return slack < 0 ? trip.prices[limit] * (limits.leastBreach[limit] - slack) : 0;
    }

    private void forget(int stop, int trip) {
        int last = stop * mostVisits + --visits[stop];
        for (int at = stop * mostVisits; at < last; at++) {
            if (tripsOf[at] == trip) {
                tripsOf[at] = tripsOf[last];
            }
        }
        tripsOf[last] = all.length;
    }

    private void send(DayTrip trip) {
        idle[teams.cell(trip.pool, trip.day)]--;
        inUse.add(trip.index);
        unused.remove(trip.index);
    }

    private void recall(DayTrip trip) {
        idle[teams.cell(trip.pool, trip.day)]++;
        inUse.remove(trip.index);
        unused.add(trip.index);
    }

    private void touch(DayTrip trip) {
        if (!changed.contains(trip.index)) {
            saved[changed.size()].copy(trip);
            changed.add(trip.index);
        }
    }

    void commit() {
        for (int at = 0; at < changed.size(); at++) {
            changedSinceBest.add(changed.get(at));
        }
        changed.clear();
    }

    void rollBack() {
        for (int at = 0; at < changed.size(); at++) {
            DayTrip trip = all[changed.get(at)];
            if (trip.size > 0) {
                recall(trip);
            }
            for (int place = 1; mostVisits > 1 && place <= trip.size; place++) {
                forget(trip.places[place], trip.index);
            }
        }
        for (int at = 0; at < changed.size(); at++) {
            DayTrip trip = all[changed.get(at)];
            cost += saved[at].cost - trip.cost;
            penalty += saved[at].penalty - trip.penalty;
            overrun += (saved[at].penalty > 0 ? 1 : 0) - (trip.penalty > 0 ? 1 : 0);
            trip.copy(saved[at]);
            noteRoom(trip);
            if (trip.size > 0) {
                send(trip);
            }
            for (int place = 1; place <= trip.size; place++) {
                int stop = trip.places[place];
                int visit = mostVisits > 1 ? visits[stop] : 0;
                tripsOf[stop * mostVisits + visit] = trip.index;
                visits[stop] = visit + 1;
            }
        }
        changed.clear();
    }

    /** Remembers this state, which must be committed, as the best. */
    void keepAsBest() {
        for (int at = 0; at < changedSinceBest.size(); at++) {
            best[changedSinceBest.get(at)].copy(all[changedSinceBest.get(at)]);
        }
        changedSinceBest.clear();
    }

    /** The trips of the best state, those out of use among them. */
    DayTrip[] best() {
        return best;
    }

    private void noteRoom(DayTrip trip) {
        room[trip.index] = trip.size == 0 ? -Float.MAX_VALUE : trip.slack[0] > 0 ? (float) trip.slack[0] : 0;
    }
}
