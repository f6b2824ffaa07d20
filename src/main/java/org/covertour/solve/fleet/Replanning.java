package org.covertour.solve.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.GivenPlan;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.PlanIds;
import org.covertour.model.plan.Session;
import org.covertour.model.plan.Trip;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.ResultPlan;
import org.covertour.model.result.TripDay;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.Study;
import org.covertour.solve.SolveOptions;
import org.covertour.solve.portfolio.SolverPortfolio;
import org.covertour.solve.task.Budget;
import org.jspecify.annotations.Nullable;

/** Turns the calendar that a run starts from into an {@link Announcement}. */
public final class Replanning {
    private final Problem problem;
    private final GivenPlan earlier;
    private final Study.Replanning asked;
    private final PlanIds ids;

    private Replanning(Problem problem, GivenPlan earlier, Study.Replanning asked) {
        this.problem = problem;
        this.earlier = earlier;
        this.asked = asked;
        ids = new PlanIds(problem);
    }

    /** The problem as it is, unless it has a calendar and so has the first plan to start from. */
    public static PreparedProblem prepare(
            Problem problem, SolveOptions options, SolverPortfolio solvers, Budget budget) {
        check(problem.scenario(), options);
        Study.Replanning asked = options.study().replanning();
        GivenPlan earlier = announced(options);
        if (asked.locked().isEmpty() && (earlier == null || problem.calendar() == null)) {
            return new PreparedProblem(problem, List.of(), null);
        }
        if (earlier == null) {
            Announcement locks = new Replanning(problem, new GivenPlan(List.of(), true), asked).announcement();
            return new PreparedProblem(problem.withAnnouncement(locks), List.of(), null);
        }
        Replanning replanning = new Replanning(problem, earlier, asked);
        Announcement all = replanning.announcement();
        return asked.reshuffle()
                ? new PreparedProblem(problem.withAnnouncement(all), List.of(), earlier)
                : new LeastChange(problem, earlier, all, options, solvers).find(budget);
    }

    /** Throws the faults that show without a problem. */
    public static void check(Scenario scenario, SolveOptions options) {
        Study.LastDay last = options.study().replanning().frozenUntil();
        if (last == null) {
            return;
        }
        GivenPlan earlier = announced(options);
        if (earlier == null || !scenario.hasCalendar()) {
            throw new BadInputException(Fault.inSetting(
                            "frozenUntil",
                            null,
                            Message.of(
                                    "frozen-needs-plan",
                                    "it needs a calendar, and an earlier plan with days to start from."))
                    .withRemedies(
                            earlier == null
                                    ? Remedy.set("startFrom")
                                    : Remedy.example(ScenarioSettings.CALENDAR_DAYS.key(), "20")));
        }
        if (last.date() != null
                && earlier.trips().stream()
                        .flatMap(trip -> trip.days().stream())
                        .anyMatch(day -> day.date() == null)) {
            throw new BadInputException(Fault.inSetting(
                    "frozenUntil", last.date().toString(), "the earlier plan has no dates. Give a day's number."));
        }
    }

    private static @Nullable GivenPlan announced(SolveOptions options) {
        return options.startFrom().stream()
                .limit(1)
                .filter(plan ->
                        plan.trips().stream().anyMatch(trip -> !trip.days().isEmpty()))
                .findFirst()
                .orElse(null);
    }

