package org.covertour.solve.heuristic.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.covertour.model.RandomFieldProblems;
import org.covertour.model.RandomProblems;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.solve.heuristic.Searches;
import org.covertour.solve.heuristic.multiroute.MultiRouteAnnealer;
import org.covertour.solve.heuristic.multiroute.daytrips.RoutingInstance;
import org.covertour.solve.heuristic.multiroute.solution.SearchInstance;
import org.covertour.solve.heuristic.parts.IntegerPrices;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.covertour.solve.heuristic.singletour.SingleTourAnnealer;
import org.covertour.solve.task.Halt;
import org.covertour.solve.task.Task;
import org.junit.jupiter.api.Test;

/** Timefold recomputes the score from scratch after each move and its undoing; the evaluator checks what it says. */
class FullAssertTest {
    @Test
    void plainMoves() {
        TimefoldSearch timefold = new TimefoldSearch(new PlanConstraints(), EnvironmentMode.FULL_ASSERT);
        int judged = 0;
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.of(seed, 15, 25);
            if (Searches.countsAllow(problem)) {
                Task task = new Task(problem, Searches.goal(problem));
                judged += search(
                        timefold,
                        new SingleTourAnnealer(task, new NeighbourLists(problem), new SplittableRandom(seed)));
            }
        }
        assertThat(judged).isGreaterThan(100);
    }

    @Test
    void movesUnderFieldRules() {
        TimefoldSearch timefold = new TimefoldSearch(new RuleConstraints(), EnvironmentMode.FULL_ASSERT);
        int judged = 0;
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomFieldProblems.of(seed, 12, 20);
            if (Searches.countsAllow(problem)) {
                SearchInstance instance = new SearchInstance(problem, new NeighbourLists(problem));
                judged += search(
                        timefold,
                        new MultiRouteAnnealer(
                                instance,
                                RoutingInstance.of(instance),
                                Searches.goal(problem),
                                new SplittableRandom(seed)));
            }
        }
        assertThat(judged).isGreaterThan(100);
    }

    /** Returns how many valid plans were compared. */
    private static int search(TimefoldSearch timefold, Annealer annealer) {
        annealer.startGreedily(Halt.NEVER);
        annealer.calibrate(20, Halt.NEVER);
        annealer.iterate(20, 0, Halt.NEVER);
        AtomicInteger moves = new AtomicInteger();
        AtomicInteger valid = new AtomicInteger();
        timefold.search(
                annealer.terms(),
                annealer.proposal(null),
                new MoveSource() {
                    @Override
                    public Proposal propose(WorkingPlan current) {
                        valid.addAndGet(matchesEvaluator(current) ? 1 : 0);
                        annealer.iterate(2, 0, Halt.NEVER);
                        return moves.incrementAndGet() > 12 ? null : annealer.proposal(current);
                    }

                    @Override
                    public void refused(Plan kept) {
                        annealer.load(kept);
                    }
                },
                FullAssertTest::matchesEvaluator);
        return valid.get();
    }

    private static boolean matchesEvaluator(WorkingPlan plan) {
        Evaluation evaluation = Evaluator.evaluate(plan.getTerms().problem(), plan.plan());
        assertThat(plan.getScore().isFeasible())
                .as("%s", evaluation.violations())
                .isEqualTo(evaluation.feasible());
        if (evaluation.feasible()) {
            double cost = PerObjective.from(plan.getTerms().pricing()::perUnit).cost(evaluation.objectives());
            assertThat((double) -plan.getScore().softScore())
                    .isCloseTo(cost, within(1e-12 * IntegerPrices.DEAREST_PLAN));
        }
        return evaluation.feasible();
    }
}
