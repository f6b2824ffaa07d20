package org.covertour.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.model.Objective;
import org.covertour.model.PerObjective;
import org.covertour.model.Problem;
import org.covertour.model.Result;
import org.covertour.model.Spans;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Task;

/**
 * All that a run knows: a task for each objective's ideal, and one for each weight vector. Their best plans form one
 * pool, from which each takes what suits it best; so no plan of a result dominates another. Whenever a plan beats the
 * ideal, the ideal moves and the weights' tasks are priced again.
 */
final class Board {
    private final Problem problem;
    private final Solvers solvers;
    private final PerObjective spans;
    private final List<PerObjective> weights;
    private final List<Task> ideals = new ArrayList<>();
    private final List<Task> plans = new ArrayList<>();

    Board(Problem problem, Solvers solvers) {
        this.problem = problem;
        this.solvers = solvers;
        spans = Spans.of(problem);
        weights = problem.scenario().weightsOrDefault();
    }

    Problem problem() {
        return problem;
    }

    /** Sets up the tasks, starting from these tours. False if none of them is valid. */
    synchronized boolean open(List<int[]> tours) {
        PerObjective perSpan = PerObjective.from(objective -> 1 / spans.get(objective));
        Task any = new Task(problem, new Goal(perSpan, perSpan));
        List<Candidate> valid =
                tours.stream().map(any::evaluate).filter(Objects::nonNull).toList();
        if (valid.isEmpty()) {
            return false;
        }
        if (problem.scenario().criterionOrDefault().needsIdeal()) {
            problem.scenario()
                    .objectives()
                    .forEach(objective ->
                            ideals.add(new Task(problem, new Goal(PerObjective.only(objective), perSpan))));
        }
        Yardstick yardstick = Yardstick.of(problem.scenario(), spans, valid);
        weights.forEach(vector -> plans.add(new Task(problem, yardstick.goal(vector))));
        all().forEach(task -> valid.forEach(task::offer));
        return true;
    }

    synchronized boolean ready() {
        return !plans.isEmpty();
    }

    synchronized List<Supplier<Task>> idealTasks() {
        return ideals.stream().<Supplier<Task>>map(task -> () -> task).toList();
    }

    /** Each gives its task as priced by the ideal of the moment. Ask only while nobody is working on that task. */
    List<Supplier<Task>> planTasks() {
        return IntStream.range(0, weights.size())
                .<Supplier<Task>>mapToObj(index -> () -> current(index))
                .toList();
    }

    /** Offers the task's best plan to all the others. */
    synchronized void share(Task task) {
        Candidate best = Objects.requireNonNull(task.best());
        all().forEach(other -> other.offer(best));
    }

    synchronized Choices choices() {
        List<Candidate> pool = pool();
        Yardstick yardstick = yardstick(pool);
        List<Task> tasks = new ArrayList<>();
        for (int index = 0; index < plans.size(); index++) {
            tasks.add(priced(plans.get(index), yardstick.goal(weights.get(index)), pool));
        }
        ideals.forEach(task -> pool.forEach(task::offer));
        return new Choices(yardstick, tasks, ideals.stream().allMatch(Task::proven));
    }

    Result result(Choices choices, DoubleSupplier seconds) {
        return new Results(problem, choices, solvers.name()).build(solvers.warnings(), seconds);
    }

    private synchronized Task current(int index) {
        List<Candidate> pool = pool();
        Goal goal = yardstick(pool).goal(weights.get(index));
        if (!goal.equals(plans.get(index).goal())) {
            plans.set(index, priced(plans.get(index), goal, pool));
        }
        return plans.get(index);
    }

    /** A new task for the goal, with the pool's best plan and what the old task's bound says about it. */
    private Task priced(Task old, Goal goal, List<Candidate> pool) {
        Task task = new Task(problem, goal);
        pool.forEach(task::offer);
        task.raiseBound(carriedBound(old, goal.prices()));
        return task;
    }

    /**
     * The new prices are a multiple of the old ones plus a rest that is nowhere negative. The old bound holds for the
     * first part, and each objective's own bound for the rest.
     */
    private double carriedBound(Task old, PerObjective prices) {
        PerObjective before = old.goal().prices();
        PerObjective floors = PerObjective.from(this::floor);
        double multiple = Objective.ALL.stream()
                .filter(objective -> before.get(objective) > 0)
                .mapToDouble(objective -> prices.get(objective) / before.get(objective))
                .min()
                .orElseThrow();
        double oldBound = old.bound();
        if (oldBound == Double.NEGATIVE_INFINITY) {
            return oldBound;
        }
        PerObjective rest = PerObjective.from(objective -> prices.get(objective) - multiple * before.get(objective));
        return Math.max(multiple * oldBound + rest.cost(floors), prices.cost(floors));
    }

    /** A value of the objective that no plan beats. */
    private double floor(Objective objective) {
        double trivial = objective.sense() > 0 ? 0 : -spans.get(objective);
        double proven = objective.ordinal() >= ideals.size()
                ? trivial
                : ideals.get(objective.ordinal()).bound();
        return objective.sense() * Math.max(trivial, proven);
    }

    private Yardstick yardstick(List<Candidate> pool) {
        return Yardstick.of(problem.scenario(), spans, pool);
    }

    private List<Candidate> pool() {
        return all().map(task -> Objects.requireNonNull(task.best())).toList();
    }

    private Stream<Task> all() {
        return Stream.concat(plans.stream(), ideals.stream());
    }
}
