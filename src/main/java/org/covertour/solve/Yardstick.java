package org.covertour.solve;

import java.util.List;
import org.covertour.model.Criterion;
import org.covertour.model.PerObjective;
import org.covertour.model.Scenario;
import org.covertour.model.Spans;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.jspecify.annotations.Nullable;

/**
 * What turns weights into a goal and objectives into a score.
 *
 * @param ideal null for a weighted sum, whose scale is the spans and serves only to break ties
 */
record Yardstick(Criterion criterion, @Nullable PerObjective ideal, PerObjective scale) {
    /** The ideal is the best value of each objective among the plans known. */
    static Yardstick of(Scenario scenario, PerObjective spans, List<Candidate> known) {
        Criterion criterion = scenario.criterionOrDefault();
        if (!criterion.needsIdeal()) {
            return new Yardstick(criterion, null, spans);
        }
        PerObjective ideal = PerObjective.from(objective -> objective.sense()
                * known.stream()
                        .mapToDouble(plan -> objective.sense() * plan.values().get(objective))
                        .min()
                        .orElseThrow());
        return new Yardstick(criterion, ideal, Spans.scale(scenario, ideal, spans));
    }

    Goal goal(PerObjective weights) {
        PerObjective prices = ideal == null
                ? weights
                : PerObjective.from(objective -> weights.get(objective) / weights.sum() / scale.get(objective));
        return new Goal(prices, PerObjective.from(objective -> 1 / scale.get(objective)));
    }

    double score(PerObjective weights, PerObjective values) {
        return ideal == null ? weights.cost(values) : criterion.distanceFromIdeal(values, weights, ideal, scale);
    }

    /** The score that a bound on the cost of the weights' goal amounts to. No distance from the ideal is negative. */
    double scoreBound(PerObjective weights, double costBound) {
        return ideal == null
                ? costBound
                : Math.max(0, costBound - goal(weights).prices().cost(ideal));
    }
}
