package org.covertour.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One plan of a {@link Result}, with its figures.
 *
 * @param optimal whether the score is proven least, and so is the ideal that it rests on
 * @param solver {@code exact} or {@code heuristic}
 * @param bound no plan scores less; null where none is proven, as is {@code gap}
 * @param allocation point id to site id, in the order of the points
 * @param stopTime site id to the population allocated, in the order of the stops
 * @param backedUpPercent of the reachable points
 */
public record ResultPlan(
        PerObjective weights,
        boolean optimal,
        String solver,
        double score,
        @Nullable Double bound,
        @Nullable Double gap,
        PerObjective objectives,
        List<Route> routes,
        Map<String, String> allocation,
        Map<String, Double> stopTime,
        List<String> backedUp,
        double backedUpPercent) {

    public ResultPlan {
        routes = List.copyOf(routes);
        allocation = Collections.unmodifiableMap(allocation);
        stopTime = Collections.unmodifiableMap(stopTime);
        backedUp = List.copyOf(backedUp);
    }

    /** A closed route: each stop once, the depot first. */
    public record Route(List<String> stops, double length) {
        public Route {
            stops = List.copyOf(stops);
        }
    }
}
