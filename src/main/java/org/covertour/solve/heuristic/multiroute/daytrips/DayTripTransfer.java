package org.covertour.solve.heuristic.multiroute.daytrips;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.covertour.solve.heuristic.multiroute.solution.SessionTable;
import org.covertour.solve.heuristic.multiroute.solution.TeamPools;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;

/** Carries trips between a {@link WorkingSolution} and {@link DayTrips}. */
final class DayTripTransfer {
    private DayTripTransfer() {}

    static void read(WorkingSolution solution, DayTrips into) {
        RoutingInstance instance = into.instance;
        SessionTable sessions = solution.sessions;
        into.limits.readWork(solution);
        into.clear(solution.region.teams);
        for (int at = 0; at < solution.trips.inUse.size(); at++) {
            int number = solution.trips.inUse.get(at);
            DayTrip trip = into.start(solution.trips.pool(number), solution.trips.days.first(number));
            for (int node = sessions.next.get(sessions.head(number));
                    !sessions.isHead(node);
                    node = sessions.next.get(node)) {
                int stop = instance.placeOf[sessions.site.get(node)];
                into.insert(trip, trip.size, stop);
                into.stops.add(stop);
            }
        }
        into.commit();
        into.nearest = instance.nearestAmong(into.stops);
    }

    /** @param state the trips' own, or their best */
    static void write(DayTrips trips, DayTrip[] state, WorkingSolution solution) {
        RoutingInstance instance = trips.instance;
        // A stop's visits are numbered in the order of their days.
        List<DayTrip> byDay = Arrays.stream(state)
                .filter(trip -> trip.size > 0)
                .sorted(Comparator.comparingInt(trip -> trip.day))
                .toList();
        int[] visits = new int[instance.count];
        for (DayTrip trip : byDay) {
            for (int at = 1; at <= trip.size; at++) {
                visits[trip.places[at]]++;
            }
        }
        for (int at = 0; at < trips.stops.size(); at++) {
            int stop = trips.stops.get(at);
            solution.dropSessions(instance.siteOf[stop]);
            // Placing a session sets the day of its visit.
            solution.visitDays.setVisitCount(instance.siteOf[stop], visits[stop]);
        }
        int[] idle = solution.region.teams.clone();
        TeamPools pools = instance.search.teams;
        byDay.forEach(trip -> idle[pools.cell(trip.pool, trip.day)]--);
        for (DayTrip trip : byDay) {
            write(instance, trip, idlestDay(instance, trip, idle), solution);
        }
    }

    /** Moves a trip that may be on any day to one when more teams are idle, so that fewer teams can make all the trips. */
    private static int idlestDay(RoutingInstance instance, DayTrip trip, int[] idle) {
        TeamPools pools = instance.search.teams;
        int best = trip.day;
        idle[pools.cell(trip.pool, best)]++;
        for (int day = 1; day <= instance.dayCount; day++) {
            if (idle[pools.cell(trip.pool, day)] > idle[pools.cell(trip.pool, best)] && mayMove(instance, trip, day)) {
                best = day;
            }
        }
        idle[pools.cell(trip.pool, best)]--;
        return best;
    }

    private static boolean mayMove(RoutingInstance instance, DayTrip trip, int day) {
        return Arrays.stream(trip.places, 1, trip.size + 1)
                .mapToObj(stop -> instance.search.layout.rule(instance.siteOf[stop]))
                .allMatch(rule -> rule.independent() && rule.open()[day]);
    }

    private static void write(RoutingInstance instance, DayTrip trip, int day, WorkingSolution solution) {
        int last = NONE;
        for (int at = 1; at <= trip.size; at++) {
            int site = instance.siteOf[trip.places[at]];
            int session = solution.sessions.end(site);
            solution.addSession(site, session - solution.sessions.first(site), 1);
            if (last == NONE) {
                solution.placeAlone(session, trip.pool, day);
            } else {
                solution.place(session, last, day);
            }
            last = session;
        }
    }
}
