package org.covertour.solve.exact;

/** The values, mostly fractional, that the linear program last gave to the variables. */
final class Solution {
    /** Values closer than this to 0 or 1 are taken to be so. */
    static final double ZERO = 1e-6;

    final double[] visit;
    final double[] unmet;

    /** The legs that are driven at all. */
    final Terms driven = new Terms();

    Solution(Program program) {
        visit = new double[program.sites];
        unmet = new double[program.wishes.count()];
    }

    static boolean fractional(double value) {
        return value > ZERO && value < 1 - ZERO;
    }

    boolean sitesWhole() {
        for (double value : visit) {
            if (fractional(value)) {
                return false;
            }
        }
        return true;
    }

    boolean whole() {
        for (int at = 0; at < driven.size(); at++) {
            if (fractional(driven.value(at))) {
                return false;
            }
        }
        return sitesWhole();
    }
}
