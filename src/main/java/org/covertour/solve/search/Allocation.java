package org.covertour.solve.search;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.covertour.model.Coverage;
import org.jspecify.annotations.Nullable;

/** Timefold's view of a reachable point: the stop that it goes to, and another that backs that one up. Internal. */
@PlanningEntity
public final class Allocation {
    private final Costs costs;
    private final int point;

    @PlanningVariable(allowsUnassigned = true)
    private @Nullable Integer site;

    @PlanningVariable(allowsUnassigned = true)
    private @Nullable Integer backup;

    Allocation(Costs costs, int point, @Nullable Integer site, @Nullable Integer backup) {
        this.costs = costs;
        this.point = point;
        this.site = site;
        this.backup = backup;
    }

    public int getPoint() {
        return point;
    }

    public @Nullable Integer getSite() {
        return site;
    }

    public void setSite(@Nullable Integer site) {
        this.site = site;
    }

    /** Null if the point has no backup, or if backup has no price. */
    public @Nullable Integer getBackup() {
        return backup;
    }

    public void setBackup(@Nullable Integer backup) {
        this.backup = backup;
    }

    boolean backedUp() {
        return backup != null && !backup.equals(site);
    }

    long variableCost() {
        return site == null ? 0 : costs.variableCost(point, site);
    }

    long accessCost() {
        Coverage coverage = costs.problem.coverage();
        return site == null ? 0 : costs.accessCost(point, coverage.distance(coverage.reachLink(point, site)));
    }

    long backupWorth() {
        return costs.backup[point];
    }

    Allocation copy() {
        return new Allocation(costs, point, site, backup);
    }
}
