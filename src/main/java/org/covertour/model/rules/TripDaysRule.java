package org.covertour.model.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fault.Words;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.plan.Visit;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.ScenarioSettings;

/** A trip takes at most so many working days, with no day off between them, and a team is on one trip at a time. */
final class TripDaysRule extends TeamRule {
    TripDaysRule() {
        super(ScenarioSettings.TEAM_DAYS);
    }

    @Override
    public boolean inForce(Problem problem) {
        return problem.calendar() != null;
    }

    @Override
    double[] needed(Problem problem, Plan plan, Evaluation figures) {
        double[] needed = new double[problem.teams().size()];
        plan.trips().forEach(trip -> needed[trip.team()] = Math.max(needed[trip.team()], trip.dayCount()));
        return needed;
    }

    @Override
    Double unlimited() {
        return (double) WorkCalendar.MOST_DAYS;
    }

    @Override
    public boolean binds(Problem problem) {
        return tightest(problem)
                < Objects.requireNonNull(problem.calendar()).days().longestRun();
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        WorkCalendar days = Objects.requireNonNull(problem.calendar()).days();
        List<String> violations = new ArrayList<>();
        Set<List<Integer>> taken = new HashSet<>();
        for (int number = 0; number < plan.trips().size(); number++) {
            Trip trip = plan.trips().get(number);
            String route = "route " + (number + 1);
            if (trip.dayCount() > most(problem, trip.team())) {
                violations.add(route + " is over a team's days: " + trip.dayCount() + " of "
                        + Words.exactly(most(problem, trip.team())));
            }
            if (trip.member() < 1 || !inOrder(trip) || !days.holdsTrip(trip.firstDay(), trip.dayCount())) {
                violations.add(route + " does not have a team and consecutive working days");
                continue;
            }
            for (int day = trip.firstDay(); day < trip.firstDay() + trip.dayCount(); day++) {
                if (!taken.add(List.of(trip.team(), trip.member(), day))) {
                    violations.add(problem.teamLabel(trip.team()) + " " + trip.member() + " is on two trips on "
                            + days.describe(day));
                }
            }
        }
        return violations;
    }

    private static boolean inOrder(Trip trip) {
        int day = 0;
        for (Visit visit : trip.visits()) {
            if (visit.day() < day) {
                return false;
            }
            day = visit.day();
        }
        return day < trip.dayCount();
    }
}
