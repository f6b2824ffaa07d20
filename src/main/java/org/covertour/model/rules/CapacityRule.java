package org.covertour.model.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Words;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.problem.Tolerance;
import org.covertour.model.settings.ScenarioSettings;

/** No site gets more people than it holds, at the service level. Its level is the room added to every site. */
final class CapacityRule extends RelaxableRule {
    CapacityRule() {
        super(ScenarioSettings.CAPACITY, Remedy.Change.ADD);
    }

    @Override
    public boolean inForce(Problem problem) {
        return problem.sites().stream().anyMatch(Site::hasCapacity);
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        List<String> violations = new ArrayList<>();
        for (int index = 0; index < problem.siteCount(); index++) {
            Site site = problem.sites().get(index);
            double needed = roomNeeded(problem, figures, index);
            if (Tolerance.exceeds(needed, site.capacity())) {
                violations.add("site " + site.id() + " needs room for " + Words.sum(needed) + ", but holds "
                        + Words.sum(site.capacity()));
            }
        }
        return violations;
    }

    @Override
    public Set<Shortcut> leavesValid(Problem problem) {
        return Set.of(Shortcut.FREE_ORDER);
    }

    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        return UnservedPoints.tooMany(
                        problem,
                        (people, site) -> !Tolerance.exceeds(
                                problem.margin().safeLoad(people, people * people),
                                problem.sites().get(site).capacity()))
                .map(points -> Fault.of(
                        "point-too-large",
                        Message.of(
                                "point-too-large",
                                "No site in reach has room for {points}, and a point is never split.",
                                points)))
                .or(() -> tooLittleRoom(problem));
    }

    private static Optional<Fault> tooLittleRoom(Problem problem) {
        long serving = problem.maxStops()
                + problem.sites().stream().filter(Site::existing).count();
        double room = problem.sites().stream()
                .mapToDouble(Site::capacity)
                .sorted()
                .skip(Math.max(0, problem.siteCount() - serving))
                .sum();
        double people = problem.reachablePopulation() - problem.mostUncovered();
        return Tolerance.exceeds(people, room)
                ? Optional.of(Fault.of(
                        "too-little-room",
                        Message.of(
                                "too-little-room",
                                "{people:up} people must be served, but the sites of one plan hold {room:up} at most.",
                                people,
                                room)))
                : Optional.empty();
    }

    @Override
    public boolean binds(Problem problem) {
        double ample = ample(problem);
        return problem.sites().stream().anyMatch(site -> site.capacity() < ample);
    }

    @Override
    public double level(Problem problem) {
        return 0;
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        return IntStream.range(0, problem.siteCount())
                .mapToDouble(site -> roomNeeded(problem, figures, site)
                        - problem.sites().get(site).capacity())
                .reduce(0, Math::max);
    }

    @Override
    public Problem at(Problem problem, double level) {
        return problem.withSites(problem.sites().stream()
                .map(site -> site.withCapacity(site.capacity() + level))
                .toList());
    }

    /** A capacity also gives leave to turn people away. Where that matters it stays, too large to bind. */
    @Override
    public Problem lift(Problem problem) {
        return at(problem, problem.scenario().servesAll() ? NO_LIMIT : ample(problem));
    }

    @Override
    public BigDecimal step(double level) {
        return BigDecimal.ONE;
    }

    @Override
    public Refusal.RuleValue value(Problem problem) {
        return new Refusal.RuleValue(setting.key(), null, "the capacities");
    }

    private static double roomNeeded(Problem problem, Evaluation figures, int site) {
        return problem.margin().safeLoad(figures.load(site), figures.loadSquares(site));
    }

    /** Room for everyone at one site. */
    private static double ample(Problem problem) {
        double people = problem.reachablePopulation();
        return problem.margin().safeLoad(people, people * people);
    }
}
