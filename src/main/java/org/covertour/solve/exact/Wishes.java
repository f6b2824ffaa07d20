package org.covertour.solve.exact;

import java.util.Arrays;

/**
 * Allocation and backup in one form. A wish is a set of sites of which a plan should visit one (or, for backup, two),
 * with a penalty if it does not. Points that wish for the same set share one wish.
 *
 * <p>A wish's sites are a slice of one long list, so that the nested wishes of a point take no more room than its
 * longest. Its parent, if it has one, is an earlier wish for the first part of that slice.
 */
final class Wishes {
    static final int NONE = -1;

    private final Ints members = new Ints();
    private final Ints starts = new Ints();
    private final Ints sizes = new Ints();
    private final Ints visits = new Ints();
    private final Ints parents = new Ints();
    private final boolean[] marked;
    private double[] penalties = new double[16];
    private long[] hashes = new long[16];

    /** Open addressing by hash: a wish's number plus one, or 0. */
    private int[] table = new int[32];

    Wishes(int siteCount) {
        marked = new boolean[siteCount];
    }

    int count() {
        return starts.size();
    }

    int size(int wish) {
        return sizes.get(wish);
    }

    int site(int wish, int at) {
        return members.get(starts.get(wish) + at);
    }

    /** How many of its sites must be visited: 1 or 2. */
    int visits(int wish) {
        return visits.get(wish);
    }

    int parent(int wish) {
        return parents.get(wish);
    }

    double penalty(int wish) {
        return penalties[wish];
    }

    /** Stores the first sites of a list, and returns where they start. */
    int store(int[] sites, int count) {
        for (int at = 0; at < count; at++) {
            members.add(sites[at]);
        }
        return members.size() - count;
    }

    /** Adds the penalty to the wish for stored sites, whose hashes add up to the given one, and returns that wish. */
    int add(int start, int size, long setHash, int wanted, int parent, double penalty) {
        long hash = setHash + wanted;
        int slot = (int) hash & (table.length - 1);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            int known = table[slot] - 1;
            if (hashes[known] == hash && visits(known) == wanted && sameSites(known, start, size)) {
                penalties[known] += penalty;
                return known;
            }
        }
        int wish = count();
        starts.add(start);
        sizes.add(size);
        visits.add(wanted);
        parents.add(parent);
        penalties[wish] = penalty;
        hashes[wish] = hash;
        table[slot] = wish + 1;
        if (count() == penalties.length) {
            grow();
        }
        return wish;
    }

    private boolean sameSites(int wish, int start, int size) {
        boolean same = size(wish) == size;
        for (int at = 0; at < size; at++) {
            marked[members.get(start + at)] = true;
        }
        for (int at = 0; at < size && same; at++) {
            same = marked[site(wish, at)];
        }
        for (int at = 0; at < size; at++) {
            marked[members.get(start + at)] = false;
        }
        return same;
    }

    private void grow() {
        penalties = Arrays.copyOf(penalties, 2 * count());
        hashes = Arrays.copyOf(hashes, 2 * count());
        table = new int[4 * count()];
        for (int wish = 0; wish < count(); wish++) {
            int slot = (int) hashes[wish] & (table.length - 1);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = wish + 1;
        }
    }
}
