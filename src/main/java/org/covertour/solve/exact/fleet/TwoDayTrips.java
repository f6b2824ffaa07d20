package org.covertour.solve.exact.fleet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Problem;
import org.covertour.solve.exact.program.TripBudgets;

/**
 * The least cost of one kind's trips of two days, by their stops and by which of those have a session on both days. A trip
 * that visits its stops twice passes them on the way out and again on the way home, which costs far more than one tour.
 * The ways are shortest paths, each in cost and in hours apart, which is lenient.
 */
final class TwoDayTrips {
    /** By the stops of the day, and the site of the night. Infinite where the day is too short. */
    private final double[][] out;

    private final double[][] home;

    TwoDayTrips(StopLoads loads, int team) {
        Drive[][] paths = loads.tables.shortestPaths.get(team);
        int base = loads.tables.problem.teams().get(team).base().site();
        out = days(loads, base, (from, to) -> paths[from][to]);
        home = days(loads, base, (from, to) -> paths[to][from]);
    }

    private static double[][] days(StopLoads loads, int base, BiFunction<Integer, Integer, Drive> way) {
        StopSet stops = loads.stops;
        Problem problem = loads.tables.problem;
        List<TripLimit> day = List.of(TripBudgets.workingHours(problem, 1));
        Drive[][] drives = new Drive[stops.all() + 1][problem.siteCount()];
        double[][] costs = new double[drives.length][problem.siteCount()];
        for (int set = 0; set < drives.length; set++) {
            TripSummary sessions = loads.sessions(set);
            int[] members = StopSet.members(set);
            for (int end = 0; end < problem.siteCount(); end++) {
                Drive least = way.apply(base, end);
                for (int at = 0; at < members.length; at++) {
                    int last = stops.site(members[at]);
                    Drive drive = drives[set ^ 1 << members[at]][last].plus(way.apply(last, end));
                    least = at == 0 ? drive : least.least(drive);
                }
                drives[set][end] = least;
                boolean fits = loads.room(day, sessions.plus(least.summary())) >= loads.least(set & stops.whole());
                costs[set][end] = fits && end != base ? least.cost() : Double.POSITIVE_INFINITY;
            }
        }
        return costs;
    }

    /**
     * The cost for each choice of the stops with two sessions, less the choices that a larger one matches.
     *
     * @param repeatable those of the stops that can have two
     */
    Map<Integer, Double> costs(int set, int repeatable) {
        Map<Integer, Double> costs = new LinkedHashMap<>();
        double[] withMore = new double[repeatable + 1];
        // Subsets in falling order, so that each comes after those that hold it.
        for (int twice = repeatable; twice >= 0; twice = twice == 0 ? -1 : (twice - 1) & repeatable) {
            double larger = Double.POSITIVE_INFINITY;
            for (int left = repeatable & ~twice; left != 0; left &= left - 1) {
                larger = Math.min(larger, withMore[twice | Integer.lowestOneBit(left)]);
            }
            double cost = cost(set & ~twice, twice);
            if (cost < larger) {
                costs.put(twice, cost);
            }
            withMore[twice] = Math.min(cost, larger);
        }
        return costs;
    }

    private double cost(int once, int twice) {
        double least = Double.POSITIVE_INFINITY;
        for (int first = once; first >= 0; first = first == 0 ? -1 : (first - 1) & once) {
            double[] there = out[first | twice];
            double[] back = home[(once ^ first) | twice];
            for (int night = 0; night < there.length; night++) {
                least = Math.min(least, there[night] + back[night]);
            }
        }
        return least;
    }
}
