package org.covertour.cli.print;

import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.TARGET_SHARE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_BASE;
import static org.covertour.model.settings.ScenarioSettings.TEAM_ID;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.covertour.model.calendar.Weekdays;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.result.SessionChange;
import org.covertour.model.result.TripDay;
import org.covertour.model.result.Workload;
import org.covertour.model.settings.Scenario;
import org.jspecify.annotations.Nullable;

/** A fleet's plan: its trips day by day, each team's work, and what has changed. */
final class FleetText {
    private static final int MOST_NAMED = 3;

    /** A day of a trip, or with no calendar all of it. */
    private record Line(ResultPlan.Route route, @Nullable TripDay day) {}

    private final ResultPlan plan;
    private final Scenario scenario;
    private final Places places;
    private final Units units;
    private final int mostRows;
    private final PrintWriter out;
    private final Map<String, String> basesByKind = new HashMap<>();

    FleetText(ResultPlan plan, Scenario scenario, Places places, Units units, int mostRows, PrintWriter out) {
        this.plan = plan;
        this.scenario = scenario;
        this.places = places;
        this.units = units;
        this.mostRows = mostRows;
        this.out = out;
        scenario.kinds().stream()
                .filter(kind -> kind.given(TEAM_ID) != null && kind.given(TEAM_BASE) != null)
                .forEach(kind -> basesByKind.put(kind.get(TEAM_ID), kind.get(TEAM_BASE)));
    }

    /** The advice says how to see the rows that do not fit. */
    void print(String advice) {
        out.println();
        if (plan.routes().isEmpty()) {
            out.println("No team goes out.");
        } else {
            printTrips(advice);
            printWorkload(advice);
            printReasons();
        }
        printTeamsNeeded();
        printChanges(advice);
    }

    private void printTrips(String advice) {
        List<Line> lines = plan.routes().stream()
                .flatMap(route -> route.days().isEmpty()
                        ? Stream.of(new Line(route, null))
                        : route.days().stream().map(day -> new Line(route, day)))
                .sorted(Comparator.comparingInt(line -> line.day == null ? 0 : line.day.day()))
                .toList();
        out.println(
                scenario.hasCalendar()
                        ? "Day by day, with the " + units.people() + " expected at each session:"
                        : "The trips:");
        new TextTable<>(lines, mostRows)
                .words("Day", "", line -> line.day == null ? "" : day(line.day.day(), line.day.date()))
                .words("Team", "", line -> team(String.valueOf(line.route.team()), line.route.member()))
                .figures(
                        "Drive",
                        units.lengthUnit(),
                        line -> units.lengthFigure(line.day == null ? line.route.length() : line.day.length()))
                .figures(
                        "Time",
                        "",
                        line -> hours(line.day == null ? line.route.hours() : Double.valueOf(line.day.hours())))
                .words(
                        "Night at",
                        "",
                        line -> line.day == null || line.day.night() == null ? "" : places.siteLabel(line.day.night()))
                .prose("Sessions", this::sessions)
                .print(out, advice);
        if (plan.routes().stream()
                        .flatMap(route -> route.stops().stream().skip(1))
                        .anyMatch(stop -> plan.stopTime().getOrDefault(stop, 0.0) == 0)
                && units.populated()) {
            Text.paragraph(out, "A stop where nobody is expected is there for backup, or because a rule calls for it.");
        }
    }

    private String sessions(Line line) {
        List<String> sessions = line.day == null
                ? line.route.stops().stream()
                        .skip(1)
                        .map(stop -> session(
                                stop,
                                scenario.get(TARGET_SHARE) * plan.stopTime().getOrDefault(stop, 0.0)))
                        .toList()
                : line.day.sessions().stream()
                        .map(session -> session(session.site(), session.people()))
                        .toList();
        boolean waits = line.day != null && line.day.length() == 0;
        return sessions.isEmpty()
                ? (waits ? "none: waiting" : "none: driving")
                : Text.some(sessions, mostRows == Integer.MAX_VALUE ? mostRows : MOST_NAMED);
    }

    private String session(String site, double people) {
        return places.siteLabel(site) + " (" + Text.fixed(people, 0) + ")";
    }

