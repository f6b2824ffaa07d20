package org.covertour.solve.search;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;

/**
 * The rules (hard) and the priced objectives (soft) by which Timefold judges every move. That the legs form one ring,
 * and that a point's sites are within its radii, are not among them: no move can propose otherwise. Internal.
 */
public final class PlanConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            requiredSiteMissed(factory),
            pointUnserved(factory),
            stopsOutsideLimits(factory),
            tourLength(factory),
            fixedCost(factory),
            variableCost(factory),
            allocationDistance(factory),
            backupCoverage(factory)
        };
    }

    Constraint requiredSiteMissed(ConstraintFactory factory) {
        return factory.forEachIncludingUnassigned(Visit.class)
                .filter(Visit::missed)
                .penalizeLong(ONE_HARD)
                .asConstraint("Required site missed");
    }

    Constraint pointUnserved(ConstraintFactory factory) {
        return allocations(factory)
                .ifNotExists(Visit.class, equal(Allocation::getSite, Visit::getSite))
                .penalizeLong(ONE_HARD)
                .asConstraint("Point unserved");
    }

    Constraint stopsOutsideLimits(ConstraintFactory factory) {
        BiConstraintStream<Integer, StopLimits> stops = factory.forEach(Visit.class)
                .groupBy(ConstraintCollectors.count())
                .join(StopLimits.class);
        return stops.filter((count, limits) -> count < limits.fewest() || count > limits.most())
                .penalizeLong(ONE_HARD, (count, limits) -> Math.max(limits.fewest() - count, count - limits.most()))
                .asConstraint("Too few or too many stops");
    }

    Constraint tourLength(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .penalizeLong(ONE_SOFT, Visit::legCost)
                .asConstraint("Tour length");
    }

    Constraint fixedCost(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .penalizeLong(ONE_SOFT, Visit::fixedCost)
                .asConstraint("Fixed cost");
    }

    Constraint variableCost(ConstraintFactory factory) {
        return allocations(factory)
                .penalizeLong(ONE_SOFT, Allocation::variableCost)
                .asConstraint("Variable cost");
    }

    Constraint allocationDistance(ConstraintFactory factory) {
        return allocations(factory)
                .penalizeLong(ONE_SOFT, Allocation::accessCost)
                .asConstraint("Allocation distance");
    }

    Constraint backupCoverage(ConstraintFactory factory) {
        return allocations(factory)
                .filter(Allocation::backedUp)
                .ifExists(Visit.class, equal(Allocation::getBackup, Visit::getSite))
                .rewardLong(ONE_SOFT, Allocation::backupWorth)
                .asConstraint("Backup coverage");
    }

    private static UniConstraintStream<Allocation> allocations(ConstraintFactory factory) {
        return factory.forEachIncludingUnassigned(Allocation.class);
    }
}
