package org.covertour.solve.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.timefold.Annealer;
import org.covertour.solve.heuristic.timefold.TimefoldSearch;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/** The search for one goal: a warm start, then rounds of cooling under Timefold on every core that it can get. */
public final class GoalSearch {
    private static final int TRIAL_ITERATIONS = 120;
    private static final int WAITING_ITERATIONS = 1_500;
    private static final int FRUITLESS_ROUNDS = 2;

    /** Gaps are shown to a tenth of a percent, so a round that gains less than half of that is fruitless. */
    private static final double LEAST_SHOWN_GAIN = 5e-4;

    private static final int FRUITLESS_ROUNDS_WITH_NO_PLAN = 10;
    private static final long LOADING_NANOS_PER_PLACE = 40_000;

    private final Task task;
    private final Annealer lead;
    private final SplittableRandom random;

    /** The goals of the problem that have had their warm start. */
    private final Set<Goal> started;

    /** Null for a fleet, whose plans the constraints of a tour cannot score. */
    private final @Nullable Supplier<CompletableFuture<TimefoldSearch>> timefold;

    private final List<CompletableFuture<Void>> companions = new ArrayList<>();
    private volatile boolean finished;

    GoalSearch(
            Task task,
            Annealer lead,
            SplittableRandom random,
            Set<Goal> started,
            @Nullable Supplier<CompletableFuture<TimefoldSearch>> timefold) {
        this.task = task;
        this.lead = lead;
        this.random = random;
        this.started = started;
        this.timefold = timefold;
    }

    /**
     * A greedy plan, or the task's best if that is better, taken down to a local optimum. Under tight rules the task may
     * still have no plan afterwards. For a goal that has had this before, it only takes up the best plan.
     */
    public void warmStart(Halt halt) {
        if (started.contains(task.goal()) && resume(lead)) {
            return;
        }
        lead.startGreedily(halt);
        Candidate earlier = task.best();
        offer(lead.plan());
        // A plain tour still gains by a second descent from its own greedy plan.
        if (!halt.now() && (task.plain() || Objects.equals(earlier, task.best())) && resume(lead)) {
            lead.settle(halt);
            offer(lead.plan());
        }
        if (!halt.now()) {
            started.add(task.goal());
        }
    }

    /**
     * One short cooling on the arrays alone, after the warm start. It spares small problems Timefold's set-up, which
     * takes longer than proving them does.
     */
    public void polish(int iterationsPerSite, Halt halt) {
        int iterations = iterationsPerSite * task.problem().siteCount();
        lead.calibrate(Math.min(iterations / 4, TRIAL_ITERATIONS), halt);
        cool(iterations, halt);
    }

    private void cool(int iterations, Halt halt) {
        double least = lead.cost();
        Plan best = lead.plan();
        for (int made = 0; made < iterations && !halt.now(); ) {
            made += lead.iterate(
                    Math.min(Annealer.SHORTEST_MOVE, 1 + iterations / 20), (double) made / iterations, halt);
            if (lead.cost() < least) {
                least = lead.cost();
                best = lead.plan();
                if (task.best() == null) {
                    offer(best);
                }
            }
        }
        offer(best);
        Optional.ofNullable(lead.newBest()).ifPresent(this::offer);
    }

    /** The search proper, after the warm start. It ends early if the task is settled. */
    public void improve(Budget budget, CorePool corePool) {
        Budget limit = budget.or(() -> finished || task.settled());
        CompletableFuture<TimefoldSearch> setUp = timefold == null ? null : timefold.get();
        lead.calibrate(TRIAL_ITERATIONS, limit);
        while (limit.steps() == null && setUp != null && !setUp.isDone() && !limit.now()) {
            // Rather than wait for Timefold's set-up, give it a better start.
            cool(WAITING_ITERATIONS, limit);
        }
        try {
            runRounds(
                    lead,
                    TemperatureRange.HOT,
                    limit,
                    lead.spread(corePool) ? () -> {} : () -> recruit(corePool, limit));
        } finally {
            finished = true;
            CorePool.await(companions);
            companions.clear();
            finished = false;
        }
    }

    private void runRounds(Annealer annealer, TemperatureRange first, Budget budget, Runnable betweenMoves) {
        TemperatureRange range = first;
        int fruitless = 0;
        long lastRound = 0;
        while (!budget.now() && !(budget.untilStable() && stable(fruitless))) {
            long began = System.nanoTime();
            double before = task.bestCost();
            resume(annealer);
            if (tooLateForTimefold(budget)) {
                finishOnArrays(annealer, budget);
                return;
            }
            // A short round has no time to forget the best plan and find a better one.
            Round round = new Round(
                    task.problem(),
                    annealer,
                    budget.nanosLeft() < lastRound / 2 ? TemperatureRange.MILD : range,
                    budget,
                    betweenMoves,
                    this::offer);
            if (timefold == null) {
                round.runOnArrays();
            } else {
                round.run(timefold.get().join());
            }
            if (budget.steps() != null) {
                return;
            }
            fruitless = gainShows(before) ? 0 : fruitless + 1;
            lastRound = System.nanoTime() - began;
            range = range.other();
        }
    }

    /** Taking a plan into Timefold cannot be interrupted, and for a state it takes a second or two. */
    private boolean tooLateForTimefold(Budget budget) {
        Problem problem = task.problem();
        return timefold != null
                && budget.steps() == null
                && problem.addedRules() == null
                && budget.nanosLeft() < LOADING_NANOS_PER_PLACE * (problem.siteCount() + problem.pointCount());
    }

    private void finishOnArrays(Annealer annealer, Budget budget) {
        while (!budget.now()) {
            annealer.iterate(Annealer.SHORTEST_MOVE + annealer.size() / 2, annealer.coldest(), budget);
        }
        offer(annealer.plan());
        Optional.ofNullable(annealer.newBest()).ifPresent(this::offer);
    }

    private boolean gainShows(double before) {
        Candidate best = task.best();
        return best != null
                && before - task.bestCost() > LEAST_SHOWN_GAIN * task.goal().magnitude(best.values());
    }

    private boolean stable(int fruitless) {
        return fruitless >= (task.best() == null ? FRUITLESS_ROUNDS_WITH_NO_PLAN : FRUITLESS_ROUNDS);
    }

    /** Sets an idle core to a search of its own. The searches meet only in the task's best plan. */
    private void recruit(CorePool corePool, Budget budget) {
        if (companions.size() < corePool.size() - 1 && corePool.borrow(1) == 1) {
            Annealer companion = lead.another(random.split());
            Plan start = lead.plan();
            companions.add(corePool.launch(() -> {
                companion.load(start);
                runRounds(
                        companion,
                        task.problem().teams().isEmpty() ? TemperatureRange.MILD : TemperatureRange.HOT,
                        budget,
                        () -> {});
            }));
        }
    }

    /** Takes the annealer to the task's best plan, and returns whether there is one. */
    private boolean resume(Annealer annealer) {
        Candidate best = task.best();
        if (best != null) {
            annealer.load(best.plan());
        }
        return best != null;
    }

    private void offer(Plan plan) {
        if (task.plain()) {
            task.offer(plan.route(0));
        } else {
            task.offer(plan);
        }
    }
}
