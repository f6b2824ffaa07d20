package org.covertour.solve.heuristic.multiroute.solution;

import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Tolerance;

/**
 * What each trip uses up, and by how much the trips are over each kind of limit. A limit may be passed at a price, as in
 * Cordeau, Gendreau and Laporte (1997), so a change is priced in constant time by joining its {@link TripSummary}.
 */
public final class TripLoads {
    /** The least breach counts as this share of the limit, or the slightest would cost nothing. */
    private static final double LEAST_BREACH = 1e-3;

    private static final int STOPS = 0;
    private static final int LENGTH = 1;
    private static final int HOURS = 2;
    private static final int LOAD = 3;
    private static final int BASE_PEOPLE = 4;
    private static final int SQUARES = 5;
    private static final int OVERTIME = 6;
    private static final int ROOM = 7;
    private static final int FIELDS = 8;

    /** The trips that are past a limit. */
    public final TrailedSet overrun;

    private final Trail.Reals fields;
    private final Trail.Reals excess;
    private final Trail.Ints breaches;
    private final double leastOvertime;

    TripLoads(SearchInstance instance, Trail trail) {
        overrun = new TrailedSet(trail, instance.layout.tripCount);
        fields = trail.reals(FIELDS * instance.layout.tripCount);
        excess = trail.reals(instance.teams.limitSizes.length);
        breaches = trail.ints(instance.teams.limitSizes.length, 0);
        leastOvertime = LEAST_BREACH * instance.teams.limitSizes[TeamPools.DAY_HOURS];
    }

    /** Over all trips. */
    public double excess(int limitKind) {
        return excess.get(limitKind);
    }

    public boolean breaks(int limitKind) {
        return breaches.get(limitKind) > 0;
    }

    /** A change to a trip. One is filled again and again, so that pricing allocates nothing. */
    static final class Change {
        int stops;
        double length;

        /** Of driving and of setting up. */
        double hours;

        double load;
        double basePeople;
        double squares;

        /** The hours by which the days of a circuit are too long; not a difference, but the new sum. */
        double overtime;
    }

    double hours(int trip) {
        return fields.get(FIELDS * trip + HOURS);
    }

    double load(int trip) {
        return fields.get(FIELDS * trip + LOAD);
    }

    /** No more people than this can join a trip that is in use without taking it past a limit. */
    public double room(int trip) {
        return fields.get(FIELDS * trip + ROOM);
    }

    double overtime(int trip) {
        return fields.get(FIELDS * trip + OVERTIME);
    }

    /** What the change adds to the trip's penalty, at a price for each kind of limit. */
    double penalty(TeamPool pool, int trip, Change change, double[] prices) {
        double penalty = change.overtime > 0 ? prices[TeamPools.DAY_HOURS] * (change.overtime + leastOvertime) : 0;
        for (int at = 0; at < pool.limits.length; at++) {
            penalty += prices[pool.limitKinds[at]] * excess(pool.limits[at], trip, change);
        }
        return overrun.contains(trip) ? penalty - penalty(pool, trip, prices) : penalty;
    }

    private double penalty(TeamPool pool, int trip, double[] prices) {
        double penalty = prices[TeamPools.DAY_HOURS] * overtimeExcess(overtime(trip));
        for (int at = 0; at < pool.limits.length; at++) {
            penalty += prices[pool.limitKinds[at]] * excess(pool.limits[at], trip, NO_CHANGE);
        }
        return penalty;
    }

    private static final Change NO_CHANGE = new Change();

    void apply(TeamPool pool, int trip, Change change) {
        boolean was = overrun.contains(trip);
        boolean is = book(TeamPools.DAY_HOURS, overtimeExcess(overtime(trip)), overtimeExcess(change.overtime));
        double room = Double.POSITIVE_INFINITY;
        for (int at = 0; at < pool.limits.length; at++) {
            TripLimit limit = pool.limits[at];
            double amount = amount(limit, trip, change);
            is |= book(pool.limitKinds[at], was ? excess(limit, trip, NO_CHANGE) : 0, excess(limit, amount));
            room = limit.countsPeople()
                    ? Math.min(room, (limit.most() - amount) / (limit.perLoad() + limit.perPerson()))
                    : room;
        }
        if (is != was) {
            overrun.set(trip, is);
        }
        int at = FIELDS * trip;
        fields.add(at + STOPS, change.stops);
        fields.add(at + LENGTH, change.length);
        fields.add(at + HOURS, change.hours);
        fields.add(at + LOAD, change.load);
        fields.add(at + BASE_PEOPLE, change.basePeople);
        fields.add(at + SQUARES, change.squares);
        fields.set(at + OVERTIME, change.overtime);
        fields.set(at + ROOM, room);
    }

    /** For a trip that has lost its last session. No rounding is left behind. */
    void clear(TeamPool pool, int trip) {
        if (overrun.contains(trip)) {
            book(TeamPools.DAY_HOURS, overtimeExcess(overtime(trip)), 0);
            for (int at = 0; at < pool.limits.length; at++) {
                book(pool.limitKinds[at], excess(pool.limits[at], trip, NO_CHANGE), 0);
            }
            overrun.set(trip, false);
        }
        for (int at = FIELDS * trip; at < FIELDS * (trip + 1); at++) {
            fields.set(at, 0);
        }
    }

    private boolean book(int limitKind, double before, double after) {
        if (before != after) {
            breaches.add(limitKind, (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0));
            excess.set(limitKind, breaks(limitKind) ? excess(limitKind) + after - before : 0);
        }
        return after > 0;
    }

    private double overtimeExcess(double overtime) {
        return overtime > 0 ? overtime + leastOvertime : 0;
    }

    private double excess(TripLimit limit, int trip, Change change) {
        return excess(limit, amount(limit, trip, change));
    }

    private static double excess(TripLimit limit, double amount) {
        return Tolerance.exceeds(amount, limit.most()) ? amount - (1 - LEAST_BREACH) * limit.most() : 0;
    }

    private double amount(TripLimit limit, int trip, Change change) {
        int at = FIELDS * trip;
        double load = fields.get(at + LOAD) + change.load;
        // The compiler keeps this summary in registers.
        return limit.amount(new TripSummary(
                (int) fields.get(at + STOPS) + change.stops,
                fields.get(at + LENGTH) + change.length,
                fields.get(at + HOURS) + change.hours,
                0,
                load,
                load + (fields.get(at + BASE_PEOPLE) + change.basePeople),
                fields.get(at + SQUARES) + change.squares));
    }

    /** How much of the limit the trip uses. */
    public double amount(TripLimit limit, int trip) {
        return amount(limit, trip, NO_CHANGE);
    }
}
