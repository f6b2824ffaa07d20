package org.covertour.io.sheets;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.covertour.io.export.BudgetLine;
import org.covertour.io.export.FieldTeam;
import org.covertour.io.export.Figures;
import org.covertour.io.export.PlanView;
import org.covertour.io.export.PlannedSession;
import org.covertour.io.export.Stop;
import org.covertour.io.export.TeamDay;
import org.covertour.io.export.Village;
import org.covertour.io.sheets.SheetPages.Total;
import org.covertour.model.result.SessionChange;

/** The names, figures and tables that several kinds of sheet have. */
record SheetParts(SheetPages pages, PlanView view, MapGround ground) {

    Figures figures() {
        return pages.figures();
    }

    String say(String key, Object... parts) {
        return figures().say(key, parts);
    }

    boolean calendar() {
        return view.result().scenario().hasCalendar();
    }

    SheetMap map() {
        return new SheetMap(pages, ground);
    }

    String site(String id) {
        return pages.legible(view.name(id), id);
    }

    String name(Village village) {
        return pages.legible(village.place().label(), village.place().id());
    }

    String names(List<Village> villages) {
        return villages.stream().map(this::name).collect(Collectors.joining(", "));
    }

    String dayTitle(List<TeamDay> days) {
        return say(days.get(0).way().date() == null ? "column.day" : "column.date");
    }

    /** Where the day ends. */
    String end(TeamDay day) {
        return say(
                day.way().night() ? "day.night" : "day.back",
                site(day.way().end().site().id()));
    }

    /** With its base, unless its name says that. */
    String title(FieldTeam team) {
        return figures().shortName(team) + (team.needsBaseName() ? " – " + site(team.base()) : "");
    }

    /** What these days add up to. */
    void writeTotals(List<TeamDay> days) throws IOException {
        Figures figures = figures();
        List<PlannedSession> sessions =
                days.stream().flatMap(day -> day.sessions().stream()).toList();
        long stops = sessions.stream()
                .map(session -> session.stop().site().id())
                .distinct()
                .count();
        double distance = days.stream().mapToDouble(day -> day.way().distance()).sum();
        double minutes =
                days.stream().mapToDouble(day -> day.way().driveMinutes()).sum();
        pages.totals(
                new Total(say("column.stops"), figures.whole((double) stops)),
                new Total(say("column.sessions"), calendar() ? figures.whole(sessions.size()) : ""),
                new Total(
                        figures.ofPeople("column.expected"),
                        figures.whole(days.stream()
                                .mapToDouble(day -> day.way().people())
                                .sum())),
                new Total(say("column.drive"), figures.drive(distance, minutes)),
                new Total(
                        say(
                                days.stream().map(TeamDay::team).distinct().count() > 1
                                        ? "column.teamDays"
                                        : "column.days"),
                        calendar() ? figures.whole(days.size()) : ""),
                new Total(
                        say("column.nights"),
                        calendar()
                                ? figures.whole((double) days.stream()
                                        .filter(day -> day.way().night())
                                        .count())
                                : ""));
    }

    /** A base's only team has one line with it. */
    void writeBudget(List<BudgetLine> lines) throws IOException {
        Figures figures = figures();
        Set<String> alone = lines.stream()
                .filter(line -> line.team() == null && line.work().teams() == 1)
                .map(BudgetLine::base)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Predicate<BudgetLine> heads = line -> line.team() == null || alone.contains(line.base());
        new SheetTable<>(
                        pages,
                        lines.stream()
                                .filter(line -> line.team() != null || !alone.contains(line.base()))
                                .toList())
                .strong(heads)
                .groups(heads)
                .text(
                        say("column.baseAndTeam"),
                        line -> line.team() != null
                                ? (heads.test(line) ? title(line.team()) : figures.shortName(line.team()))
                                : line.base() != null ? site(line.base()) : say("summary.all"))
                .number(
                        say(calendar() ? "column.sessions" : "column.stops"),
                        line -> figures.whole(line.work().sessions()))
                .number(
                        figures.ofPeople("column.expected"),
                        line -> figures.whole(line.work().people()))
                .number(
                        say("column.distance"),
                        line -> figures.distance(line.work().length()))
                .number(
                        say("column.hours"),
                        line -> view.district().onEarth()
                                ? figures.duration(60 * line.work().hours())
                                : "")
                .number(
                        say("column.days"),
                        line -> calendar() ? figures.whole(line.work().days()) : "")
                .number(
                        say("column.nights"),
                        line -> calendar() ? figures.whole(line.work().nights()) : "")
                .number(
                        say("column.cost"),
                        line -> line.work().cost() == null
                                ? ""
                                : figures.number(line.work().cost()))
                .write();
    }

    void writeChanges(List<SessionChange> changes) throws IOException {
        if (!changes.isEmpty()) {
            pages.heading(say("changes"));
            new SheetTable<>(pages, changes)
                    .word(say("column.change"), change -> say("change." + change.change()))
                    .text(say("column.stop"), change -> site(change.site()))
                    .text(say("column.was"), change -> figures().slot(view, change.from()))
                    .text(say("column.now"), change -> figures().slot(view, change.to()))
                    .write();
        }
    }

    void writeOwnVillages(Stop base) throws IOException {
        if (!base.villages().isEmpty()) {
            pages.heading(say("base.ownStaff"), 2 * SheetPages.BODY.lineHeight());
            pages.paragraph(figures().people(base.villages()) + ". " + names(base.villages()), SheetPages.BODY);
        }
    }

    /** The ways, bases and nights of these days. */
    SheetMap mapOf(List<TeamDay> days) {
        SheetMap map = map();
        days.forEach(day -> map.route(day.way().geometry()));
        Set<String> named = new HashSet<>();
        for (TeamDay day : days) {
            String base = day.team().base();
            if ((view.fleet() || view.stopAt(base).role() == Stop.Role.DEPOT) && named.add(base)) {
                map.mark(MapSymbol.BASE, view.point(base), site(base));
            }
            day.sessions().forEach(session -> named.add(session.stop().site().id()));
        }
        days.stream()
                .filter(day -> day.way().night())
                .map(day -> day.way().end().site().id())
                .distinct()
                .forEach(night ->
                        map.mark(MapSymbol.NIGHT, view.point(night), named.contains(night) ? "" : site(night)));
        return map;
    }
}
