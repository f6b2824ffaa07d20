package org.covertour.solve.heuristic.multiroute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.Searches;
import org.covertour.solve.heuristic.multiroute.daytrips.RoutingInstance;
import org.covertour.solve.heuristic.multiroute.solution.Partition;
import org.covertour.solve.heuristic.multiroute.solution.PlanLoader;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.covertour.solve.task.CorePool;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.junit.jupiter.api.Test;

class PartitionTest {
    /** Each region is searched by itself, and the plans must fit together again: no team in two places, no stop lost. */
    @Test
    void regionsThatAreSearchedApartJoinToAValidPlan() {
        int joined = 0;
        int changed = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = district(seed);
            SearchInstance instance = new SearchInstance(problem, new NeighbourLists(problem));
            SplittableRandom random = new SplittableRandom(seed);
            Annealing annealing =
                    new Annealing(instance, null, Searches.goal(problem, PerObjective.of(1, 1, 1, 1, 50)), random);
            annealing.settle(Halt.NEVER);
            annealing.run(new AtomicInteger(20), 1, Halt.NEVER);
            Plan before = annealing.plan();
            Partition partition = annealing.isValid() ? Partition.of(instance, before, 2 + seed % 2, random) : null;
            List<Plan> parts = new ArrayList<>();
            for (int region = 0; partition != null && region < 2 + seed % 2; region++) {
                annealing.load(partition.load(region));
                annealing.run(new AtomicInteger(40), 0.5, Halt.NEVER);
                parts.add(annealing.newBest(Double.POSITIVE_INFINITY));
            }
            if (partition != null) {
                annealing.load(PlanLoader.load(instance, partition.join(parts)));

                assertThat(Evaluator.evaluate(problem, annealing.plan()).violations())
                        .as("seed %d", seed)
                        .isEmpty();
                joined++;
                changed += Arrays.equals(annealing.plan().stops(), before.stops()) ? 0 : 1;
            }
        }
        assertThat(joined).isGreaterThan(15);
        assertThat(changed).isGreaterThan(15);
    }

    @Test
    void twoCoresShareALargeFleetAndImproveItsPlan() {
        String sites = IntStream.range(0, 420)
                .mapToObj(site -> "{\"id\": \"s%d\", \"x\": %d, \"y\": %d, \"required\": true}"
                        .formatted(site, site * 37 % 101, site * 53 % 103))
                .collect(Collectors.joining(","));
        Problem problem = Searches.read("""
                {"format": "covertour-problem/1", "metric": "planar", "sites": [%s], "demand": [{"id": "p", "access": {"s0": 0}}],
                 "teams": [{"id": "van", "base": "s0", "count": 43, "maxStops": 10}]}""".formatted(sites));
        Goal goal = Searches.goal(problem, PerObjective.only(Objective.TOUR_LENGTH));
        Task task = new Task(problem, goal);
        SearchInstance instance = new SearchInstance(problem, new NeighbourLists(problem));
        MultiRouteAnnealer annealer =
                new MultiRouteAnnealer(instance, RoutingInstance.of(instance), goal, new SplittableRandom(0));
        annealer.startGreedily(Halt.NEVER);
        task.offer(annealer.plan());

        try (CorePool cores = new CorePool(2)) {
            cores.borrow(1);
            assertThat(annealer.spread(cores)).isTrue();
            // Each of two regions makes four times as many.
            assertThat(annealer.iterate(50, 0.6, Halt.NEVER)).isGreaterThanOrEqualTo(400);
            for (int step = 1; step <= 4; step++) {
                annealer.iterate(50, 0.6 + step / 20.0, Halt.NEVER);
            }
        }

        assertThat(task.offer(annealer.newBest())).isTrue();
    }

    /** Three bases with few teams, so that the regions compete for them. */
    private static Problem district(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String sites = IntStream.range(0, 60)
                .mapToObj(site -> "{\"id\": \"s%d\", \"x\": %d, \"y\": %d, \"fixedCost\": 5, \"capacity\": 40}"
                        .formatted(site, random.nextInt(30_000), random.nextInt(30_000)))
                .collect(Collectors.joining(","));
        String points = IntStream.range(0, 120)
                .mapToObj(point -> "{\"id\": \"p%d\", \"x\": %d, \"y\": %d, \"population\": %d}"
                        .formatted(point, random.nextInt(30_000), random.nextInt(30_000), random.nextInt(1, 12)))
                .collect(Collectors.joining(","));
        return Searches.read("""
                {"format": "covertour-problem/1", "metric": "planar", "radius": 5000, "minCoverage": 0, "minutesPerPerson": 8,
                 "sites": [%s], "demand": [%s], "calendar": {"days": 5},
                 "teams": [{"id": "a", "base": "s0", "count": 1, "maxLoad": 30}, {"id": "b", "base": "s1", "count": 2, "maxStops": 2},
                           {"id": "c", "base": "s2", "count": 1, "maxDays": 2, "maxStops": 3}]}""".formatted(sites, points));
    }
}
