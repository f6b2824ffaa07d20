package org.covertour.solve.exact;

import org.covertour.model.Travel;
import org.covertour.solve.task.Halt;

/**
 * Every leg that a tour could drive, numbered {@code from * sites + to}. Where travel is symmetric a leg has no
 * direction, and only the number with {@code from < to} is used.
 */
final class Legs {
    /** Memory grows with the square of the sites: about 150 MB a task at this size. */
    static final int MOST_SITES = 2000;

    /** For goals that put no price on the tour. */
    static final Legs NONE = new Legs();

    final int sites;
    final boolean directed;
    final double[] lengths;
    final double longest;
    final boolean wholeNumbers;

    private Legs() {
        sites = 0;
        directed = false;
        lengths = new double[0];
        longest = 0;
        wholeNumbers = true;
    }

    Legs(Travel travel, int sites, Halt halt) {
        this.sites = sites;
        directed = !travel.symmetric();
        lengths = new double[sites * sites];
        double most = 0;
        boolean whole = true;
        for (int from = 0; from < sites; from++) {
            Halted.check(halt);
            for (int to = firstEnd(from); to < sites; to++) {
                double length = travel.between(from, to);
                lengths[from * sites + to] = length;
                most = Math.max(most, length);
                whole &= length == Math.rint(length);
            }
        }
        longest = most;
        wholeNumbers = whole;
    }

    /** Where a loop over the legs from a site starts. */
    int firstEnd(int from) {
        return directed ? 0 : from + 1;
    }

    int between(int from, int to) {
        return directed || from < to ? from * sites + to : to * sites + from;
    }

    int from(int leg) {
        return leg / sites;
    }

    int to(int leg) {
        return leg % sites;
    }

    /** One more than the highest number. */
    int count() {
        return lengths.length;
    }
}
