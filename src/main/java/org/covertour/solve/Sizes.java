package org.covertour.solve;

import org.covertour.model.Problem;
import org.covertour.model.Scenario;

/** Up to what size the exact solver is worth its time. */
final class Sizes {
    /** docs/benchmarks.md has the measurement. */
    private static final int MOST_PLAIN_SITES = 70;

    private static final int MOST_PLAIN_LINKS = 20_000;
    private static final int MOST_SITES = 30;
    private static final int MOST_LINKS = 5_000;
    private static final int MOST_SITES_FOR_TEAMS = 12;
    private static final int MOST_SITES_TO_BOUND = 1_000;

    private Sizes() {}

    /** @param curved whether the goal is a norm */
    static boolean provable(Problem problem, boolean curved) {
        if (problem.addedRules() != null) {
            return false;
        }
        int sites = problem.siteCount();
        int links = problem.coverage().linkCount();
        if (problem.plain() && !curved) {
            return sites <= MOST_PLAIN_SITES && links <= MOST_PLAIN_LINKS;
        }
        return sites <= (problem.rules().teams() == null ? MOST_SITES : MOST_SITES_FOR_TEAMS) && links <= MOST_LINKS;
    }

    static boolean boundable(Problem problem) {
        return problem.siteCount() <= MOST_SITES_TO_BOUND && problem.addedRules() == null;
    }

    static boolean curved(Scenario scenario) {
        return scenario.criterionOrDefault().needsIdeal()
                && scenario.criterionOrDefault().p() != 1
                && scenario.weightsOrDefault().stream().anyMatch(Yardstick::weighsSeveral);
    }
}
