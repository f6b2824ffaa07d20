package org.covertour.model.rules;

import static org.covertour.model.settings.ScenarioSettings.MIN_COVERAGE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;

/**
 * Teams work as a {@linkplain Problem#hasFleet fleet}. The evaluator checks where their trips go; this finds the sites
 * that none of them can serve.
 */
final class FleetRule implements Rule {
    @Override
    public boolean inForce(Problem problem) {
        return problem.hasFleet();
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        return List.of();
    }

    @Override
    public Set<Shortcut> leavesValid(Problem problem) {
        return Set.of(Shortcut.FREE_ALLOCATION, Shortcut.FREE_ORDER);
    }

    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        TeamReach reach = TeamReach.proving(problem, stop);
        for (int site = 0; site < problem.siteCount(); site++) {
            Optional<TeamReach.Hindrance> why = problem.mustVisit(site) ? reach.hindrance(site, 0) : Optional.empty();
            if (why.isPresent()) {
                return Optional.of(Fault.of(
                        why.get().code(),
                        Message.of(
                                "cannot-visit",
                                "No team can visit {site}, which must be visited: {why}.",
                                problem.siteLabel(site),
                                why.get().words())));
            }
        }
        if (problem.scenario().get(MIN_COVERAGE) == 0) {
            return Optional.empty();
        }
        for (TeamReach.Hindrance worst : TeamReach.Hindrance.values()) {
            Optional<Message> points = UnservedPoints.tooMany(
                    problem,
                    (people, site) -> reach.hindrance(site, people)
                            .filter(why -> why.compareTo(worst) <= 0)
                            .isEmpty());
            if (points.isPresent()) {
                return Optional.of(Fault.of(
                        worst.code(),
                        Message.of(
                                "cannot-serve",
                                "No team can serve {points}: at the best site in reach, {why}.",
                                points.get(),
                                worst.words())));
            }
        }
        return Optional.empty();
    }
}
