package org.covertour.io.export;

import static org.covertour.io.export.PlanTables.partOf;
import static org.covertour.io.export.PlanTables.time;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covertour.io.export.Table.Shape;
import org.covertour.io.language.Language;
import org.covertour.model.result.SessionChange;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;

/** The tables of who goes where on which day. What a planner reads comes first in each, and the ids after it. */
final class ScheduleTables {
    private record Change(PlanView view, SessionChange change) {}

    private final ExportedPlans selection;
    private final boolean onEarth;
    private final Figures figures;

    ScheduleTables(ExportedPlans selection, Language language) {
        this.selection = selection;
        this.onEarth = selection.district().onEarth();
        this.figures = new Figures(selection, language);
    }

    Table<PlannedSession> sessions() {
        Table<PlannedSession> table = new Table<>(
                ExportTable.SESSIONS.key(),
                selection.sessions(),
                Shape.POINT,
                session -> session.stop().point());
        table.integer("plan", session -> session.route().plan())
                .date("date", session -> session.day().date())
                .integer("day", session -> number(session.day()))
                .text("baseName", session -> session.team().baseName())
                .text("teamName", session -> figures.shortName(session.team()))
                .text("stopName", session -> session.stop().name())
                .text("arriveTime", session -> time(session.call().arrive()))
                .text("leaveTime", session -> time(session.call().leave()))
                .real("people", session -> session.call().people())
                .text("villageNames", session -> Figures.names(session.stop().villages()))
                .text("nightName", this::nightAfter)
                .real("distance", session -> session.call().legDistance())
                .real("driveMinutes", session -> onEarth ? session.call().driveMinutes() : null)
                .real("stopMinutes", session -> onEarth ? session.call().stopMinutes() : null)
                .text("id", session -> session.stop().site().id())
                .integer("visit", PlannedSession::visit)
                .integer("route", session -> session.route().number())
                .integer("sequence", PlannedSession::order);
        return teamIds(table, PlannedSession::team);
    }

    private @Nullable String nightAfter(PlannedSession session) {
        Itinerary.Day day = session.day();
        return day.night() && session.order() == day.sessions().size()
                ? selection.view(session.route().plan()).name(day.end().site().id())
                : null;
    }

    Table<TeamDay> days() {
        Table<TeamDay> table = new Table<>(
                ExportTable.DAYS.key(),
                selection.days(),
                Shape.MULTILINESTRING,
                day -> day.way().geometry());
        table.integer("plan", day -> day.route().plan())
                .date("date", day -> day.way().date())
                .integer("day", day -> number(day.way()))
                .text("baseName", day -> day.team().baseName())
                .text("teamName", day -> figures.shortName(day.team()))
                .integer("sessions", day -> day.sessions().size())
                .real("people", day -> day.way().people())
                .real("length", day -> day.way().distance())
                .real("driveHours", day -> onEarth ? day.way().driveMinutes() / 60 : null)
                .text("endTime", day -> time(day.way().end().arrive()))
                .text("nightName", day -> day.way().night() ? day.endName() : null)
                .text("night", day -> day.way().night() ? day.way().end().site().id() : null)
                .integer("route", day -> day.route().number());
        return teamIds(table, TeamDay::team);
    }

    /** Where each village goes, and when. */
    Table<Village> villages() {
        PlanTables tables = new PlanTables(selection);
        return tables.unlisted(PlanTables.named(
                        new Table<>(ExportTable.VILLAGES.key(), selection.villages(), Shape.POINT, Village::point))
                .text("status", village -> village.status().words())
                .text("stopName", village -> partOf(village.site(), Village.Link::label))
                .real(tables.walk("distance"), village -> partOf(village.site(), Village.Link::distance))
                .integer("sessions", village -> sessionsOf(village).size())
                .date(
                        "firstDate",
                        village -> sessionsOf(village).isEmpty()
                                ? null
                                : sessionsOf(village).get(0).day().date())
                .text(
                        "dates",
                        village -> listed(
                                village,
                                session -> Objects.toString(session.day().date(), null)))
                .text("days", village -> listed(village, session -> Objects.toString(number(session.day()), null)))
                .text("teamNames", village -> listed(village, session -> figures.name(session.team())))
                .text("note", this::note)
                .text("site", village -> partOf(village.site(), Village.Link::id)));
    }

