package org.covertour.model.settings;

import static org.covertour.model.settings.ScenarioSettings.BACKUP_RADIUS;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_DAYS;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_END;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_HOLIDAYS;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_START;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_WEEKDAYS;
import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.MIN_COVERAGE;
import static org.covertour.model.settings.ScenarioSettings.POPULATION_SPREAD;
import static org.covertour.model.settings.ScenarioSettings.RADIUS;
import static org.covertour.model.settings.ScenarioSettings.SERVICE_LEVEL;
import static org.covertour.model.settings.ScenarioSettings.TEAM_BASE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_COUNT;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;
import static org.covertour.model.settings.ScenarioSettings.VISITS;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fault.Words;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;

/** Checks the settings that can be judged without the district. Rules that merely clash are left to the planner. */
public final class ScenarioChecks {
    public static final int MOST_KINDS = 10_000;

    /** Of all kinds together. A kind may still have any number, by leaving its count out. */
    private static final int MOST_TEAMS = 100_000;

    private final Scenario scenario;
    private final List<Fault> faults = new ArrayList<>();

    private ScenarioChecks(Scenario scenario) {
        this.scenario = scenario;
    }

    public static List<Fault> faults(Scenario scenario) {
        ScenarioChecks checks = new ScenarioChecks(scenario);
        ScenarioSettings.ALL.forEach(checks::range);
        checks.combinations();
        checks.speeds();
        checks.teams();
        checks.calendar();
        checks.objective();
        return checks.faults;
    }

    /** Those of one group's values, each by itself. */
    public static List<Fault> faults(Scenario scenario, Setting.Group group) {
        ScenarioChecks checks = new ScenarioChecks(scenario);
        ScenarioSettings.ALL.stream().filter(each -> each.group() == group).forEach(checks::range);
        if (group == Setting.Group.TERRAIN) {
            checks.speeds();
        }
        return checks.faults;
    }

    /** A fault in one of several kinds of team says which. */
    public static Fault ofKind(Fault fault, Scenario scenario, SettingValues kind) {
        return scenario.teams().size() > 1
                ? fault.then(Message.of("of-kind", "This concerns the kind of team {team}.", kind.get(TEAM_ID)))
                : fault;
    }

    private <T> void range(Setting<T> setting) {
        for (SettingValues values : setting.ofTeam() ? scenario.teams() : List.of(scenario.values())) {
            Optional.ofNullable(values.given(setting))
                    .flatMap(setting::check)
                    .map(fault -> setting.ofTeam() ? ofKind(fault, scenario, values) : fault)
                    .ifPresent(faults::add);
        }
    }

    private void combinations() {
        double radius = scenario.get(RADIUS);
        if (scenario.has(RADIUS) && scenario.backupRadius() >= 0 && scenario.backupRadius() < radius) {
            report(
                    BACKUP_RADIUS,
                    Message.of(
                            "backup-too-small",
                            "it is smaller than the radius, {radius}. Make it at least as large.",
                            radius));
        }

        if (scenario.has(SERVICE_LEVEL) && !scenario.has(POPULATION_SPREAD)) {
            report(
                    SERVICE_LEVEL,
                    Message.of("needs-spread", "it has no effect unless populations are uncertain."),
                    Remedy.example(POPULATION_SPREAD.key(), "0.2"));
        }
    }

    private void speeds() {
        speeds(ScenarioSettings.ROAD_SPEEDS, 0.1);
        speeds(ScenarioSettings.LAND_SPEEDS, 0);
    }

    private void speeds(Setting<String> setting, double least) {
        Range range = Range.between(least, 1000);
        try {
            SpeedTable.parse(scenario.get(setting)).forEach((name, kmh) -> {
                if (!range.holds(kmh)) {
                    report(
                            setting,
                            Message.of(
                                    "speed-range",
                                    "the speed of {name} must be {range}.",
                                    name,
                                    range.describe(Unit.SPEED)));
                }
            });
        } catch (IllegalArgumentException e) {
            report(setting, String.valueOf(e.getMessage()));
        }
    }

