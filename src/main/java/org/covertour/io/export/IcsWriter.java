package org.covertour.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_START;
import static org.covertour.model.settings.ScenarioSettings.START_TIME;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covertour.district.CandidateSite;
import org.covertour.io.language.Language;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.result.SessionChange;
import org.covertour.travel.itinerary.Itinerary;
import org.locationtech.jts.geom.Point;

/**
 * One plan's sessions as the events of an iCalendar file, by RFC 5545. An event is known by its district, its calendar's
 * first date, its stop and its place among that stop's sessions, so a later plan of the same month updates it.
 */
final class IcsWriter {
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final int LINE_OCTETS = 75;

    /** Plans have no revisions, so the later file wins: SEQUENCE is its seconds since this. */
    private static final Instant SEQUENCE_ZERO = Instant.parse("2025-01-01T00:00:00Z");

    private final ExportedPlans selection;
    private final PlanView view;
    private final Figures figures;
    private final Instant now;
    private final Writer out;

    private IcsWriter(ExportedPlans selection, Language language, Instant now, Writer out) {
        this.selection = selection;
        this.view = selection.first();
        this.figures = new Figures(selection, language);
        this.now = now;
        this.out = out;
    }

    /** The plan must have dates. */
    static void write(ExportedPlans selection, Language language, Instant now, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        new IcsWriter(selection, language, now, text).write();
        text.flush();
    }

    /** An event of the earlier plan that this file does not replace. */
    private record Cancelled(String site, int nth, LocalDate date) {}

    private void write() throws IOException {
        List<PlannedSession> sessions = selection.sessions();
        List<Cancelled> cancelled = cancelled(sessions);
        if (sessions.isEmpty() && cancelled.isEmpty()) {
            throw new BadInputException(Fault.inSetting(
                    "format",
                    "ics",
                    Message.of(
                            "export-needs-session",
                            "there is no session, and a calendar file needs one. Choose another format.")));
        }
        if (sessions.stream().anyMatch(session -> session.day().date() == null)) {
            throw new BadInputException(Fault.inSetting(
                    "format", "ics", "some of this plan's trips have no dates. Choose another plan or format."));
        }
        line("BEGIN:VCALENDAR");
        line("VERSION:2.0");
        line("PRODID:-//Covertour//Sessions//EN");
        Set<FieldTeam> teams = selection.daysByTeam().keySet();
        text(
                "X-WR-CALNAME",
                Figures.listed(
                        view.district().name(),
                        teams.size() == 1 ? figures.name(teams.iterator().next()) : ""));
        String attribution = view.district().attribution();
        if (attribution != null) {
            text("X-WR-CALDESC", figures.say("summary.data", attribution));
        }
        for (PlannedSession session : sessions) {
            write(session);
        }
        for (Cancelled event : cancelled) {
            begin(event.site, event.nth, "CANCELLED");
            allDay(event.date);
            text("SUMMARY", figures.say("event.cancelled", view.name(event.site)));
            line("END:VEVENT");
        }
        line("END:VCALENDAR");
    }

    private void write(PlannedSession session) throws IOException {
        Stop stop = session.stop();
        begin(stop.site().id(), nth(session), "CONFIRMED");
        LocalDate date = Objects.requireNonNull(session.day().date());
        Itinerary.Moment arrive = session.call().arrive();
        Itinerary.Moment leave = session.call().leave();
        if (arrive == null || leave == null) {
            allDay(date);
        } else {
            // With no zone, a phone shows the time as it stands.
            line("DTSTART:" + DATE_TIME.format(on(date, arrive)));
            if (on(date, leave).isAfter(on(date, arrive))) {
                line("DTEND:" + DATE_TIME.format(on(date, leave)));
            }
        }
        text("SUMMARY", stop.name() + " – " + figures.name(session.team()));
        text("LOCATION", stop.name());
        Point point = stop.point();
        if (point != null && view.district().onEarth()) {
            line(String.format(Locale.ROOT, "GEO:%.6f;%.6f", point.getY(), point.getX()));
        }
        text("DESCRIPTION", description(session));
        line("END:VEVENT");
    }

