package org.covertour.solve.exact.fleet;

import java.util.List;
import org.covertour.model.fleet.TripSummary;

/**
 * A day trip, or all the trips of two days or more by one kind of team to one set of stops. For those, each figure is
 * the best that any of them has.
 *
 * @param repeated the stops at which it may have sessions on several days
 * @param order the stops of a day trip as driven; empty for longer trips
 * @param used of the limits, the people aside
 * @param room the population that it can serve
 */
record TripColumn(
        int team, int stops, int repeated, int days, double cost, List<Integer> order, TripSummary used, double room) {
    boolean hasNights() {
        return days > 1;
    }

    boolean mayRepeat(int stop) {
        return (repeated >> stop & 1) == 1;
    }

    boolean visits(int stop) {
        return (stops >> stop & 1) == 1;
    }
}
