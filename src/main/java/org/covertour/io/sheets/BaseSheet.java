package org.covertour.io.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.covertour.io.export.BudgetLine;
import org.covertour.io.export.ExportedPlans;
import org.covertour.io.export.Figures;
import org.covertour.io.export.PlannedSession;
import org.covertour.io.export.Stop;
import org.covertour.io.export.TeamDay;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;

/** For a health centre's wall: its teams, all their sessions and nights by date, and the villages that its own staff serve. */
final class BaseSheet {
    /** A session; or with none, the end of a team's day. */
    private record Row(TeamDay day, @Nullable PlannedSession session, boolean firstOfTeam) {
        Itinerary.Stop call() {
            return session == null ? day.way().end() : session.call();
        }
    }

    private BaseSheet() {}

    /** The selection is that of this base alone. */
    static void write(SheetParts parts, Stop base, ExportedPlans selection) throws IOException {
        SheetPages pages = parts.pages();
        pages.begin(parts.say("base.title", parts.site(base.site().id())), SheetPages.TITLE, null, false);
        List<TeamDay> days = selection.days();
        if (!days.isEmpty()) {
            parts.writeTotals(days);
            StopNumbers numbers = new StopNumbers(parts, days);
            SheetMap map = parts.mapOf(days);
            numbers.markOn(map);
            map.write(300);
            pages.gap(4);
            parts.writeBudget(BudgetLine.of(parts.view(), selection));
            pages.heading(parts.say("base.sessions"));
            writeDays(parts, days, numbers);
        }
        parts.writeOwnVillages(base);
        parts.writeChanges(selection.changes(parts.view()));
    }

    private static void writeDays(SheetParts parts, List<TeamDay> days, StopNumbers numbers) throws IOException {
        Figures figures = parts.figures();
        new SheetTable<>(parts.pages(), rows(days))
                .groups(Row::firstOfTeam)
                .strong(row -> row.session != null)
                .word(parts.dayTitle(days), row -> row.firstOfTeam ? figures.day(row.day.way()) : "")
                .word(parts.say("column.team"), row -> row.firstOfTeam ? figures.shortName(row.day.team()) : "")
                .word(
                        parts.say("column.time"),
                        row -> row.session == null
                                ? figures.clock(row.day.way(), row.call().arrive())
                                : figures.hours(row.session))
                .text(
                        parts.say("column.stopAndVillages"),
                        row -> row.session == null ? parts.end(row.day) : numbers.label(row.session),
                        row -> row.session == null
                                ? ""
                                : parts.names(row.session.stop().villages()))
                .number(parts.say("column.drive"), row -> drive(parts, row.call()))
                .number(
                        figures.ofPeople("column.expected"),
                        row -> row.session == null
                                ? ""
                                : figures.whole(row.call().people()))
                .blank(parts.say("column.seen"), row -> row.session != null)
                .write();
    }

    private static List<Row> rows(List<TeamDay> days) {
        List<Row> rows = new ArrayList<>();
        for (TeamDay day : days) {
            day.sessions().forEach(session -> rows.add(new Row(day, session, session.order() == 1)));
            rows.add(new Row(day, null, day.sessions().isEmpty()));
        }
        return rows;
    }

    /** The time alone, where there is one: the team's own sheet has the distance too. */
    private static String drive(SheetParts parts, Itinerary.Stop call) {
        if (call.legDistance() == 0) {
            return "";
        }
        return parts.view().district().onEarth()
                ? parts.figures().duration(call.driveMinutes())
                : parts.figures().distance(call.legDistance());
    }
}
