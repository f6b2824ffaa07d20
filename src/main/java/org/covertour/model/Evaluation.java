package org.covertour.model;

import java.util.BitSet;
import java.util.List;

/** What {@link Evaluator} found out about a plan. */
public final class Evaluation {
    private final PerObjective objectives;
    private final double[] routeLengths;
    private final double[] loads;
    private final BitSet backedUp;
    private final List<String> violations;

    Evaluation(
            PerObjective objectives, double[] routeLengths, double[] loads, BitSet backedUp, List<String> violations) {
        this.objectives = objectives;
        this.routeLengths = routeLengths;
        this.loads = loads;
        this.backedUp = backedUp;
        this.violations = List.copyOf(violations);
    }

    public PerObjective objectives() {
        return objectives;
    }

    public double routeLength(int route) {
        return routeLengths[route];
    }

    /** The population allocated to the site, which is also its stop time. */
    public double load(int site) {
        return loads[site];
    }

    public boolean backedUp(int point) {
        return backedUp.get(point);
    }

    /** The rules that the plan breaks, in words. */
    public List<String> violations() {
        return violations;
    }

    public boolean feasible() {
        return violations.isEmpty();
    }
}
