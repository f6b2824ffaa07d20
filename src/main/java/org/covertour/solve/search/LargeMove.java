package org.covertour.solve.search;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The difference between Timefold's plan and a {@link Draft}, as one move. */
final class LargeMove extends AbstractMove<WorkingPlan> {
    private record Leg(Visit visit, @Nullable Integer next) {}

    private record Choice(
            Allocation allocation,
            @Nullable Integer site,
            @Nullable Integer backup) {}

    private final List<Leg> legs = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();

    /** A move that changes nothing. */
    LargeMove() {}

    LargeMove(WorkingPlan from, Draft to) {
        boolean forward = !to.costs.network.symmetric() || runsTheSameWay(from, to);
        for (Visit visit : from.getVisits()) {
            Integer next = to.visits(visit.getSite()) ? to.tour.step(visit.getSite(), forward) : null;
            if (!Objects.equals(next, visit.getNext())) {
                legs.add(new Leg(visit, next));
            }
        }
        for (Allocation allocation : from.getAllocations()) {
            int point = allocation.getPoint();
            Integer site = to.service.siteOf(point);
            Integer backup = allocation.getBackup();
            boolean backupHolds = backup != null && to.visits(backup) && !backup.equals(site);
            backup = backupHolds ? backup : to.service.backupOf(point);
            if (!Objects.equals(site, allocation.getSite()) || !Objects.equals(backup, allocation.getBackup())) {
                choices.add(new Choice(allocation, site, backup));
            }
        }
    }

    /** A symmetric tour may be read either way round. The way that keeps more legs leaves Timefold less to score. */
    private static boolean runsTheSameWay(WorkingPlan from, Draft to) {
        int balance = 0;
        for (int place = 0; place < to.tour.size(); place++) {
            int stop = to.tour.at(place);
            Integer next = from.getVisits().get(stop).getNext();
            if (next != null) {
                balance += (next == to.tour.next(stop) ? 1 : 0) - (next == to.tour.previous(stop) ? 1 : 0);
            }
        }
        return balance >= 0;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<WorkingPlan> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<WorkingPlan> director) {
        for (Leg leg : legs) {
            director.beforeVariableChanged(leg.visit, "next");
            leg.visit.setNext(leg.next);
            director.afterVariableChanged(leg.visit, "next");
        }
        for (Choice choice : choices) {
            Allocation allocation = choice.allocation;
            if (!Objects.equals(choice.site, allocation.getSite())) {
                director.beforeVariableChanged(allocation, "site");
                allocation.setSite(choice.site);
                director.afterVariableChanged(allocation, "site");
            }
            if (!Objects.equals(choice.backup, allocation.getBackup())) {
                director.beforeVariableChanged(allocation, "backup");
                allocation.setBackup(choice.backup);
                director.afterVariableChanged(allocation, "backup");
            }
        }
    }

    @Override
    public String toString() {
        return legs.size() + " legs and " + choices.size() + " allocations";
    }
}
