package org.covertour.solve.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.covertour.model.settings.ScenarioSettings.TEAM_HOURS;
import static org.covertour.model.settings.ScenarioSettings.TEAM_LENGTH;
import static org.covertour.model.settings.ScenarioSettings.TEAM_LOAD;
import static org.covertour.model.settings.ScenarioSettings.TEAM_STOPS;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.covertour.model.AllCalendars;
import org.covertour.model.AllPlans;
import org.covertour.model.RandomFieldProblems;
import org.covertour.model.TestProblem;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Spans;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SettingValues;
import org.covertour.solve.exact.formulation.Programs;
import org.covertour.solve.exact.lp.WorkLimit;
import org.covertour.solve.exact.tree.RootBound;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.junit.jupiter.api.Test;

/** Column generation where stops and their people are a choice, against a list of every plan. */
class WholeTripsTest {
    private static final Goal SHORTEST = new Goal(PerObjective.only(Objective.TOUR_LENGTH), RandomGoals.TIES);

    @Test
    void closesWhatFlowsLeaveOpenAndNeverPassesTheBestRoutes() {
        double byFlows = 0;
        double byTrips = 0;
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] loads = random.ints(11, 0, 10).toArray();
            double[][] places = Deliveries.places(random, loads.length);
            double[][] travel =
                    TestProblem.distances(places, seed % 2 == 0 ? places : Deliveries.places(random, loads.length));
            Problem problem =
                    Deliveries.of(Deliveries.symmetric(travel), loads, SettingValues.NONE.with(TEAM_LOAD, 13.0));
            double[] routes = Deliveries.bestRoutes(problem, loads, 13, loads.length);
            double least = routes[routes.length - 1];

            double bound = bound(problem, SHORTEST, PerObjective.of(1.5 * least));

            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-6);
            byTrips += 1 - bound / least;
            byFlows += 1 - bound(new Task(problem, SHORTEST)) / least;
        }
        assertThat(byTrips).isLessThan(0.7 * byFlows);
    }

    @Test
    void holdsUnderEachLimitWithOtherRulesAndGoals() {
        int compared = 0;
        for (long seed = 0; seed < 20; seed++) {
            Problem field = RandomFieldProblems.tiny(seed);
            double farthest = Spans.of(field).get(Objective.TOUR_LENGTH);
            SettingValues team = switch ((int) (seed % 4)) {
                case 0 -> SettingValues.NONE.with(TEAM_STOPS, 2.0);
                case 1 -> SettingValues.NONE.with(TEAM_LENGTH, 1.2 * farthest);
                case 2 -> SettingValues.NONE.with(TEAM_LOAD, 8.0);
                default -> SettingValues.NONE.with(TEAM_HOURS, farthest / 60 + 1.5);
            };
            Problem problem = field.withScenario(
                    field.scenario().with(ScenarioSettings.DEPOT, "s0").withTeams(List.of(team)));
            List<PerObjective> plans = problem.hasFleet() ? AllCalendars.values(problem) : AllPlans.values(problem);
            for (Goal goal : RandomGoals.goals(problem, plans, seed)) {
                double least = RandomGoals.leastCost(goal, plans);
                PerObjective dearest = plans.stream()
                        .filter(goal::allows)
                        .max(Comparator.comparingDouble(goal::cost))
                        .orElse(null);
                if (dearest != null && goal.cost(dearest) > least + 1e-3) {
                    assertThat(bound(problem, goal, dearest))
                            .as("seed %d, %s", seed, goal)
                            .isLessThanOrEqualTo(least + 1e-6);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(10);
    }

    /** The task's best plan is a stand-in that costs more than the least, so that it cannot hide a bound that is too high. */
    private static double bound(Problem problem, Goal goal, PerObjective dearer) {
        Task task = new Task(problem, goal);
        task.offer(new Candidate(new Plan(new int[][] {{problem.home()}}, new int[problem.pointCount()]), dearer));
        return bound(task);
    }

    private static double bound(Task task) {
        new Programs(task.problem())
                .of(task, Halt.NEVER)
                .forEach(program -> RootBound.run(program, 0, -1, new WorkLimit(Long.MAX_VALUE), Halt.NEVER));
        return task.bound();
    }
}
