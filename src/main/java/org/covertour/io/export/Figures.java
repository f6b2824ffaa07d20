package org.covertour.io.export;

import static org.covertour.model.settings.ScenarioSettings.CALENDAR_DAYS;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_END;
import static org.covertour.model.settings.ScenarioSettings.CALENDAR_START;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.io.language.Language;
import org.covertour.io.language.Phrases;
import org.covertour.model.objective.Objective;
import org.covertour.model.result.SessionChange;
import org.covertour.model.settings.Scenario;
import org.covertour.travel.itinerary.Itinerary;
import org.covertour.travel.itinerary.Itinerary.Moment;
import org.jspecify.annotations.Nullable;

/**
 * A plan's numbers, days and teams in the words of one language. A planar problem's distances have no unit, and where no
 * populations were given, places are counted. It serves one thread.
 */
public final class Figures {
    private final Phrases phrases;
    private final boolean metres;
    private final boolean walksInMinutes;
    private final boolean drivesInMinutes;
    private final boolean populated;
    private final boolean fleet;
    private final boolean severalBases;
    private final DecimalFormat grouped;

    public Figures(ExportedPlans selection, Language language) {
        phrases = new Phrases(language);
        metres = selection.district().onEarth();
        populated = selection.district().demand().stream().anyMatch(village -> village.population() != 1);
        walksInMinutes = selection.walksInMinutes();
        drivesInMinutes = selection.first().result().scenario().drivesInMinutes();
        fleet = selection.fleet();
        severalBases = selection.first().workloads().keySet().stream()
                        .map(FieldTeam::base)
                        .distinct()
                        .count()
                > 1;
        grouped = new DecimalFormat("#,##0.######", phrases.symbols());
    }

    public Phrases phrases() {
        return phrases;
    }

    public String say(String key, Object... parts) {
        return phrases.say(key, parts);
    }

    /** A phrase about people, which has another form for places. */
    public String ofPeople(String key, Object... parts) {
        return say(populated ? key : key + ".places", parts);
    }

    public boolean populated() {
        return populated;
    }

    /** For programs: every digit, with no exponent. */
    public static String exact(@Nullable Object cell) {
        if (cell instanceof Double real) {
            return BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
        }
        return cell == null ? "" : cell.toString();
    }

