package org.covertour.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.covertour.model.Problem;
import org.covertour.model.Warning;
import org.covertour.solve.exact.ExactSolver;
import org.covertour.solve.search.GoalSearch;
import org.covertour.solve.search.Search;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Crew;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/** The two solvers for one problem: which of them leads, and how they share the time for one task. */
final class Solvers {
    private static final double BOUNDING_SHARE = 0.4;
    private static final double PROVING_SHARE = 0.9;
    /** Work that is paced by steps has no deadline, but the exact solver takes no steps. */
    private static final long LONGEST_UNPACED = TimeUnit.SECONDS.toNanos(5);

    private final Problem problem;
    private final SolveOptions options;
    private final Crew crew;
    private final Search search;
    private final boolean wantsExact;
    private @Nullable ExactSolver exact;

    Solvers(Problem problem, SolveOptions options, Crew crew) {
        this.problem = problem;
        this.options = options;
        this.crew = crew;
        search = new Search(problem);
        wantsExact = switch (options.solver()) {
            case EXACT -> true;
            case HEURISTIC -> false;
            case AUTO -> Sizes.provable(problem, options.study().pareto() == null && Sizes.curved(problem.scenario()));
        };
        if (!wantsExact) {
            Search.preload();
        }
        if (wantsExact || Sizes.boundable(problem)) {
            ExactSolver.preload();
        }
    }

    Solvers forOther(Problem other) {
        return new Solvers(other, options, crew);
    }

    Search search() {
        return search;
    }

    Crew crew() {
        return crew;
    }

    /** Whether the exact solver can be expected to settle a task soon, whichever solver leads. */
    boolean small() {
        return Sizes.provable(problem, false);
    }

    /** Whether the exact solver leads. This may wait for OR-Tools to load. */
    boolean proves() {
        return wantsExact && ExactSolver.unavailableReason() == null;
    }

    String name() {
        return (proves() ? SolverChoice.EXACT : SolverChoice.HEURISTIC).key();
    }

    List<Warning> warnings() {
        if (!wantsExact || proves()) {
            return List.of();
        }
        String message = "The exact solver could not be loaded, so the heuristic was used and nothing is proven: ";
        return List.of(
                new Warning("exact-solver-unavailable", message + ExactSolver.unavailableReason(), 1, List.of()));
    }

    /** A good plan, quickly. */
    void sketch(Task task, Halt halt) {
        if (!Shortcuts.settle(task) && !halt.now()) {
            search.on(task, options.seed()).warmStart(halt);
        }
    }

    /** A better plan than a sketch, in a time that grows with the hops. It proves nothing. */
    void polish(Task task, int hopsPerSite, long seed, Halt halt) {
        if (!Shortcuts.settle(task) && !halt.now()) {
            GoalSearch goalSearch = search.on(task, seed);
            goalSearch.warmStart(halt);
            goalSearch.polish(hopsPerSite, halt);
        }
    }

    /** The heuristic in full, with no time spent on a bound. */
    void improve(Task task, long seed, Budget budget) {
        if (!Shortcuts.settle(task) && !budget.now()) {
            GoalSearch goalSearch = search.on(task, seed);
            goalSearch.warmStart(budget);
            goalSearch.improve(budget, crew);
        }
    }

    /** Works on a task that already has a plan, on the caller's core and any that stand idle. */
    void solve(Task task, Budget budget, int pass) {
        if (Shortcuts.settle(task) || budget.now()) {
            return;
        }
        GoalSearch goalSearch = search.on(task, options.seed() + 7919L * pass);
        goalSearch.warmStart(budget);
        if (wantsExact) {
            goalSearch.polish(Math.min(100, problem.siteCount()), budget.share(0.1));
        }
        if (proves()) {
            prove(task, budget.share(PROVING_SHARE));
        }
        if (!Shortcuts.settle(task) && !budget.now()) {
            searchAndBound(task, goalSearch, budget, !proves() && Sizes.boundable(problem) && pass == 0);
        }
    }

    /** Like {@link #solve}, but from outside the crew, and for a proof whichever solver leads. */
    void settle(Task task, Budget budget) {
        if (Shortcuts.settle(task) || budget.now()) {
            return;
        }
        Turns.takeOne(crew, () -> {
            GoalSearch goalSearch = search.on(task, options.seed());
            Budget open = budget.or(task::settled);
            goalSearch.warmStart(open);
            goalSearch.polish(20, open.share(0.2));
            if (!small() && !open.now()) {
                goalSearch.improve(open.share(0.25), crew);
            }
            if (!open.now() && (wantsExact || Sizes.boundable(problem)) && ExactSolver.unavailableReason() == null) {
                prove(task, unpaced(open.share(small() ? PROVING_SHARE : 0.5)));
            }
            if (!open.now()) {
                goalSearch.improve(open, crew);
            }
        });
    }

    /** The exact solver alone, on the caller's core and any that stand idle. */
    void prove(Task task, Halt halt) {
        int borrowed = crew.borrow(crew.size());
        try {
            exact().solve(task, halt, 1 + borrowed);
        } finally {
            crew.giveBack(borrowed);
        }
    }

    void breakTies(Task task, Halt halt) {
        search.breakTies(task, options.seed(), halt);
    }

    private void searchAndBound(Task task, GoalSearch goalSearch, Budget budget, boolean bound) {
        if (bound && budget.steps() != null) {
            goalSearch.improve(budget, crew);
            boundApart(task, budget);
            return;
        }
        List<CompletableFuture<Void>> beside = new ArrayList<>();
        if (bound && crew.borrow(1) == 1) {
            beside.add(crew.launch(() -> bound(task, budget.share(BOUNDING_SHARE))));
        } else if (bound) {
            bound(task, budget.share(BOUNDING_SHARE / 2));
        }
        try {
            goalSearch.improve(budget, crew);
        } finally {
            Crew.await(beside);
        }
    }

    /** Bounding may come upon plans, at moments that depend on the clock. A repeatable run must not take them. */
    private void boundApart(Task task, Budget budget) {
        Task copy = new Task(problem, task.goal());
        copy.offer(Objects.requireNonNull(task.best()));
        bound(copy, unpaced(budget));
        task.raiseBound(copy.bound());
    }

    private static Halt unpaced(Budget budget) {
        return budget.steps() == null ? budget : budget.or(Halt.at(System.nanoTime() + LONGEST_UNPACED));
    }

    private void bound(Task task, Halt halt) {
        if (ExactSolver.unavailableReason() == null) {
            exact().bound(task, halt);
        }
    }

    private synchronized ExactSolver exact() {
        if (exact == null) {
            exact = new ExactSolver(problem);
        }
        return exact;
    }
}
