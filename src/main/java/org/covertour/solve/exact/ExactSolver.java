package org.covertour.solve.exact;

import org.covertour.model.Problem;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/** The exact solver's entry, which reports that it is not available yet. */
public final class ExactSolver {
    public ExactSolver(Problem problem) {}

    public static void preload() {}

    public static @Nullable String unavailableReason() {
        return "it is not part of this build";
    }

    public void solve(Task task, Halt halt, int threads) {}

    public void bound(Task task, Halt halt) {}
}
