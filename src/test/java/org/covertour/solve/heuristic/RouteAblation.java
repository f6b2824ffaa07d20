package org.covertour.solve.heuristic;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.SplittableRandom;
import org.covertour.district.District;
import org.covertour.io.importing.DistrictReader;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.multiroute.MultiRouteAnnealer;
import org.covertour.solve.heuristic.multiroute.daytrips.RoutingInstance;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.covertour.travel.Problems;

/** What each part of the search for several routes is worth. Takes seconds, then problem files with teams and a weighted sum. */
public final class RouteAblation {
    private RouteAblation() {}

    public static void main(String[] arguments) {
        Duration time = Duration.ofSeconds(Long.parseLong(arguments[0]));
        int cores = Runtime.getRuntime().availableProcessors();
        System.out.println(
                "Score of: the warm start, annealing on the trail alone, with the day-trip stage, on every core");
        for (String file : Arrays.asList(arguments).subList(1, arguments.length)) {
            District district = DistrictReader.read(Path.of(file));
            Problem problem = Problems.build(district, district.scenario());
            System.out.printf(
                    "%-24s %12.6g %12.6g %12.6g %12.6g%n",
                    Path.of(file).getFileName(),
                    score(problem, false, 1, Duration.ZERO),
                    score(problem, false, 1, time),
                    score(problem, true, 1, time),
                    score(problem, true, cores, time));
        }
    }

    private static double score(Problem problem, boolean dayTrips, int cores, Duration time) {
        Budget budget = new Budget(System.nanoTime() + time.toNanos(), null, false, Halt.NEVER);
        PerObjective weights = problem.scenario().weights().get(0);
        Task task = new Task(problem, new Goal(weights, weights));
        SearchInstance instance = new SearchInstance(problem, new NeighbourLists(problem));
        SplittableRandom random = new SplittableRandom(0);
        MultiRouteAnnealer annealer = new MultiRouteAnnealer(
                instance, dayTrips ? RoutingInstance.of(instance) : null, task.goal(), random.split());
        GoalSearch search = new GoalSearch(task, annealer, random, new HashSet<>(), null);
        search.warmStart(Halt.NEVER);
        try (CorePool corePool = new CorePool(cores)) {
            corePool.start(() -> search.improve(budget, corePool)).join();
        }
        return task.bestCost();
    }
}
