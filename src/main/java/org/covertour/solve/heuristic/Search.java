package org.covertour.solve.heuristic;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.multiroute.MultiRouteAnnealer;
import org.covertour.solve.heuristic.multiroute.daytrips.RoutingInstance;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.covertour.solve.heuristic.singletour.GreedyTour;
import org.covertour.solve.heuristic.singletour.SingleTourAnnealer;
import org.covertour.solve.heuristic.singletour.TieBreak;
import org.covertour.solve.heuristic.timefold.AddedConstraintRules;
import org.covertour.solve.heuristic.timefold.TimefoldSearch;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/** The heuristic for one problem. It holds what all of the problem's goals share, and is safe for several threads. */
public final class Search {
    private final Problem problem;
    /** The goals that have had their warm start. */
    private final Set<Goal> started = ConcurrentHashMap.newKeySet();

    private @Nullable NeighbourLists network;
    private @Nullable SearchInstance instance;
    private @Nullable RoutingInstance routing;

    public Search(Problem problem) {
        this.problem = problem;
    }

    /** Starts Timefold's set-up on a thread of its own, so that the first search need not wait as long for it. */
    public static void preload() {
        var unused = TimefoldSearch.forPlainTasks();
    }

    /** The sites in a passable order, found quickly. */
    public int[] order(int[] stops) {
        return GreedyTour.through(stops, network());
    }

    /** Prepares to search for the task's goal, from the task's best plan if it has one. */
    public GoalSearch on(Task task, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return task.plain()
                ? new GoalSearch(
                        task,
                        new SingleTourAnnealer(task, network(), random.split()),
                        random,
                        started,
                        TimefoldSearch::forPlainTasks)
                : new GoalSearch(
                        task,
                        new MultiRouteAnnealer(instance(), routing(), task.goal(), random.split()),
                        random,
                        started,
                        problem.hasFleet() ? null : this::solverForRules);
    }

    private CompletableFuture<TimefoldSearch> solverForRules() {
        return problem.addedRules() instanceof AddedConstraintRules added
                ? CompletableFuture.completedFuture(added.searcher())
                : TimefoldSearch.forAnyTask();
    }

    /** Looks among the plans that cost the same as the task's best for one that its tie prices prefer. */
    public void breakTies(Task task, long seed, Halt halt) {
        Candidate best = task.best();
        if (best != null && task.plain()) {
            TieBreak.run(task, network(), new SplittableRandom(seed), halt);
        } else if (best != null && !halt.now()) {
            new MultiRouteAnnealer(instance(), null, task.goal(), new SplittableRandom(seed))
                    .breakTies(task, best.plan(), halt);
        }
    }

    private synchronized NeighbourLists network() {
        if (network == null) {
            network = new NeighbourLists(problem);
        }
        return network;
    }

    private synchronized SearchInstance instance() {
        if (instance == null) {
            instance = new SearchInstance(problem, network());
            routing = RoutingInstance.of(instance);
        }
        return instance;
    }

    private synchronized @Nullable RoutingInstance routing() {
        instance();
        return routing;
    }
}
