package org.covertour.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a run. It names places by id, so it stands without its {@link Problem}.
 *
 * @param ideal null for a weighted sum, as is {@code scale}
 * @param radiusForAll the radius that would reach the unreachable points; null if there are none or it is unknown
 * @param plans in the order of the weights
 */
public record Result(
        @Nullable PerObjective ideal,
        @Nullable PerObjective scale,
        Scenario scenario,
        DistanceKind travelKind,
        DistanceKind accessKind,
        List<Unreachable> unreachable,
        @Nullable Double radiusForAll,
        List<Warning> warnings,
        double seconds,
        List<ResultPlan> plans) {

    public Result {
        unreachable = List.copyOf(unreachable);
        warnings = List.copyOf(warnings);
        plans = List.copyOf(plans);
    }
}
