package org.covertour.io.sheets;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.covertour.io.export.Figures;
import org.covertour.io.export.PlannedSession;
import org.covertour.io.export.Stop;
import org.covertour.io.export.Village;
import org.covertour.io.pdf.TextStyle;

/** A notice to put up in a village: where to go, and when. */
final class VillageSheet {
    private static final TextStyle NAME = new TextStyle(30, true, 0);
    private static final TextStyle LARGE = new TextStyle(19, true, 0);
    private static final TextStyle TEXT = new TextStyle(12, false, 0);
    private static final int MOST_DATES_IN_LARGE_TYPE = 5;

    private VillageSheet() {}

    static void write(SheetParts parts, Village village, boolean first) throws IOException {
        SheetPages pages = parts.pages();
        pages.begin(parts.name(village), NAME, first ? parts.say("column.villages") : null, true);
        Village.Link site = village.site();
        if (site == null) {
            pages.gap(10);
            pages.paragraph(parts.say("village.unserved"), LARGE);
            pages.paragraph(parts.figures().whyUnserved(village), TEXT);
            return;
        }
        pages.heading(parts.say("village.where"));
        pages.paragraph(parts.site(site.id()), LARGE);
        if (site.distance() > 0) {
            pages.paragraph(
                    parts.say(
                            parts.view().result().scenario().walksInMinutes() ? "village.minutes" : "village.distance",
                            parts.figures().walk(site.distance())),
                    TEXT);
        } else {
            pages.paragraph(parts.say("village.here"), TEXT);
        }
        pages.gap(6);
        pages.heading(parts.say("village.when"));
        writeDates(parts, parts.view().sessionsAt(site.id()));
        pages.gap(16);

        SheetMap map = parts.map();
        Stop stop = parts.view().stopAt(site.id());
        map.mark(stop.visit() == null ? MapSymbol.STANDING : MapSymbol.STOP, site.point(), parts.site(site.id()));
        map.village(village, site.distance() > 0 || !village.place().label().equals(site.label()));
        map.write(360);
    }

    private static void writeDates(SheetParts parts, List<PlannedSession> sessions) throws IOException {
        SheetPages pages = parts.pages();
        Figures figures = parts.figures();
        if (sessions.isEmpty()) {
            pages.paragraph(parts.say("village.ownStaff"), TEXT);
            return;
        }
        if (!parts.calendar()) {
            pages.paragraph(parts.say("village.noDate"), TEXT);
        }
        for (PlannedSession session : parts.calendar() ? sessions : List.<PlannedSession>of()) {
            LocalDate date = session.day().date();
            String when = Figures.listed(
                    date == null
                            ? figures.day(session.day())
                            : figures.phrases().longDate(date),
                    figures.hours(session));
            pages.paragraph(when, sessions.size() <= MOST_DATES_IN_LARGE_TYPE ? LARGE : TEXT.inBold());
        }
        pages.paragraph(
                parts.say(
                        "village.team",
                        sessions.stream()
                                .map(session -> figures.name(session.team()))
                                .distinct()
                                .collect(Collectors.joining(", "))),
                TEXT);
        if (sessions.get(0).day().date() == null) {
            pages.blanks(parts.say("column.date"), parts.say("column.time"));
        }
    }
}
