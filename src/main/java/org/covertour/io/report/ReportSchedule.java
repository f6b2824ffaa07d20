package org.covertour.io.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.covertour.io.export.BudgetLine;
import org.covertour.io.export.DayReasons;
import org.covertour.io.export.ExportedPlans;
import org.covertour.io.export.FieldTeam;
import org.covertour.io.export.Figures;
import org.covertour.io.export.Markup;
import org.covertour.io.export.PlanView;
import org.covertour.io.export.PlannedSession;
import org.covertour.io.export.TeamDay;
import org.covertour.model.result.SessionChange;
import org.covertour.travel.itinerary.Itinerary;
import org.jspecify.annotations.Nullable;

/** The report's part on a fleet: the budget, the teams needed, what has changed, and each team's days. */
final class ReportSchedule {
    /** A session; or with none, the end of the day. */
    private record Line(TeamDay day, @Nullable PlannedSession session) {
        Itinerary.Stop call() {
            return session == null ? day.way().end() : session.call();
        }

        boolean first() {
            return session == null ? day.sessions().isEmpty() : session.order() == 1;
        }

        String ofSession(Function<PlannedSession, String> cell) {
            return session == null ? "" : cell.apply(session);
        }
    }

    private final Markup html;
    private final ExportedPlans selection;
    private final PlanView view;
    private final Figures figures;
    private final boolean calendar;

    ReportSchedule(Markup html, ExportedPlans selection, Figures figures) {
        this.html = html;
        this.selection = selection;
        this.view = selection.first();
        this.figures = figures;
        this.calendar = view.result().scenario().hasCalendar();
    }

    void write() throws IOException {
        Map<FieldTeam, List<TeamDay>> teams = selection.daysByTeam();
        if (!teams.isEmpty()) {
            writeBudget();
        }
        writeTeamsNeeded();
        writeChanges();
        html.element("h2", calendar ? "Day by day" : "Trips");
        if (teams.isEmpty()) {
            html.element("p", "No team need go out.");
        }
        for (Map.Entry<FieldTeam, List<TeamDay>> team : teams.entrySet()) {
            writeTeam(team.getKey(), team.getValue());
        }
    }

    private void writeBudget() throws IOException {
        html.element("h2", "For the budget");
        boolean onEarth = view.district().onEarth();
        new HtmlTable<>(BudgetLine.of(view, selection))
                .highlight(line -> line.team() == null)
                .text(
                        "Base and team",
                        line -> line.team() != null
                                ? figures.shortName(line.team())
                                : Objects.requireNonNullElse(line.baseName(), "All"))
                .number("Trips", line -> figures.whole(line.work().trips()))
                .number("Sessions", line -> figures.whole(line.work().sessions()))
                .number(
                        figures.ofPeople("column.expected"),
                        line -> figures.whole(line.work().people()))
                .number("Distance", line -> figures.distance(line.work().length()))
                .number(
                        "Hours",
                        line -> onEarth ? figures.duration(60 * line.work().hours()) : "")
                .number("Days", line -> calendar ? figures.whole(line.work().days()) : "")
                .number(
                        "Nights out",
                        line -> calendar ? figures.whole(line.work().nights()) : "")
                .number(
                        "Cost",
                        line -> line.work().cost() == null
                                ? ""
                                : figures.number(line.work().cost()))
                .write(html);
    }

    private void writeTeamsNeeded() throws IOException {
        Map<String, Integer> needed = view.plan().field().fleet().teamsNeeded();
        if (!needed.isEmpty()) {
            html.element("h2", figures.say("needed")).element("p", figures.say("needed.note"), "class", "note");
            new HtmlTable<>(List.copyOf(needed.entrySet()))
                    .text("Base", kind -> view.name(Objects.toString(view.baseOf(kind.getKey()), "")))
                    .text("Kind", kind -> view.kindName(kind.getKey()))
                    .number("Teams", kind -> figures.whole(kind.getValue()))
                    .write(html);
        }
    }

    private void writeChanges() throws IOException {
        if (view.plan().field().fleet().changes() == null) {
            return;
        }
        List<SessionChange> changes = selection.changes(view);
        html.element("h2", figures.say("changes"));
        if (changes.isEmpty()) {
            html.element("p", figures.say("changes.none"));
        }
        new HtmlTable<>(changes)
                .text("Change", change -> figures.say("change." + change.change()))
                .text("Stop", change -> view.name(change.site()))
                .text("Was", change -> figures.slot(view, change.from()))
                .text("Now", change -> figures.slot(view, change.to()))
                .write(html);
    }

    private void writeTeam(FieldTeam team, List<TeamDay> days) throws IOException {
        html.element("h3", figures.name(team), "style", "color: #" + team.colour());
        List<Line> lines = new ArrayList<>();
        for (TeamDay day : days) {
            day.sessions().forEach(session -> lines.add(new Line(day, session)));
            lines.add(new Line(day, null));
        }
        new HtmlTable<>(lines)
                .number("Day", line -> line.first() ? figures.day(line.day.way()) : "")
                .text(
                        "Stop",
                        line -> line.session == null
                                ? figures.end(line.day)
                                : line.session.stop().name())
                .number(
                        "Drive",
                        line -> figures.drive(
                                line.call().legDistance(), line.call().driveMinutes()))
                .number(
                        "Time",
                        line -> line.session == null
                                ? figures.clock(line.day.way(), line.call().arrive())
                                : figures.hours(line.session))
                .number(
                        figures.ofPeople("column.expected"),
                        line -> line.ofSession(
                                session -> figures.whole(session.call().people())))
                .number("Chance of overrunning", this::overrunChance)
                .write(html);
        List<TeamDay> explained = days.stream()
                .filter(day -> !day.route().figures().why().isEmpty()
                        && day.way().number() == day.route().way().days().get(0).number())
                .toList();
        if (!explained.isEmpty()) {
            DayReasons reasons = new DayReasons(view, figures);
            html.start("details").element("summary", "Why these days");
            new HtmlTable<>(explained)
                    .number("Leaves", day -> figures.day(day.way()))
                    .text("The other days", day -> reasons.of(day.route()))
                    .write(html);
            html.endLine();
        }
    }

    private String overrunChance(Line line) {
        Double chance = line.day.route().figures().overrunChance();
        return chance == null || line.session != null || line.day.way().night() ? "" : figures.percent(chance);
    }
}
