package org.covertour.solve.heuristic.multiroute;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.covertour.model.objective.Objective;
import org.covertour.model.plan.Plan;
import org.covertour.solve.heuristic.multiroute.daytrips.RoutingInstance;
import org.covertour.solve.heuristic.multiroute.solution.PlanWriter;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.covertour.solve.heuristic.timefold.HostVeto;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * One thread's simulated annealing: it ruins and recreates a part of the plan, and keeps the outcome or undoes it.
 *
 * <p>Capacities, days and the number of teams always hold. The other rules only cost a {@link PenaltyWeight}, so the
 * search can cross from one valid plan to another through plans that are not. What it counts as an iteration is one change
 * to the stops and a few to the trips, which are that much quicker.
 */
final class Annealing {
    /** A rise below this share of a dear plan's cost is one of tie prices, which have a temperature of their own. */
    private static final double TRACE_RISE = 1e-7;

    private static final int TRIP_CHANGES = 4;
    private static final double DESCENT = 0.5;
    private static final double AT_A_FAULT = 0.1;
    private static final int LONGEST_OVERTIME = 3;
    private static final int DRAWS_FOR_A_STOP = 32;

    final PenalisedCost cost;

    private final SearchInstance instance;
    private final SplittableRandom random;
    private final HostVeto veto;

    /** Null where the trips are not all day trips, or do not bear on the cost. */
    private final @Nullable DayTripStage dayTrips;

    private final @Nullable RoutingInstance routing;

    /** The price of length where nothing else is to be decided; else 0. */
    private final double legPrice;

    private final AdaptiveCooling cooling = new AdaptiveCooling();
    private final AdaptiveCooling tieCooling = new AdaptiveCooling();

    private final Supplier<Plan> planner = this::plan;

    private WorkingSolution solution;
    private RuinAndRecreate moves;

    /** The sites where more is to be decided than the trips. With none, no time goes to stops and points. */
    private int[] choices;

    private double leastCost = Double.POSITIVE_INFINITY;
    private boolean hasNewBest;

    Annealing(SearchInstance instance, @Nullable RoutingInstance routing, Goal goal, SplittableRandom random) {
        this.routing = routing;
        dayTrips = routing == null || (instance.choices.length > 0 && goal.price(Objective.TOUR_LENGTH) == 0)
                ? null
                : new DayTripStage(routing, random);
        this.instance = instance;
        this.random = random;
        cost = new PenalisedCost(instance, goal);
        veto = new HostVeto(instance.problem);
        legPrice = instance.choices.length == 0 && cost.linear() ? goal.price(Objective.TOUR_LENGTH) : 0;
        solution = new WorkingSolution(instance);
        moves = new RuinAndRecreate(solution, cost, random);
        choices = instance.choices;
    }

    /** One for another thread, with the same temperatures and penalties, and with no plan yet. */
    Annealing another(SplittableRandom own) {
        Annealing other = new Annealing(instance, routing, cost.goal, own);
        other.cooling.copy(cooling);
        other.tieCooling.copy(tieCooling);
        other.cost.copyWeights(cost);
        return other;
    }

    WorkingSolution solution() {
        return solution;
    }

    /** Goes on from this solution, and forgets the best so far. */
    void load(WorkingSolution start) {
        solution = start;
        moves = new RuinAndRecreate(solution, cost, random);
        choices = Arrays.stream(instance.choices).filter(start.region::hasSite).toArray();
        leastCost = Double.POSITIVE_INFINITY;
        hasNewBest = false;
        if (dayTrips != null) {
            dayTrips.forgetBest();
        }
        veto.startFrom(this::plan);
        commit();
    }

    void settle(Halt halt) {
        moves.settle(halt);
        veto.startFrom(this::plan);
        commit();
    }

    /** Routes the stops and allocates the points that the rules call for. */
    void mend() {
        moves.mend();
        commit();
    }

    /**
     * Iterates until none is left, and then a while longer if that is what it takes to end on a valid plan.
     *
     * @param left the iterations to make, which other threads may draw on too
     * @return how many it made
     */
    int run(AtomicInteger left, double progress, Halt halt) {
        if (onlyRoutesDayTrips()) {
            int made = routeDayTrips(left, progress, halt);
            if (made > 0) {
                return made;
            }
        }
        cooling.setProgress(progress, solution.open.size());
        tieCooling.setProgress(progress, solution.open.size());
        if (legPrice > 0) {
            cooling.setTemperature(legPrice * LegCooling.temperature(solution, progress));
        } else if (!instance.problem.teams().isEmpty()) {
            cooling.setFloor(cost.goal.price(Objective.TOUR_LENGTH) * LegCooling.floor(solution, progress));
        }
        int made = 0;
        for (; left.getAndDecrement() > 0 && !halt.now(); made++) {
            iterate(false, halt);
        }
        for (int overtime = LONGEST_OVERTIME * made; overtime > 0 && !isValid() && !halt.now(); overtime--, made++) {
            iterate(false, halt);
        }
        if (isValid() && instance.choices.length > 0) {
            routeDayTrips(new AtomicInteger(made / 2), progress, halt);
        }
        return made;
    }

    boolean hasDayTripStage() {
        return dayTrips != null;
    }

    /** Whether nothing but day trips is to be decided, so that all its iterations are those of the {@link DayTripStage}. */
    boolean onlyRoutesDayTrips() {
        return dayTrips != null && instance.choices.length == 0;
    }

    private int routeDayTrips(AtomicInteger left, double progress, Halt halt) {
        return dayTrips == null ? 0 : dayTrips.run(solution, left, progress, halt, this::commit);
    }

