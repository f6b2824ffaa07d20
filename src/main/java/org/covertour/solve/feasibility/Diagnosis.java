package org.covertour.solve.feasibility;

import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.InfeasibleException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.NoPlanFoundException;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Words;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Evaluator;
import org.covertour.model.problem.AddedRules;
import org.covertour.model.problem.Problem;
import org.covertour.model.rules.RelaxableRule;
import org.covertour.model.rules.Rules;
import org.covertour.solve.portfolio.SolverPortfolio;
import org.covertour.solve.summary.ResultBuilder;
import org.covertour.solve.task.Budget;
import org.covertour.solve.task.Candidate;

/**
 * Says why there is no plan and what would give one. Every change that it advises is backed by a plan that it found,
 * and it says "no plan can" and "least" only with a proof.
 */
public final class Diagnosis {
    /** Nobody wants to wait long to be told no. */
    private static final long LONGEST = TimeUnit.SECONDS.toNanos(15);

    private final Problem problem;
    private final SolverPortfolio solvers;
    private final List<RelaxableRule> rules;

    public Diagnosis(Problem problem, SolverPortfolio solvers) {
        this.problem = problem;
        this.solvers = solvers;
        rules = Rules.binding(problem);
    }

    public static void refuseIfNobodyIsInReach(Problem problem) {
        if (problem.pointCount() > 0 && problem.provenance().unreachable().size() == problem.pointCount()) {
            Fault fault = Fault.of(
                    "nobody-in-reach", Message.of("nobody-in-reach", "No point has a site within the radius."));
            Double radius = ResultBuilder.radiusForAll(problem);
            throw new InfeasibleException(Refusal.of(
                    radius == null
                            ? fault
                            : fault.withRemedies(
                                    new Remedy(RADIUS.key(), Remedy.Change.RAISE, Words.atLeast(radius), false))));
        }
    }

    /**
     * Returns only if it comes upon a valid plan after all.
     *
     * @param failed the search that found none
     */
    public Candidate planOrRefusal(FeasibilitySearch failed, Budget whole) {
        boolean capped = whole.untilStable() && whole.steps() == null && whole.nanosLeft() > LONGEST;
        Budget budget = new Budget(
                capped ? System.nanoTime() + LONGEST : whole.deadline(), whole.steps(), true, whole.interruption());
        boolean impossible = failed.impossible();
        List<RelaxableRule> conflict = impossible ? conflictSet(budget.share(0.3)) : rules;
        List<RuleRelaxation.Cure> cures = cures(conflict, impossible, budget.share(0.9));
        for (RuleRelaxation.Cure cure : cures) {
            Candidate valid = Candidate.of(problem, cure.plan());
            if (valid != null) {
                return valid;
            }
            impossible |= cure.least()
                    && cure.level()
                            >= cure.rule().level(problem)
                                    + cure.rule().step(cure.level()).doubleValue();
        }
        List<Remedy> remedies = cures.isEmpty() && !tooLate(budget)
                ? severalChanges(budget)
                : cures.stream()
                        .map(cure -> cure.rule().remedy(problem, cure.level(), cure.least(), cure.plan()))
                        .toList();
        boolean together = cures.isEmpty() && !remedies.isEmpty();
        List<Fault> reasons = new ArrayList<>(impossible ? failed.obstacles() : whyUnsure(whole));
        cures.forEach(cure -> cure.rule().shortfall(problem, cure.plan()).ifPresent(reasons::add));
        if (!impossible) {
            throw new NoPlanFoundException(new Refusal(List.of(), reasons, remedies, together));
        }
        long required = IntStream.range(0, problem.siteCount())
                .filter(site -> problem.mustVisit(site) && !problem.isBase(site))
                .count();
        if (required > 0) {
            reasons.add(Fault.of(
                    "required-sites",
                    required == 1
                            ? Message.of("required-sites.one", "Every plan must visit 1 required site.")
                            : Message.of(
                                    "required-sites.many", "Every plan must visit {count} required sites.", required)));
        }
        throw new InfeasibleException(
                new Refusal(conflict.stream().map(rule -> rule.value(problem)).toList(), reasons, remedies, together));
    }

