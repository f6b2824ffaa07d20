package org.covertour.solve.heuristic.parts;

import java.util.Arrays;
import org.covertour.geo.index.PointTree;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Travel;
import org.jspecify.annotations.Nullable;

/**
 * Travel as the search needs it: quick distances, and each site's nearest sites. One serves all goals and threads.
 *
 * <p>A site's list is built when first asked for and lengthened only where stops are sparse, so memory grows in step
 * with the sites. Two threads may build the same list at once; that is harmless, as a list's fields are final.
 */
public final class NeighbourLists {
    private static final int LARGEST_MATRIX = 600;
    private static final int FIRST_LIST = 24;
    private static final int LONGEST_LIST = 600;

    /** The sites nearest to one site, nearest first, and the distances to them. */
    public static final class Nearest {
        public final int[] sites;
        public final double[] distances;

        private Nearest(int[] sites, double[] distances) {
            this.sites = sites;
            this.distances = distances;
        }
    }

    private final Travel travel;
    private final int siteCount;
    private final double @Nullable [] matrix;
    private final double @Nullable [][] positions;
    private final @Nullable PointTree tree;
    private final @Nullable Nearest[] lists;
    private final int[] sweep;

    public NeighbourLists(Problem problem) {
        travel = problem.travel();
        siteCount = problem.siteCount();
        lists = new Nearest[siteCount];
        matrix = siteCount <= LARGEST_MATRIX ? tabulate(travel, siteCount) : null;
        positions = positions(travel, siteCount);
        tree = positions == null ? null : PointTree.of(positions);
        sweep = new int[siteCount];
        Arrays.setAll(sweep, at -> tree == null ? at : tree.order()[at]);
    }

    private static double[] tabulate(Travel travel, int siteCount) {
        double[] matrix = new double[siteCount * siteCount];
        for (int from = 0; from < siteCount; from++) {
            for (int to = 0; to < siteCount; to++) {
                matrix[from * siteCount + to] = travel.cost(from, to);
            }
        }
        return matrix;
    }

    private static double @Nullable [][] positions(Travel travel, int siteCount) {
        double[][] positions = new double[siteCount][];
        for (int site = 0; site < siteCount; site++) {
            double[] position = travel.position(site);
            if (position == null) {
                return null;
            }
            positions[site] = position;
        }
        return positions;
    }

    public double distance(int from, int to) {
        return matrix != null ? matrix[from * siteCount + to] : travel.cost(from, to);
    }

    public boolean symmetric() {
        return travel.symmetric();
    }

    public double @Nullable [][] positions() {
        return positions;
    }

    /** All sites, near ones together where positions are known. Working in this order keeps the caches warm. */
    public int[] sweep() {
        return sweep;
    }

    public Nearest nearest(int site) {
        Nearest known = lists[site];
        return known != null ? known : build(site, FIRST_LIST);
    }

    /** A longer list, or null if the given one is as long as lists get. */
    public @Nullable Nearest longer(int site, Nearest list) {
        if (list.sites.length >= Math.min(LONGEST_LIST, siteCount - 1)) {
            return null;
        }
        return build(site, Math.min(LONGEST_LIST, 3 * list.sites.length));
    }

    private Nearest build(int site, int wanted) {
        int length = Math.min(wanted, siteCount - 1);
        NearestHeap heap = new NearestHeap(length);
        if (tree != null && matrix == null) {
            NearestHeap inSpace = new NearestHeap(length);
            tree.collect(site, inSpace);
            for (int other : inSpace.drain()) {
                heap.offer(other, distance(site, other));
            }
        } else {
            for (int other = 0; other < siteCount; other++) {
                if (other != site) {
                    heap.offer(other, distance(site, other));
                }
            }
        }
        int[] sites = heap.drain();
        double[] distances = new double[sites.length];
        Arrays.setAll(distances, at -> distance(site, sites[at]));
        Nearest list = new Nearest(sites, distances);
        lists[site] = list;
        return list;
    }

    /** So many of the nearest sites, or all others if there are fewer. */
    public int[] nearest(int site, int count) {
        Nearest list = nearest(site);
        int wanted = Math.min(count, siteCount - 1);
        return Arrays.copyOf((list.sites.length < wanted ? build(site, wanted) : list).sites, wanted);
    }
}