    /** Makes so many iterations that may raise nothing but the tie prices' part of the cost. */
    void breakTies(int iterations, double from, double to, Halt halt) {
        for (int made = 0; made < iterations && !halt.now(); made++) {
            tieCooling.setProgress(from + (to - from) * made / iterations, solution.open.size());
            iterate(true, halt);
        }
    }

    private void iterate(boolean amongTies, Halt halt) {
        anneal(true, amongTies, halt);
        for (int change = 0; change < TRIP_CHANGES && (amongTies ? change == 0 : moves.routes()); change++) {
            anneal(false, amongTies, halt);
        }
    }

    /** Makes a single change and keeps it, for another to judge. */
    void changeBlindly(Halt halt) {
        int broken = cost.broken(solution);
        // A descent would undo what is dear, which may be just what a rule calls for.
        change(random.nextInt(4) > 0, random.nextBoolean(), Double.POSITIVE_INFINITY, halt);
        solution.trail.commit();
        cost.adapt(cost.broken(solution), broken);
    }

    private void anneal(boolean ofStops, boolean amongTies, Halt halt) {
        double before = cost.of(solution);
        int kept = cost.broken(solution);
        int savepoint = solution.trail.savepoint();
        double trace = TRACE_RISE * cost.magnitude;
        double allowance = amongTies ? 0 : cooling.allowance(random);
        // What mends a host's constraints is taken at any cost.
        double mostCost = veto.satisfied() ? before + Math.max(trace, allowance) : Double.POSITIVE_INFINITY;
        boolean typical = change(ofStops, amongTies || random.nextDouble() < DESCENT, mostCost, halt);
        double rise = (moves.gaveUp() ? cost.withoutFaults(solution) : cost.of(solution)) - before;
        int tried = cost.broken(solution);
        boolean accepted = rise <= cost.noise(before);
        if (rise > trace || moves.gaveUp()) {
            accepted = rise <= allowance && !moves.gaveUp();
            if (typical && !amongTies && legPrice == 0) {
                cooling.observe(rise, accepted);
            }
        } else if (!accepted) {
            accepted = acceptsTie(rise, amongTies);
        }
        // Tabu search's aspiration: a plan that breaks a rule by a hair must not stand in the way of the best valid one
        // yet.
        accepted |= !amongTies && tried == 0 && before + rise < leastCost - cost.noise(0);
        if (!moves.gaveUp() && veto.keeps(accepted && !(amongTies && tried != 0), planner)) {
            kept = tried;
            commit();
        } else {
            solution.trail.rollBack(savepoint);
        }
        if (!amongTies) {
            cost.adapt(tried, kept);
        }
    }

    /** Siting gains by drifting freely among equal plans. A fleet does not: shorter trips leave room for more people. */
    private boolean acceptsTie(double rise, boolean amongTies) {
        if (!amongTies && !instance.problem.hasFleet()) {
            return true;
        }
        boolean accepted = rise <= tieCooling.allowance(random);
        tieCooling.observe(rise, accepted);
        return accepted;
    }

    private void commit() {
        double now = validCost();
        if (now < leastCost - cost.noise(0)) {
            leastCost = now;
            hasNewBest = true;
            solution.trail.commitAsBest();
        } else {
            solution.trail.commit();
        }
    }

    /** Returns whether the change was a ruin, whose rise in cost says what temperature suits. */
    private boolean change(boolean ofStops, boolean descend, double mostCost, Halt halt) {
        int faulty = random.nextDouble() < AT_A_FAULT ? faultyStop() : NONE;
        if (solution.open.size() > 0 && !(ofStops && choices.length > 0)) {
            moves.changeTrips(faulty != NONE ? faulty : anyStop(), mostCost);
            return true;
        }
        int site = faulty != NONE ? faulty : choices.length > 0 ? choices[random.nextInt(choices.length)] : 0;
        if (random.nextInt(4) == 0 && moves.shiftPoints(site)) {
            return false;
        }
        moves.changeStops(site, descend, halt);
        return true;
    }

    private int anyStop() {
        int stop = solution.open.any(random);
        for (int draws = 1; draws < DRAWS_FOR_A_STOP && !solution.region.hasSite(stop); draws++) {
            stop = solution.open.any(random);
        }
        return stop;
    }

    /** A stop that is unrouted or on a trip past its limits, or {@code NONE}. */
    private int faultyStop() {
        if (solution.unrouted.size() > 0) {
            return solution.unrouted.any(random);
        }
        if (solution.trips.loads.overrun.size() == 0) {
            return NONE;
        }
        int trip = solution.trips.loads.overrun.any(random);
        int node = solution.sessions.head(trip);
        for (int steps = random.nextInt(solution.trips.size(trip)); steps >= 0; steps--) {
            node = solution.sessions.next.get(node);
        }
        return solution.sessions.site.get(node);
    }

    boolean isValid() {
        return cost.broken(solution) == 0 && veto.satisfied();
    }

    /** Infinite if the solution breaks a rule. */
    double validCost() {
        return isValid() ? cost.of(solution) : Double.POSITIVE_INFINITY;
    }

    Plan plan() {
        return PlanWriter.write(solution);
    }

    /** The best valid plan since the last load, if that is new since it was last asked for and costs less than the limit. */
    @Nullable
    Plan newBest(double limit) {
        boolean wanted = hasNewBest && leastCost < limit;
        hasNewBest = false;
        return wanted ? solution.trail.readBest(this::plan) : null;
    }
}
