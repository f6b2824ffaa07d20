package org.covertour.solve.exact;

import java.util.List;
import org.covertour.solve.task.Halt;

/** One rule of the program. The workers share it, so it keeps nothing from one call to the next. */
interface Rule {
    /** The rows that are always in the linear program. */
    default void addBaseRows(List<Row> rows) {}

    /** Finds rows that every better plan keeps, and that the solution breaks by more than the tolerance. */
    default void separate(Solution solution, double tolerance, Cuts cuts, Halt halt) {}

    /** A little more than the evaluator lets pass, so that rounding never cuts off a valid plan. */
    static double lenient(double limit) {
        return limit + 2e-12 * Math.abs(limit) + 2e-9;
    }
}
