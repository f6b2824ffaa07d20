package org.covertour.solve.heuristic;

import java.util.Optional;
import java.util.function.Consumer;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.timefold.Annealer;
import org.covertour.solve.heuristic.timefold.MoveSource;
import org.covertour.solve.heuristic.timefold.Proposal;
import org.covertour.solve.heuristic.timefold.TimefoldSearch;
import org.covertour.solve.heuristic.timefold.WorkingPlan;
import org.covertour.solve.task.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One cooling, from hot to cold. Each of its moves for Timefold is a string of iterations, long enough that scoring the move takes
 * little time beside working it out. The round cools by its iterations or by the clock, whichever runs out first.
 */
final class Round implements MoveSource {

    private static final int ITERATIONS_PER_STOP_UNTIL_STABLE = 150;
    private static final int FEWEST_STOPS_COUNTED = 20;

    /** Handing a plan on means evaluating it, which may take one part in so many of the time. */
    private static final int REPORTING_SHARE = 30;

    private final Problem problem;
    private final Annealer annealer;
    private final TemperatureRange range;
    private final Budget budget;
    private final Runnable betweenMoves;
    private final Consumer<Plan> report;
    private final int iterationsPerMove;
    private final long plannedIterations;
    private final long began = System.nanoTime();
    private long iterations;
    private long moves;
    private long nextReport = began;

    Round(
            Problem problem,
            Annealer annealer,
            TemperatureRange range,
            Budget budget,
            Runnable betweenMoves,
            Consumer<Plan> report) {
        this.problem = problem;
        this.report = report;
        this.betweenMoves = betweenMoves;
        this.annealer = annealer;
        this.range = range;
        this.budget = budget;
        iterationsPerMove = Annealer.SHORTEST_MOVE + annealer.size() / 2 + problem.pointCount() / 50;
        plannedIterations = (long) Math.max(annealer.size(), FEWEST_STOPS_COUNTED)
                * (budget.untilStable() ? ITERATIONS_PER_STOP_UNTIL_STABLE : annealer.iterationsPerStop());
    }

    /** Searches from the annealer's plan, and reports better plans as it goes. */
    void run(TimefoldSearch timefold) {
        // Late acceptance never goes above its start, so the plan is heated first.
        annealer.iterate(2 * iterationsPerMove, range.at(0, annealer), budget);
        if (budget.now()) {
            report.accept(annealer.plan());
            reportNewBest();
            return;
        }
        WorkingPlan best = timefold.search(
                annealer.terms(),
                annealer.proposal(null),
                this,
                better -> nowAndThen(() -> report.accept(better.plan())));
        report.accept(best.plan());
        reportNewBest();
    }

    /** The same with no Timefold, for an annealer that keeps its best plan. */
    void runOnArrays() {
        while (move()) {
            nowAndThen(this::reportNewBest);
        }
        reportNewBest();
    }

    private void reportNewBest() {
        Optional.ofNullable(annealer.newBest()).ifPresent(report);
    }

    private void nowAndThen(Runnable reporting) {
        long now = System.nanoTime();
        if (now - nextReport >= 0 && budget.steps() == null) {
            reporting.run();
            nextReport = now + REPORTING_SHARE * (System.nanoTime() - now);
        }
    }

    @Override
    public @Nullable Proposal propose(WorkingPlan current) {
        return move() ? annealer.proposal(current) : null;
    }

    /** Returns false, and makes none, once the round is over. */
    private boolean move() {
        double progress = progress();
        if (progress >= 1 || budget.now()) {
            return false;
        }
        betweenMoves.run();
        iterations += annealer.iterate(iterationsPerMove, range.at(progress, annealer), budget);
        moves++;
        return true;
    }

    @Override
    public void refused(Plan kept) {
        // The move may have passed the best plan yet on its way.
        reportNewBest();
        annealer.load(kept);
    }

    private double progress() {
        Long steps = budget.steps();
        if (steps != null) {
            return (double) moves
                    / steps
                    / (problem.addedRules() == null || problem.hasFleet() ? 1 : iterationsPerMove);
        }
        return Math.max(
                (double) iterations / plannedIterations,
                (double) (System.nanoTime() - began) / (budget.deadline() - began));
    }
}
