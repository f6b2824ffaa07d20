package org.covertour.model.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Words;
import org.covertour.model.objective.Objective;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Spans;
import org.covertour.model.problem.Tolerance;
import org.covertour.model.settings.ScenarioSettings;

/** The building cost is at most so much. */
final class BudgetRule extends RelaxableRule {
    BudgetRule() {
        super(ScenarioSettings.BUDGET, Remedy.Change.RAISE);
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        double cost = levelNeeded(problem, plan, figures);
        return Tolerance.exceeds(cost, level(problem))
                ? List.of("the cost is " + Words.sum(cost) + ", but the budget is " + Words.sum(level(problem)))
                : List.of();
    }

    /** Where people may be left out, a budget lets a plan turn some away from its own stops. */
    @Override
    public Set<Shortcut> leavesValid(Problem problem) {
        return problem.scenario().servesAll()
                ? Set.of(Shortcut.FREE_ORDER, Shortcut.STOP_SET_ENUMERATION)
                : Set.of(Shortcut.FREE_ORDER);
    }

    @Override
    public double limitOn(Problem problem, Objective objective) {
        return objective == Objective.BUILDING_COST ? level(problem) : NO_LIMIT;
    }

    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        double required = IntStream.range(0, problem.siteCount())
                .filter(problem::mustVisit)
                .mapToDouble(site -> problem.sites().get(site).costOfVisit())
                .sum();
        return Tolerance.exceeds(required, level(problem))
                ? because(
                        problem,
                        "too-little-budget",
                        Message.of("too-little-budget", "the required sites alone cost {cost:up}.", required))
                : Optional.empty();
    }

    @Override
    public boolean binds(Problem problem) {
        return inForce(problem) && level(problem) < ample(problem);
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        return figures.objectives().get(Objective.BUILDING_COST);
    }

    /** Where the leave to turn people away matters, the budget stays, too large to bind. */
    @Override
    public Problem lift(Problem problem) {
        return at(problem, problem.scenario().servesAll() ? NO_LIMIT : ample(problem));
    }

    @Override
    public Minimisation minimisation(Problem problem) {
        return new Minimisation(lift(problem), Objective.BUILDING_COST);
    }

    /** As much as any plan can cost. */
    private static double ample(Problem problem) {
        return Spans.of(problem).get(Objective.BUILDING_COST);
    }
}
