package org.covertour.solve.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.covertour.model.fault.Warning;
import org.covertour.model.fault.Words;
import org.covertour.model.problem.AddedRules;
import org.covertour.model.problem.Problem;
import org.covertour.solve.SolveOptions;
import org.covertour.solve.SolverChoice;
import org.covertour.solve.exact.ExactSolver;
import org.covertour.solve.heuristic.GoalSearch;
import org.covertour.solve.heuristic.Search;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.covertour.solve.task.TimeSlicing;
import org.jspecify.annotations.Nullable;

/** The two solvers for one problem: which of them leads, and how they share the time for one task. */
public final class SolverPortfolio {
    private static final double BOUNDING_SHARE = 0.4;
    /** Where a bound on trips still gains after so long, it gains more than a second core would for the search. */
    private static final double BOUNDING_SHARE_FOR_TRIPS = 0.8;

    private static final double BOUNDING_SHARE_FOR_MANY_TRIPS = 0.2;
    private static final double PROVING_SHARE = 0.9;
    private static final double SEARCHING_SHARE = 0.35;
    private static final long QUICK_PROOF = TimeUnit.SECONDS.toNanos(3);
    /** How long a bound may keep people waiting, beyond the time that the search takes. */
    private static final long BOUNDING_OVERTIME = TimeUnit.SECONDS.toNanos(2);

    /** A proof that has taken this long is worth interrupting, to go on with more cores. */
    private static final long WORTH_MORE_CORES = TimeUnit.MILLISECONDS.toNanos(300);

    /** Within this of its bound, a plan gains less from the full search than its proof does from the time. */
    private static final double NARROW_GAP = 0.002;

    private static final int MANY_SITES = 450;
    private static final int FEWEST_JUDGED_STEPS = 20;

    private final Problem problem;
    private final SolveOptions options;
    private final CorePool corePool;
    private final Search search;
    private final TrivialTasks trivial = new TrivialTasks();
    private final boolean wantsExact;
    private @Nullable ExactSolver exact;

    public SolverPortfolio(Problem problem, SolveOptions options, CorePool corePool) {
        this.problem = problem;
        this.options = options;
        this.corePool = corePool;
        search = new Search(problem);
        wantsExact = switch (options.solver()) {
            case EXACT -> ExactSolver.canProve(problem);
            case HEURISTIC -> false;
            case AUTO -> ExactSizeLimits.worthProving(problem, options);
        };
        if (wantsExact) {
            ExactSolver.preload();
        } else if (!problem.hasFleet()) {
            Search.preload();
        }
    }

    public SolverPortfolio forOther(Problem other) {
        return new SolverPortfolio(other, options, corePool);
    }

    public Search search() {
        return search;
    }

    public CorePool corePool() {
        return corePool;
    }

    /** Whether the exact solver can be expected to settle a task soon, whichever solver leads. */
    public boolean small() {
        return ExactSizeLimits.small(problem);
    }

    /** Whether the exact solver leads: it is wanted, and OR-Tools has not failed to load. */
    public boolean proves() {
        // A run that is paced by steps must not depend on how soon loading fails.
        return wantsExact
                && (options.stepLimit() == null
                                ? ExactSolver.unavailableReasonSoFar()
                                : ExactSolver.unavailableReason())
                        == null;
    }

    public String name() {
        return (proves() ? SolverChoice.EXACT : SolverChoice.HEURISTIC).key();
    }

    public List<Warning> warnings() {
        AddedRules added = problem.addedRules();
        if (added != null && options.solver() != SolverChoice.HEURISTIC) {
            String message = "The exact solver cannot take added constraints into account, so the heuristic was used: ";
            return List.of(new Warning(
                    "added-constraints",
                    message + Words.list(added.names()) + ".",
                    added.names().size(),
                    added.names()));
        }
        if (!wantsExact && options.solver() == SolverChoice.EXACT) {
            String message =
                    "The exact solver takes a calendar or several kinds of team only for a few sites and days, and with no frozen trip, so the heuristic was used.";
            return List.of(new Warning("exact-solver-out-of-reach", message, 1, List.of()));
        }
        if (!wantsExact || proves()) {
            return List.of();
        }
        String message = "The exact solver could not be loaded, so the heuristic was used: ";
        return List.of(
                new Warning("exact-solver-unavailable", message + ExactSolver.unavailableReasonSoFar(), 1, List.of()));
    }

