package org.covertour.solve.heuristic.multiroute.solution;

import java.util.Arrays;
import org.covertour.model.problem.Problem;

/** What one thread may change of a plan: some sites with their trips, some points, and some of the teams on each day. */
public final class Region {
    private final boolean[] sites;
    private final boolean[] points;

    /** How many teams it may send, by {@link TeamPools#cell}. */
    public final int[] teams;

    /** Takes the arrays over. */
    Region(boolean[] sites, boolean[] points, int[] teams) {
        this.sites = sites;
        this.points = points;
        this.teams = teams;
    }

    static Region whole(Problem problem, TeamPools pools) {
        Region whole = new Region(
                new boolean[problem.siteCount()], new boolean[problem.pointCount()], new int[pools.cellCount()]);
        Arrays.fill(whole.sites, true);
        Arrays.fill(whole.points, true);
        for (TeamPool pool : pools.all) {
            Arrays.fill(whole.teams, pools.cell(pool, 0), pools.cell(pool, pools.dayCount) + 1, pool.count);
        }
        return whole;
    }

    public boolean hasSite(int site) {
        return sites[site];
    }

    public boolean hasPoint(int point) {
        return points[point];
    }
}
