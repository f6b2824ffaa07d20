package org.covertour.solve.task;

import org.covertour.model.Evaluation;
import org.covertour.model.Evaluator;
import org.covertour.model.PerObjective;
import org.covertour.model.Plan;
import org.covertour.model.Problem;
import org.jspecify.annotations.Nullable;

/** A plan that the evaluator found valid, with its objectives. */
public record Candidate(Plan plan, PerObjective values) {
    /** Null if the plan breaks a rule of the problem. */
    public static @Nullable Candidate of(Problem problem, Plan plan) {
        Evaluation evaluation = Evaluator.evaluate(problem, plan);
        return evaluation.feasible() ? new Candidate(plan, evaluation.objectives()) : null;
    }

    /** The stops of the first route in order, the depot first. */
    public int[] tour() {
        return plan.routeCount() == 0 ? new int[0] : plan.route(0);
    }
}
