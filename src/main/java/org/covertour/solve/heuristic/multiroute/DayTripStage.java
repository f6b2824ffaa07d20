package org.covertour.solve.heuristic.multiroute;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.covertour.solve.heuristic.multiroute.daytrips.BreachPrices;
import org.covertour.solve.heuristic.multiroute.daytrips.DayTripAnnealing;
import org.covertour.solve.heuristic.multiroute.daytrips.RoutingInstance;
import org.covertour.solve.heuristic.multiroute.solution.WorkingSolution;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/** A stretch of the annealing that only changes day trips. It takes them out of the solution, anneals them, and puts them back. */
final class DayTripStage {
    /** From here on the search is so cold that its best trips are those to go on from. */
    private static final double FROZEN = 0.97;

    private final RoutingInstance routing;
    private final SplittableRandom random;
    private final boolean choosesStops;
    private @Nullable DayTripAnnealing annealing;
    private double leastCost = Double.POSITIVE_INFINITY;

    DayTripStage(RoutingInstance routing, SplittableRandom random) {
        this.routing = routing;
        this.random = random;
        choosesStops = routing.search.choices.length > 0;
    }

    void forgetBest() {
        leastCost = Double.POSITIVE_INFINITY;
    }

    /**
     * Returns how many iterations it made; 0 if the solution does not suit it as it is now.
     *
     * @param commit called whenever the solution has been given trips
     */
    int run(WorkingSolution solution, AtomicInteger left, double progress, Halt halt, Runnable commit) {
        if (!routing.suits(solution) || !routing.tabulate(halt)) {
            return 0;
        }
        DayTripAnnealing trips = DayTripAnnealing.of(routing, solution, annealing, random);
        annealing = trips;
        double temperature = LegCooling.temperature(solution, progress);
        // The choice of stops goes on from these trips, and has prices of its own for their limits.
        double strictness = choosesStops ? 1 : progress;
        int made = 0;
        for (; left.getAndDecrement() > 0 && !halt.now(); made++) {
            trips.iterate(temperature, strictness);
        }
        boolean endsOnBest =
                halt.now() || progress > FROZEN || (strictness > BreachPrices.VALID_FROM && !trips.isValid());
        boolean hasBest = trips.leastCost() < (endsOnBest || choosesStops ? Double.POSITIVE_INFINITY : leastCost);
        if (hasBest) {
            leastCost = Math.min(leastCost, trips.leastCost());
            trips.writeBest(solution);
            commit.run();
        }

        if (!(hasBest && endsOnBest) && (trips.isValid() || !choosesStops)) {
            trips.write(solution);
            commit.run();
        }
        return made;
    }
}
