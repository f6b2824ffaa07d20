package org.covertour.model.rules;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.graph.Dijkstra;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What driving from the base to each site and back counts against a limit. */
final class RoundTrips {
    private RoundTrips() {}

    static double[] direct(Problem problem, TripLimit limit) {
        int base = problem.home();
        return IntStream.range(0, problem.siteCount())
                .mapToDouble(site -> limit.amount(problem.drive(base, site).plus(problem.drive(site, base))))
                .toArray();
    }

    /** No trip through a site counts less, with or without the triangle inequality. Null if it was stopped. */
    static double @Nullable [] shortest(Problem problem, TripLimit limit, BooleanSupplier stop) {
        return limit.countsDriving()
                ? shortest(problem, problem.home(), (from, to) -> limit.amount(problem.drive(from, to)), stop)
                : new double[problem.siteCount()];
    }

    static double @Nullable [] shortest(Problem problem, int base, Dijkstra.Weights weights, BooleanSupplier stop) {
        int sites = problem.siteCount();
        double[] out = Dijkstra.fromNode(base, sites, weights, stop);
        double[] back = problem.travel().symmetric()
                ? out
                : Dijkstra.fromNode(base, sites, (from, to) -> weights.between(to, from), stop);
        return out == null || back == null
                ? null
                : IntStream.range(0, sites)
                        .mapToDouble(site -> out[site] + back[site])
                        .toArray();
    }
}
