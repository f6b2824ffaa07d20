package org.covertour.io.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.covertour.io.export.FieldTeam;
import org.covertour.io.export.Figures;
import org.covertour.io.export.PlannedSession;
import org.covertour.io.export.Stop;
import org.covertour.io.export.TeamDay;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;

/** For the driver's hand: a team's map, and its days with the drives, the sessions, the nights and a column to fill in. */
final class TeamSheet {
    /** A day's departure, one of its sessions, or its end. */
    private record Row(
            boolean first,
            String day,
            String time,
            String place,
            String drive,
            @Nullable PlannedSession session) {}

    private final SheetParts parts;
    private final Figures figures;
    private final List<TeamDay> days;

    private final StopNumbers numbers;

    /** At least one day, and all of one team. */
    TeamSheet(SheetParts parts, List<TeamDay> days) {
        this.parts = parts;
        this.figures = parts.figures();
        this.days = days;
        this.numbers = new StopNumbers(parts, days);
    }

    void write(boolean underBase) throws IOException {
        SheetPages pages = parts.pages();
        FieldTeam team = days.get(0).team();
        pages.begin(parts.title(team), SheetPages.TITLE, null, underBase);
        parts.writeTotals(days);
        writeMap();
        pages.gap(4);
        new SheetTable<>(pages, days.stream().flatMap(day -> rows(day).stream()).toList())
                .groups(Row::first)
                .followedBy(SheetPages.BLANKS_HEIGHT)
                .strong(row -> row.session != null)
                .word(parts.dayTitle(days), Row::day)
                .word(parts.say("column.time"), Row::time)
                .text(
                        parts.say("column.stopAndVillages"),
                        Row::place,
                        row -> row.session == null
                                ? ""
                                : parts.names(row.session.stop().villages()))
                .number(parts.say("column.drive"), Row::drive)
                .number(
                        figures.ofPeople("column.expected"),
                        row -> row.session == null
                                ? ""
                                : figures.whole(row.session.call().people()))
                .blank(parts.say("column.seen"), row -> row.session != null)
                .write();
        pages.blanks(parts.say("team.signed"), parts.say("team.checked"), parts.say("column.date"));
    }

    private void writeMap() throws IOException {
        SheetMap map = parts.mapOf(days);
        numbers.markOn(map);
        for (Stop stop : numbers.stops()) {
            stop.villages()
                    .forEach(village ->
                            map.village(village, !village.place().label().equals(stop.name())));
        }
        map.write(330);
    }

    private List<Row> rows(TeamDay day) {
        Itinerary.Day way = day.way();
        List<Row> rows = new ArrayList<>();
        // A day that begins with a session where the team is has no departure.
        if (way.sessions().isEmpty()
                || !way.sessions().get(0).site().id().equals(way.from().id())) {
            rows.add(new Row(
                    true,
                    figures.day(way),
                    figures.clock(way, way.leave()),
                    parts.say("day.leave", parts.site(way.from().id())),
                    "",
                    null));
        }
        for (PlannedSession session : day.sessions()) {
            rows.add(new Row(
                    rows.isEmpty(),
                    rows.isEmpty() ? figures.day(way) : "",
                    figures.hours(session),
                    numbers.label(session),
                    drive(session.call()),
                    session));
        }

        rows.add(new Row(false, "", figures.clock(way, way.end().arrive()), parts.end(day), drive(way.end()), null));
        return rows;
    }

    private String drive(Itinerary.Stop call) {
        return figures.drive(call.legDistance(), call.driveMinutes());
    }
}
