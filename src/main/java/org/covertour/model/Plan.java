package org.covertour.model;

import java.util.Arrays;

/** The decisions of a plan, by index: the routes driven and the site that each point goes to. */
public final class Plan {
    public static final int UNALLOCATED = -1;

    private final int[][] routes;
    private final int[] allocation;

    /** Takes the arrays over without copying them. A route lists each stop once, the depot first. */
    public Plan(int[][] routes, int[] allocation) {
        this.routes = routes;
        this.allocation = allocation;
    }

    public int routeCount() {
        return routes.length;
    }

    public int[] route(int index) {
        return routes[index].clone();
    }

    /** The point's site, or {@link #UNALLOCATED}. */
    public int siteOf(int point) {
        return allocation[point];
    }

    @Override
    public String toString() {
        return Arrays.deepToString(routes);
    }
}
