package org.covertour.model.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fault.Remedy;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.plan.Visit;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.ScenarioSettings;

/**
 * Each stop gets its visits, evenly spaced or on one of its sets of days. A visit serves all its people, ends before the
 * next begins, and is one session unless no kind of team could do it in one.
 */
final class VisitsRule extends RelaxableRule {
    VisitsRule() {
        super(ScenarioSettings.VISIT_SLACK, Remedy.Change.RAISE);
    }

    private record Call(int day, double share) {}

    @Override
    public boolean inForce(Problem problem) {
        return problem.calendar() != null;
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        Timetable calendar = Objects.requireNonNull(problem.calendar());
        List<String> violations = new ArrayList<>();
        visits(plan).forEach((site, visits) -> {
            String name = problem.siteLabel(site);
            int lastDay = 0;
            for (List<Call> calls : visits) {
                if (Math.abs(calls.stream().mapToDouble(Call::share).sum() - 1) > 1e-7
                        || calls.stream().anyMatch(call -> !(call.share() >= 0))) {
                    violations.add("a visit to " + name + " does not serve all its people");
                }
                double people = problem.targetShare() * figures.load(site);
                if (calls.size() > 1
                        && problem.teams().stream().anyMatch(team -> problem.fitsOneSession(team, site, people))) {
                    violations.add("a visit to " + name + " is spread over several sessions, though one would do");
                }
                if (lastDay > 0 && firstDay(calls) <= lastDay) {
                    violations.add("the visits to " + name + " overlap");
                }
                lastDay = calls.stream().mapToInt(Call::day).max().orElseThrow();
            }
            int[] days = firstDays(visits);
            if (!calendar.pattern(site).allowsVisits(days)) {
                violations.add("the visits to " + name + " are too few, too many or badly spaced: they are on days "
                        + Arrays.toString(days));
            }
        });
        return violations;
    }

    @Override
    public boolean binds(Problem problem) {
        Timetable calendar = Objects.requireNonNull(problem.calendar());
        return level(problem) < calendar.days().dayCount()
                && IntStream.range(0, problem.siteCount())
                        .mapToObj(calendar::pattern)
                        .anyMatch(pattern -> pattern.choices().isEmpty() && pattern.visits() > 1);
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        Timetable calendar = Objects.requireNonNull(problem.calendar());
        int total = calendar.days().dayCount();
        int slack = 0;
        for (Map.Entry<Integer, Collection<List<Call>>> stop : visits(plan).entrySet()) {
            int[] days = calendar.pattern(stop.getKey()).choices().isEmpty() ? firstDays(stop.getValue()) : new int[0];
            for (int at = 0; at < days.length; at++) {
                int gap = (at + 1 < days.length ? days[at + 1] : days[0] + total) - days[at];
                slack = Math.max(
                        slack, Math.max(total / days.length - gap, gap - (total + days.length - 1) / days.length));
            }
        }
        return slack;
    }

    @Override
    public Problem lift(Problem problem) {
        return at(problem, WorkCalendar.MOST_DAYS);
    }

    /** For each stop, the calls of each of its visits, in the order of their numbers. */
    private static Map<Integer, Collection<List<Call>>> visits(Plan plan) {
        Map<Integer, Map<Integer, List<Call>>> numbered = new TreeMap<>();
        for (Trip trip : plan.trips()) {
            for (Visit visit : trip.visits()) {
                numbered.computeIfAbsent(visit.site(), site -> new TreeMap<>())
                        .computeIfAbsent(visit.number(), number -> new ArrayList<>())
                        .add(new Call(trip.firstDay() + visit.day(), visit.share()));
            }
        }
        Map<Integer, Collection<List<Call>>> visits = new LinkedHashMap<>();
        numbered.forEach((site, byNumber) -> visits.put(site, byNumber.values()));
        return visits;
    }

    private static int[] firstDays(Collection<List<Call>> visits) {
        return visits.stream().mapToInt(VisitsRule::firstDay).toArray();
    }

    private static int firstDay(List<Call> calls) {
        return calls.stream().mapToInt(Call::day).min().orElseThrow();
    }
}