    private void printWorkload(String advice) {
        Map<String, Workload> bases = Workload.byBase(plan, scenario);
        List<Map.Entry<List<String>, Workload>> rows = new ArrayList<>();
        rows.add(Map.entry(List.of("All", ""), Workload.total(plan, scenario)));
        Map<Workload.Team, Workload> teams = Workload.byTeam(plan, scenario);
        bases.forEach((base, all) -> {
            teams.forEach((team, own) -> {
                if (team.base().equals(base)) {
                    rows.add(Map.entry(List.of(places.siteLabel(base), team(team.kind(), team.member())), own));
                }
            });
            if (all.teams() > 1 && bases.size() > 1) {
                rows.add(Map.entry(List.of(places.siteLabel(base), "all " + all.teams()), all));
            }
        });
        out.println();
        out.println("For the budget:");
        new TextTable<>(rows, mostRows)
                .words("Base", "", row -> row.getKey().get(0))
                .words("Team", "", row -> row.getKey().get(1))
                .figures("Sessions", "", row -> Text.number(row.getValue().sessions()))
                .figures(
                        units.peopleHeading(),
                        "expected",
                        row -> Text.fixed(row.getValue().people(), 0))
                .figures(
                        "Drive",
                        units.lengthUnit(),
                        row -> units.lengthFigure(row.getValue().length()))
                .figures("Time", "", row -> hours(row.getValue().hours()))
                .figures(
                        "Days",
                        "",
                        row -> scenario.hasCalendar()
                                ? Text.number(row.getValue().days())
                                : "")
                .figures(
                        "Nights",
                        "out",
                        row -> scenario.hasCalendar()
                                ? Text.number(row.getValue().nights())
                                : "")
                .figures(
                        "Cost",
                        "",
                        row -> row.getValue().cost() == null
                                ? ""
                                : Text.number(row.getValue().cost()))
                .print(out, advice);
    }

    /** Only for a plan that is printed in full. */
    private void printReasons() {
        List<ResultPlan.Route> explained =
                plan.routes().stream().filter(route -> !route.why().isEmpty()).toList();
        if (mostRows < Integer.MAX_VALUE || explained.isEmpty()) {
            return;
        }
        out.println();
        out.println("Why each trip leaves on its day, and not on another working day:");
        new TextTable<>(explained)
                .figures("Day", "", route -> Text.number(route.days().get(0).day()))
                .words("Team", "", route -> team(String.valueOf(route.team()), route.member()))
                .words(
                        "First stop",
                        "",
                        route -> places.siteLabel(
                                route.stops().get(Math.min(1, route.stops().size() - 1))))
                .prose("Other days", route -> DayReasonText.of(route.why(), places))
                .print(out);
    }

    private void printTeamsNeeded() {
        Map<String, Integer> needed = plan.field().fleet().teamsNeeded();
        if (needed.isEmpty()) {
            return;
        }
        out.println();
        out.println(Text.count(needed.values().stream().mapToInt(count -> count).sum(), "team is", "teams are")
                + " enough; it is not proven that no fewer would do:");
        new TextTable<>(scenario.kinds())
                .words(
                        "Base",
                        "",
                        kind -> places.siteLabel(
                                Objects.requireNonNullElse(kind.given(TEAM_BASE), scenario.get(DEPOT))))
                .words("Kind", "", kind -> kindLabel(kind.get(TEAM_ID)))
                .figures(
                        "Teams",
                        "",
                        kind -> Text.number(
                                needed.getOrDefault(Objects.requireNonNullElse(kind.given(TEAM_ID), "team"), 0)))
                .print(out);
    }

    private void printChanges(String advice) {
        List<SessionChange> changes = plan.field().fleet().changes();
        if (changes == null) {
            return;
        }
        out.println();
        out.println(changes.isEmpty() ? "Every session keeps its team and day." : "Changes to the earlier plan:");
        new TextTable<>(changes, mostRows)
                .words("Change", "", SessionChange::change)
                .words("Stop", "", change -> places.siteLabel(change.site()))
                .words("Was", "", change -> slot(change.from()))
                .words("Now", "", change -> slot(change.to()))
                .print(out, advice);
    }

    private String slot(SessionChange.@Nullable Slot slot) {
        return slot == null ? "" : day(slot.day(), slot.date()) + ", " + team(slot.team(), slot.member());
    }

    /** A kind's only team needs no number. */
    private String team(String kind, int member) {
        boolean several = member > 1
                || (member == 1
                        && plan.routes().stream().anyMatch(route -> kind.equals(route.team()) && route.member() > 1));
        return several ? kindLabel(kind) + " " + member : kindLabel(kind);
    }

    private String kindLabel(String kind) {
        String base = basesByKind.get(kind);
        return base == null ? kind : TeamType.label(kind, base, places.siteLabel(base));
    }

    private static String day(int day, @Nullable LocalDate date) {
        return date == null ? "day " + day : Weekdays.name(date.getDayOfWeek()) + " " + date;
    }

    private String hours(@Nullable Double hours) {
        return hours == null || !units.metres() ? "" : Text.hours(hours);
    }
}
