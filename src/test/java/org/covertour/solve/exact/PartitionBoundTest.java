package org.covertour.solve.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.covertour.model.settings.ScenarioSettings.TEAM_DAYS;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;
import static org.covertour.model.settings.ScenarioSettings.TEAM_LOAD;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.covertour.model.AllCalendars;
import org.covertour.model.RandomFleetProblems;
import org.covertour.model.TestProblem;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SettingValues;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.partition.PartitionBound;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.junit.jupiter.api.Test;

/** Column generation for given stops, where the least cost is known. */
class PartitionBoundTest {
    private static final Goal SHORTEST = new Goal(PerObjective.only(Objective.TOUR_LENGTH), RandomGoals.TIES);

    /** Travel has no triangle inequality, and for odd seeds a direction. Some loads are 0, and some not whole. */
    @Test
    void neverPassesTheBestRoutes() {
        double shares = 0;
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] loads = random.ints(11, seed % 3 == 0 ? 0 : 1, 10).toArray();
            double[][] places = Deliveries.places(random, loads.length);
            double[][] travel =
                    TestProblem.distances(places, seed % 4 == 0 ? places : Deliveries.places(random, loads.length));
            int room = 12 + seed % 20;
            double share = seed % 5 == 0 ? 0.37 : 1;
            Problem whole = Deliveries.of(
                    seed % 2 == 0 ? Deliveries.symmetric(travel) : travel,
                    loads,
                    SettingValues.NONE.with(TEAM_ID, "van").with(TEAM_LOAD, share * room));
            Problem problem = whole.withScenario(whole.scenario().with(ScenarioSettings.TARGET_SHARE, share));
            double[] routes = Deliveries.bestRoutes(problem, loads, room, loads.length);
            double least = routes[routes.length - 1];

            double bound = bound(problem, SHORTEST, PerObjective.of(2 * least));

            assertThat(bound).as("seed %d", seed).isBetween(0.0, least + 1e-6);
            shares += seed % 2 == 0 ? bound / least : 0;
        }
        assertThat(shares / 30).isGreaterThan(0.96);
    }

    @Test
    void holdsWithBasesKindsAndRepeatVisits() {
        int bounded = 0;
        int tight = 0;
        for (long seed = 0; seed < 250; seed++) {
            Problem problem = withGivenStops(RandomFleetProblems.of(seed, 5, 4, (int) (seed % 3)));
            if (!AllCalendars.complete(problem)) {
                continue;
            }
            List<PerObjective> plans = AllCalendars.values(problem);
            double least = RandomGoals.leastCost(SHORTEST, plans);
            double bound = plans.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : bound(problem, SHORTEST, PerObjective.of(2 * least + 1));

            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-6);
            bounded += Double.isFinite(bound) ? 1 : 0;
            tight += Double.isFinite(bound) && bound >= 0.95 * least ? 1 : 0;
        }

        assertThat(bounded).isGreaterThan(100);
        assertThat(tight).isGreaterThan(bounded / 3);
    }

    @Test
    void leavesAChoiceOfStopsToTheOtherBounds() {
        Problem problem = RandomFleetProblems.of(1, 6, 8, 0);

        assertThat(bound(problem, SHORTEST, PerObjective.of(1e6))).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    /** Every site is required, each point reaches one, and trips take a day. */
    private static Problem withGivenStops(Problem problem) {
        int sites = problem.siteCount();
        double[][] travel = new double[sites][sites];
        double[][] access = new double[problem.pointCount()][sites];
        for (int site = 0; site < sites; site++) {
            int from = site;
            Arrays.setAll(travel[from], to -> problem.travel().cost(from, to));
        }
        for (int point = 0; point < access.length; point++) {
            Arrays.fill(access[point], 2);
            access[point][point] = 0;
        }
        List<Site> required = problem.sites().stream()
                .map(site -> new Site(site.id(), null, 0, 0, true).withNeeds(site.needs()))
                .toList();
        Scenario scenario = problem.scenario()
                .with(ScenarioSettings.RADIUS, 1.0)
                .with(ScenarioSettings.BACKUP_RADIUS, 1.0)
                .without(ScenarioSettings.MIN_COVERAGE)
                .without(ScenarioSettings.MAX_STOPS)
                .without(ScenarioSettings.BUDGET)
                .withTeams(problem.scenario().teams().stream()
                        .map(kind -> kind.with(TEAM_DAYS, null))
                        .toList());
        return TestProblem.of(required, problem.demand(), travel, access, scenario);
    }

    /** The task's best plan is a stand-in that costs more than the least, so that it cannot hide a bound that is too high. */
    private static double bound(Problem problem, Goal goal, PerObjective dearer) {
        Task task = new Task(problem, goal);
        task.offer(new Candidate(new Plan(new int[0][], new int[problem.pointCount()]), dearer));
        PartitionBound.raise(task, new WorkLimit(Long.MAX_VALUE), Halt.NEVER);
        return task.bound();
    }
}