    /** A good plan, quickly. */
    public void sketch(Task task, Halt halt) {
        if (!trivial.settle(task, halt) && !halt.now()) {
            search.on(task, options.seed()).warmStart(halt);
        }
    }

    /** A better plan than a sketch, in a time that grows with the iterations. It proves nothing. */
    public void polish(Task task, int iterationsPerSite, long seed, Budget budget) {
        if (problem.addedRules() != null) {
            // Only Timefold heeds these.
            long steps = (long) FEWEST_JUDGED_STEPS + iterationsPerSite;
            improve(task, seed, new Budget(budget.deadline(), steps, true, budget.interruption()));
        } else if (!trivial.settle(task, budget) && !budget.now()) {
            GoalSearch goalSearch = search.on(task, seed);
            goalSearch.warmStart(budget);
            goalSearch.polish(iterationsPerSite, budget);
        }
    }

    /** The heuristic in full, with no time spent on a bound. */
    public void improve(Task task, long seed, Budget budget) {
        if (!trivial.settle(task, budget) && !budget.now()) {
            GoalSearch goalSearch = search.on(task, seed);
            goalSearch.warmStart(budget);
            goalSearch.improve(budget, corePool);
        }
    }

    /**
     * Works on a task that already has a plan, on the caller's core and any that stand idle.
     *
     * @param boundShown whether people will see its bound, so that it is worth some of the heuristic's time
     */
    public void solve(Task task, Budget budget, int pass, boolean boundShown) {
        if (trivial.settle(task, budget) || budget.now()) {
            return;
        }
        GoalSearch goalSearch = search.on(task, options.seed() + 7919L * pass);
        goalSearch.warmStart(budget);
        if (proves()) {
            if (pass == 0) {
                prepareProof(task, goalSearch, budget.or(task::settled));
            }
            prove(task, budget);
        }
        if (!trivial.settle(task, budget) && !budget.now()) {
            boolean bound =
                    pass == 0 && !proves() && ExactSizeLimits.worthBounding(problem, budget) && (boundShown || small());
            searchAndBound(task, goalSearch, budget, bound);
        }
    }

    /**
     * Most proofs are quick, and need only a polished plan. One that is not gets the full search first: a better plan
     * shortens it, and is all that there will be if the time runs out.
     */
    private void prepareProof(Task task, GoalSearch goalSearch, Budget budget) {
        goalSearch.polish(Math.min(100, problem.siteCount()), budget.share(SEARCHING_SHARE));
        if (budget.steps() == null) {
            prove(task, budget.share(SEARCHING_SHARE).or(Halt.at(System.nanoTime() + QUICK_PROOF)));
            if (!budget.now() && !nearlyProven(task)) {
                Budget share = budget.share(SEARCHING_SHARE);
                goalSearch.improve(new Budget(share.deadline(), null, true, share.interruption()), corePool);
            }
        }
    }

    private static boolean nearlyProven(Task task) {
        Candidate best = task.best();
        return best != null
                && task.bestCost() - task.bound() <= NARROW_GAP * task.goal().magnitude(best.values());
    }

