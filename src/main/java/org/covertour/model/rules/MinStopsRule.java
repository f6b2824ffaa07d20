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
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.ScenarioSettings;

/** At least so many sites are visited. Unset, that is one, or none where a plan might do with no route. */
final class MinStopsRule extends RelaxableRule {
    MinStopsRule() {
        super(ScenarioSettings.MIN_STOPS, Remedy.Change.LOWER);
    }

    @Override
    public boolean inForce(Problem problem) {
        return true;
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        return figures.stops() < problem.minStops()
                ? List.of("there are " + figures.stops() + " stops, but minStops is " + problem.minStops())
                : List.of();
    }

    @Override
    public Set<Shortcut> leavesValid(Problem problem) {
        return problem.minStops() > 0
                ? EnumSet.allOf(Shortcut.class)
                : EnumSet.complementOf(EnumSet.of(Shortcut.PLAIN_TOUR));
    }

    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        long possible = IntStream.range(0, problem.siteCount())
                .filter(problem::mayVisit)
                .count();
        return problem.minStops() > possible
                ? because(
                        problem,
                        "too-few-sites",
                        Message.of("too-few-sites", "only {count} sites can be visited.", possible))
                : Optional.empty();
    }

    @Override
    public boolean binds(Problem problem) {
        return problem.scenario().get(setting) > 0;
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        return -figures.stops();
    }
}
