package org.covertour.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.covertour.model.GivenPlan;
import org.covertour.model.PlanIds;
import org.covertour.model.Problem;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Crew;
import org.covertour.solve.task.Task;

/**
 * The order of a run's work, and each part's share of the time: a valid plan at once, a sketch of every goal, the ideal,
 * the plans, and last their ties. Time that one part does not use goes to those after it.
 */
final class Agenda {
    /** An objective's ideal gets this much time for each unit that a plan gets. */
    private static final double IDEAL_EFFORT = 0.5;

    private static final double TIE_BREAK_SHARE = 0.06;
    private static final long SHORTEST_PASS = 50_000_000;

    private final Board board;
    private final Problem problem;
    private final Solvers solvers;
    private final Crew crew;
    private final List<GivenPlan> startFrom;
    private final AtomicInteger tasksDone = new AtomicInteger();
    private volatile String activity = "Finding a first plan";

    Agenda(Board board, Solvers solvers, Crew crew, List<GivenPlan> startFrom) {
        this.board = board;
        this.solvers = solvers;
        this.crew = crew;
        this.startFrom = startFrom;
        problem = board.problem();
    }

    String activity() {
        return activity;
    }

    double shareDone() {
        return tasksDone.get() / (board.idealTasks().size() + board.planTasks().size() + 1.0);
    }

    void run(Budget budget) {
        open(budget);
        boolean unpriced = problem.scenario().weightsOrDefault().stream()
                .anyMatch(weights ->
                        problem.scenario().objectives().stream().anyMatch(objective -> weights.get(objective) == 0));
        Budget solving = budget.share(unpriced ? 1 - TIE_BREAK_SHARE : 1);
        if (problem.scenario().criterionOrDefault().needsIdeal()) {
            sketch(solving);
        }
        int pass = 0;
        do {
            solveAll(solving, pass++);
        } while (worthAnotherPass(solving, pass));
        activity = "Choosing among equal plans";
        runAll(board.planTasks(), budget, 1, solvers::breakTies);
    }

    private void open(Budget budget) {
        PlanIds ids = startFrom.isEmpty() ? null : new PlanIds(problem);
        List<int[]> tours = new ArrayList<>();
        for (int index = 0; ids != null && index < startFrom.size(); index++) {
            if (!startFrom.get(index).routes().isEmpty()) {
                tours.add(ids.sites(startFrom.get(index).routes().get(0)));
            }
        }
        if (!board.open(tours)) {
            board.open(List.of(solvers.search().order(Feasibility.firstStops(problem, solvers, budget))));
        }
    }

    /** The ideal takes a while, and people should have plans to look at meanwhile. */
    private void sketch(Budget budget) {
        runAll(board.idealTasks(), budget.share(0.25), 4, solvers::sketch);
        runAll(board.planTasks(), budget.share(0.15), 4, solvers::sketch);
    }

    private void solveAll(Budget budget, int pass) {
        List<Supplier<Task>> ideals = unsettled(board.idealTasks());
        List<Supplier<Task>> plans = unsettled(board.planTasks());
        BiConsumer<Task, Budget> solve = (task, slice) -> {
            solvers.solve(task, slice, pass);
            tasksDone.addAndGet(pass == 0 ? 1 : 0);
        };
        // A proof that is cut short is wasted, so each may overdraw its share; a search uses whatever it is given.
        double overdraft = solvers.proves() ? 3 : 1;
        double idealEffort = IDEAL_EFFORT * ideals.size();
        activity = "Finding the best value of each objective";
        double idealShare = idealEffort / (idealEffort + plans.size() + 1e-9);
        if (solvers.proves() && ideals.size() + plans.size() > crew.size() + 1) {
            // The warm start has usually found the ideal, so the plans need not wait for its proof.
            activity = "Finding and proving the plans";
            ideals.addAll(plans);
            runAll(ideals, budget, overdraft, solve);
            return;
        }
        runAll(ideals, budget.share(idealShare * (solvers.proves() ? 1.3 : 0.8)), overdraft, solve);
        activity = plans.size() == 1 ? "Improving the plan" : "Improving the plans";
        runAll(unsettled(board.planTasks()), budget, overdraft, solve);
    }

    private boolean worthAnotherPass(Budget budget, int passes) {
        boolean open = !unsettled(board.idealTasks()).isEmpty()
                || !unsettled(board.planTasks()).isEmpty();
        boolean patient = solvers.proves() || !budget.untilStable();
        return open
                && patient
                && budget.steps() == null
                && !budget.now()
                && budget.nanosLeft() > SHORTEST_PASS * passes;
    }

    private static List<Supplier<Task>> unsettled(List<Supplier<Task>> tasks) {
        List<Supplier<Task>> open = new ArrayList<>(tasks);
        open.removeIf(task -> task.get().settled());
        return open;
    }

    /** Gives each task a core in turn, and an even share of the time left, times the overdraft. */
    private void runAll(List<Supplier<Task>> tasks, Budget budget, double overdraft, BiConsumer<Task, Budget> work) {
        List<CompletableFuture<Void>> jobs = new ArrayList<>();
        try {
            for (int index = 0; index < tasks.size(); index++) {
                Supplier<Task> source = tasks.get(index);
                double turnsLeft = Math.ceil((double) (tasks.size() - index) / crew.size());
                double share = turnsLeft == 1 ? 1 : Math.min(0.6, overdraft / turnsLeft);
                jobs.add(crew.start(() -> {
                    Task task = source.get();
                    work.accept(task, budget.share(share));
                    board.share(task);
                }));
            }
        } finally {
            Crew.await(jobs);
        }
    }
}
