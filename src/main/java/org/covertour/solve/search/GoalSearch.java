package org.covertour.solve.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Crew;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;

/** The search for one goal: a warm start, then rounds of cooling under Timefold on every core that it can get. */
public final class GoalSearch {
    private static final int FRUITLESS_ROUNDS = 2;
    private static final int WAITING_HOPS = 1_500;

    private final Task task;
    private final Costs costs;
    private final SplittableRandom random;
    private final Supplier<CompletableFuture<Timefold>> timefold;
    private final Walker lead;
    private final List<CompletableFuture<Void>> companions = new ArrayList<>();
    private volatile boolean finished;
    private double typicalRise;

    GoalSearch(Task task, Network network, SplittableRandom random, Supplier<CompletableFuture<Timefold>> timefold) {
        this.task = task;
        this.random = random;
        this.timefold = timefold;
        costs = new Costs(task.problem(), network, task.goal().prices());
        lead = new Walker(costs, random.split());
    }

    /** A greedy cover and tour, or the task's best plan if that is better, taken down to a local optimum. */
    public void warmStart(Halt halt) {
        lead.startGreedily(halt);
        offer(lead.draft.tour.toArray());
        lead.startFrom(bestTour(), halt);
        offer(lead.draft.tour.toArray());
    }

    /**
     * One short cooling on the arrays alone, after the warm start. It spares small problems Timefold's set-up, which
     * takes longer than proving them does.
     */
    public void polish(int hopsPerSite, Halt halt) {
        int hops = hopsPerSite * costs.siteCount;
        typicalRise = lead.typicalRise(Math.min(hops / 4, Walker.TRIAL_HOPS), halt);
        cool(lead, hops, halt);
    }

    private void cool(Walker walker, int hops, Halt halt) {
        Cooling cooling = new Cooling(typicalRise);
        Snapshot best = walker.draft.snapshot();
        for (int hop = 0; hop < hops && !halt.now(); hop++) {
            walker.hop(costs.network.sweep(), cooling.at((double) hop / hops), halt);
            best = best.worseThan(walker.draft) ? walker.draft.snapshot() : best;
        }
        offer(best.tour);
    }

    /** The search proper, after the warm start. It ends early if the task is settled. */
    public void improve(Budget budget, Crew crew) {
        Budget limit = budget.or(() -> finished || task.settled());
        typicalRise = lead.typicalRise(Walker.TRIAL_HOPS, limit);
        while (limit.steps() == null && !timefold.get().isDone() && !limit.now()) {
            // Rather than wait for Timefold's set-up, give it a better start.
            cool(lead, WAITING_HOPS, limit);
        }
        try {
            if (Zones.suit(lead.draft)) {
                runRounds(lead, new Zones(lead, crew, random), limit);
            } else {
                Hopper hopper = new SingleHopper(lead);
                runRounds(lead, new Recruiting(hopper, crew, limit), limit);
            }
        } finally {
            finished = true;
            Crew.await(companions);
            companions.clear();
            finished = false;
        }
    }

    private void runRounds(Walker walker, Hopper hopper, Budget budget) {
        int fruitless = 0;
        long lastRound = 0;
        while (!budget.now() && !(budget.untilStable() && fruitless == FRUITLESS_ROUNDS)) {
            long began = System.nanoTime();
            double before = task.bestCost();
            // With no time to forget the best plan and find a better one, stay close to it.
            Cooling cooling = new Cooling(typicalRise);
            cooling = budget.nanosLeft() < lastRound / 2 ? cooling.secondHalf() : cooling;
            walker.draft.load(bestTour());
            new Round(walker, hopper, cooling, budget).run(timefold.get().join(), this::offer);
            if (budget.steps() != null) {
                return;
            }
            fruitless = task.bestCost() < before ? 0 : fruitless + 1;
            lastRound = System.nanoTime() - began;
        }
    }

    private int[] bestTour() {
        return Objects.requireNonNull(task.best()).tour();
    }

    private void offer(int[] tour) {
        task.offer(tour);
    }

    /** Between moves, sets each idle core to a search of its own. They meet only in the task's best plan. */
    private final class Recruiting implements Hopper {
        private final Hopper hopper;
        private final Crew crew;
        private final Budget budget;

        Recruiting(Hopper hopper, Crew crew, Budget budget) {
            this.hopper = hopper;
            this.crew = crew;
            this.budget = budget;
        }

        @Override
        public int hop(int hops, double temperature, Halt halt) {
            if (companions.size() < crew.size() - 1 && crew.borrow(1) == 1) {
                SplittableRandom own = random.split();
                companions.add(crew.launch(() -> {
                    Walker walker = new Walker(costs, own);
                    runRounds(walker, new SingleHopper(walker), budget);
                }));
            }
            return hopper.hop(hops, temperature, halt);
        }
    }
}
