package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.covertour.model.problem.Problem;
import org.covertour.solve.exact.fleet.FleetProver;
import org.covertour.solve.exact.formulation.Programs;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.NativeLibrary;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.partition.PartitionBound;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.PooledTeams;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.tree.BranchAndCut;
import org.covertour.solve.exact.tree.HaltedProofs;
import org.covertour.solve.exact.tree.Relaxation;
import org.covertour.solve.exact.tree.RootBound;
import org.covertour.solve.exact.tree.SearchTree;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Proves a task's best plan optimal, or bounds how much better any plan could be. One instance serves all the tasks of
 * a problem, on any number of threads, and shares its reductions and cuts among them.
 *
 * <p>The method is branch and cut on OR-Tools' dual simplex; docs/exact-solver.md describes it. A small fleet or
 * calendar goes to a {@link FleetProver} instead. Larger ones, and tours of more than 2,000 sites, are only bounded.
 */
public final class ExactSolver {
    /** Beyond these sizes, one solve of the simplex method takes too long to be of use. */
    private static final int MOST_CHOICES = 100_000;

    private static final int MOST_ROWS = 12_000;

    /** Beyond these, rough solves come first: they give a bound much sooner, and find the cuts that matter. */
    private static final int MANY_SITES_ON_TOUR = 250;

    private static final int MANY_LINKS = 30_000;
    private static final int MANY_ROUGH_ROUNDS = 40;

    /** Up to these, {@link #bound} gains more from a small search tree than from more rough solves. */
    private static final int FEW_ROWS = 1_500;

    private static final int FEW_CHOICES = 5_000;
    private static final int FEW_ROUGH_ROUNDS = 12;
    private static final int FEW_SITES_FOR_TEAMS = 50;
    private static final int FEW_NODES = 600;

    private static final long MOST_HALTED_BYTES = 128L << 20;

    /** A few seconds of one core. */
    private static final long WORK_AN_ATTEMPT = 2_000_000_000L;

    /** About a minute. The time of a fleet's proof is hard to foresee, and a repeatable run has no deadline. */
    private static final long WORK_A_FLEET = 15 * WORK_AN_ATTEMPT;

    private final Programs programs;
    private final @Nullable FleetProver smallFleet;
    private final boolean repeatable;
    private final HaltedProofs haltedProofs = new HaltedProofs(MOST_HALTED_BYTES);

    /**
     * A solver for one problem.
     *
     * @param repeatable whether the outcome must not depend on the clock or on other tasks. Each task then has one thread and
     *     its own cuts, and {@link #attempt} and {@link #bound} end after a fixed amount of work
     */
    public ExactSolver(Problem problem, boolean repeatable) {
        this.repeatable = repeatable;
        programs = new Programs(problem);
        smallFleet = FleetProver.takes(problem) && !PooledTeams.exact(problem) ? new FleetProver(problem) : null;
    }

    /** Whether some method here states all the problem's rules. If none does, the solver only bounds. */
    public static boolean canProve(Problem problem) {
        return PooledTeams.exact(problem) ? problem.addedRules() == null : FleetProver.proves(problem);
    }

    /** Starts to load OR-Tools on another thread, and returns at once. */
    public static void preload() {
        NativeLibrary.start();
    }

    /** Waits for OR-Tools to load, and says why it did not; null if it did. */
    public static @Nullable String unavailableReason() {
        return NativeLibrary.failure();
    }

    /** The same without waiting: null while OR-Tools is still loading. */
    public static @Nullable String unavailableReasonSoFar() {
        return NativeLibrary.failureSoFar();
    }

    /**
     * Works until the task is settled or the halt comes; a later call goes on from there. Where no proof is possible,
     * for the problem's size or for want of OR-Tools, it does what {@link #bound} does.
     */
    public void solve(Task task, Halt halt, int threads) {
        solve(task, halt, threads, new WorkLimit(repeatable && smallFleet != null ? WORK_A_FLEET : Long.MAX_VALUE));
    }

    /** Like {@link #solve} on one thread, for a proof that may be out of reach: a repeatable run has no deadline to end it. */
    public void attempt(Task task, Halt halt) {
        solve(task, halt, 1, oneAttempt());
    }

