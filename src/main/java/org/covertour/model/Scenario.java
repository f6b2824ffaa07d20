package org.covertour.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run, as given: null, or no weights, means "not set". Distances are metres, or a problem file's
 * own unit.
 *
 * @param depot the id of the site where the tour starts, or its name
 */
public record Scenario(
        @Nullable Double radius,
        @Nullable Double backupRadius,
        @Nullable String depot,
        @Nullable Integer minStops,
        @Nullable Integer maxStops,
        @Nullable Criterion criterion,
        List<PerObjective> weights) {

    public static final Scenario EMPTY = new Scenario(null, null, null, null, null, null, List.of());

    public Scenario {
        weights = List.copyOf(weights);
    }

    public double radiusOrUnlimited() {
        return radius == null ? Double.POSITIVE_INFINITY : radius;
    }

    public double backupRadiusOrDefault() {
        return backupRadius == null ? radiusOrUnlimited() : backupRadius;
    }

    public Criterion criterionOrDefault() {
        return criterion == null ? Criterion.GLOBAL : criterion;
    }

    public List<PerObjective> weightsOrDefault() {
        return weights.isEmpty() ? List.of(PerObjective.of(0.25, 0.25, 0.25, 0.25)) : weights;
    }

    public Scenario withRadii(@Nullable Double radius, @Nullable Double backupRadius) {
        return new Scenario(radius, backupRadius, depot, minStops, maxStops, criterion, weights);
    }

    public Scenario withDepot(@Nullable String depot) {
        return new Scenario(radius, backupRadius, depot, minStops, maxStops, criterion, weights);
    }

    public Scenario withStops(@Nullable Integer minStops, @Nullable Integer maxStops) {
        return new Scenario(radius, backupRadius, depot, minStops, maxStops, criterion, weights);
    }

    public Scenario withObjective(@Nullable Criterion criterion, List<PerObjective> weights) {
        return new Scenario(radius, backupRadius, depot, minStops, maxStops, criterion, weights);
    }
}
