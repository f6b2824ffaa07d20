package org.covertour.solve.task;

import org.covertour.model.Criterion;
import org.covertour.model.Objective;
import org.covertour.model.PerObjective;

/**
 * The global criterion as a cost. A value better than the ideal counts as the ideal, so that the cost is convex and
 * never rises when an objective improves, even while the ideal is only the best found so far.
 *
 * @param p at least 1, possibly infinite
 */
public record Norm(double p, PerObjective weights, PerObjective ideal, PerObjective scale) {
    public double distance(PerObjective values) {
        PerObjective noBetter =
                PerObjective.from(objective -> objective.sense() * (values.get(objective) - ideal.get(objective)) > 0
                        ? values.get(objective)
                        : ideal.get(objective));
        return new Criterion(Criterion.Method.GLOBAL_CRITERION, p).distanceFromIdeal(noBetter, weights, ideal, scale);
    }

    /** The objective's weight as a share of all. */
    public double share(Objective objective) {
        return weights.get(objective) / weights.sum();
    }

    /** The prices that it comes down to with p = 1. */
    public PerObjective linearPrices() {
        return PerObjective.from(objective -> share(objective) / scale.get(objective));
    }

    /**
     * Prices in proportion to how fast the cost rises with each objective at these values. For a large or infinite p,
     * whose slope jumps from one objective to another, they are those of a smoother norm.
     */
    public PerObjective slopeAt(PerObjective values, double sharpest) {
        boolean largest = Double.isInfinite(p);
        PerObjective deviation = PerObjective.from(objective -> (largest ? share(objective) : 1)
                * (weights.get(objective) == 0 ? 0 : 1)
                * Math.max(0, objective.sense() * (values.get(objective) - ideal.get(objective)))
                / scale.get(objective));
        double most = Objective.ALL.stream().mapToDouble(deviation::get).max().orElseThrow();
        if (most == 0) {
            return linearPrices();
        }
        double power = Math.min(p, sharpest) - 1;
        return PerObjective.from(objective ->
                share(objective) / scale.get(objective) * Math.pow(deviation.get(objective) / most, power));
    }
}
