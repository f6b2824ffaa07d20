package org.covertour.solve;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.covertour.model.InfeasibleException;
import org.covertour.model.NoPlanFoundException;
import org.covertour.model.Problem;
import org.covertour.model.Result;
import org.covertour.model.Scenario;
import org.covertour.solve.exact.ExactSolver;
import org.covertour.solve.search.Search;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Crew;

/**
 * Plans a problem: finds the ideal, then a plan for each weight vector, within one time limit. The solving runs on
 * threads of its own, while the calling thread keeps the observer informed.
 */
public final class Planner {
    private static final long POLL = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long BETWEEN_REPORTS = TimeUnit.MILLISECONDS.toNanos(200);
    /** Building a result for the observer may take one part in so many of the time. */
    private static final int REPORTING_SHARE = 20;

    private final PlanningObserver observer;
    private final long began;
    private final Budget budget;
    private final Board board;
    private final Agenda agenda;
    private volatile boolean stopped;
    private List<?> lastReported = List.of();
    private long nextImprovement = System.nanoTime();

    private Planner(Problem problem, SolveOptions options, PlanningObserver observer, Crew crew) {
        this.observer = observer;
        began = System.nanoTime() - options.spent().toNanos();
        Duration limit = options.timeLimit();
        boolean unlimited = limit == null;
        if (limit == null) {
            limit = options.stepLimit() == null ? SolveOptions.LONGEST_UNLIMITED : Duration.ofDays(365);
        }
        long deadline = began + limit.toNanos() - timeToFinish(problem, limit);
        budget = new Budget(deadline, options.stepLimit(), unlimited, () -> stopped);
        Solvers solvers = new Solvers(problem, options, crew);
        board = new Board(problem, solvers);
        agenda = new Agenda(board, solvers, crew, options.startFrom());
    }

    /**
     * Starts loading what the solver needs, in the background. It is never needed, but a new JVM that calls it before
     * reading its input has a plan sooner.
     */
    public static void warmUp(SolverChoice solver) {
        if (solver == SolverChoice.HEURISTIC) {
            Search.preload();
        } else {
            ExactSolver.preload();
        }
    }

    public static Result plan(Problem problem, SolveOptions options) {
        return plan(problem, options, PlanningObserver.NONE);
    }

    /**
     * Returns once all its threads have ended.
     *
     * @throws InfeasibleException if it is proven that no plan meets the rules
     * @throws NoPlanFoundException if none was found before the time ran out or the observer asked to stop
     */
    public static Result plan(Problem problem, SolveOptions options, PlanningObserver observer) {
        Feasibility.refuseThePlainlyImpossible(problem);
        try (Crew crew = new Crew(options.threads());
                Crew coordinator = new Crew(1)) {
            return new Planner(problem, options, observer, crew).supervise(coordinator);
        }
    }

    /** The entry for every {@linkplain SolveOptions#study study}: it builds a problem for each radius that it needs. */
    public static Result plan(
            Function<Scenario, Problem> problems, Scenario scenario, SolveOptions options, PlanningObserver observer) {
        long began = System.nanoTime();
        options.study().check();
        Problem problem = problems.apply(options.study().scenarios(scenario).get(0));
        return plan(problem, options.withSpent(options.spent().plusNanos(System.nanoTime() - began)), observer);
    }

    /** What is kept back from the time limit, for the solvers to end and the result to be built. */
    private static long timeToFinish(Problem problem, Duration limit) {
        long perPlan = 20L * problem.coverage().linkCount() + 1_500L * (problem.pointCount() + problem.siteCount());
        long needed = TimeUnit.MILLISECONDS.toNanos(40)
                + perPlan * (1 + problem.scenario().weightsOrDefault().size());
        return Math.min(needed, limit.toNanos() / 4);
    }

    private Result supervise(Crew coordinator) {
        Thread supervisor = Thread.currentThread();
        CompletableFuture<Void> work = coordinator.start(() -> agenda.run(budget));
        CompletableFuture<Void> woken = work.whenComplete((done, failure) -> LockSupport.unpark(supervisor));
        try {
            long nextProgress = System.nanoTime();
            while (!woken.isDone()) {
                if (!stopped && (observer.stopRequested() || supervisor.isInterrupted())) {
                    stopped = true;
                }
                if (System.nanoTime() - nextProgress >= 0) {
                    nextProgress = System.nanoTime() + BETWEEN_REPORTS;
                    observer.progressed(progress());
                }
                if (stopped) {
                    break;
                }
                reportImprovement();
                LockSupport.parkNanos(POLL);
            }
        } finally {
            stopped = true;
            Crew.await(List.of(work));
        }
        return board.result(board.choices(), this::seconds);
    }

    private Progress progress() {
        double byClock = (double) (System.nanoTime() - began) / Math.max(1, budget.deadline() - began);
        return new Progress(agenda.activity(), Math.min(1, Math.max(byClock, agenda.shareDone())), seconds());
    }

    private void reportImprovement() {
        long now = System.nanoTime();
        if (observer.wantsImprovements() && board.ready() && now - nextImprovement >= 0) {
            Choices choices = board.choices();
            if (!choices.plans().equals(lastReported)) {
                lastReported = choices.plans();
                observer.improved(board.result(choices, this::seconds));
            }
            nextImprovement = now + Math.max(BETWEEN_REPORTS, REPORTING_SHARE * (System.nanoTime() - now));
        }
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