    /** Like {@link #solve}, but from outside the pool, and for a proof whichever solver leads. */
    public void settle(Task task, Budget budget) {
        if (trivial.settle(task, budget) || budget.now()) {
            return;
        }
        TimeSlicing.takeOne(corePool, () -> {
            GoalSearch goalSearch = search.on(task, options.seed());
            Budget open = budget.or(task::settled);
            goalSearch.warmStart(open);
            goalSearch.polish(20, open.share(0.2));
            boolean provable = ExactSolver.canProve(problem) && ExactSizeLimits.boundable(problem);
            if (!small() && provable && !open.now()) {
                // A rule that is far too tight is refuted by a rough bound, long before a proof would get there.
                exact().bound(task, open.share(0.2));
            }
            if (!small() && !open.now()) {
                goalSearch.improve(open.share(0.25), corePool);
            }
            if (!open.now() && (wantsExact || provable)) {
                Budget share = open.share(small() ? PROVING_SHARE : 0.5);
                if (share.steps() == null) {
                    prove(task, share);
                } else {
                    exact().attempt(task, share);
                }
            }
            if (!open.now()) {
                goalSearch.improve(open, corePool);
            }
        });
    }

    /** The exact solver alone, on the caller's core and any that stand idle, or fall idle meanwhile. */
    public void prove(Task task, Halt halt) {
        if (task.settled() || halt.now()) {
            return;
        }
        if (options.stepLimit() != null) {
            exact().solve(task, halt, 1);
            return;
        }
        AtomicInteger borrowed = new AtomicInteger(corePool.borrow(corePool.size()));
        try {
            boolean reinforced = true;
            while (reinforced) {
                int helpers = borrowed.get();
                Halt longEnough = Halt.at(System.nanoTime() + WORTH_MORE_CORES);
                Halt moreCores =
                        () -> longEnough.now() && borrowed.addAndGet(corePool.borrow(corePool.size())) > helpers;
                exact().solve(task, halt.or(moreCores), 1 + helpers);
                reinforced = borrowed.get() > helpers && !halt.now() && !task.settled();
            }
        } finally {
            corePool.giveBack(borrowed.get());
        }
    }

    public void breakTies(Task task, Halt halt) {
        search.breakTies(task, options.seed(), halt);
    }

    private void searchAndBound(Task task, GoalSearch goalSearch, Budget budget, boolean bound) {
        if (bound && budget.steps() != null) {
            goalSearch.improve(budget, corePool);
            boundApart(task, budget);
            return;
        }
        List<CompletableFuture<Void>> beside = new ArrayList<>();
        AtomicReference<Halt> overtime = new AtomicReference<>(Halt.NEVER);
        if (bound && corePool.borrow(1) == 1) {
            Halt halt = budget.share(boundingShare())
                    .or(() -> Objects.requireNonNull(overtime.get()).now());
            beside.add(corePool.launch(() -> exact().bound(task, halt)));
        } else if (bound) {
            Halt patience = budget.untilStable() ? Halt.at(System.nanoTime() + BOUNDING_OVERTIME) : Halt.NEVER;
            exact().bound(task, budget.share(boundingShare() / 2).or(patience));
        }
        try {
            goalSearch.improve(budget, corePool);
        } finally {
            overtime.set(Halt.at(System.nanoTime() + BOUNDING_OVERTIME));
            CorePool.await(beside);
        }
    }

    /** At most: a bound ends as soon as it stops gaining. The search for many routes gains from every core until the end. */
    private double boundingShare() {
        if (problem.teams().isEmpty()) {
            return BOUNDING_SHARE;
        }
        return problem.siteCount() > MANY_SITES ? BOUNDING_SHARE_FOR_MANY_TRIPS : BOUNDING_SHARE_FOR_TRIPS;
    }

    /** Bounding may come upon plans, which would differ with the version of OR-Tools and with whether it loads. */
    private void boundApart(Task task, Budget budget) {
        Task copy = new Task(problem, task.goal());
        copy.offer(Objects.requireNonNull(task.best()));
        exact().bound(copy, budget);
        task.raiseBound(copy.bound());
    }

    private synchronized ExactSolver exact() {
        if (exact == null) {
            exact = new ExactSolver(problem, options.stepLimit() != null);
        }
        return exact;
    }
}
