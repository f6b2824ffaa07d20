package org.covertour.solve.search;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;

/** Timefold's view of a site: whether it is visited, and where the team drives from there. Internal. */
@PlanningEntity
public final class Visit {
    private final Costs costs;
    private final int site;

    @PlanningVariable(allowsUnassigned = true)
    private @Nullable Integer next;

    Visit(Costs costs, int site, @Nullable Integer next) {
        this.costs = costs;
        this.site = site;
        this.next = next;
    }

    public int getSite() {
        return site;
    }

    /** Null if the site is not visited. */
    public @Nullable Integer getNext() {
        return next;
    }

    public void setNext(@Nullable Integer next) {
        this.next = next;
    }

    boolean missed() {
        return next == null && costs.required[site];
    }

    long legCost() {
        return next == null ? 0 : costs.leg(site, next);
    }

    long fixedCost() {
        return costs.fixed[site];
    }

    Visit copy() {
        return new Visit(costs, site, next);
    }
}
