package org.covertour.solve;

import java.util.stream.IntStream;
import org.covertour.model.Evaluation;
import org.covertour.model.Evaluator;
import org.covertour.model.Objective;
import org.covertour.model.Plan;
import org.covertour.model.Problem;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Task;

/** The tasks that need no solver. */
final class Shortcuts {
    private Shortcuts() {}

    /** Whether the task is now settled. */
    static boolean settle(Task task) {
        Goal goal = task.goal();
        boolean neverNegative = goal.norm() != null || goal.price(Objective.BACKUP_COVERAGE) == 0;
        if (neverNegative && task.bestCost() == 0) {
            task.markProven();
        }
        if (!task.settled() && bestWithEverySite(task)) {
            visitAll(task);
        }
        return task.settled();
    }

    /**
     * Another stop never harms backup, coverage or, while everyone is served, the walks. So where nothing else has a
     * price, no plan beats the one that visits every site, valid or not.
     */
    private static boolean bestWithEverySite(Task task) {
        Goal goal = task.goal();
        Problem problem = task.problem();
        boolean free = goal.price(Objective.TOUR_LENGTH) == 0
                && goal.price(Objective.BUILDING_COST) == 0
                && (goal.price(Objective.ALLOCATION_DISTANCE) == 0
                        || problem.rules().minCoverageOrAll() == 1);
        boolean allowed = problem.maxStops() == problem.siteCount() || !problem.plain();
        return (free && allowed) || (problem.siteCount() == 1 && problem.plain());
    }

    private static void visitAll(Task task) {
        Problem problem = task.problem();
        int[] all = IntStream.range(0, problem.siteCount())
                .filter(problem::mayVisit)
                .toArray();
        Plan plan = task.goal().planFor(problem, all);
        Evaluation evaluation = Evaluator.evaluate(problem, plan);
        if (evaluation.feasible()) {
            task.offer(new Candidate(plan, evaluation.objectives()));
        }
        task.raiseBound(task.goal().cost(evaluation.objectives()));
    }
}