    private String description(PlannedSession session) {
        List<String> lines = new ArrayList<>(
                List.of(figures.say("expected", figures.people(session.call().people()))));
        if (!session.stop().villages().isEmpty()) {
            lines.add(
                    figures.say("villages.served", Figures.names(session.stop().villages())));
        }
        Itinerary.Day day = session.day();
        if (session.call().legDistance() > 0) {
            CandidateSite from = session.order() == 1
                    ? day.from()
                    : day.sessions().get(session.order() - 2).site();
            lines.add(figures.say(
                    "event.drive",
                    view.name(from.id()),
                    figures.drive(session.call().legDistance(), session.call().driveMinutes())));
        }
        if (session.order() == day.sessions().size()) {
            lines.add(figures.say(
                            day.night() ? "day.night" : "day.back",
                            view.name(day.end().site().id())) + ".");
        }
        return String.join("\n", lines);
    }

    /** Among the sessions at its stop, from 1. */
    private int nth(PlannedSession session) {
        List<PlannedSession> all = view.sessionsAt(session.stop().site().id());
        return 1
                + IntStream.range(0, all.size())
                        .filter(at -> all.get(at).route().number()
                                        == session.route().number()
                                && all.get(at).day().number() == session.day().number()
                                && all.get(at).order() == session.order())
                        .findFirst()
                        .orElseThrow();
    }

    private List<Cancelled> cancelled(List<PlannedSession> written) {
        Set<String> replaced = written.stream()
                .map(session -> uid(session.stop().site().id(), nth(session)))
                .collect(Collectors.toSet());
        List<Cancelled> cancelled = new ArrayList<>();
        for (String site : selection.changes(view).stream()
                .map(SessionChange::site)
                .distinct()
                .toList()) {
            List<SessionChange.Slot> earlier = earlierSlots(site);
            for (int at = 0; at < earlier.size(); at++) {
                SessionChange.Slot slot = earlier.get(at);
                if (slot.date() != null && selection.takes(view, slot) && !replaced.contains(uid(site, at + 1))) {
                    cancelled.add(new Cancelled(site, at + 1, slot.date()));
                }
            }
        }
        return cancelled;
    }

    /** The site's sessions before the changes, in the order of their dates. */
    private List<SessionChange.Slot> earlierSlots(String site) {
        List<SessionChange.Slot> slots = new ArrayList<>();
        for (PlannedSession session : view.sessionsAt(site)) {
            FieldTeam team = session.team();
            slots.add(new SessionChange.Slot(
                    String.valueOf(team.kind()),
                    team.member(),
                    session.day().number(),
                    session.day().date()));
        }
        List<SessionChange> changes = Objects.requireNonNull(
                        view.plan().field().fleet().changes())
                .stream()
                .filter(change -> change.site().equals(site))
                .toList();
        changes.forEach(change -> slots.remove(change.to()));
        changes.stream().map(SessionChange::from).filter(Objects::nonNull).forEach(slots::add);
        slots.sort(Comparator.comparing(slot -> Objects.toString(slot.date())));
        return slots;
    }

    private void begin(String site, int nth, String status) throws IOException {
        String stamp = DATE_TIME.format(now.atOffset(ZoneOffset.UTC)) + "Z";
        line("BEGIN:VEVENT");
        line("UID:" + uid(site, nth));
        line("DTSTAMP:" + stamp);
        line("LAST-MODIFIED:" + stamp);
        line("SEQUENCE:" + Math.max(0, ChronoUnit.SECONDS.between(SEQUENCE_ZERO, now)));
        line("STATUS:" + status);
    }

    private String uid(String site, int nth) {
        String key = String.join(
                "\0",
                view.district().name(),
                view.result().scenario().get(CALENDAR_START).toString(),
                site,
                String.valueOf(nth));
        return UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString();
    }

    /** A day that begins late may end after midnight. */
    private LocalDateTime on(LocalDate date, Itinerary.Moment moment) {
        return date.plusDays(moment.time().isBefore(view.result().scenario().get(START_TIME)) ? 1 : 0)
                .atTime(moment.time());
    }

    private void allDay(LocalDate date) throws IOException {
        line("DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(date));
    }

    private void text(String property, String text) throws IOException {
        line(property + ":"
                + text.replaceAll("[\\\\;,]", "\\\\$0")
                        .replaceAll("\\R", "\\\\n")
                        .replaceAll("\\p{Cntrl}", " "));
    }

    /** Folded between characters, never inside one. */
    private void line(String content) throws IOException {
        int octets = 0;
        for (int letter : content.codePoints().toArray()) {
            int size = letter < 0x80 ? 1 : letter < 0x800 ? 2 : letter < 0x10000 ? 3 : 4;
            if (octets + size > LINE_OCTETS) {
                out.write("\r\n ");
                octets = 1;
            }
            out.write(Character.toChars(letter));
            octets += size;
        }
        out.write("\r\n");
    }
}
