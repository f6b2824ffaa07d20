package org.covertour.solve.search;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The plan as Timefold owns it. Internal. */
@PlanningSolution(solutionCloner = WorkingPlan.Cloner.class)
public final class WorkingPlan {
    @PlanningEntityCollectionProperty
    private final List<Visit> visits;

    @PlanningEntityCollectionProperty
    private final List<Allocation> allocations;

    @ProblemFactProperty
    private final StopLimits stopLimits;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private final MoveSource moves;

    private WorkingPlan(List<Visit> visits, List<Allocation> allocations, StopLimits stopLimits, MoveSource moves) {
        this.visits = visits;
        this.allocations = allocations;
        this.stopLimits = stopLimits;
        this.moves = moves;
    }

    static WorkingPlan of(Draft draft, MoveSource moves) {
        Costs costs = draft.costs;
        List<Visit> visits = new ArrayList<>();
        for (int site = 0; site < costs.siteCount; site++) {
            visits.add(new Visit(costs, site, draft.visits(site) ? draft.tour.next(site) : null));
        }
        List<Allocation> allocations = new ArrayList<>();
        for (int point = 0; point < costs.pointCount; point++) {
            if (costs.reachable(point)) {
                allocations.add(
                        new Allocation(costs, point, draft.service.siteOf(point), draft.service.backupOf(point)));
            }
        }
        StopLimits limits = new StopLimits(costs.problem.minStops(), costs.problem.maxStops());
        return new WorkingPlan(visits, allocations, limits, moves);
    }

    @ValueRangeProvider
    public CountableValueRange<Integer> getSites() {
        return ValueRangeFactory.createIntValueRange(0, visits.size());
    }

    public List<Visit> getVisits() {
        return visits;
    }

    public List<Allocation> getAllocations() {
        return allocations;
    }

    public StopLimits getStopLimits() {
        return stopLimits;
    }

    public @Nullable HardSoftLongScore getScore() {
        return score;
    }

    public void setScore(@Nullable HardSoftLongScore score) {
        this.score = score;
    }

    MoveSource moves() {
        return moves;
    }

    int[] tour() {
        int[] tour = IntStream.range(0, visits.size())
                .filter(site -> visits.get(site).getNext() != null)
                .toArray();
        for (int place = 1; place < tour.length; place++) {
            tour[place] = Objects.requireNonNull(visits.get(tour[place - 1]).getNext());
        }
        return tour;
    }

    /** Timefold copies the plan at every new best; its own cloner, by reflection, is too slow for that. */
    public static final class Cloner implements SolutionCloner<WorkingPlan> {
        @Override
        public WorkingPlan cloneSolution(WorkingPlan original) {
            WorkingPlan copy = new WorkingPlan(
                    original.visits.stream().map(Visit::copy).toList(),
                    original.allocations.stream().map(Allocation::copy).toList(),
                    original.stopLimits,
                    original.moves);
            copy.score = original.score;
            return copy;
        }
    }
}
