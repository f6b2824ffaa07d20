package org.covertour.solve.exact.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.program.Covers;
import org.covertour.solve.exact.program.CutPool;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.RowFamily;
import org.covertour.solve.exact.program.SiteSet;
import org.covertour.solve.task.Halt;

/**
 * Rounded capacity cuts on the number of stops, where those are a choice. Covers that lie in a set S and share no site take
 * a stop each, so entries(S) ≥ their number over a trip's stops, rounded up.
 */
public final class CoverCapacityCuts implements RowFamily {
    /** A site with less of a visit is taken to be skipped, and joins a set for nothing. */
    private static final double SKIPPED = 0.1;

    private final Legs legs;
    private final int mostStops;

    /** The forced sites, each alone, and the covers. */
    private final List<int[]> needs;

    public CoverCapacityCuts(Legs legs, Covers covers, int mostStops) {
        this.legs = legs;
        this.mostStops = mostStops;
        Stream<int[]> forced = IntStream.range(0, legs.sites)
                .filter(site -> covers.forced[site] && site != legs.hub)
                .mapToObj(site -> new int[] {site});
        needs = Stream.concat(forced, covers.sets.stream()).toList();
    }

    @Override
    public void separate(LpSolution solution, double tolerance, CutPool cuts, Halt halt) {
        // With no choice of site, the cuts on single sites say the same.
        if (needs.stream().allMatch(need -> need.length == 1)) {
            return;
        }
        Set<BitSet> found = new HashSet<>();
        for (Cluster cluster : Cluster.all(legs, solution, halt)) {
            Halted.check(halt);
            mostBroken(cluster, solution, tolerance).stream()
                    .filter(cut -> found.add(cut.sites()))
                    .forEach(cut -> cuts.add(
                            cut.excess(),
                            () -> LinearRow.atLeast(cut.trips()).entries(new SiteSet(cut.sites()), legs.sites)));
        }
    }

    /** One for each number of trips. */
    private Collection<OverloadedSets.Overload> mostBroken(Cluster cluster, LpSolution solution, double tolerance) {
        Map<Integer, OverloadedSets.Overload> best = new TreeMap<>();
        List<List<int[]>> completed = completed(cluster, solution);
        BitSet set = new BitSet();
        BitSet used = new BitSet();
        int stops = 0;
        for (int at = 0; at < cluster.sites.length; at++) {
            set.set(cluster.sites[at]);
            for (int[] need : completed.get(at)) {
                if (Arrays.stream(need).noneMatch(used::get)) {
                    Arrays.stream(need).forEach(used::set);
                    stops++;
                }
            }
            int trips = (stops + mostStops - 1) / mostStops;
            double excess = trips - cluster.entries(at + 1);
            OverloadedSets.Overload known = best.get(trips);
            if (trips > 1 && excess > (known == null ? tolerance : known.excess())) {
                BitSet whole = (BitSet) set.clone();
                whole.or(used);
                best.put(trips, new OverloadedSets.Overload(whole, trips, excess));
            }
        }
        return best.values();
    }

    /** For each site of the cluster, the needs whose last visited site it is. */
    private List<List<int[]>> completed(Cluster cluster, LpSolution solution) {
        int[] places = new int[legs.sites];
        Arrays.fill(places, Integer.MAX_VALUE);
        List<List<int[]>> completed = new ArrayList<>();
        for (int site : cluster.sites) {
            places[site] = completed.size();
            completed.add(new ArrayList<>());
        }
        for (int[] need : needs) {
            int last = -1;
            for (int site : need) {
                last = solution.visit[site] > SKIPPED ? Math.max(last, places[site]) : last;
            }
            if (last >= 0 && last < completed.size()) {
                completed.get(last).add(need);
            }
        }
        return completed;
    }
}
