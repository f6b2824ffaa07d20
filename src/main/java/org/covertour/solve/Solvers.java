package org.covertour.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.covertour.model.Objective;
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
    /** {@code auto} proves problems up to this size; docs/benchmarks.md has the measurement. */
    private static final int MOST_SITES_TO_PROVE = 70;

    private static final int MOST_LINKS_TO_PROVE = 20_000;
    private static final int MOST_SITES_TO_BOUND = 1_000;
    private static final double BOUNDING_SHARE = 0.4;
    private static final double PROVING_SHARE = 0.9;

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
            case AUTO ->
                problem.siteCount() <= MOST_SITES_TO_PROVE && problem.coverage().linkCount() <= MOST_LINKS_TO_PROVE;
        };
        if (!wantsExact) {
            Search.preload();
        }
        if (wantsExact || bounds()) {
            ExactSolver.preload();
        }
    }

    Solvers forOther(Problem other) {
        return new Solvers(other, options, crew);
    }

    Search search() {
        return search;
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
        if (!solvedByVisitingAll(task) && !halt.now()) {
            GoalSearch goalSearch = search.on(task, options.seed());
            goalSearch.warmStart(halt);
        }
    }

    /** Works on a task that already has a plan, on the caller's core and any that stand idle. */
    void solve(Task task, Budget budget, int pass) {
        if (solvedByVisitingAll(task) || budget.now()) {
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
        if (!task.settled() && !budget.now()) {
            searchAndBound(task, goalSearch, budget, !proves() && bounds() && pass == 0);
        }
    }

    /** Like {@link #solve}, but from outside the crew, and for a proof whichever solver leads. */
    void settle(Task task, Budget budget) {
        Crew.await(List.of(crew.start(() -> {
            GoalSearch goalSearch = search.on(task, options.seed());
            goalSearch.warmStart(budget);
            goalSearch.polish(20, budget.share(0.2));
            if (!budget.now() && ExactSolver.unavailableReason() == null) {
                prove(task, budget.share(0.4));
            }
            if (!task.settled() && !budget.now()) {
                goalSearch.improve(budget, crew);
            }
        })));
    }

    void breakTies(Task task, Halt halt) {
        search.breakTies(task, options.seed(), halt);
    }

    /** Another stop never harms backup or allocation, so where nothing else has a price, all of them are best. */
    private boolean solvedByVisitingAll(Task task) {
        boolean free =
                task.goal().price(Objective.TOUR_LENGTH) == 0 && task.goal().price(Objective.BUILDING_COST) == 0;
        if (!task.settled() && ((free && problem.maxStops() == problem.siteCount()) || problem.siteCount() == 1)) {
            task.offer(IntStream.range(0, problem.siteCount()).toArray());
            task.markProven();
        }
        return task.settled();
    }

    private void prove(Task task, Halt halt) {
        int borrowed = crew.borrow(crew.size());
        try {
            exact().solve(task, halt, 1 + borrowed);
        } finally {
            crew.giveBack(borrowed);
        }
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
        bound(copy, budget.or(Halt.at(System.nanoTime() + 5_000_000_000L)));
        task.raiseBound(copy.bound());
    }

    private void bound(Task task, Halt halt) {
        if (ExactSolver.unavailableReason() == null) {
            exact().bound(task, halt);
        }
    }

    private boolean bounds() {
        return problem.siteCount() <= MOST_SITES_TO_BOUND;
    }

    private synchronized ExactSolver exact() {
        if (exact == null) {
            exact = new ExactSolver(problem);
        }
        return exact;
    }
}
