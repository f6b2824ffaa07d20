package org.covertour.solve.task;

import org.covertour.model.PerObjective;
import org.covertour.model.Plan;

/** A plan that the evaluator found valid, with its objectives. */
public record Candidate(Plan plan, PerObjective values) {
    /** The stops in order, the depot first. */
    public int[] tour() {
        return plan.route(0);
    }
}
