package org.covertour.model.rules;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.calendar.Weekdays;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fault.Refusal;
import org.covertour.model.fault.Remedy;
import org.covertour.model.plan.Evaluation;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Session;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.settings.ScenarioSettings;

/**
 * A site with weekdays of its own holds sessions only on those. Its level is 0 as it stands and 1 with every site's
 * weekdays lifted; a remedy names the sites that need another day.
 */
final class MarketDayRule extends RelaxableRule {
    private static final int MOST_TRIES = 16;
    private static final String KEY = "edits.sites.weekdays";

    MarketDayRule() {
        super(ScenarioSettings.CALENDAR_DAYS, Remedy.Change.SET);
    }

    @Override
    public boolean inForce(Problem problem) {
        return problem.calendar() != null
                && problem.sites().stream().anyMatch(site -> site.needs().weekdays() != null);
    }

    @Override
    public List<String> violations(Problem problem, Plan plan, Evaluation figures) {
        WorkCalendar days = Objects.requireNonNull(problem.calendar()).days();
        return onOtherDays(problem, plan)
                .map(session -> "site " + problem.siteLabel(session.site()) + " holds no sessions on the weekday of "
                        + days.describe(session.day()))
                .toList();
    }

    @Override
    public double level(Problem problem) {
        return 0;
    }

    @Override
    public double levelNeeded(Problem problem, Plan plan, Evaluation figures) {
        return onOtherDays(problem, plan).findAny().isPresent() ? 1 : 0;
    }

    @Override
    public Problem at(Problem problem, double level) {
        return level < 1
                ? problem
                : problem.withSites(problem.sites().stream()
                        .map(site -> site.withNeeds(site.needs().withWeekdays(null)))
                        .toList());
    }

    @Override
    public Refusal.RuleValue value(Problem problem) {
        return new Refusal.RuleValue(KEY, null, "the sites' weekdays");
    }

    @Override
    public Remedy remedy(Problem problem, double level, boolean least, Plan plan) {
        WorkCalendar days = Objects.requireNonNull(problem.calendar()).days();
        Map<String, Set<DayOfWeek>> needed = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        onOtherDays(problem, plan).forEach(session -> {
            Site site = problem.sites().get(session.site());
            labels.put(site.id(), problem.siteLabel(session.site()));
            needed.computeIfAbsent(
                            site.id(),
                            id -> new HashSet<>(
                                    Objects.requireNonNull(site.needs().weekdays())
                                            .days()))
                    .add(Objects.requireNonNull(days.date(session.day())).getDayOfWeek());
        });
        Map<String, String> bySite = new LinkedHashMap<>();
        needed.forEach((id, weekdays) -> bySite.put(id, new Weekdays(weekdays).toString()));
        return new Remedy(KEY, Remedy.Change.SET, null, false, bySite, labels);
    }

    private static Stream<Session> onOtherDays(Problem problem, Plan plan) {
        Timetable calendar = Objects.requireNonNull(problem.calendar());
        return plan.trips().stream()
                .flatMap(trip -> trip.sessions().stream())
                .filter(session -> calendar.days().holdsTrip(session.day(), 1)
                        && !calendar.pattern(session.site()).allowsSession(session.day()));
    }

    /** Gives each half of the sites that the plan needs freed their weekdays back, then each quarter, and so on. */
    @Override
    public List<Problem> easedForFewer(Problem problem, Plan plan) {
        List<Integer> freed =
                onOtherDays(problem, plan).map(Session::site).distinct().toList();
        List<Problem> eased = new ArrayList<>();
        for (int kept = freed.size() / 2; kept >= 1; kept /= 2) {
            for (int from = 0; from < freed.size() && eased.size() < MOST_TRIES; from += kept) {
                List<Integer> asTheyWere = freed.subList(from, Math.min(freed.size(), from + kept));
                List<Site> sites = new ArrayList<>(problem.sites());
                freed.stream()
                        .filter(site -> !asTheyWere.contains(site))
                        .forEach(site -> sites.set(
                                site,
                                sites.get(site)
                                        .withNeeds(sites.get(site).needs().withWeekdays(null))));
                eased.add(problem.withSites(sites));
            }
        }
        return eased;
    }
}
