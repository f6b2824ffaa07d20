package org.covertour.solve.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.TEAM_LOAD;
import static org.covertour.model.settings.ScenarioSettings.TEAM_STOPS;
import static org.covertour.solve.exact.RandomGoals.goals;
import static org.covertour.solve.exact.RandomGoals.leastCost;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covertour.model.AllCalendars;
import org.covertour.model.AllPlans;
import org.covertour.model.Enumeration;
import org.covertour.model.RandomFieldProblems;
import org.covertour.model.RandomFleetProblems;
import org.covertour.model.RandomProblems;
import org.covertour.model.TestProblem;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SettingValues;
import org.covertour.solve.exact.formulation.Programs;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.tree.RootBound;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.junit.jupiter.api.Test;

/** The bounds of problems that are too large to prove, tried where the least cost is known. */
class RouteBoundsTest {
    private static final Goal SHORTEST = new Goal(PerObjective.only(Objective.TOUR_LENGTH), RandomGoals.TIES);

    @Test
    void flowsAndCapacityCutsNeverPassTheBestRoutes() {
        double shares = 0;
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] loads = random.ints(11, 1, 10).toArray();
            double[][] travel = TestProblem.distances(
                    Deliveries.places(random, loads.length),
                    Deliveries.places(new SplittableRandom(seed).split(), loads.length));
            Problem problem = Deliveries.of(
                    seed % 2 == 0 ? Deliveries.symmetric(travel) : travel,
                    loads,
                    SettingValues.NONE.with(TEAM_LOAD, 15.0).with(TEAM_STOPS, seed % 3 + 2.0));
            double[] routes = Deliveries.bestRoutes(problem, loads, 15, seed % 3 + 2);
            double least = routes[routes.length - 1];