    private List<PlannedSession> sessionsOf(Village village) {
        return village.site() == null
                ? List.of()
                : selection.view(village.plan()).sessionsAt(village.site().id());
    }

    private @Nullable String listed(Village village, Function<PlannedSession, @Nullable String> part) {
        String list = sessionsOf(village).stream()
                .map(part)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? null : list;
    }

    private @Nullable String note(Village village) {
        if (village.site() == null) {
            return figures.whyUnserved(village);
        }
        return sessionsOf(village).isEmpty() ? figures.say("village.ownStaff") : null;
    }

    Table<BudgetLine> budget() {
        List<BudgetLine> lines = selection.plans().stream()
                .flatMap(view -> BudgetLine.of(view, selection).stream())
                .toList();
        return new Table<>(ExportTable.BUDGET.key(), lines, Shape.NONE, line -> null)
                .integer("plan", BudgetLine::plan)
                .text("level", BudgetLine::level)
                .text("baseName", BudgetLine::baseName)
                .text("teamName", line -> partOf(line.team(), figures::shortName))
                .integer("teams", line -> line.work().teams())
                .integer("trips", line -> line.work().trips())
                .integer("sessions", line -> line.work().sessions())
                .real("people", line -> line.work().people())
                .real("kilometres", line -> onEarth ? line.work().length() / 1000 : null)
                .real("hours", line -> onEarth ? line.work().hours() : null)
                .integer("days", line -> line.work().days())
                .integer("nights", line -> line.work().nights())
                .real("cost", line -> line.work().cost())
                .real("length", line -> line.work().length())
                .text("base", BudgetLine::base)
                .text("team", line -> partOf(line.team(), FieldTeam::kind))
                .integer("member", line -> partOf(line.team(), ScheduleTables::member));
    }

    Table<?> changes() {
        List<Change> rows = selection.plans().stream()
                .flatMap(view -> selection.changes(view).stream().map(change -> new Change(view, change)))
                .toList();
        Table<Change> table = new Table<>(ExportTable.CHANGES.key(), rows, Shape.NONE, row -> null);
        table.integer("plan", row -> row.view.number())
                .text("change", row -> row.change.change())
                .text("stopName", row -> row.view.name(row.change.site()));
        slot(table, "from", row -> row.change.from());
        slot(table, "to", row -> row.change.to());
        return table.text("id", row -> row.change.site());
    }

    private void slot(Table<Change> table, String prefix, Function<Change, SessionChange.@Nullable Slot> slot) {
        table.date(prefix + "Date", row -> partOf(slot.apply(row), SessionChange.Slot::date))
                .integer(prefix + "Day", row -> partOf(slot.apply(row), SessionChange.Slot::day))
                .text(prefix + "TeamName", row -> partOf(slot.apply(row), given -> figures.name(row.view.team(given))))
                .text(prefix + "Team", row -> partOf(slot.apply(row), SessionChange.Slot::team))
                .integer(prefix + "Member", row -> partOf(slot.apply(row), SessionChange.Slot::member));
    }

    static <T> Table<T> teamIds(Table<T> table, Function<T, FieldTeam> team) {
        return table.text("base", row -> team.apply(row).base())
                .text("team", row -> team.apply(row).kind())
                .integer("member", row -> member(team.apply(row)));
    }

    private static @Nullable Integer member(FieldTeam team) {
        return team.member() > 0 ? team.member() : null;
    }

    /** Null with no calendar. */
    static @Nullable Integer number(Itinerary.Day day) {
        return day.number() > 0 ? day.number() : null;
    }
}
