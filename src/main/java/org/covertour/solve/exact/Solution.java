package org.covertour.solve.exact;

/** The values, mostly fractional, that the linear program last gave to the variables. */
final class Solution {
    /** Values closer than this to 0 or 1 are taken to be so. */
    static final double ZERO = 1e-6;

    final double[] visit;
    final double[] extra;

    /** The legs that are driven at all. */
    final Terms driven = new Terms();

    private final int firstChoice;
    private final int firstAmount;

    Solution(Program program) {
        visit = new double[program.sites];
        extra = new double[program.costs.extra.length];
        firstChoice = program.firstChoice;
        firstAmount = program.firstAmount;
    }

    static boolean fractional(double value) {
        return Math.abs(value - Math.rint(value)) > ZERO;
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
        for (int choice = firstChoice; choice < firstAmount; choice++) {
            if (fractional(extra[choice])) {
                return false;
            }
        }
        return routesWhole();
    }

    boolean routesWhole() {
        for (int at = 0; at < driven.size(); at++) {
            if (fractional(driven.value(at))) {
                return false;
            }
        }
        return sitesWhole();
    }
}
