package org.covertour.model.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An earlier plan that people were told of, by the indices and days of the problem that is planned again. Whatever of
 * it no longer exists is left out: a site, a team, a day. It need not be valid, and is where a search should start.
 *
 * <p>Keeping it is a rule like any other: a valid plan has every frozen trip with the people that it had, and misses at
 * most {@code mostMoved} of the {@link #sessions}. It also stays within what is {@link #kept}. The planner looks for the
 * tightest limits that have a plan.
 *
 * @param plan the earlier trips, the frozen ones first, and the earlier allocation
 * @param frozenTrips how many of the trips must stay exactly as they are
 * @param frozenUntil the last working day on which no other trip may begin, since it is past; 0 if there is none
 * @param sessions those of the other trips that could still be held
 * @param locked those of the sessions that may not move, however many others may
 */
public record Announcement(
        Plan plan,
        int frozenTrips,
        int frozenUntil,
        List<Session> sessions,
        int mostMoved,
        Set<Session> locked,
        Kept kept) {

    /**
     * What keeps the plan from changes that nothing forces.
     *
     * @param points those that go to their site of the earlier plan, which therefore stays a stop
     * @param mostStops counted as for {@code maxStops}
     * @param mostSessions of the trips that are not frozen
     */
    public record Kept(Set<Integer> points, int mostStops, int mostSessions) {

        public static final Kept NONE = new Kept(Set.of(), Integer.MAX_VALUE, Integer.MAX_VALUE);

        public Kept {
            points = Set.copyOf(points);
        }
    }

    public Announcement {
        sessions = List.copyOf(sessions);
        locked = Set.copyOf(locked);
    }

    public Announcement(Plan plan, int frozenTrips, int frozenUntil, List<Session> sessions, int mostMoved) {
        this(plan, frozenTrips, frozenUntil, sessions, mostMoved, Set.of());
    }

    public Announcement(
            Plan plan, int frozenTrips, int frozenUntil, List<Session> sessions, int mostMoved, Set<Session> locked) {
        this(plan, frozenTrips, frozenUntil, sessions, mostMoved, locked, Kept.NONE);
    }

    public List<Trip> frozen() {
        return plan.trips().subList(0, frozenTrips);
    }

    public Announcement withMostMoved(int most) {
        return new Announcement(plan, frozenTrips, frozenUntil, sessions, most, locked, kept);
    }

    public Announcement keeping(Kept other) {
        return new Announcement(plan, frozenTrips, frozenUntil, sessions, mostMoved, locked, other);
    }

    /** The same rule, with a search to start from a plan that has the frozen trips and the kept points as they were. */
    public Announcement startingFrom(Plan other) {
        List<Trip> trips = Stream.concat(frozen().stream(), other.trips().stream())
                .distinct()
                .toList();
        return new Announcement(other.withTrips(trips), frozenTrips, frozenUntil, sessions, mostMoved, locked, kept);
    }

    /** How many sessions a plan with the frozen trips has on its others. */
    public int openSessionsIn(Plan other) {
        return other.trips().stream().mapToInt(trip -> trip.visits().size()).sum()
                - frozen().stream().mapToInt(trip -> trip.visits().size()).sum();
    }

    /** The site that the point must go to, or {@link Plan#UNALLOCATED} if it is free. */
    public int keptSiteOf(int point) {
        return kept.points().contains(point) ? plan.siteOf(point) : Plan.UNALLOCATED;
    }

    /** The sessions that the other plan does not hold with their team and on their day. */
    public List<Session> missingFrom(Plan other) {
        Set<Session> held = new HashSet<>();
        other.trips().forEach(trip -> held.addAll(trip.sessions()));
        return sessions.stream().filter(session -> !held.contains(session)).toList();
    }

    public int movedIn(Plan other) {
        return missingFrom(other).size();
    }
}
