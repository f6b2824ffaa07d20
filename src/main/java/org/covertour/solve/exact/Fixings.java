package org.covertour.solve.exact;

import java.util.Arrays;

/** The decisions that hold in one part of the search tree. */
final class Fixings {
    private static final byte FREE = 0;
    private static final byte YES = 1;
    private static final byte NO = 2;

    private final byte[] sites;
    private int[] driven;
    private int[] barred;

    /** Only the forced sites. */
    Fixings(Covers covers) {
        sites = new byte[covers.forced.length];
        for (int site = 0; site < sites.length; site++) {
            sites[site] = covers.forced[site] ? YES : FREE;
        }
        driven = new int[0];
        barred = new int[0];
    }

    Fixings(Fixings other) {
        sites = other.sites.clone();
        driven = other.driven;
        barred = other.barred;
    }

    boolean free(int site) {
        return sites[site] == FREE;
    }

    boolean visited(int site) {
        return sites[site] == YES;
    }

    boolean skipped(int site) {
        return sites[site] == NO;
    }

    void fixSite(int site, boolean visited) {
        sites[site] = visited ? YES : NO;
    }

    void fixLeg(int leg, boolean drive) {
        if (drive) {
            driven = with(driven, leg);
        } else {
            barred = with(barred, leg);
        }
    }

    boolean legFree(int leg) {
        return Arrays.stream(driven).noneMatch(other -> other == leg)
                && Arrays.stream(barred).noneMatch(other -> other == leg);
    }

    int[] driven() {
        return driven;
    }

    int[] barred() {
        return barred;
    }

    private static int[] with(int[] legs, int leg) {
        int[] longer = Arrays.copyOf(legs, legs.length + 1);
        longer[legs.length] = leg;
        return longer;
    }
}
