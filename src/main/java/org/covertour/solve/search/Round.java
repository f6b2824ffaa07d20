package org.covertour.solve.search;

import java.util.function.Consumer;
import org.covertour.solve.task.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One run of Timefold, from hot to cold. Each of its moves is a string of hops, long enough that scoring the move takes
 * little time beside working it out. The round cools by its hops or by the clock, whichever runs out first.
 */
final class Round implements MoveSource {
    static final int SHORTEST_MOVE = (int) Tune.D("move", 50);
    private static final int HOPS_PER_STOP = (int) Tune.D("per", 600);
    private static final int HOPS_PER_STOP_UNTIL_STABLE = 150;
    private static final int FEWEST_STOPS_COUNTED = 20;
    /** Handing a plan on means evaluating it, which may take one part in so many of the time. */
    private static final int REPORTING_SHARE = 30;

    private final Walker walker;
    private final Hopper hopper;
    private final Cooling cooling;
    private final Budget budget;
    private final int hopsPerMove;
    private final long plannedHops;
    private final long began = System.nanoTime();
    private long hops;
    private long moves;
    private long refusals;
    private long nextReport = began;

    Round(Walker walker, Hopper hopper, Cooling cooling, Budget budget) {
        this.walker = walker;
        this.hopper = hopper;
        this.cooling = cooling;
        this.budget = budget;
        int stops = walker.draft.tour.size();
        hopsPerMove = SHORTEST_MOVE + (int) (Tune.D("ms", 0.5) * stops) + walker.draft.costs.pointCount / 50;
        plannedHops = (long) Math.max(stops, FEWEST_STOPS_COUNTED)
                * (budget.untilStable() ? HOPS_PER_STOP_UNTIL_STABLE : HOPS_PER_STOP);
    }

    /** Searches from the walker's draft, and reports better tours as it goes. */
    void run(Timefold timefold, Consumer<int[]> report) {
        // Late acceptance never goes above its start, so the plan is heated first.
        hopper.hop(2 * hopsPerMove, cooling.first(), budget);
        if (budget.now()) {
            report.accept(walker.draft.tour.toArray());
            return;
        }
        WorkingPlan best = timefold.search(walker.draft, this, better -> {
            long now = System.nanoTime();
            if (now - nextReport >= 0 && budget.steps() == null) {
                report.accept(better.tour());
                nextReport = now + REPORTING_SHARE * (System.nanoTime() - now);
            }
        });
        report.accept(best.tour());
        if (Boolean.getBoolean("trace"))
            System.err.printf(
                    "round %.2fs moves %d refused %d hops %d (in hops %.2fs) %s%n",
                    (System.nanoTime() - began) / 1e9, moves, refusals, hops, inHops / 1e9, best.getScore());
    }

    long inHops;

    @Override
    public @Nullable Draft propose() {
        double progress = progress();
        if (progress >= 1 || budget.now()) {
            return null;
        }
        inHops -= System.nanoTime();
        hops += hopper.hop(hopsPerMove, cooling.at(progress), budget);
        inHops += System.nanoTime();
        moves++;
        return walker.draft;
    }

    @Override
    public void refused(int[] tour) {
        refusals++;
        walker.draft.load(tour);
    }

    private double progress() {
        Long steps = budget.steps();
        if (steps != null) {
            return (double) moves / steps;
        }
        return Math.max(
                (double) hops / plannedHops, (double) (System.nanoTime() - began) / (budget.deadline() - began));
    }
}
