package org.covertour.solve.heuristic.multiroute.daytrips;

import java.util.Arrays;
import org.covertour.solve.heuristic.multiroute.solution.TeamPool;

/** One trip: its places in an array, with the base at both ends. It is out of use while it has no stop. */
final class DayTrip {
    private static final int FIRST_ROOM = 16;

    final int index;
    int[] places = new int[FIRST_ROOM];

    /** The cost of the leg from each place to the next, before the team's rate. */
    float[] legs = new float[FIRST_ROOM];

    int size;
    TeamPool pool;
    int day;

    /** With the team's rate. */
    double cost;

    /** By limit, how much is left of it; below 0 if the trip breaks it. */
    final double[] slack;

    /** By limit, the price of each unit of a breach. */
    final double[] prices;

    double penalty;

    DayTrip(int index, int limitCount, TeamPool pool) {
        this.index = index;
        this.pool = pool;
        slack = new double[limitCount];
        prices = new double[limitCount];
    }

    /** Where in {@link #places} the stop is. */
    int find(int stop) {
        int at = 1;
        while (places[at] != stop) {
            at++;
        }
        return at;
    }

    void makeRoom(int stops) {
        if (stops + 2 > places.length) {
            places = Arrays.copyOf(places, 2 * stops + 2);
            legs = Arrays.copyOf(legs, places.length);
        }
    }

    /** All but the prices. */
    void copy(DayTrip other) {
        makeRoom(other.size);
        System.arraycopy(other.places, 0, places, 0, other.size + 2);
        System.arraycopy(other.legs, 0, legs, 0, other.size + 1);
        size = other.size;
        pool = other.pool;
        day = other.day;
        cost = other.cost;
        penalty = other.penalty;
        slack[0] = other.slack[0];
        for (int limit = 1; limit < slack.length; limit++) {
            slack[limit] = other.slack[limit];
        }
    }
}
