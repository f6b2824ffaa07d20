package org.covertour.solve.heuristic.multiroute.daytrips;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.multiroute.solution.SessionLayout;
import org.covertour.solve.heuristic.multiroute.solution.TeamPool;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.covertour.solve.heuristic.parts.IndexSet;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * The sites as {@link DayTrips} need them. They are numbered so that near ones have near numbers, which keeps the part of the
 * matrix that a change reads in the cache. All threads share one.
 */
public final class RoutingInstance {
    /** The matrix then takes 225 MB, and twice that if it is not symmetric. */
    private static final int MOST_SITES = 7500;

    /** Where stops are chosen too, most of the matrix is never read. */
    private static final int MOST_SITES_TO_CHOOSE_FROM = 1500;

    private static final int MOST_PATTERNS = 400;
    private static final int NEIGHBOURS = 64;

    public final SearchInstance search;
    final int count;
    final int dayCount;
    final int mostVisits;

    /** The problem's number for each place, and the reverse. */
    final int[] siteOf;

    final int[] placeOf;

    /** The costs of the legs from a place, and into it. They only guide the search, so single precision will do. */
    final float[][] from;

    final float[][] into;
    private final int[][] nearest;

    /** For each place, every choice of days for its visits, each in order. */
    final int[][][] patterns;

    /** By place, the pools that are worth sending there, and what a trip to it alone costs each. */
    final TeamPool[][] pools;

    final double[][] roundTrips;
    final float[] distanceFromBase;

    private int tabulated;

    private RoutingInstance(SearchInstance search, int[][][] patternsBySite) {
        this.search = search;
        count = search.siteCount;
        dayCount = search.teams.dayCount;
        siteOf = search.neighbours.sweep();
        placeOf = new int[count];
        distanceFromBase = new float[count];
        for (int place = 0; place < count; place++) {
            placeOf[siteOf[place]] = place;
            distanceFromBase[place] = (float) search.teams.distanceFromBase(siteOf[place]);
        }
        patterns = Arrays.stream(siteOf).mapToObj(site -> patternsBySite[site]).toArray(int[][][]::new);
        mostVisits = Arrays.stream(siteOf)
                .map(site -> search.layout.rule(site).mostVisits())
                .max()
                .orElse(1);
        pools = Arrays.stream(siteOf).mapToObj(search.teams::near).toArray(TeamPool[][]::new);
        roundTrips =
                Arrays.stream(siteOf).mapToObj(search.teams::roundTripCosts).toArray(double[][]::new);
        from = new float[count][];
        into = search.neighbours.symmetric() ? from : new float[count][];
        nearest = new int[count][];
    }

    /** Null unless every trip is a day trip from a base, with limits that are plain sums, and nothing was announced. With a calendar, the stops must be given too. */
    public static @Nullable RoutingInstance of(SearchInstance search) {
        Problem problem = search.problem;
        boolean choosesStops = search.choices.length > 0;
        if (problem.teams().isEmpty()
                || search.teams.makeCircuits
                || search.siteCount > (choosesStops ? MOST_SITES_TO_CHOOSE_FROM : MOST_SITES)
                || (choosesStops && problem.calendar() != null)
                || problem.announcement() != null
                || problem.addedRules() != null
                || problem.margin().factor() > 0
                || Arrays.stream(search.teams.all)
                        .anyMatch(pool -> pool.base == NONE || search.layout.room(pool.base) > 0)) {
            return null;
        }
        IdentityHashMap<SessionLayout.DayRule, int[][]> known = new IdentityHashMap<>();
        int[][][] patterns = new int[search.siteCount][][];
        Arrays.setAll(patterns, site -> known.computeIfAbsent(search.layout.rule(site), RoutingInstance::patterns));
        return known.values().stream().anyMatch(days -> days.length > MOST_PATTERNS)
                ? null
                : new RoutingInstance(search, patterns);
    }

    /** It lists one too many at most. */
    private static int[][] patterns(SessionLayout.DayRule rule) {
        if (rule.choices().length > 0) {
            return Arrays.stream(rule.choices())
                    .filter(days -> Arrays.stream(days).allMatch(day -> rule.open()[day]))
                    .toArray(int[][]::new);
        }
        List<int[]> found = new ArrayList<>();
        extend(rule, new int[rule.mostVisits()], 0, found);
        return found.toArray(int[][]::new);
    }

    private static void extend(SessionLayout.DayRule rule, int[] days, int visit, List<int[]> found) {
        int dayCount = rule.open().length - 1;
        int left = days.length - visit;
        if (left == 0) {
            found.add(days.clone());
            return;
        }
        // The gaps that are left must lead round to the first day again.
        int low = visit == 0
                ? 1
                : Math.max(days[visit - 1] + rule.leastGap(), days[0] + dayCount - left * rule.mostGap());
        int high = visit == 0
                ? dayCount
                : Math.min(days[visit - 1] + rule.mostGap(), days[0] + dayCount - left * rule.leastGap());
        for (int day = low; day <= Math.min(high, dayCount) && found.size() <= MOST_PATTERNS; day++) {
            if (rule.open()[day]) {
                days[visit] = day;
                extend(rule, days, visit + 1, found);
            }
        }
    }

    /** Whether it has trips, every stop is on them, and no visit may be split. */
    public boolean suits(WorkingSolution solution) {
        return solution.unrouted.size() == 0
                && solution.trips.inUse.size() > 0
                && IntStream.range(0, solution.open.size())
                        .map(solution.open::get)
                        .noneMatch(site -> search.teams.maySplit(site, solution.people(site)));
    }

    /** By place, the nearest of these stops; empty for a place that is not one of them. */
    int[][] nearestAmong(IndexSet stops) {
        int[][] lists = new int[count][];
        Arrays.fill(lists, new int[0]);
        int[] found = new int[NEIGHBOURS];
        for (int at = 0; at < stops.size(); at++) {
            int length = 0;
            for (int near : nearest[stops.get(at)]) {
                if (stops.contains(near)) {
                    found[length++] = near;
                }
            }
            lists[stops.get(at)] = Arrays.copyOf(found, length);
        }
        return lists;
    }

    /** Fills the matrix and the lists, from where the last call was halted. Returns whether they are whole. */
    public synchronized boolean tabulate(Halt halt) {
        NeighbourLists neighbours = search.neighbours;
        for (; tabulated < count && !halt.now(); tabulated++) {
            int site = siteOf[tabulated];
            float[] out = new float[count];
            float[] in = neighbours.symmetric() ? out : new float[count];
            for (int other = 0; other < count; other++) {
                out[other] = (float) neighbours.distance(site, siteOf[other]);
                if (!neighbours.symmetric()) {
                    in[other] = (float) neighbours.distance(siteOf[other], site);
                }
            }
            from[tabulated] = out;
            into[tabulated] = in;
            nearest[tabulated] = Arrays.stream(neighbours.nearest(site, NEIGHBOURS))
                    .map(near -> placeOf[near])
                    .toArray();
        }
        return tabulated == count;
    }
}
