package org.covertour.solve.exact.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.SiteSet;
import org.covertour.solve.task.Halt;

/**
 * Looks for sets of sites that are entered less often than their work needs trips. A trip that enters a set has the limit
 * less the shortest round trip for work there. Sets come from greedy clusters, and are improved by the tabu search of
 * Augerat and others (1998).
 */
public final class OverloadedSets {
    /** A set that needs so many trips, and how far its entries fall short. Nobody changes it. */
    public record Overload(BitSet sites, int trips, double excess) {}

    private static final int MOVES = 24;
    private static final int TENURE = 4;

    /** A set that is entered this much more often than it must be is not worth improving. */
    private static final double MOST_SLACK = 0.5;

    private record Start(int size, int trips, double excess) {}

    private final double limit;
    private final double[] work;
    private final double[] shares;
    private final double[] roundTrips;
    private final int[] leastTrips;

    /**
     * All by site.
     *
     * @param work what is certain to be done there
     * @param roundTrips the least that a trip uses of the limit to go there and back
     * @param leastTrips how many trips are known to call there, whatever the work
     */
    public OverloadedSets(double limit, double[] work, double[] roundTrips, int[] leastTrips) {
        this.limit = limit;
        this.work = work;
        this.roundTrips = roundTrips;
        this.leastTrips = leastTrips;
        shares = Arrays.stream(work).map(amount -> amount / limit).toArray();
    }

    /**
     * The sets that fall short by more than the tolerance.
     *
     * @param neighbours by site, the others that its legs lead to, and how often they are driven
     * @param visit how often each site is visited
     */
    public List<Overload> find(SparseVector[] neighbours, double[] visit, double tolerance, Halt halt) {
        Set<BitSet> tried = new HashSet<>();
        Map<BitSet, Overload> found = new LinkedHashMap<>();
        for (Cluster cluster : Cluster.heavy(neighbours, visit, shares, halt)) {
            for (Start start : starts(cluster)) {
                SiteSet first = cluster.first(start.size);
                if (tried.add(first.members())) {
                    Overload best = new MovingSet(first, neighbours, visit).improve(start.trips);
                    if (best.excess > tolerance) {
                        found.putIfAbsent(best.sites, best);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** The best first part for each doubling of the trips: large sets are broken most, but small ones shape the routes. */
    private Collection<Start> starts(Cluster cluster) {
        Map<Integer, Start> best = new TreeMap<>();
        double total = 0;
        double nearest = Double.POSITIVE_INFINITY;
        int least = 0;
        for (int size = 1; size <= cluster.sites.length; size++) {
            int site = cluster.sites[size - 1];
            total += work[site];
            nearest = Math.min(nearest, roundTrips[site]);
            least = Math.max(least, leastTrips[site]);
            int trips = Math.max(least, trips(total, nearest));
            double excess = trips - cluster.entries(size);
            if (trips > 1 ? excess > -MOST_SLACK : least > 0 && excess > 0) {
                best.merge(
                        Integer.highestOneBit(trips - 1),
                        new Start(size, trips, excess),
                        (old, fresh) -> fresh.excess > old.excess ? fresh : old);
            }
        }
        return best.values();
    }

    private int trips(double total, double roundTrip) {
        return limit > roundTrip ? (int) Math.min(work.length, Math.ceil(total / (limit - roundTrip) - 1e-9)) : 0;
    }

    /** A set that gains and loses one site at a time. */
    private final class MovingSet {
        private final SparseVector[] neighbours;
        private final double[] visit;
        private final BitSet inside = new BitSet();

        /** By site, how much it is joined to the set. */
        private final double[] joined;

        private double entries;
        private double total;

        /** Of all the sites that were ever inside, which is lenient. */
        private double nearest = Double.POSITIVE_INFINITY;

        MovingSet(SiteSet first, SparseVector[] neighbours, double[] visit) {
            this.neighbours = neighbours;
            this.visit = visit;
            joined = new double[neighbours.length];
            Arrays.stream(first.sites).forEach(this::flip);
        }

        /** Hovers round the work that just needs so many trips, and returns the set whose entries fell short most. */
        Overload improve(int wanted) {
            int least = inside.stream().map(site -> leastTrips[site]).max().orElse(0);
            Overload best = new Overload((BitSet) inside.clone(), least, least - entries);
            int[] freeFrom = new int[joined.length];
            for (int move = 0; move < MOVES; move++) {
                int trips = trips(total, nearest);
                if (trips - entries > best.excess && !inside.isEmpty()) {
                    best = new Overload((BitSet) inside.clone(), trips, trips - entries);
                }
                int chosen = -1;
                double lowest = Double.POSITIVE_INFINITY;
                for (int site = 0; site < joined.length; site++) {
                    boolean leaves = inside.get(site);
                    double change = (leaves ? -1 : 1) * (visit[site] - joined[site] - shares[site] / 2);
                    boolean allowed = leaves
                            ? trips >= wanted
                            : joined[site] > LpSolution.ZERO && (trips < wanted || visit[site] < joined[site]);
                    if (allowed && freeFrom[site] <= move && change < lowest) {
                        lowest = change;
                        chosen = site;
                    }
                }
                if (chosen < 0) {
                    break;
                }
                flip(chosen);
                freeFrom[chosen] = move + TENURE;
            }
            return best;
        }

        private void flip(int site) {
            int sign = inside.get(site) ? -1 : 1;
            inside.flip(site);
            entries += sign * (visit[site] - joined[site]);
            total += sign * work[site];
            nearest = Math.min(nearest, roundTrips[site]);
            neighbours[site].addTo(joined, sign);
        }
    }
}
