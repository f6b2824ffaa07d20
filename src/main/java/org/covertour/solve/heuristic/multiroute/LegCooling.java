package org.covertour.solve.heuristic.multiroute;

import org.covertour.solve.heuristic.multiroute.solution.SessionTable;
import org.covertour.solve.heuristic.multiroute.solution.TripTable;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;

/**
 * The temperature for changes to the trips: it falls geometrically, in units of a typical leg's cost. The
 * share of accepted iterations is no guide there, since between full trips most ruins end far dearer at any temperature.
 */
final class LegCooling {
    private static final double FIRST = 2.4;
    private static final double LAST = 0.08;

    /** A larger plan gets fewer iterations for each stop, and seldom has all its parts at their best at once. */
    private static final double USUAL_STOPS = 200;

    private static final double COLDER_WITH_SIZE = 0.8;

    /** It also starts colder, since it could not recover. */
    private static final double MILDER_WITH_SIZE = 0.75;

    private static final double FIRST_FLOOR = 0.25;
    private static final double LAST_FLOOR = 0.0075;

    private LegCooling() {}

    /**
     * The least temperature where stops are chosen too. Most rises there are the small ones between two sites close together,
     * and a temperature that suits those never changes the layout of the trips.
     */
    static double floor(WorkingSolution solution, double progress) {
        int sessions = Math.max(1, solution.trips.sessionCount());
        return solution.trips.cost()
                / sessions
                * Math.min(1, USUAL_STOPS / sessions)
                * FIRST_FLOOR
                * Math.pow(LAST_FLOOR / FIRST_FLOOR, progress);
    }

    /** In units of {@code tourLength}. */
    static double temperature(WorkingSolution solution, double progress) {
        double smallness = USUAL_STOPS / Math.max(1, solution.open.size());
        double first = FIRST * Math.min(1, Math.pow(smallness, MILDER_WITH_SIZE));
        double last = LAST * Math.min(1, Math.pow(smallness, COLDER_WITH_SIZE));
        return typicalLeg(solution) * first * Math.pow(last / first, progress);
    }

    /** Between the mean leg from stop to stop and the cost for each session, which counts the legs to the bases too. */
    private static double typicalLeg(WorkingSolution solution) {
        TripTable trips = solution.trips;
        SessionTable sessions = solution.sessions;
        double between = trips.cost();
        for (int at = 0; at < trips.inUse.size(); at++) {
            int trip = trips.inUse.get(at);
            int head = sessions.head(trip);
            between -= trips.pool(trip).rate
                    * (sessions.legCost.get(head) + sessions.legCost.get(sessions.previous.get(head)));
        }
        double each = trips.cost() / Math.max(1, trips.sessionCount());
        int legs = trips.sessionCount() - trips.inUse.size();
        return legs > 0 && between > 0 ? Math.sqrt(each * between / legs) : each;
    }
}
