package org.covertour.solve.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.covertour.solve.task.Halt;

/**
 * A route has at most Q stops beside the depot, so a set S is entered at least y(S) / Q times. Rounded up: if the sites
 * T of S need k routes, of which the last has r stops, then entries(S) ≥ k − (|T| − y(T)) / r, since it takes r skipped
 * sites or more to save each route.
 */
final class RouteStopsRule implements Rule {
    private final Legs legs;
    private final int most;
    private final int leastStops;

    RouteStopsRule(Legs legs, int most, int leastStops) {
        this.legs = legs;
        this.most = most;
        this.leastStops = leastStops;
    }

    @Override
    public void addBaseRows(List<Row> rows) {
        SiteSet hub = SiteSet.of(legs.hub);
        rows.add(Row.atLeast(0).entries(hub, legs.sites).sites(hub.complement(legs.sites).sites, -1.0 / most));
        rows.add(Row.atLeast(routes(leastStops - 1)).entries(hub, legs.sites));
    }

    @Override
    public void separate(Solution solution, double tolerance, Cuts cuts, Halt halt) {
        Set<BitSet> found = new HashSet<>();
        for (Cluster cluster : Cluster.all(legs, solution, halt)) {
            // One cut from each band of sizes: the large sets are broken most, but the small ones shape the routes.
            for (int from = 0; from < cluster.sites.length; from = 2 * from + most) {
                int to = Math.min(cluster.sites.length, 2 * from + most);
                separate(cluster, from, to, solution, tolerance, found, cuts);
            }
        }
    }

    private void separate(
            Cluster cluster, int from, int to, Solution solution, double tolerance, Set<BitSet> found, Cuts cuts) {
        double visits = 0;
        double missing = 0;
        int likely = 0;
        double worst = tolerance;
        int worstSize = 0;
        boolean rounded = false;
        for (int size = 1; size <= to; size++) {
            double visit = solution.visit[cluster.sites[size - 1]];
            visits += visit;
            likely += visit > 0.5 ? 1 : 0;
            missing += visit > 0.5 ? 1 - visit : 0;
            double roundedUp = routes(likely) - missing / lastRoute(likely);
            double excess = Math.max(roundedUp, visits / most) - cluster.entries(size);
            if (size > from && excess > worst) {
                worst = excess;
                worstSize = size;
                rounded = roundedUp > visits / most;
            }
        }
        SiteSet set = cluster.first(worstSize);
        if (worstSize > 0 && found.add(set.members())) {
            Row row = rounded ? roundedRow(set, solution) : Row.atLeast(0).sites(set.sites, -1.0 / most);
            cuts.add(worst, () -> row.entries(set, legs.sites));
        }
    }

    private Row roundedRow(SiteSet set, Solution solution) {
        int[] likely = Arrays.stream(set.sites)
                .filter(site -> solution.visit[site] > 0.5)
                .toArray();
        double last = lastRoute(likely.length);
        return Row.atLeast(routes(likely.length) - likely.length / last).sites(likely, -1 / last);
    }

    private int routes(int stops) {
        return (stops + most - 1) / most;
    }

    private int lastRoute(int stops) {
        return stops - most * (routes(stops) - 1);
    }
}
