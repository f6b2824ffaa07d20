package org.covertour.model.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Words;
import org.covertour.model.objective.Objective;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.Setting;
import org.covertour.model.settings.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A rule that is eased by changing the number of one setting. Its <em>level</em> is that number, negated where less is
 * easier, so that a higher level always allows every plan that a lower one does.
 */
public abstract class RelaxableRule implements Rule {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final int DIGITS = 6;

    final Setting<Double> setting;
    private final Remedy.Change easing;

    /** The least of the objective in this problem, which lacks the rule, tells the least level that has a plan. */
    public record Minimisation(Problem problem, Objective objective) {}

    RelaxableRule(Setting<Double> setting, Remedy.Change easing) {
        this.setting = setting;
        this.easing = easing;
    }

    @Override
    public boolean inForce(Problem problem) {
        return problem.scenario().has(setting);
    }

    /** Whether it rules some plan out, as far as is plain to see. With all that do lifted, there is always a plan. */
    public boolean binds(Problem problem) {
        return level(problem) < NO_LIMIT;
    }

    public double level(Problem problem) {
        return (easing == Remedy.Change.LOWER ? -1 : 1) * problem.scenario().get(setting);
    }

    /** A level at which the plan meets the rule: the lowest, unless the rule says otherwise. */
    public abstract double levelNeeded(Problem problem, Plan plan, Evaluation figures);

    public Problem at(Problem problem, double level) {
        return problem.withScenario(
                problem.scenario().with(setting, level == NO_LIMIT ? null : Double.valueOf(Math.abs(level))));
    }

    /** The problem without this rule. Every plan of the problem is still one of that. */
    public Problem lift(Problem problem) {
        return at(problem, NO_LIMIT);
    }

    /** The finest change worth telling, near this level. */
    public BigDecimal step(double level) {
        return setting.unit() == Unit.COUNT
                ? BigDecimal.ONE
                : BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(Math.max(level, 1e-6))) + 1 - DIGITS);
    }

    /** Null if the rule does not limit something that a solver can minimise. */
    public @Nullable Minimisation minimisation(Problem problem) {
        return null;
    }

    /** The level that a value of the {@link #minimisation} stands for. */
    public double levelOf(Problem problem, double value) {
        return value;
    }

    /**
     * Where kinds of team or sites each have the rule for themselves: problems that ease it for fewer of them than the plan needs,
     * the likeliest to have a plan first.
     */
    public List<Problem> easedForFewer(Problem problem, Plan plan) {
        return List.of();
    }

    /** What the problem is short of, going by a plan that needs the rule eased. */
    public Optional<Fault> shortfall(Problem problem, Plan plan) {
        return Optional.empty();
    }

    /** The rule as it stands. */
    public Refusal.RuleValue value(Problem problem) {
        return new Refusal.RuleValue(setting.key(), Words.exactly(Math.abs(level(problem))), null);
    }

    /** The change to a level at which the plan is valid. */
    public Remedy remedy(Problem problem, double level, boolean least, Plan plan) {
        return new Remedy(setting.key(), easing, Words.exactly(Math.abs(level)), least);
    }

    /** An obstacle, which names the rule as it stands. */
    Optional<Fault> because(Problem problem, String code, Message message) {
        return Optional.of(
                Fault.inSetting(setting.key(), value(problem).value(), message).withCode(code));
    }
}
