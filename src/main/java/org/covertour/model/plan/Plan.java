package org.covertour.model.plan;

import java.util.Arrays;
import java.util.List;
import org.covertour.model.problem.Problem;

/** The decisions of a plan, by index: the trips made and the site that each point goes to. */
public final class Plan {
    public static final int UNALLOCATED = -1;

    private final List<Trip> trips;
    private final int[] allocation;

    /** Takes the allocation over without copying it. */
    public Plan(List<Trip> trips, int[] allocation) {
        this.trips = List.copyOf(trips);
        this.allocation = allocation;
    }

    /** A route lists each stop once, its start first. One with no stop is no trip. */
    public Plan(int[][] routes, int[] allocation) {
        this(
                Arrays.stream(routes)
                        .filter(route -> route.length > 0)
                        .map(Trip::through)
                        .toList(),
                allocation);
    }

    /** The same allocation with other trips. */
    public Plan withTrips(List<Trip> others) {
        return new Plan(others, allocation);
    }

    public List<Trip> trips() {
        return trips;
    }

    public int routeCount() {
        return trips.size();
    }

    /** The {@linkplain Trip#sites sites} of one trip. */
    public int[] route(int trip) {
        return trips.get(trip).sites();
    }

    /** The sites of all trips in their order, each once. */
    public int[] stops() {
        return trips.stream()
                .flatMapToInt(trip -> Arrays.stream(trip.sites()))
                .distinct()
                .toArray();
    }

    /** For each kind of team, the highest member that makes a trip; with no calendar, its number of trips. */
    public int[] teamsUsed(Problem problem) {
        int[] used = new int[problem.teams().size()];
        for (Trip trip : used.length == 0 ? List.<Trip>of() : trips) {
            used[trip.team()] =
                    problem.calendar() == null ? used[trip.team()] + 1 : Math.max(used[trip.team()], trip.member());
        }
        return used;
    }

    /** The point's site, or {@link #UNALLOCATED}. */
    public int siteOf(int point) {
        return allocation[point];
    }

    @Override
    public String toString() {
        return trips.stream()
                .map(trip -> Arrays.toString(trip.sites()))
                .toList()
                .toString();
    }
}
