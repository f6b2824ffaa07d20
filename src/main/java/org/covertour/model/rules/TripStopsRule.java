package org.covertour.model.rules;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.ScenarioSettings;

/** A trip has at most so many stops beside its base. */
final class TripStopsRule extends TripRule {
    TripStopsRule() {
        super(ScenarioSettings.TEAM_STOPS, "stops");
    }

    @Override
    double amount(Evaluation.TripFigures trip) {
        return trip.stops();
    }

    @Override
    TripLimit counting(TripLimit limit, Problem problem) {
        return limit.onStops();
    }

    @Override
    public boolean binds(Problem problem) {
        return tightest(problem) < problem.siteCount();
    }

    @Override
    public Optional<Fault> obstacle(Problem problem, BooleanSupplier stop) {
        Timetable calendar = problem.calendar();
        double possible = problem.bases().size()
                + (calendar == null ? 1 : calendar.days().dayCount())
                        * problem.teams().stream()
                                .mapToDouble(team -> (double) team.count() * team.maxStops())
                                .sum();
        long needed = Math.max(
                problem.minStops(),
                IntStream.range(0, problem.siteCount())
                        .filter(problem::mustVisit)
                        .count());
        return needed > possible
                ? because(
                        problem,
                        "too-few-stops",
                        Message.of(
                                "too-few-stops.teams",
                                "the teams can make {possible} stops, the bases among them, but {needed} are needed.",
                                possible,
                                needed))
                : Optional.empty();
    }
}
