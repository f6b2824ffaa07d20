package org.covertour.district;

import static org.covertour.model.settings.ScenarioSettings.CALENDAR_DAYS;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_START;
import static org.covertour.model.settings.ScenarioSettings.TEAM_DAYS;
import static org.covertour.model.settings.ScenarioSettings.VISITS;
import static org.covertour.model.settings.ScenarioSettings.VISIT_SLACK;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covertour.model.calendar.VisitNeeds;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Warning;
import org.covertour.model.fault.Words;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.jspecify.annotations.Nullable;

/** Checks what sites ask of their visits against the calendar. */
public final class VisitChecks {
    private static final int MOST_FAULTS = 20;

    private VisitChecks() {}

    /** The scenario's own settings must be sound. */
    public static List<Fault> faults(District district, Scenario scenario) {
        WorkCalendar calendar = WorkCalendar.of(scenario);
        Stream<Fault> own = district.sites().stream()
                .filter(site -> !site.needs().equals(VisitNeeds.NONE))
                .flatMap(site -> faults(site, calendar).stream());
        // One cure mends them all, so the first site speaks for the others.
        Stream<Fault> undated = district.sites().stream()
                .filter(site -> site.needs().weekdays() != null && calendar != null && !calendar.hasDates())
                .limit(1)
                .map(site -> Fault.inInput(
                                null,
                                "site " + Depots.describe(site),
                                "weekdays",
                                String.valueOf(site.needs().weekdays()),
                                "it needs a calendar with dates, in place of a number of days.")
                        .withCode("weekdays-without-dates")
                        .withRemedies(Remedy.example(CALENDAR_START.key(), "2027-01-04")));
        return Stream.concat(undated, own).limit(MOST_FAULTS).toList();
    }

    private static List<Fault> faults(CandidateSite site, @Nullable WorkCalendar calendar) {
        List<Fault> faults = new ArrayList<>();
        VisitNeeds needs = site.needs();
        String place = "site " + Depots.describe(site);
        Double setup = needs.setupMinutes();
        if (setup != null && !(setup >= 0 && setup <= 1440)) {
            faults.add(Fault.inInput(
                    null, place, "setupMinutes", Words.exactly(setup), "it must be from 0 to 1440 minutes."));
        }
        if (calendar == null) {
            return faults;
        }
        int days = calendar.dayCount();
        if (needs.visits() != null && (needs.visits() < 1 || needs.visits() > days)) {
            faults.add(Fault.inInput(
                    null,
                    place,
                    "visits",
                    needs.visits().toString(),
                    Message.of("visits-range", "it must be from 1 to the number of working days, {days}.", days)));
        }
        if (needs.visitDays() != null
                && needs.visitDays().stream().flatMap(List::stream).anyMatch(day -> day > days)) {
            faults.add(Fault.inInput(
                    null,
                    place,
                    "visitDays",
                    needs.visitDays().toString(),
                    Message.of(
                            "too-few-days.site",
                            "there are only {days} working days. Correct it, or give more days.",
                            days)));
        }
        return faults;
    }

    /** Names what was given but has no effect, for want of a calendar or of its dates. */
    public static Optional<Warning> unused(District district, Scenario scenario) {
        if (scenario.hasCalendar()) {
            return holidaysOutside(scenario);
        }
        List<String> unused = new ArrayList<>();
        Stream.of(VISITS, VISIT_SLACK).filter(scenario::has).forEach(setting -> unused.add(setting.key()));
        if (scenario.teams().stream().anyMatch(kind -> kind.get(TEAM_DAYS) > 1)) {
            unused.add(TEAM_DAYS.key());
        }
        district.sites().stream()
                .filter(site -> site.needs().visits() != null
                        || site.needs().weekdays() != null
                        || site.needs().visitDays() != null)
                .forEach(site -> unused.add("the visits of site " + Depots.describe(site)));
        String message =
                "There is no calendar, so repeat visits, weekdays and nights out are not planned: each stop is visited once.";
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "no-calendar",
                        message,
                        unused.size(),
                        unused,
                        List.of(Remedy.example(CALENDAR_DAYS.key(), "20"))));
    }

    /** It may be a mistyped year, and then sessions fall on the day that was meant. */
    private static Optional<Warning> holidaysOutside(Scenario scenario) {
        List<String> outside = scenario.get(ScenarioSettings.CALENDAR_HOLIDAYS).dates().stream()
                .filter(date -> date.isBefore(scenario.get(CALENDAR_START))
                        || date.isAfter(scenario.get(ScenarioSettings.CALENDAR_END)))
                .map(LocalDate::toString)
                .toList();
        return outside.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "holiday-outside-calendar",
                        "Holidays before the calendar's first date or after its last have no effect.",
                        outside.size(),
                        outside));
    }
}
