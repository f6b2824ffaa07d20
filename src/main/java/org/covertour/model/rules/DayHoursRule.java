package org.covertour.model.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Words;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Tolerance;
import org.covertour.model.settings.ScenarioSettings;

/** A day's driving and sessions fit into the working day. */
final class DayHoursRule extends RelaxableRule {
    private static final double WHOLE_DAY = 24;

    DayHoursRule() {
        super(ScenarioSettings.HOURS_PER_DAY, Remedy.Change.RAISE);
    }

    @Override
    public boolean inForce(Problem problem) {
        return problem.calendar() != null;
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        List<String> violations = new ArrayList<>();
        for (int trip = 0; trip < figures.trips().size(); trip++) {
            for (Evaluation.DayFigures day : figures.trips().get(trip).days()) {
                if (Tolerance.exceeds(day.hours(), level(problem))) {
                    violations.add("a day of route " + (trip + 1) + " takes " + Words.sum(day.hours())
                            + " hours, but a working day has " + Words.sum(level(problem)));
                }
            }
        }
        return violations;
    }

    /** All the teams together cannot serve the people, even with no driving and no setting up. */
    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        Timetable calendar = Objects.requireNonNull(problem.calendar());
        Coverage coverage = problem.coverage();
        double people = -problem.mostUncovered() * calendar.days().dayCount();
        for (int point = 0; point < problem.pointCount(); point++) {
            people += problem.demand().get(point).population()
                    * IntStream.range(coverage.start(point), coverage.reachEnd(point))
                            .map(coverage::site)
                            .map(site -> problem.isBase(site)
                                    ? 0
                                    : calendar.pattern(site).visits())
                            .min()
                            .orElse(0);
        }
        double work = people * problem.targetShare() * problem.hoursPerPerson();
        double teamDays = calendar.days().dayCount()
                * problem.teams().stream().mapToDouble(TeamType::count).sum();
        return Tolerance.exceeds(work, teamDays * level(problem))
                ? Optional.of(Fault.of(
                        "too-much-work",
                        Message.of(
                                "too-much-work",
                                "The work at the stops alone takes {work:up} hours, and the teams have {hours} in their {days} team-days.",
                                work,
                                teamDays * level(problem),
                                teamDays)))
                : Optional.empty();
    }

    @Override
    public boolean binds(Problem problem) {
        return level(problem) < WHOLE_DAY;
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        return figures.trips().stream()
                .flatMap(trip -> trip.days().stream())
                .mapToDouble(Evaluation.DayFigures::hours)
                .reduce(0, Math::max);
    }

    @Override
    public Problem lift(Problem problem) {
        return at(problem, WHOLE_DAY);
    }

    @Override
    public BigDecimal step(double level) {
        return new BigDecimal("0.25");
    }
}
