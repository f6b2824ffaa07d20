package org.covertour.solve.exact.fleet;

import com.google.ortools.sat.CpSolverStatus;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.program.TaskBound;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;

/**
 * One task's proof, which outlasts a halt: a best-first search over every {@link StopSet}. A set is bounded by its siting
 * costs, by its {@link TripCover} and by its {@link UndatedModel}, and only then solved as a {@link FleetModel}.
 * With the stops fixed, that model is small and the loads are nearly known.
 */
final class StopSetSearch {
    /** The strongest relaxation that a set's bound rests on. */
    private enum Stage {
        SITING,
        TRIP_COVER,
        UNDATED
    }

    private record Open(StopSet stops, SitingBound siting, double bound, Stage stage, int number) {}

    private static final long WORK_A_SUBSET = 20_000;

    /** A twentieth of a second: what an undated model has not shown by then is left to the full one. */
    private static final long WORK_AN_UNDATED_MODEL = 25_000_000;

    private static final int MOST_CIRCUITS = 12;

    /** For a first plan. Its cost then rules out most circuits, which are alike and slow the search. */
    private static final int FEW_CIRCUITS = 2;

    private static final long WORK_A_FIRST_PLAN = 250_000_000;

    private final FleetTables tables;
    private final Map<StopSet, Double> tourBounds;
    private final GoalModel goal;
    private final PriorityQueue<Open> open =
            new PriorityQueue<>(Comparator.comparingDouble(Open::bound).thenComparingInt(Open::number));
    private int numbered;
    private boolean triedFewCircuits;

    /** The least bound of the sets whose model has a solution that is no plan. They can be closed only by a better plan. */
    private double unresolved = Double.POSITIVE_INFINITY;

    /** @param tourBounds those found so far, by any task */
    StopSetSearch(FleetTables tables, Map<StopSet, Double> tourBounds, Goal goal, Halt halt) {
        this.tables = tables;
        this.tourBounds = tourBounds;
        Problem problem = tables.problem;
        this.goal = new GoalModel(problem, goal);
        int[] sites = FleetProver.candidates(problem);
        Announcement earlier = problem.announcement();
        for (int mask = 0; mask < 1 << sites.length; mask++) {
            Halted.check(halt);
            List<Integer> chosen = Arrays.stream(StopSet.members(mask))
                    .mapToObj(at -> sites[at])
                    .toList();
            int count = chosen.size() + problem.bases().size();
            if ((earlier == null || AnnouncementModel.allows(earlier, chosen))
                    && count >= problem.minStops()
                    && count <= problem.maxStops()
                    && Arrays.stream(sites).allMatch(site -> !problem.mustVisit(site) || chosen.contains(site))) {
                StopSet stops = new StopSet(chosen, 0, 0);
                SitingBound siting = SitingBound.of(problem, goal, stops);
                add(stops, siting, siting.with(0), Stage.SITING);
            }
        }
    }

    private void add(StopSet stops, SitingBound siting, double bound, Stage stage) {
        if (bound < Double.POSITIVE_INFINITY) {
            open.add(new Open(stops, siting, bound, stage, numbered++));
        }
    }

    /** Until no set is left that could hold a better plan. */
    void run(Task task, WorkLimit work, Halt halt) {
        TaskBound bound = new TaskBound(task, 1);
        while (true) {
            double cutoff = goal.cutoff(task.best());
            double next =
                    open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound();
            bound.raise(
                    0, Math.min(next, unresolved) >= cutoff ? Double.POSITIVE_INFINITY : Math.min(next, unresolved));
            if (next >= cutoff) {
                return;
            }
            Halted.check(halt);
            // The set stays in the queue until its step is done, in case that is halted.
            Open set = open.element();
            step(task, set, work, halt);
            open.remove(set);
        }
    }

