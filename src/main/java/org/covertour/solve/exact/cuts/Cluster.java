package org.covertour.solve.exact.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.IntList;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.SiteSet;
import org.covertour.solve.task.Halt;

/**
 * Candidate sets for the cuts on trips, by the greedy construction of Augerat and others (1998). A cluster grows from
 * a seed by the site that adds least to its entries, and never takes in the hub. Each first part of it is one set.
 */
final class Cluster {
    /** A set that is entered less often than this is mostly on one route. */
    private static final double ONE_ROUTE = 1.5;

    /** Up to this many stops, each is a seed. Beyond, only those that are on no earlier cluster's first route. */
    private static final int FEW_STOPS = 60;

    private static final int MOST_SEEDS = 120;

    final int[] sites;
    private final double[] entries;

    private Cluster(int[] sites, double[] entries) {
        this.sites = sites;
        this.entries = entries;
    }

    /** From many seeds. Every other one is drawn to the sites with much work, which is given as a share of one trip's. */
    static List<Cluster> heavy(SparseVector[] neighbours, double[] visit, double[] work, Halt halt) {
        int[] seeds =
                IntStream.range(0, work.length).filter(site -> work[site] > 0).toArray();
        int stride = 1 + seeds.length / MOST_SEEDS;
        List<Cluster> clusters = new ArrayList<>();
        // The seeds change with the solution, so that all get a turn.
        int legs = Arrays.stream(neighbours).mapToInt(SparseVector::size).sum() / 2;
        for (int at = legs % stride; at < seeds.length; at += stride) {
            Halted.check(halt);
            clusters.add(grow(seeds[at], neighbours, visit, at / stride % 2 == 0 ? work : new double[work.length]));
        }
        return clusters;
    }

    /** By site, the others that its legs lead to, and how often they are driven. The hub has none. */
    static SparseVector[] neighbours(Legs legs, LpSolution solution) {
        SparseVector[] neighbours = new SparseVector[legs.sites];
        Arrays.setAll(neighbours, site -> new SparseVector());
        for (int at = 0; at < solution.driven.size(); at++) {
            int leg = solution.driven.index(at);
            if (!legs.atHub(leg)) {
                neighbours[legs.from(leg)].add(legs.to(leg), solution.driven.value(at));
                neighbours[legs.to(leg)].add(legs.from(leg), solution.driven.value(at));
            }
        }
        return neighbours;
    }

    static List<Cluster> all(Legs legs, LpSolution solution, Halt halt) {
        SparseVector[] neighbours = neighbours(legs, solution);
        int[] stops = IntStream.range(0, legs.sites)
                .filter(site -> site != legs.hub && solution.visit[site] > 0.1)
                .toArray();
        List<Cluster> clusters = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int seed : stops) {
            if (stops.length <= FEW_STOPS || !seen.get(seed)) {
                Halted.check(halt);
                Cluster cluster = grow(seed, neighbours, solution.visit, new double[legs.sites]);
                Arrays.stream(cluster.sites, 0, cluster.oneRoute()).forEach(seen::set);
                clusters.add(cluster);
            }
        }
        if (stops.length > 0) {
            clusters.add(farthestFirst(stops, neighbours, legs, solution));
        }
        return clusters;
    }

    /** Every route to the far stops crosses each ring round the hub. */
    private static Cluster farthestFirst(int[] stops, SparseVector[] neighbours, Legs legs, LpSolution solution) {
        SparseVector nearness = new SparseVector();
        for (int stop : stops) {
            nearness.add(stop, -legs.lengths[legs.between(legs.hub, stop)]);
        }
        int[] sites = nearness.indicesByValue();
        double[] joined = new double[neighbours.length];
        double[] entries = new double[sites.length + 1];
        for (int at = 0; at < sites.length; at++) {
            entries[at + 1] = entries[at] + solution.visit[sites[at]] - joined[sites[at]];
            neighbours[sites[at]].addTo(joined, 1);
        }
        return new Cluster(sites, entries);
    }

    private static Cluster grow(int seed, SparseVector[] neighbours, double[] visit, double[] bonus) {
        double[] joined = new double[neighbours.length];
        double[] entries = new double[neighbours.length + 1];
        BitSet inside = new BitSet();
        BitSet border = new BitSet();
        IntList sites = new IntList();
        for (int next = seed; next >= 0; ) {
            entries[sites.size() + 1] = entries[sites.size()] + visit[next] - joined[next];
            sites.add(next);
            inside.set(next);
            for (int at = 0; at < neighbours[next].size(); at++) {
                joined[neighbours[next].index(at)] += neighbours[next].value(at);
                border.set(neighbours[next].index(at));
            }
            border.andNot(inside);
            next = -1;
            for (int site = border.nextSetBit(0); site >= 0; site = border.nextSetBit(site + 1)) {
                if (next < 0 || joined[site] - visit[site] + bonus[site] > joined[next] - visit[next] + bonus[next]) {
                    next = site;
                }
            }
        }
        return new Cluster(sites.toArray(), entries);
    }

    /** How often the solution enters the first so many sites. */
    double entries(int size) {
        return entries[size];
    }

    SiteSet first(int size) {
        return SiteSet.of(Arrays.copyOf(sites, size));
    }

    /** The size of the largest set that is mostly on one route. */
    int oneRoute() {
        int size = sites.length;
        while (size > 1 && entries[size] >= ONE_ROUTE) {
            size--;
        }
        return size;
    }
}
