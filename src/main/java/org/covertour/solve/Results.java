package org.covertour.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.covertour.model.Evaluation;
import org.covertour.model.Evaluator;
import org.covertour.model.PerObjective;
import org.covertour.model.Plan;
import org.covertour.model.Problem;
import org.covertour.model.Result;
import org.covertour.model.ResultPlan;
import org.covertour.model.Scenario;
import org.covertour.model.Unreachable;
import org.covertour.model.Warning;
import org.covertour.solve.task.Task;
import org.jspecify.annotations.Nullable;

/** Writes a run's choices up as a {@link Result}. Every figure is the {@link Evaluator}'s, none a solver's. */
final class Results {
    private final Problem problem;
    private final Choices choices;
    private final Yardstick yardstick;
    private final String solver;

    Results(Problem problem, Choices choices, String solver) {
        this.problem = problem;
        this.choices = choices;
        this.solver = solver;
        yardstick = choices.yardstick();
    }

    /** The least radius that reaches every point whose nearest site is known; null if all are reached, or none is known. */
    static @Nullable Double radiusForAll(Problem problem) {
        return problem.unreachable().stream()
                .map(Unreachable::distance)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }

    Result build(List<Warning> ownWarnings, DoubleSupplier seconds) {
        Scenario scenario = problem.scenario();
        List<PerObjective> weights = scenario.weightsOrDefault();
        List<ResultPlan> plans = new ArrayList<>();
        for (int index = 0; index < weights.size(); index++) {
            plans.add(describe(weights.get(index), choices.tasks().get(index)));
        }
        return new Result(
                yardstick.ideal(),
                yardstick.ideal() == null ? null : yardstick.scale(),
                scenario.withObjective(scenario.criterionOrDefault(), weights),
                problem.travelKind(),
                problem.accessKind(),
                problem.unreachable(),
                radiusForAll(problem),
                Stream.concat(problem.warnings().stream(), ownWarnings.stream()).toList(),
                seconds.getAsDouble(),
                plans);
    }

    private ResultPlan describe(PerObjective weights, Task task) {
        Plan plan = Objects.requireNonNull(task.best()).plan();
        Evaluation evaluation = Evaluator.evaluate(problem, plan);
        if (!evaluation.feasible()) {
            throw new IllegalStateException("a solver's plan is not valid: " + evaluation.violations());
        }
        double score = yardstick.score(weights, evaluation.objectives());
        Double bound = bound(weights, task, score);
        double size = yardstick.ideal() == null ? weights.magnitude(evaluation.objectives()) : 1;
        List<String> backedUp = new ArrayList<>();
        Map<String, String> allocation = new LinkedHashMap<>();
        for (int point = 0; point < problem.pointCount(); point++) {
            String id = problem.demand().get(point).id();
            if (plan.siteOf(point) != Plan.UNALLOCATED) {
                allocation.put(id, siteId(plan.siteOf(point)));
            }
            if (evaluation.backedUp(point)) {
                backedUp.add(id);
            }
        }
        List<ResultPlan.Route> routes = new ArrayList<>();
        Map<String, Double> stopTime = new LinkedHashMap<>();
        for (int route = 0; route < plan.routeCount(); route++) {
            int[] stops = plan.route(route);
            routes.add(new ResultPlan.Route(
                    Arrays.stream(stops).mapToObj(this::siteId).toList(), evaluation.routeLength(route)));
            Arrays.stream(stops).forEach(stop -> stopTime.put(siteId(stop), evaluation.load(stop)));
        }
        int reachable = problem.pointCount() - problem.unreachable().size();
        return new ResultPlan(
                weights,
                task.proven() && choices.idealProven(),
                solver,
                score,
                bound,
                bound == null ? null : (score - bound) / (size == 0 ? 1 : size),
                evaluation.objectives(),
                routes,
                allocation,
                stopTime,
                backedUp,
                reachable == 0 ? 0 : 100.0 * backedUp.size() / reachable);
    }

    private @Nullable Double bound(PerObjective weights, Task task, double score) {
        if (task.proven()) {
            return score;
        }
        if (task.bound() == Double.NEGATIVE_INFINITY) {
            return null;
        }
        return Math.min(score, yardstick.scoreBound(weights, task.bound()));
    }

    private String siteId(int site) {
        return problem.sites().get(site).id();
    }
}
