package org.covertour.solve.search;

import java.util.SplittableRandom;
import org.covertour.model.Problem;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/** The heuristic for one problem. It holds what all of the problem's goals share, and is safe for several threads. */
public final class Search {
    private final Problem problem;
    private @Nullable Network network;

    public Search(Problem problem) {
        this.problem = problem;
    }

    /** Starts Timefold's set-up on a thread of its own, so that the first search need not wait as long for it. */
    public static void preload() {
        var unused = Timefold.shared();
    }

    /** The sites in a passable order, found quickly. */
    public int[] order(int[] stops) {
        return GreedyTour.through(stops, network());
    }

    /** Prepares to search for the task's goal. The task must already have a plan. */
    public GoalSearch on(Task task, long seed) {
        return new GoalSearch(task, network(), new SplittableRandom(seed), Timefold::shared);
    }

    /** Looks among the plans that cost the same as the task's best for one that its tie prices prefer. */
    public void breakTies(Task task, long seed, Halt halt) {
        TieBreak.run(task, network(), new SplittableRandom(seed), halt);
    }

    private synchronized Network network() {
        if (network == null) {
            network = new Network(problem);
        }
        return network;
    }
}