    private void step(Task task, Open set, WorkLimit work, Halt halt) {
        StopLoads loads = new StopLoads(tables, set.stops());
        StopSet stops = loads.stops;
        work.spend((WORK_A_SUBSET * tables.problem.teams().size()) << stops.size());
        if (set.stage() == Stage.SITING) {
            Double tour = tourBounds.get(stops);
            if (tour == null) {
                tour = new TripCover(loads, halt).bound;
                tourBounds.put(stops, tour);
            }
            add(stops, set.siting(), Math.max(set.bound(), set.siting().with(tour)), Stage.TRIP_COVER);
        } else if (set.stage() == Stage.TRIP_COVER) {
            add(stops, set.siting(), undatedBound(task, set, new TripCover(loads, halt), work, halt), Stage.UNDATED);
        } else if (stops.undecided() != 0) {
            int stop = Integer.lowestOneBit(stops.undecided());
            add(stops.with(stop, 0), set.siting(), set.bound(), Stage.SITING);
            add(stops.with(0, stop), set.siting(), set.bound(), Stage.SITING);
        } else {
            solve(task, set, new TripCover(loads, halt), work, halt);
        }
    }

    private double undatedBound(Task task, Open set, TripCover cover, WorkLimit work, Halt halt) {
        Candidate best = task.best();
        double cutoff = goal.cutoff(best);
        if (best != null) {
            goal.addTangent(best.values());
        }
        UndatedModel undated = new UndatedModel(cover, tour -> set.siting().with(tour) < cutoff);
        GoalModel.Scaling scaling = goal.putOn(undated.model, undated::cost, best);
        WorkLimit own = new WorkLimit(WORK_AN_UNDATED_MODEL);
        CpSolverStatus status = undated.model.solve(own, halt);
        work.spend(WORK_AN_UNDATED_MODEL - own.left());
        return switch (status) {
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case OPTIMAL, FEASIBLE, UNKNOWN -> Math.max(set.bound(), scaling.cost(undated.model.objectiveBound()));
            default -> set.bound();
        };
    }

    private void solve(Task task, Open set, TripCover cover, WorkLimit work, Halt halt) {
        if (task.best() == null && !triedFewCircuits && cover.columns.stream().anyMatch(TripColumn::hasNights)) {
            findFirstPlan(task, cover, work, halt);
        }
        Candidate best = task.best();
        double cutoff = goal.cutoff(best);
        if (best != null) {
            goal.addTangent(best.values());
        }
        FleetModel fleet = new FleetModel(cover, tour -> set.siting().with(tour) < cutoff, MOST_CIRCUITS, halt);
        GoalModel.Scaling scaling = goal.putOn(fleet.model, fleet::cost, best);
        CpSolverStatus status = fleet.model.solve(work, halt);
        if (status == CpSolverStatus.INFEASIBLE && fleet.complete()) {
            return;
        }
        boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        double bound = (solved || status == CpSolverStatus.UNKNOWN) && fleet.complete()
                ? Math.max(set.bound(), scaling.cost(fleet.model.objectiveBound()))
                : set.bound();
        Plan plan = solved ? fleet.takePlan(halt) : null;
        boolean learnt = false;
        if (plan != null) {
            task.offer(plan);
            learnt = goal.addTangent(Evaluator.evaluate(tables.problem, plan).objectives());
        }
        if (learnt || goal.cutoff(task.best()) < cutoff || halt.now()) {
            add(set.stops(), set.siting(), bound, Stage.UNDATED);
        } else {
            unresolved = Math.min(unresolved, bound);
        }
    }

    private void findFirstPlan(Task task, TripCover cover, WorkLimit work, Halt halt) {
        FleetModel fleet = new FleetModel(cover, tour -> true, FEW_CIRCUITS, halt);
        triedFewCircuits = true;
        goal.putOn(fleet.model, fleet::cost, null);
        WorkLimit own = new WorkLimit(WORK_A_FIRST_PLAN);
        CpSolverStatus status = fleet.model.solve(own, halt);
        work.spend(WORK_A_FIRST_PLAN - own.left());
        Plan plan = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE ? fleet.takePlan(halt) : null;
        if (plan != null) {
            task.offer(plan);
        }
    }
}