    /** Whole from 100 up, and to three digits below that. */
    public String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return grouped.format(
                Math.abs(value) >= 100 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(new MathContext(3)));
    }

    /** A setting, which is not rounded. */
    public String given(double value) {
        return grouped.format(value);
    }

    /** For an axis, as in "1.2M". */
    public String brief(double value) {
        int thousands = value < 10_000 ? 0 : Math.min(4, (int) Math.log10(value) / 3);
        return given(value / Math.pow(1000, thousands))
                + List.of("", "k", "M", "G", "T").get(thousands);
    }

    /** Rounded up, so that it can be used as a radius. */
    public String atLeast(double distance) {
        if (walksInMinutes) {
            return given(Math.ceil(distance)) + " min";
        }
        return metres ? given(Math.ceil(distance / 10) / 100) + " km" : given(Math.ceil(distance * 1000) / 1000);
    }

    public String villages(int count) {
        return count(count, "villages");
    }

    /** The key is that of a noun. */
    public String count(double value, String key) {
        return number(value) + " " + phrases.noun(key, value);
    }

    /** In whole people. */
    public String people(double value) {
        return count((double) Math.round(value), populated ? "people" : "places");
    }

    /** With the villages that they live in, unless it is these that are counted. */
    public String people(List<Village> villages) {
        String people = people(PlanView.people(villages));
        return populated ? say("people.in", people, villages(villages.size())) : people;
    }

    public String whole(double value) {
        return grouped.format(Math.round(value));
    }

    public String distance(double value) {
        if (!metres) {
            return number(value);
        }
        return value < 999.5 ? Math.round(value) + " m" : number(value / 1000) + " km";
    }

    /** From a village to a site, or a radius: a distance, or where the plan counts so, a time. */
    public String walk(double value) {
        return walksInMinutes ? duration(value) : distance(value);
    }

    /** For a column of walks. */
    public String walkTitle() {
        return say(walksInMinutes ? "column.walk" : "column.distance");
    }

    public String percent(double share) {
        return say("percent", grouped.format(Math.round(1000 * share) / 10.0));
    }

    public String duration(double minutes) {
        long whole = Math.round(minutes);
        return whole < 60 ? whole + " min" : number(Math.floor(whole / 60.0)) + " h " + whole % 60 + " min";
    }

    public String moment(@Nullable Moment moment) {
        return moment == null ? "" : say("time.onDay", moment.day(), moment.time());
    }

    public static String title(Objective objective) {
        return switch (objective) {
            case TOUR_LENGTH -> "Driving";
            case BUILDING_COST -> "Cost";
            case BACKUP_COVERAGE -> "Backup";
            case ALLOCATION_DISTANCE -> "Walking";
            case UNCOVERED_POPULATION -> "Left out";
        };
    }

    /** The objective's value in the unit that {@link #unit} names. */
    public double inUnit(Objective objective, double value) {
        boolean length = objective == Objective.TOUR_LENGTH
                ? !drivesInMinutes
                : objective == Objective.ALLOCATION_DISTANCE && !walksInMinutes;
        return metres && length ? value / 1000 : value;
    }

    /** With a space before it, or empty. */
    public String unit(Objective objective) {
        return switch (objective) {
            case TOUR_LENGTH -> drivesInMinutes ? " min" : metres ? " km" : "";
            case ALLOCATION_DISTANCE ->
                !metres && !walksInMinutes ? "" : (populated ? " person-" : " ") + (walksInMinutes ? "min" : "km");
            case UNCOVERED_POPULATION -> populated ? " people" : " places";
            case BUILDING_COST, BACKUP_COVERAGE -> "";
        };
    }

    public String value(Objective objective, double value) {
        return number(inUnit(objective, value)) + unit(objective);
    }

    /** As in "3. Drass". A fleet's stops have no one order. */
    public String label(Stop stop) {
        Stop.Visit visit = stop.visit();
        return (visit == null || fleet ? "" : visit.order() + ". ") + stop.name();
    }

    /** Among the teams of its base. */
    public String shortName(FieldTeam team) {
        return team.name() == null ? say("team.numbered", team.number()) : team.name();
    }

    /** Among all teams. */
    public String name(FieldTeam team) {
        return shortName(team) + (severalBases && team.needsBaseName() ? " (" + team.baseName() + ")" : "");
    }

    public static String names(List<Village> villages) {
        return villages.stream().map(village -> village.place().label()).collect(Collectors.joining(", "));
    }

    /** As in "Wed 6 Jan" or "Day 3"; empty with no calendar. */
    public String day(Itinerary.Day day) {
        return day(day.number(), day.date());
    }

    String day(int number, @Nullable LocalDate date) {
        return date != null ? phrases.shortDate(date) : number > 0 ? say("day.numbered", number) : "";
    }

    /** The day and the team of a session that changed; empty if there is none. */
    public String slot(PlanView view, SessionChange.@Nullable Slot slot) {
        return slot == null ? "" : day(slot.day(), slot.date()) + ", " + name(view.team(slot));
    }

    /** The time of day. With no calendar, a day after the first is named too. Empty where there are no times. */
    public String clock(Itinerary.Day day, @Nullable Moment moment) {
        if (moment == null) {
            return "";
        }
        return day.number() == 0 && moment.day() > 1
                ? say("time.onDay", moment.day(), moment.time())
                : moment.time().toString();
    }

    /** As in "09:10–11:40". */
    public String hours(PlannedSession session) {
        String arrive = clock(session.day(), session.call().arrive());
        Moment from = session.call().arrive();
        Moment to = session.call().leave();
        if (from == null || to == null || from.equals(to)) {
            return arrive;
        }
        String leave = from.day() == to.day() ? to.time().toString() : clock(session.day(), to);
        return arrive + (leave.contains(" ") ? " – " : "–") + leave;
    }

    /** As in "12 km, 25 min"; empty for a leg of no length. */
    public String drive(double distance, double minutes) {
        return distance == 0 ? "" : distance(distance) + (metres ? ", " + duration(minutes) : "");
    }

    /** Where the day ends. */
    public String end(TeamDay day) {
        return say(day.way().night() ? "day.night" : "day.back", day.endName());
    }

    /** The calendar's dates or days; empty if there is none. */
    public String period(Scenario scenario) {
        if (scenario.has(CALENDAR_START)) {
            return say("period", phrases.date(scenario.get(CALENDAR_START)), phrases.date(scenario.get(CALENDAR_END)));
        }
        return scenario.hasCalendar() ? count(scenario.get(CALENDAR_DAYS), "workingDays") : "";
    }

    /** For a village that is not served. */
    public String whyUnserved(Village village) {
        return village.status() == Village.Status.OUT_OF_REACH
                ? say("why.out-of-reach")
                : say("why." + Objects.requireNonNullElse(village.whyLeftOut(), "left-out"));
    }

    /** What a driver wants to know of a stop. */
    String describe(Stop stop) {
        Stop.Visit visit = stop.visit();
        String served = people(stop.villages()) + ".";
        if (visit == null) {
            return say(stop.role() == Stop.Role.BASE ? "base" : "standing") + ". " + served;
        }
        return fleet
                ? served
                : say(
                                "stop.times",
                                moment(visit.here().arrive()),
                                moment(visit.here().leave())) + " " + served;
    }

    String describe(PlannedSession session) {
        String villages = names(session.stop().villages());
        return listed(day(session.day()), hours(session), name(session.team())) + ". "
                + say("expected", people(session.call().people()))
                + (villages.isEmpty() ? "" : " " + say("villages.served", villages));
    }

    String describe(TeamDay day) {
        return listed(
                        count(day.sessions().size(), "sessions"),
                        drive(day.way().distance(), day.way().driveMinutes())) + ". " + end(day) + ".";
    }

    public String describe(TeamRoute tour) {
        String driven = listed(
                        count(tour.stops().size(), "stops"),
                        distance(tour.figures().length()),
                        people(tour.way().people()))
                + ".";
        return metres
                ? driven + " "
                        + say(
                                "route.times",
                                duration(60 * tour.way().driveHours()),
                                duration(60 * tour.way().stopHours()))
                : driven;
    }

    /** Those that are not empty, with commas. */
    public static String listed(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    String describe(Village village) {
        Village.Link site = village.site();
        return people(village.place().population()) + ", "
                + (site == null ? village.status().words() : walk(site.distance()) + " from " + site.label()) + ".";
    }
}