    private void teams() {
        if (!scenario.has(DEPOT) && scenario.kinds().stream().anyMatch(kind -> kind.given(TEAM_BASE) == null)) {
            faults.add(Fault.inSetting(
                            scenario.teams().isEmpty() ? "calendar" : "teams",
                            null,
                            "its trips start from a base or from the depot, and none is set.")
                    .withCode("no-base")
                    .withRemedies(Remedy.set(DEPOT.key()), Remedy.set(TEAM_BASE.key())));
        }
        Set<String> ids = new HashSet<>();
        for (SettingValues kind : scenario.teams()) {
            if (!ids.add(kind.get(TEAM_ID))) {
                faults.add(Fault.inSetting(
                        TEAM_ID.key(),
                        kind.get(TEAM_ID),
                        Message.of("team-id-taken", "two kinds of team have it. Give each its own.")));
            }
        }
        if (!scenario.listsTeams() && scenario.get(TEAM_COUNT) == 0) {
            report(TEAM_COUNT, Message.of("no-team", "it must be 1 or more. Leave it out for any number of teams."));
        }
        double teams = scenario.teams().stream()
                .mapToDouble(kind -> kind.get(TEAM_COUNT))
                .filter(Double::isFinite)
                .sum();
        if (scenario.teams().size() > MOST_KINDS
                || (teams > MOST_TEAMS && (scenario.listsTeams() || scenario.hasCalendar()))) {
            faults.add(Fault.inSetting(
                            "teams",
                            null,
                            Message.of(
                                    "too-many-teams",
                                    "there may be {kinds} kinds and {teams} teams at most. Plan a smaller area.",
                                    MOST_KINDS,
                                    MOST_TEAMS))
                    .withCode("too-many-teams"));
        }
    }

    private void calendar() {
        int before = faults.size();
        boolean dated = scenario.has(CALENDAR_START) || scenario.has(CALENDAR_END);
        if (dated && scenario.has(CALENDAR_DAYS)) {
            report(CALENDAR_DAYS, "a calendar has a number of days or dates, not both. Leave out one.");
        }
        for (Setting<?> setting : List.of(CALENDAR_START, CALENDAR_END)) {
            if (dated && !scenario.has(setting)) {
                faults.add(
                        Fault.inSetting(setting.key(), null, "it is missing. Give both the first date and the last."));
            }
        }
        for (Setting<?> setting : List.of(CALENDAR_WEEKDAYS, CALENDAR_HOLIDAYS)) {
            if (!dated && scenario.has(setting)) {
                report(
                        setting,
                        Message.of("needs-dates", "it needs a calendar with dates."),
                        Remedy.example(CALENDAR_START.key(), "2027-01-04"));
            }
        }
        long span = ChronoUnit.DAYS.between(scenario.get(CALENDAR_START), scenario.get(CALENDAR_END));
        if (faults.size() == before && (span < 0 || span >= WorkCalendar.MOST_DAYS)) {
            report(
                    CALENDAR_END,
                    span < 0
                            ? Message.of(
                                    "end-before-start",
                                    "it is before the first day, {date}. Correct one of them.",
                                    scenario.get(CALENDAR_START))
                            : Message.of(
                                    "calendar-too-long",
                                    "a plan may span {days} days at most. Give an earlier date.",
                                    WorkCalendar.MOST_DAYS));
        }
        WorkCalendar days = faults.isEmpty() ? WorkCalendar.of(scenario) : null;
        if (days != null && days.dayCount() == 0) {
            faults.add(Fault.inSetting(
                            "calendar", null, "it has no working day. Give more dates or weekdays, or fewer holidays.")
                    .withCode("no-working-day"));
        } else if (days != null && scenario.get(VISITS) > days.dayCount()) {
            report(
                    VISITS,
                    Message.of(
                            "too-few-days",
                            "there are only {days} working days. Ask for fewer visits, or give more days.",
                            days.dayCount()));
        }
    }

    private void objective() {
        double p = scenario.criterionOrDefault().p();
        if (!(p >= 1)) {
            faults.add(Fault.inSetting("p", Words.exactly(p), "the exponent must be at least 1."));
        }
        scenario.weights().forEach(this::weights);
    }

    private void weights(PerObjective weights) {
        int before = faults.size();
        for (Objective objective : Objective.ALL) {
            double weight = weights.get(objective);
            if (!Range.from(0).holds(weight)) {
                faults.add(Fault.inSetting(
                        "weights", Words.exactly(weight), "that of " + objective.key() + " must be 0 or more."));
            }
        }
        if (faults.size() > before) {
            return;
        }
        if (weights.sum() == 0) {
            faults.add(Fault.inSetting(
                    "weights",
                    null,
                    Message.of("weights-zero", "they are all 0. Give at least one objective a weight.")));
        } else if (Double.isInfinite(weights.sum())) {
            faults.add(Fault.inSetting("weights", null, "they are too large to add up. Use smaller numbers."));
        } else if (weights.sum() == weights.get(Objective.UNCOVERED_POPULATION) && scenario.servesAll()) {
            faults.add(Fault.inSetting(
                            "weights",
                            null,
                            Message.of(
                                    "only-uncovered-weighted",
                                    "only uncoveredPopulation has a weight, but nobody may be left out."))
                    .withRemedies(Remedy.example(MIN_COVERAGE.key(), "0.9")));
        }
    }

    private <T> void report(Setting<T> setting, CharSequence message, Remedy... remedies) {
        faults.add(Fault.inSetting(setting.key(), setting.spell(scenario.get(setting)), message)
                .withRemedies(remedies));
    }
}
