package org.covertour.solve.heuristic.multiroute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.solve.heuristic.multiroute.daytrips.RoutingInstance;
import org.covertour.solve.heuristic.multiroute.solution.Partition;
import org.covertour.solve.heuristic.multiroute.solution.PlanLoader;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.multiroute.solution.TripTable;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.covertour.solve.heuristic.parts.IntegerPrices;
import org.covertour.solve.heuristic.singletour.Reordering;
import org.covertour.solve.heuristic.timefold.Annealer;
import org.covertour.solve.heuristic.timefold.PlanProposal;
import org.covertour.solve.heuristic.timefold.Proposal;
import org.covertour.solve.heuristic.timefold.ScoringContext;
import org.covertour.solve.heuristic.timefold.WorkingPlan;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * The search for any task. It is one {@link Annealing}; or, for a large fleet with idle cores, one for each region of a
 * {@link Partition}, which is drawn anew each time that the regions' plans have been put together.
 */
public final class MultiRouteAnnealer implements Annealer {
    private static final int POINTS_WORTH_A_STOP = 10;
    private static final int REORDERINGS_PER_STOP = 10;
    private static final int TIE_ITERATIONS_PER_STOP = 20;
    private static final double TIE_PROGRESS = 0.6;

    /** Smaller plans gain more from separate searches. */
    private static final int LEAST_SESSIONS_IN_A_REGION = 200;

    private static final int LEAST_TRIPS_IN_A_REGION = 6;

    /** Regions run for so many times the iterations asked for, so that dividing and joining take little of the time. */
    private static final int STAY_APART = 4;

    private static final int MOST_ITERATIONS_APART = 5000;

    /** In iterations for each stop. */
    private static final int SHORTEST_COOLING = 60;

    /** A plan of so many stops gets as many iterations for each. */
    private static final int STOPS_COOLED_IN_STEP = 500;

    private final SearchInstance instance;
    private final SplittableRandom random;
    private final Annealing lead;
    private final List<Annealing> helpers = new ArrayList<>();

    private @Nullable CorePool corePool;
    private @Nullable ScoringContext terms;

    /** The best plan that has been divided since a best was last asked for. */
    private @Nullable Plan divided;

    private double dividedCost = Double.POSITIVE_INFINITY;

    /** @param routing null if the problem has none */
    public MultiRouteAnnealer(
            SearchInstance instance, @Nullable RoutingInstance routing, Goal goal, SplittableRandom random) {
        this(instance, new Annealing(instance, routing, goal, random), random);
    }

    private MultiRouteAnnealer(SearchInstance instance, Annealing lead, SplittableRandom random) {
        this.instance = instance;
        this.lead = lead;
        this.random = random;
    }

    @Override
    public void startGreedily(Halt halt) {
        Announcement earlier = instance.problem.announcement();
        lead.load(earlier == null ? new WorkingSolution(instance) : PlanLoader.load(instance, earlier.plan()));
        settle(halt);
    }

    @Override
    public void load(Plan plan) {
        lead.load(PlanLoader.load(instance, plan));
    }

    @Override
    public void settle(Halt halt) {
        lead.settle(halt);
        reorder(0, halt);
    }

    /** Ruins are local, so the order of a long trip is left to the deeper moves of the single-tour search. */
    private void reorder(int iterationsPerStop, Halt halt) {
        if (instance.problem.calendar() != null) {
            return;
        }
        Plan plan = plan();
        WorkingSolution reordered = PlanLoader.load(
                instance,
                plan.withTrips(plan.trips().stream()
                        .map(trip -> Trip.by(
                                trip.team(),
                                Reordering.of(instance.problem, trip.sites(), iterationsPerStop, random, halt)))
                        .toList()));
        // Where roads differ in speed, a shorter trip may take too long.
        if ((lead.cost.broken(reordered) & ~lead.cost.broken(lead.solution())) == 0) {
            lead.load(reordered);
        }
    }

    /** Offers the task what a search that takes no dearer plan finds from this one. */
    public void breakTies(Task task, Plan start, Halt halt) {
        load(start);
        reorder(REORDERINGS_PER_STOP, halt);
        lead.breakTies(TIE_ITERATIONS_PER_STOP * size() / 2, TIE_PROGRESS, 1, halt);
        Optional.ofNullable(lead.newBest(Double.POSITIVE_INFINITY)).ifPresent(task::offer);
    }

    @Override
    public void calibrate(int iterations, Halt halt) {
        if (!judgedByTimefold()) {
            lead.run(new AtomicInteger(iterations), 1, halt);
        }
    }

    /** Only Timefold sees a host's rules on a tour. So the search makes a single change, and leaves the judging to Timefold. */
    private boolean judgedByTimefold() {
        return instance.problem.addedRules() != null && !instance.problem.hasFleet();
    }

