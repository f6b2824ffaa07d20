package org.covertour.model.problem;

/** The one test of a limit, so that the evaluator and the solvers agree about a sum that just meets it. */
public final class Tolerance {
    private Tolerance() {}

    /** Whether the amount is above the limit by more than rounding. */
    public static boolean exceeds(double amount, double limit) {
        return amount > widen(limit);
    }

    /** The largest amount that does not exceed the limit. */
    public static double widen(double limit) {
        return limit + 1e-12 * Math.abs(limit) + 1e-9;
    }
}
