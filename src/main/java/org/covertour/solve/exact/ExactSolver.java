package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.covertour.model.Objective;
import org.covertour.model.Problem;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Proves a task's best plan optimal, or bounds how much better any plan could be. One instance serves all the tasks of
 * a problem, on any number of threads, and shares its reductions and cuts among them.
 *
 * <p>The method is branch and cut on OR-Tools' dual simplex; docs/exact-solver.md describes it. It relies on one team
 * and on each point being free to take its cheapest stop. With a price on the tour and more than 2,000 sites it only
 * bounds the other objectives.
 */
public final class ExactSolver {
    private final Problem problem;
    private final Map<Task, Tree> unfinished = new ConcurrentHashMap<>();
    private volatile @Nullable Covers covers;
    private volatile @Nullable Legs legs;

    /** The latest task's cuts on the tour that name no wish. They hold for every goal. */
    private volatile List<Row> sharedCuts = List.of();

    public ExactSolver(Problem problem) {
        this.problem = problem;
    }

    /** Starts to load OR-Tools on another thread, and returns at once. */
    public static void preload() {
        NativeLibrary.start();
    }

    /** Waits for OR-Tools to load, and says why it did not; null if it did. */
    public static @Nullable String unavailableReason() {
        return NativeLibrary.failure();
    }

    /**
     * Works until the task is settled or the halt comes; a later call goes on from there. Where no proof is possible,
     * for the problem's size or for want of OR-Tools, it does what {@link #bound} does.
     */
    public void solve(Task task, Halt halt, int threads) {
        if (!task.plain()) {
            return;
        }
        Halt done = halt.or(task::settled);
        try {
            Tree tree = unfinished.get(task);
            if (tree == null) {
                Program program = program(task, done);
                Halted.check(done);
                if (!program.complete() || !NativeLibrary.await(done)) {
                    Bounding.run(program, done);
                    return;
                }
                Tree fresh = new Tree(program, program.hasLegs() ? sharedCuts : List.of());
                tree = unfinished.computeIfAbsent(task, key -> fresh);
            }
            runWorkers(tree, done, threads);
            if (tree.program.hasLegs()) {
                sharedCuts = tree.startingCuts.stream()
                        .filter(row -> row.wishes.size() == 0)
                        .toList();
            }
        } catch (Halted halted) {
            // The task already holds all that was found.
        } finally {
            unfinished.keySet().removeIf(Task::settled);
        }
    }

    /** Raises the task's bound, early and often, on this thread alone. Returns when the bound stops rising. */
    public void bound(Task task, Halt halt) {
        if (!task.plain()) {
            return;
        }
        Halt done = halt.or(task::settled);
        try {
            Bounding.run(program(task, done), done);
        } catch (Halted halted) {
            // The task already holds all that was found.
        }
    }

    private Program program(Task task, Halt halt) {
        // Two threads may both work these out. That is better than one waiting on a lock, deaf to its halt.
        Covers knownCovers = covers;
        if (knownCovers == null) {
            knownCovers = new Covers(problem, halt);
            covers = knownCovers;
        }
        Legs knownLegs = Legs.NONE;
        if (task.goal().price(Objective.TOUR_LENGTH) > 0 && problem.siteCount() <= Legs.MOST_SITES) {
            knownLegs = legs;
            if (knownLegs == null) {
                knownLegs = new Legs(problem.travel(), problem.siteCount(), halt);
                legs = knownLegs;
            }
            ShortTours.offerBest(task, knownCovers, halt);
        }
        Program program = new Program(task, knownCovers, knownLegs, halt);
        boolean possible = Math.max(program.minStops, knownCovers.leastStops()) <= program.maxStops;
        program.publish(possible ? 0 : Double.POSITIVE_INFINITY);
        return program;
    }

    private static void runWorkers(Tree tree, Halt halt, int threads) {
        AtomicBoolean over = new AtomicBoolean();
        Runnable worker = () -> {
            try (Relaxation relaxation = new Relaxation(tree.program, tree.floors, SimplexLp::new)) {
                new Worker(tree, relaxation, halt.or(over::get)).run();
            } catch (Halted halted) {
                // The tree keeps the node that was in hand.
            } finally {
                over.set(true);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int helper = 1; helper < threads; helper++) {
            helpers.add(CompletableFuture.runAsync(worker, job -> new Thread(job, "exact-worker").start()));
        }
        try {
            worker.run();
        } finally {
            helpers.forEach(CompletableFuture::join);
        }
    }
}