    private List<Fault> whyUnsure(Budget whole) {
        Fault unsure = Fault.of(
                "no-plan-in-time",
                whole.interruption().now()
                        ? Message.of(
                                "no-plan-in-time.stopped",
                                "No plan was found before the run was stopped, but there may be one. Allow more time, or ease a rule.")
                        : Message.of(
                                "no-plan-in-time.late",
                                "No plan was found in the time, but there may be one. Allow more time, or ease a rule."));
        AddedRules added = problem.addedRules();
        return added == null
                ? List.of(unsure)
                : List.of(
                        unsure,
                        Fault.of(
                                "added-constraints",
                                "The added constraints may be in the way: " + Words.list(added.names()) + "."));
    }

    /**
     * The deletion filter of Chinneck and Dravnieks (1991): it drops each rule without which it is still proven that
     * there is no plan.
     */
    private List<RelaxableRule> conflictSet(Budget budget) {
        List<RelaxableRule> conflict = new ArrayList<>();
        List<RelaxableRule> dropped = new ArrayList<>();
        for (int index = 0; index < rules.size(); index++) {
            dropped.add(rules.get(index));
            FeasibilitySearch search = searchWithout(dropped);
            search.find(budget.share(1.0 / (rules.size() - index)), false);
            if (!search.impossible()) {
                conflict.add(dropped.remove(dropped.size() - 1));
            }
        }
        return conflict;
    }

    private List<RuleRelaxation.Cure> cures(List<RelaxableRule> suspects, boolean impossible, Budget budget) {
        List<RuleRelaxation.Cure> cures = new ArrayList<>();
        for (int index = 0; index < suspects.size() && !tooLate(budget); index++) {
            RelaxableRule rule = suspects.get(index);
            // Most rules are soon seen to be no cure, so each may overdraw its share.
            Budget share =
                    budget.share(Math.min(index + 1 == suspects.size() ? 1 : 0.5, 2.0 / (suspects.size() - index)));
            Candidate found = searchWithout(List.of(rule))
                    .find(problem.hasFleet() ? share.share(0.5).untilNoGain() : share.share(0.5), false);
            if (found != null) {
                RuleRelaxation.Cure cure =
                        new RuleRelaxation(problem, solvers, rule, found.plan()).find(impossible, share);
                if (Candidate.of(rule.at(problem, cure.level()), cure.plan()) != null) {
                    cures.add(cure);
                }
            }
        }
        return cures;
    }

    /** Lifts every rule but the one to serve people, puts back those that it can, and reads the rest off a plan. */
    private List<Remedy> severalChanges(Budget budget) {
        List<RelaxableRule> lifted = new ArrayList<>(rules);
        lifted.remove(Rules.MIN_COVERAGE);
        Candidate found = searchWithout(lifted).find(budget, false);
        for (RelaxableRule rule : List.copyOf(lifted)) {
            List<RelaxableRule> fewer =
                    lifted.stream().filter(other -> !other.equals(rule)).toList();
            Candidate stricter = searchWithout(fewer).find(budget.share(0.3), false);
            if (stricter != null) {
                found = stricter;
                lifted.remove(rule);
            }
        }
        if (found == null) {
            return List.of();
        }
        Evaluation figures = Evaluator.evaluate(problem, found.plan());
        List<Remedy> remedies = new ArrayList<>();
        Problem eased = problem;
        for (RelaxableRule rule : lifted) {
            double needed = rule.levelNeeded(problem, found.plan(), figures);
            if (needed > rule.level(problem)) {
                remedies.add(rule.remedy(problem, RuleRelaxation.onGrid(rule, needed), false, found.plan()));
                eased = rule.at(eased, RuleRelaxation.onGrid(rule, needed));
            }
        }
        return Candidate.of(eased, found.plan()) == null ? List.of() : remedies;
    }

    /** A tour can be tried in no time at all, but not a fleet. */
    private boolean tooLate(Budget budget) {
        return problem.hasFleet() ? budget.now() : budget.interruption().now();
    }

    private FeasibilitySearch searchWithout(List<RelaxableRule> lifted) {
        Problem eased = Rules.lift(problem, lifted);
        return new FeasibilitySearch(eased, solvers.forOther(eased));
    }
}
