package org.covertour.model.problem;

import java.util.function.IntUnaryOperator;

/**
 * For each demand point, the sites within its backup radius, nearest first.
 *
 * <p>A pair of point and site is a <em>link</em>. The links of a point run from {@link #start} up to {@link #end};
 * those before {@link #reachEnd} are within the radius too, so the point can be allocated along them. An unreachable
 * point has no links at all, since it counts in no objective.
 */
public final class Coverage {
    private final int[] starts;
    private final int[] reachEnds;
    private final int[] sites;
    private final double[] distances;

    /**
     * Takes the arrays over without copying them.
     *
     * @param starts the first link of each point, and then the number of links
     * @param sites each link's site; no site twice for one point
     * @param distances each link's access distance, ascending within a point
     */
    public Coverage(int[] starts, int[] sites, double[] distances, double radius) {
        this.starts = starts;
        this.sites = sites;
        this.distances = distances;
        this.reachEnds = new int[starts.length - 1];
        for (int point = 0; point < reachEnds.length; point++) {
            int link = starts[point];
            while (link < starts[point + 1] && distances[link] <= radius) {
                link++;
            }
            if (link == starts[point] && link < starts[point + 1]) {
                throw new IllegalArgumentException("unreachable point " + point + " has links");
            }
            reachEnds[point] = link;
        }
    }

    private Coverage(int[] starts, int[] reachEnds, int[] sites, double[] distances) {
        this.starts = starts;
        this.reachEnds = reachEnds;
        this.sites = sites;
        this.distances = distances;
    }

    /**
     * The same, but each point that is given a site can be allocated to no other. The others still back it up.
     *
     * @param siteOf a site within the point's radius, or a negative number
     */
    Coverage allocatingOnlyTo(IntUnaryOperator siteOf) {
        Coverage narrow = new Coverage(starts, reachEnds.clone(), sites.clone(), distances.clone());
        for (int point = 0; point < pointCount(); point++) {
            int link = reachLink(point, siteOf.applyAsInt(point));
            if (link >= 0) {
                int first = starts[point];
                System.arraycopy(sites, first, narrow.sites, first + 1, link - first);
                System.arraycopy(distances, first, narrow.distances, first + 1, link - first);
                narrow.sites[first] = sites[link];
                narrow.distances[first] = distances[link];
                narrow.reachEnds[point] = first + 1;
            }
        }
        return narrow;
    }

    public int pointCount() {
        return reachEnds.length;
    }

    public int linkCount() {
        return starts[reachEnds.length];
    }

    public int start(int point) {
        return starts[point];
    }

    public int reachEnd(int point) {
        return reachEnds[point];
    }

    public int end(int point) {
        return starts[point + 1];
    }

    public boolean reachable(int point) {
        return reachEnds[point] > starts[point];
    }

    public int site(int link) {
        return sites[link];
    }

    public double distance(int link) {
        return distances[link];
    }

    /** The link along which the point can be allocated to the site, or -1 if the site is not within its radius. */
    public int reachLink(int point, int site) {
        for (int link = starts[point]; link < reachEnds[point]; link++) {
            if (sites[link] == site) {
                return link;
            }
        }
        return -1;
    }
}
