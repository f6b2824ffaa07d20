package org.covertour.solve.heuristic.multiroute.daytrips;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Tolerance;
import org.covertour.solve.heuristic.multiroute.solution.TeamPool;
import org.covertour.solve.heuristic.multiroute.solution.TeamPools;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of limit that the trips come near to, as flat arrays. A limit that no trip uses half of is left out, which spares
 * every insertion its sum. If a trip breaks it after all, the solution is only invalid, and the limit is watched from then on.
 */
final class WatchedLimits {
    private static final double NEAR = 0.5;

    /** The least breach counts as this share of the limit, or the slightest would cost nothing. */
    private static final double LEAST_BREACH = 1e-3;

    /** At least 1: with no limit to watch, there is one that nothing uses. */
    final int count;

    /** The limits that count the driving, and whether there is one. */
    final int[] ofDriving;

    final boolean countDriving;

    /** By pool and limit. */
    final double[] most;

    /** By place and limit, what a session there uses. */
    final double[] work;

    /** By limit, how much of it a trip is typically allowed. */
    final double[] sizes;

    final double[] leastBreach;

    private final RoutingInstance instance;

    /** A limit of each kind, for what it counts, by the kind's place in {@link TeamPools#limitSizes}. */
    private final Map<Integer, TripLimit> kinds;

    private final TripLimit[] samples;

    private WatchedLimits(RoutingInstance instance, Map<Integer, TripLimit> kinds) {
        this.instance = instance;
        this.kinds = kinds;
        TeamPools teams = instance.search.teams;
        // The first limit rules trips out before their legs are looked at, which one on the driving cannot do.
        List<Integer> order = kinds.entrySet().stream()
                .sorted(Comparator.comparing(kind -> kind.getValue().countsDriving()))
                .map(Map.Entry::getKey)
                .toList();
        samples = order.stream().map(kinds::get).toArray(TripLimit[]::new);
        count = Math.max(1, samples.length);
        ofDriving = IntStream.range(0, samples.length)
                .filter(limit -> samples[limit].countsDriving())
                .toArray();
        countDriving = ofDriving.length > 0;
        work = new double[instance.count * count];
        sizes = order.isEmpty()
                ? new double[] {1}
                : order.stream().mapToDouble(kind -> teams.limitSizes[kind]).toArray();
        leastBreach = Arrays.stream(sizes).map(size -> LEAST_BREACH * size).toArray();
        most = new double[teams.all.length * count];
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        for (TeamPool pool : teams.all) {
            for (int at = 0; at < pool.limits.length; at++) {
                int limit = order.indexOf(pool.limitKinds[at]);
                if (limit >= 0) {
                    most[pool.index * count + limit] = Tolerance.widen(pool.limits[at].most());
                }
            }
        }
    }

    /** Those watched before and those that the solution comes near to. It returns the earlier ones if that adds none. */
    static WatchedLimits of(RoutingInstance instance, WorkingSolution solution, @Nullable WatchedLimits earlier) {
        Map<Integer, TripLimit> kinds = new TreeMap<>(earlier == null ? Map.of() : earlier.kinds);
        for (int at = 0; at < solution.trips.inUse.size(); at++) {
            int trip = solution.trips.inUse.get(at);
            TeamPool pool = solution.trips.pool(trip);
            for (int limit = 0; limit < pool.limits.length; limit++) {
                if (solution.trips.loads.amount(pool.limits[limit], trip) > NEAR * pool.limits[limit].most()) {
                    kinds.putIfAbsent(pool.limitKinds[limit], pool.limits[limit]);
                }
            }
        }
        return earlier != null && earlier.kinds.size() == kinds.size() ? earlier : new WatchedLimits(instance, kinds);
    }

    /** Takes up the people that the solution has at each stop. */
    void readWork(WorkingSolution solution) {
        for (int at = 0; at < solution.open.size(); at++) {
            int site = solution.open.get(at);
            TripSummary session = TripSummary.STOP
                    .plus(TripSummary.setup(instance.search.problem.setupHours(site)))
                    .plus(TripSummary.serving(solution.people(site), 0));
            for (int limit = 0; limit < samples.length; limit++) {
                work[instance.placeOf[site] * count + limit] = samples[limit].amount(session);
            }
        }
    }

    /** What a leg between two places uses. */
    double drive(int limit, TeamPool pool, int from, int to) {
        int start = instance.siteOf[from];
        int end = instance.siteOf[to];
        return samples[limit].perLength() * pool.length(start, end)
                + samples[limit].perDrivingHour() * pool.hours(start, end);
    }

    /** What the way to a place between two others uses. */
    double detour(int limit, TeamPool pool, int from, int place, int to) {
        return countDriving && samples[limit].countsDriving()
                ? drive(limit, pool, from, place) + drive(limit, pool, place, to) - drive(limit, pool, from, to)
                : 0;
    }
}