            double bound = roughBound(new Programs(problem), new Task(problem, SHORTEST));

            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-6);
            shares += bound / least;
        }
        assertThat(shares / 20).isGreaterThan(0.95);
    }

    @Test
    void cutsOnCoversNeverPassTheBestRoutes() {
        double shares = 0;
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = withTeams(RandomProblems.of(seed, 11, 25), SettingValues.NONE.with(TEAM_STOPS, 2.0));
            double[] routes = Deliveries.bestRoutes(problem, new int[problem.siteCount()], 0, 2);
            Task known = new Task(problem.withScenario(problem.scenario().withTeams(List.of())), SHORTEST);
            double least = IntStream.range(0, routes.length)
                    .filter(set -> known.evaluate(IntStream.range(0, problem.siteCount())
                                    .filter(site -> ((2 * set + 1) >> site & 1) == 1)
                                    .toArray())
                            != null)
                    .mapToDouble(set -> routes[set])
                    .min()
                    .orElseThrow();

            double bound = roughBound(new Programs(problem), new Task(problem, SHORTEST));

            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-6);
            shares += least == 0 ? 1 : bound / least;
        }
        assertThat(shares / 20).isGreaterThan(0.93);
    }

    @Test
    void cutsOnWorkNeverPassTheBestRoutesWhenPeopleMayBeLeftOut() {
        int planned = 0;
        for (int seed = 0; seed < 20; seed++) {
            Problem everyone = withTeams(RandomProblems.of(seed, 4, 4), SettingValues.NONE.with(TEAM_LOAD, 5.0));
            Problem problem = everyone.withScenario(
                    everyone.scenario().with(ScenarioSettings.MIN_COVERAGE, seed % 3 == 0 ? 1 : 0.8));
            double least = leastCost(SHORTEST, AllPlans.values(problem));

            assertThat(roughBound(new Programs(problem), new Task(problem, SHORTEST)))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(least + 1e-6);
            planned += least > 0 && Double.isFinite(least) ? 1 : 0;
        }
        assertThat(planned).isGreaterThan(5);
    }

    /** Each of five far villages fills three trips and needs a fourth, and no trip gains by going to two of them. */
    @Test
    void aPartlyFullTripCountsInFull() {
        double[][] places = new double[51][2];
        for (int site = 1; site < places.length; site++) {
            double angle = 2 * Math.PI * (site % 5) / 5;
            places[site] = new double[] {100 * Math.cos(angle), 100 * Math.sin(angle)};
        }
        double[][] travel = TestProblem.distances(places, places);
        Arrays.stream(travel).forEach(row -> Arrays.setAll(row, to -> row[to] > 101 ? 200 : row[to]));
        int[] loads = IntStream.range(0, places.length).map(site -> 3).toArray();
        Problem problem = Deliveries.of(travel, loads, SettingValues.NONE.with(TEAM_LOAD, 9.0));

        assertThat(roughBound(new Programs(problem), new Task(problem, SHORTEST)))
                .isBetween(0.98 * 5 * 4 * 200, 5 * 4 * 200 + 1e-6);
    }

    @Test
    void shortLegsAloneNeverPassTheLeastCost() {
        int tight = 0;
        for (long seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.of(seed, 11, 25);
            PerObjective prices = problem.scenario().weights().get(0);
            double least = new Enumeration(problem).leastCost(prices);

            double bound = roughBound(new Programs(problem, 0), new Task(problem, new Goal(prices, RandomGoals.TIES)));

            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-6);
            tight += Double.isFinite(least)
                            && prices.get(Objective.TOUR_LENGTH) > 0
                            && bound >= least - 0.1 * Math.abs(least)
                    ? 1
                    : 0;
        }
        assertThat(tight).isGreaterThan(20);
    }

    @Test
    void shortLegsHoldUnderEveryRuleAndWithSeveralBases() {
        for (long seed = 0; seed < 24; seed++) {
            Problem problem = seed % 2 == 0 ? RandomFieldProblems.tiny(seed) : RandomFleetProblems.of(seed, 5, 3, 0);
            List<PerObjective> plans = problem.hasFleet() ? AllCalendars.values(problem) : AllPlans.values(problem);
            for (Goal goal : goals(problem, plans, seed)) {
                assertThat(roughBound(new Programs(problem, 0), new Task(problem, goal)))
                        .as("seed %d, %s", seed, goal)
                        .isLessThanOrEqualTo(leastCost(goal, plans) + 1e-6);
            }
        }
    }

    private static double roughBound(Programs programs, Task task) {
        programs.of(task, Halt.NEVER)
                .forEach(program -> RootBound.run(program, 0, -1, new WorkLimit(Long.MAX_VALUE), Halt.NEVER));
        return task.bound();
    }

    private static Problem withTeams(Problem plain, SettingValues team) {
        return plain.withScenario(plain.scenario()
                .without(ScenarioSettings.MIN_STOPS)
                .without(ScenarioSettings.MAX_STOPS)
                .with(DEPOT, "s0")
                .withTeams(List.of(team)));
    }

    @Test
    void theRadialBoundHoldsWithNoCalendar() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] loads = random.ints(9, 1, 10).toArray();
            double[][] places = Deliveries.places(random, loads.length);
            Problem problem = Deliveries.of(
                    TestProblem.distances(places, places), loads, SettingValues.NONE.with(TEAM_LOAD, 12.0));
            double[] routes = Deliveries.bestRoutes(problem, loads, 12, loads.length);
            Task task = new Task(problem, SHORTEST);
            int[][] alone = IntStream.range(1, loads.length)
                    .mapToObj(site -> new int[] {0, site})
                    .toArray(int[][]::new);
            assertThat(task.offer(
                            new Plan(alone, IntStream.range(1, loads.length).toArray())))
                    .isTrue();

            double bound = roughBound(new Programs(problem, 0), task);

            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(routes[routes.length - 1] + 1e-6);
            double radial = IntStream.range(1, loads.length)
                    .mapToDouble(site -> 2 * problem.travel().cost(0, site) * loads[site] / 12)
                    .sum();
            assertThat(bound).as("seed %d", seed).isCloseTo(radial, within(0.02 * radial));
        }
    }
}