    /** Any of its sessions may move, but for those that are locked. */
    private Announcement announcement() {
        List<Session> locked =
                asked.locked().stream().map(lock -> ids.session("locked", lock)).toList();
        List<ResultPlan.Route> frozen =
                earlier.trips().stream().filter(this::frozen).toList();
        frozen.forEach(this::checkStillPossible);
        List<ResultPlan.Route> others =
                earlier.trips().stream().filter(route -> !frozen(route)).toList();
        Plan mapped = ids.toPlan(new GivenPlan(
                earlier.routes(),
                true,
                earlier.allocation(),
                Stream.concat(frozen.stream(), others.stream()).toList()));
        List<Trip> trips = mapped.trips().stream()
                .filter(trip -> fits(trip) && !trip.visits().isEmpty())
                .toList();
        Timetable calendar = Objects.requireNonNull(problem.calendar());
        List<Session> sessions = new ArrayList<>();
        for (ResultPlan.Route route : asked.reshuffle() ? List.<ResultPlan.Route>of() : others) {
            for (TripDay day : ids.team(route) >= 0
                            && route.member()
                                    <= problem.teams().get(ids.team(route)).count()
                    ? route.days()
                    : List.<TripDay>of()) {
                Arrays.stream(ids.sites(day.sessions().stream()
                                .map(TripDay.HeldSession::site)
                                .toList()))
                        .filter(site -> problem.mayVisit(site)
                                && !problem.isBase(site)
                                && calendar.pattern(site).allowsSession(ids.day(day)))
                        .forEach(
                                site -> sessions.add(new Session(site, ids.team(route), route.member(), ids.day(day))));
            }
        }
        // What a frozen trip holds needs no lock.
        Set<Session> open = new LinkedHashSet<>(locked);
        trips.subList(0, frozen.size()).forEach(trip -> trip.sessions().forEach(open::remove));
        open.stream().filter(session -> !sessions.contains(session)).forEach(sessions::add);
        return new Announcement(
                mapped.withTrips(trips),
                frozen.size(),
                lastFrozenDay(calendar.days()),
                sessions,
                sessions.size(),
                open);
    }

    private boolean fits(Trip trip) {
        TeamType team = problem.teams().get(trip.team());
        return trip.start() == team.base().site()
                && trip.member() <= team.count()
                && Objects.requireNonNull(problem.calendar()).days().holdsTrip(trip.firstDay(), trip.dayCount());
    }

    private boolean frozen(ResultPlan.Route route) {
        Study.LastDay last = asked.frozenUntil();
        if (last == null || route.days().isEmpty()) {
            return false;
        }
        TripDay first = route.days().get(0);

        return last.date() == null
                ? first.day() <= last.day()
                : !Objects.requireNonNull(first.date()).isAfter(last.date());
    }

    private int lastFrozenDay(WorkCalendar days) {
        Study.LastDay last = asked.frozenUntil();
        if (last == null || last.date() == null) {
            return last == null ? 0 : Math.min(last.day(), days.dayCount());
        }
        LocalDate until = last.date();
        return (int) IntStream.rangeClosed(1, days.dayCount())
                .mapToObj(days::date)
                .filter(date -> date != null && !date.isAfter(until))
                .count();
    }

    private void checkStillPossible(ResultPlan.Route route) {
        List<String> named = new ArrayList<>(route.stops());
        route.days().forEach(day -> Optional.ofNullable(day.night()).ifPresent(named::add));
        List<Trip> mapped = ids.toPlan(new GivenPlan(List.of(), true, Map.of(), List.of(route)))
                .trips();
        if (ids.sites(named).length < named.size()
                || mapped.isEmpty()
                || !fits(mapped.get(0))
                || mapped.get(0).visits().isEmpty()) {
            TripDay first = route.days().get(0);
            throw new BadInputException(Fault.inSetting(
                            "frozenUntil",
                            null,
                            Message.of(
                                    "frozen-trip-gone",
                                    "the trip of {team} on {day} is frozen, but its team, one of its sites or one of its days is gone. Undo that change, or freeze fewer days.",
                                    ids.team(route) < 0
                                            ? String.valueOf(route.team())
                                            : problem.teamLabel(ids.team(route)),
                                    first.date() == null
                                            ? Message.of("day.number", "day {day}", first.day())
                                            : Message.of("day.date", "{date}", first.date())))
                    .withCode("frozen-trip-gone"));
        }
    }
}