    @Override
    public int iterate(int iterations, double progress, Halt halt) {
        if (judgedByTimefold()) {
            lead.changeBlindly(halt);
            return 1;
        }
        CorePool cores = corePool;
        if (cores != null && !lead.isValid() && !lead.onlyRoutesDayTrips()) {
            // A region could not tell its own faults from those of the others.
            return lead.run(new AtomicInteger(SHORTEST_MOVE), progress, halt);
        }
        int made = cores == null
                ? 0
                : iterateApart(Math.min(MOST_ITERATIONS_APART, STAY_APART * iterations), progress, cores, halt);
        return made > 0 ? made : lead.run(new AtomicInteger(iterations), progress, halt);
    }
    /** Returns 0 if no core is idle, or if the trips hang together too much to be divided. */
    private int iterateApart(int iterationsEach, double progress, CorePool cores, Halt halt) {
        int borrowed = cores.borrow(mostRegions() - 1);
        Partition partition = borrowed == 0 ? null : Partition.of(instance, plan(), 1 + borrowed, random);
        if (partition == null) {
            cores.giveBack(borrowed);
            return 0;
        }
        if (cost() < dividedCost) {
            dividedCost = cost();
            divided = partition.plan();
        }
        while (helpers.size() < borrowed) {
            helpers.add(lead.another(random.split()));
        }
        AtomicInteger left = new AtomicInteger(iterationsEach * (1 + borrowed));
        AtomicInteger made = new AtomicInteger();
        Plan[] parts = new Plan[1 + borrowed];
        IntConsumer search = region -> {
            Annealing annealing = region == 0 ? lead : helpers.get(region - 1);
            annealing.load(partition.load(region));
            made.addAndGet(annealing.run(left, progress, halt));
            parts[region] = annealing.plan();
        };
        List<CompletableFuture<Void>> jobs = IntStream.rangeClosed(1, borrowed)
                .mapToObj(region -> cores.launch(() -> search.accept(region)))
                .toList();
        try {
            search.accept(0);
        } finally {
            CorePool.await(jobs);
        }
        load(partition.join(List.of(parts)));
        lead.mend();
        return made.get();
    }

    /** A few day trips gain most from many short coolings, and many from a long one. */
    @Override
    public long iterationsPerStop() {
        return lead.hasDayTripStage()
                ? Math.max(SHORTEST_COOLING, (long) size() * size() / STOPS_COOLED_IN_STEP)
                : Annealer.super.iterationsPerStop();
    }

    @Override
    public double coldest() {
        return lead.onlyRoutesDayTrips() ? 1 : Annealer.super.coldest();
    }

    private int mostRegions() {
        TripTable trips = lead.solution().trips;
        return Math.min(
                trips.sessionCount() / LEAST_SESSIONS_IN_A_REGION, trips.inUse.size() / LEAST_TRIPS_IN_A_REGION);
    }

    /** Regions are independent only where no rule limits a sum over all of them. */
    @Override
    public boolean spread(CorePool cores) {
        boolean divisible = instance.problem.hasFleet()
                && instance.problem.announcement() == null
                && instance.problem.addedRules() == null
                && lead.cost.linear()
                && instance.minStops <= 1
                && instance.maxStops == instance.siteCount
                && cores.size() > 1
                && mostRegions() > 1
                && Partition.of(instance, plan(), 2, random) != null;
        corePool = divisible ? cores : null;
        return divisible;
    }

    @Override
    public double cost() {
        return lead.validCost();
    }

    @Override
    public Plan plan() {
        return lead.plan();
    }

    @Override
    public @Nullable Plan newBest() {
        Plan own = judgedByTimefold() ? null : lead.newBest(dividedCost);
        Plan best = own != null ? own : divided;
        divided = null;
        dividedCost = Double.POSITIVE_INFINITY;
        return best;
    }

    @Override
    public int size() {
        WorkingSolution solution = lead.solution();
        int points = instance.limitsRoom && instance.choices.length > 0 ? instance.pointCount / POINTS_WORTH_A_STOP : 0;
        return 1 + Math.max(solution.open.size(), solution.trips.sessionCount()) + points;
    }

    @Override
    public Proposal proposal(@Nullable WorkingPlan current) {
        return new PlanProposal(instance.problem, plan());
    }

    @Override
    public ScoringContext terms() {
        if (terms == null) {
            Goal goal = lead.cost.goal;
            PerObjective trace = lead.cost.trace;
            PerObjective linear = PerObjective.from(
                    objective -> goal.norm() == null ? goal.price(objective) + trace.get(objective) : 0);
            terms = new ScoringContext(new IntegerPrices(instance.problem, instance.neighbours, linear), goal, trace);
        }
        return terms;
    }

    @Override
    public Annealer another(SplittableRandom own) {
        return new MultiRouteAnnealer(instance, lead.another(own), own);
    }
}