    private WorkLimit oneAttempt() {
        return new WorkLimit(repeatable ? WORK_AN_ATTEMPT : Long.MAX_VALUE);
    }

    private void solve(Task task, Halt halt, int threads, WorkLimit work) {
        Halt done = halt.or(task::settled).or(work::reached);
        if (smallFleet != null && NativeLibrary.await(done)) {
            smallFleet.solve(task, work, done);
            return;
        }
        List<SearchTree> trees = haltedProofs.take(task);
        try {
            if (trees.isEmpty()) {
                trees = startTrees(task, work, done);
            }
            for (SearchTree tree : trees) {
                runWorkers(tree, work, done, repeatable ? 1 : threads);
                if (!repeatable) {
                    programs.share(tree.program, tree.startingCuts);
                }
                Halted.check(done);
            }
        } catch (Halted halted) {
            // The task already holds all that was found.
        } finally {
            haltedProofs.keep(task, trees);
        }
    }

    /**
     * Raises the task's bound, early and often, on this thread alone, and returns when that stops paying. A small task
     * may be settled on the way, or get a better plan.
     */
    public void bound(Task task, Halt halt) {
        WorkLimit work = oneAttempt();
        Halt done = halt.or(task::settled).or(work::reached);
        try {
            boolean enough = PartitionBound.raise(task, work, done) && !programAddsToPartition(task.problem());
            for (Program program : enough ? List.<Program>of() : programs.of(task, done)) {
                // The tree has no flows, so for many sites it would only fall back behind them.
                int mostSites = program.flows.isEmpty() ? MANY_SITES_ON_TOUR : FEW_SITES_FOR_TEAMS;
                boolean small = program.legs.sites <= mostSites && provable(program, FEW_CHOICES);
                if (small) {
                    // It loads while the rough solves run, which need none of it.
                    preload();
                }
                List<LinearRow> cuts = RootBound.run(program, FEW_ROUGH_ROUNDS, small ? FEW_ROWS : -1, work, done);
                if (cuts != null && NativeLibrary.await(done)) {
                    SearchTree tree = new SearchTree(program, cuts);
                    runWorkers(tree, work, done.or(() -> tree.steps() >= FEW_NODES), 1);
                }
            }
            if (smallFleet != null && NativeLibrary.await(done)) {
                smallFleet.solve(task, work, done);
            }
        } catch (Halted halted) {
            // The task already holds all that was found.
        }
    }

    /** A small program may end in a proof, and its flows count what driving uses of a limit. Pooling loses more than that. */
    private static boolean programAddsToPartition(Problem problem) {
        return PooledTeams.exact(problem)
                && (problem.siteCount() <= FEW_SITES_FOR_TEAMS
                        || problem.teams().get(0).limitsDriving());
    }

    /** A tree for each of the task's programs, but for those that are too large: they are only bounded. */
    private List<SearchTree> startTrees(Task task, WorkLimit work, Halt halt) {
        List<SearchTree> trees = new ArrayList<>();
        if (task.problem().siteCount() > FEW_SITES_FOR_TEAMS) {
            PartitionBound.raise(task, work, halt);
        }
        boolean manyLinks = task.problem().coverage().linkCount() > MANY_LINKS;
        for (Program program : programs.of(task, halt)) {
            boolean provable = provable(program, MOST_CHOICES) && NativeLibrary.await(halt);
            List<LinearRow> cuts = provable && !manyLinks && program.legs.sites <= MANY_SITES_ON_TOUR
                    ? programs.sharedCuts(program)
                    : RootBound.run(program, MANY_ROUGH_ROUNDS, provable ? MOST_ROWS : -1, work, halt);
            if (cuts != null) {
                trees.add(new SearchTree(program, cuts));
            }
        }
        return trees;
    }

    private static boolean provable(Program program, int mostChoices) {
        return program.complete() && program.firstAmount - program.firstChoice <= mostChoices;
    }

    private void runWorkers(SearchTree tree, WorkLimit work, Halt halt, int threads) {
        AtomicBoolean over = new AtomicBoolean();
        Runnable worker = () -> {
            try (Relaxation relaxation = Relaxation.precise(tree, !repeatable, work)) {
                new BranchAndCut(tree, relaxation, halt.or(over::get)).run();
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
