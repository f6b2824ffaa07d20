package org.covertour.solve.exact;

import java.util.BitSet;

/**
 * Why a tour cannot lie wholly inside a set of sites: it visits the root, or a site of some cover, or a site that the
 * solution favours. {@link #excuse} adds terms to a row that come to at least 1 for a tour that does lie inside.
 */
final class Anchor {
    private static final int COVER = -1;

    private final int site;
    private final int[] cover;

    private Anchor(int site, int[] cover) {
        this.site = site;
        this.cover = cover;
    }

    static Anchor atSite(int site) {
        return new Anchor(site, new int[0]);
    }

    static Anchor atCover(int[] cover) {
        return new Anchor(COVER, cover);
    }

    /** Lets flow end at the anchor, so that a cut's capacity includes the excuse, but for {@link #doubt}. */
    void attach(FlowGraph graph, Solution solution) {
        if (site != COVER) {
            graph.setDrain(site, Double.POSITIVE_INFINITY);
        }
        for (int member : cover) {
            graph.setDrain(member, solution.visit[member]);
        }
    }

    /** The part of the excuse that is the same for every set. */
    double doubt(Solution solution) {
        return site == COVER ? 0 : 1 - solution.visit[site];
    }

    /** The anchor that gives the set the smallest excuse. A cover wins ties, since it holds in every branch. */
    Anchor bestFor(BitSet set, Covers covers, Solution solution) {
        if (covers.root >= 0) {
            return this;
        }
        Anchor best = this;
        double least = site == COVER ? inside(cover, set, solution) : doubt(solution) + Solution.ZERO;
        for (int[] other : covers.sets) {
            double excuse = inside(other, set, solution);
            if (excuse < least) {
                least = excuse;
                best = atCover(other);
            }
        }
        return best;
    }

    /** Each site counts a little, so that a cover wholly outside is preferred. */
    private static double inside(int[] sites, BitSet set, Solution solution) {
        double sum = 0;
        for (int member : sites) {
            sum += set.get(member) ? solution.visit[member] + Solution.ZERO / sites.length : 0;
        }
        return sum;
    }

    /** A row "… + excuse ≥ least": 1 − y for a site outside the set, or the visits to a cover's sites inside it. */
    Row excuse(BitSet set, Covers covers, double least) {
        if (site != COVER) {
            return covers.forced[site]
                    ? Row.atLeast(least)
                    : Row.atLeast(least - 1).site(site, -1);
        }
        Row row = Row.atLeast(least);
        for (int member : cover) {
            if (set.get(member)) {
                row.site(member, 1);
            }
        }
        return row;
    }

    boolean isSite(int other) {
        return site == other;
    }
}
