package org.covertour.solve.portfolio;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Problem;
import org.covertour.model.rules.Shortcut;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Goal;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;

/** The tasks that need no solver. */
final class TrivialTasks {
    /** Those for which the plan with every site has been evaluated, which takes long in a large problem. */
    private final Set<Task> bounded = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** Whether the task is now settled. */
    boolean settle(Task task, Halt halt) {
        if (task.bestCost() <= task.goal().cost(unbeatable(task.problem()))) {
            task.markProven();
        }
        if (!task.settled()
                && bestWithEverySite(task)
                && !(task.problem().hasFleet() && halt.now())
                && bounded.add(task)) {
            visitAll(task);
        }
        return task.settled();
    }

    /** No plan pays for fewer than the required sites, or gives backup to a point with one site near it. */
    private static PerObjective unbeatable(Problem problem) {
        Coverage coverage = problem.coverage();
        double cost = 0;
        for (int site = 0; site < problem.siteCount(); site++) {
            cost += problem.mustVisit(site) ? problem.sites().get(site).costOfVisit() : 0;
        }
        double backup = 0;
        for (int point = 0; point < problem.pointCount(); point++) {
            backup += coverage.end(point) - coverage.start(point) > 1
                    ? problem.demand().get(point).importance()
                    : 0;
        }
        return PerObjective.of(0, cost, backup);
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
                        || problem.scenario().servesAll());
        boolean allowed = problem.maxStops() == problem.siteCount() || !problem.allows(Shortcut.PLAIN_TOUR);
        return (free && allowed) || (problem.siteCount() == 1 && problem.allows(Shortcut.PLAIN_TOUR));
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
