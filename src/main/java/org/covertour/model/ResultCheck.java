package org.covertour.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Recomputes a result with the {@link Evaluator}. It shows that plans are valid and honestly reported, not that they are good. */
public final class ResultCheck {
    private static final double TOLERANCE = 1e-7;

    private final Problem problem;
    private final Result result;
    private final List<String> faults = new ArrayList<>();
    private String subject = "";

    private ResultCheck(Problem problem, Result result) {
        this.problem = problem;
        this.result = result;
    }

    /** What is wrong with the result, in words. The problem must have been built under the result's scenario. */
    public static List<String> faults(Problem problem, Result result) {
        return new ResultCheck(problem, result).run();
    }

    private List<String> run() {
        require(!result.plans().isEmpty(), "there is no plan");
        sameIds("unreachable", ids(result.unreachable()), ids(problem.unreachable()));
        checkScale();
        PlanIds ids = new PlanIds(problem);
        for (int number = 1; number <= result.plans().size(); number++) {
            ResultPlan plan = result.plans().get(number - 1);
            subject = "plan " + number + ": ";
            List<String> unknown = ids.unknown(plan);
            unknown.forEach(this::report);
            if (unknown.isEmpty()) {
                checkFigures(plan, ids.toPlan(plan));
                checkScore(plan);
            }
        }
        return faults;
    }

    private void checkScale() {
        PerObjective ideal = result.ideal();
        PerObjective scale = result.scale();
        if (ideal == null || scale == null) {
            require(!result.scenario().criterionOrDefault().needsIdeal(), "the ideal or the scale is missing");
            return;
        }
        PerObjective expected = Spans.scale(problem.scenario(), ideal, Spans.of(problem));
        for (Objective objective : problem.scenario().objectives()) {
            same("the scale of " + objective.key(), scale.get(objective), expected.get(objective));
        }
    }

    private void checkFigures(ResultPlan given, Plan plan) {
        Evaluation actual = Evaluator.evaluate(problem, plan);
        actual.violations().forEach(this::report);
        for (Objective objective : problem.scenario().objectives()) {
            same(
                    objective.key(),
                    given.objectives().get(objective),
                    actual.objectives().get(objective));
        }
        for (int route = 0; route < plan.routeCount(); route++) {
            same("the length of route " + (route + 1), given.routes().get(route).length(), actual.routeLength(route));
            for (int site : plan.route(route)) {
                String id = problem.sites().get(site).id();
                same("the stop time at " + id, given.stopTime().getOrDefault(id, 0.0), actual.load(site));
            }
        }
        Set<String> backedUp = new HashSet<>();
        for (int point = 0; point < problem.pointCount(); point++) {
            if (actual.backedUp(point)) {
                backedUp.add(problem.demand().get(point).id());
            }
        }
        sameIds("backedUp", new HashSet<>(given.backedUp()), backedUp);
        int reachable = problem.pointCount() - problem.unreachable().size();
        same("backedUpPercent", given.backedUpPercent(), reachable == 0 ? 0 : 100.0 * backedUp.size() / reachable);
    }

    private void checkScore(ResultPlan plan) {
        PerObjective values = plan.objectives();
        PerObjective ideal = result.ideal();
        PerObjective scale = result.scale();
        double size = 1;
        if (ideal != null && scale != null) {
            Criterion criterion = result.scenario().criterionOrDefault();
            same("the score", plan.score(), criterion.distanceFromIdeal(values, plan.weights(), ideal, scale));
            for (Objective objective : problem.scenario().objectives()) {
                double deviation = objective.sense() * (values.get(objective) - ideal.get(objective));
                require(deviation >= -TOLERANCE * scale.get(objective), objective.key() + " beats the ideal");
            }
        } else {
            same("the score", plan.score(), plan.weights().cost(values));
            size = plan.weights().magnitude(values);
        }
        Double bound = plan.bound();
        require(bound == null || bound <= plan.score() + TOLERANCE * size, "the bound is above the score");
        require(
                !plan.optimal() || bound == null || bound >= plan.score() - 10 * TOLERANCE * size,
                "it is called optimal, but its bound is below its score");
        require(
                result.plans().stream().noneMatch(other -> Dominance.dominates(other.objectives(), values)),
                "another plan of this result dominates it");
    }

    private static Set<String> ids(List<Unreachable> points) {
        return points.stream().map(Unreachable::id).collect(Collectors.toSet());
    }

    private void sameIds(String list, Set<String> given, Set<String> actual) {
        given.stream().sorted().forEach(id -> require(actual.contains(id), id + " does not belong in " + list));
        actual.stream().sorted().forEach(id -> require(given.contains(id), id + " is missing from " + list));
    }

    private void same(String what, double given, double actual) {
        require(
                Math.abs(given - actual) <= TOLERANCE * Math.abs(actual) + 1e-9,
                what + " is " + actual + ", not " + given);
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            report(fault);
        }
    }

    private void report(String fault) {
        faults.add(subject + fault);
    }
}
