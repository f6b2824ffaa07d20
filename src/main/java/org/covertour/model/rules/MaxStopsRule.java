package org.covertour.model.rules;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.objective.Objective;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.ScenarioSettings;
import org.jspecify.annotations.Nullable;

/** At most so many sites are visited, the bases among them. */
final class MaxStopsRule extends RelaxableRule {
    MaxStopsRule() {
        super(ScenarioSettings.MAX_STOPS, Remedy.Change.RAISE);
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        return figures.stops() > problem.maxStops()
                ? List.of("there are " + figures.stops() + " stops, but maxStops is " + problem.maxStops())
                : List.of();
    }

    @Override
    public Set<Shortcut> leavesValid(Problem problem) {
        return EnumSet.allOf(Shortcut.class);
    }

    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        long required = IntStream.range(0, problem.siteCount())
                .filter(problem::mustVisit)
                .count();
        if (problem.minStops() > level(problem)) {
            return because(
                    problem,
                    "too-few-stops",
                    Message.of("too-few-stops.least", "a plan needs at least {count} stops.", problem.minStops()));
        }
        return required > level(problem)
                ? because(
                        problem,
                        "too-few-stops",
                        Message.of(
                                "too-few-stops.required",
                                "{count} sites are required, the depot among them.",
                                required))
                : Optional.empty();
    }

    @Override
    public boolean binds(Problem problem) {
        return level(problem) < problem.siteCount();
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        return figures.stops();
    }

    /** With every site at a cost of 1, building cost counts the stops. A budget would then lose its meaning. */
    @Override
    public @Nullable Minimisation minimisation(Problem problem) {
        if (Rules.BUDGET.binds(problem)) {
            return null;
        }
        Problem counted = lift(problem)
                .withSites(problem.sites().stream()
                        .map(site -> site.withCosts(1, 0))
                        .toList());
        return new Minimisation(
                Rules.BUDGET.inForce(problem) ? Rules.BUDGET.lift(counted) : counted, Objective.BUILDING_COST);
    }

    /** A standing facility that must be visited is a stop that costs nothing. */
    @Override
    public double levelOf(Problem problem, double value) {
        return value
                + IntStream.range(0, problem.siteCount())
                        .filter(site -> problem.mustVisit(site)
                                && problem.sites().get(site).existing())
                        .count();
    }
}
