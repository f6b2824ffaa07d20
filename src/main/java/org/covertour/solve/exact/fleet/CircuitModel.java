package org.covertour.solve.exact.fleet;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.model.calendar.WorkCalendar;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.plan.Trip;
import org.covertour.model.plan.Visit;
import org.covertour.model.problem.Problem;
import org.covertour.solve.exact.program.TripBudgets;

/**
 * One trip of two days or more, or none: a circuit through a graph with a layer for each of its days. A layer has a
 * node for each stop's session and for each site's night. A night at the team's own base is left out, since two trips
 * do the same and use less of every limit.
 */
final class CircuitModel {
    private static final int BASE = 0;

    /** @param stop whose session it is; negative for a night, and for the base */
    private record Place(int site, int day, int stop) {}

    private record Arc(int from, int to, BoolVar driven) {}

    final RealSum cost = new RealSum();

    /** By stop: whether the trip has a session there. */
    final BoolVar[] calls;

    final BoolVar used;

    /** The days that it takes. */
    final RealSum dayCount = new RealSum();

    private final SatModel model;
    private final StopLoads loads;
    private final StopSet stops;
    private final Problem problem;
    final int team;
    private final TeamType kind;
    private final int days;
    private final CircuitConstraint circuit;
    private final List<Place> places = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final TripUse[] byDay;

    /** By first day and number of days; absent where a day off would fall inside. */
    private final Map<List<Integer>, BoolVar> spans = new LinkedHashMap<>();

    /** By day of the trip, and stop. */
    private final BoolVar[][] sessions;

    /** By site and working day: whether the trip has a session there and then. */
    private final Map<List<Integer>, RealSum> dated = new HashMap<>();

    private final Map<Place, List<IntVar>> shares = new HashMap<>();

    CircuitModel(SatModel model, StopLoads loads, AllocationModel allocation, ScheduleModel schedule, int team) {
        this.model = model;
        this.loads = loads;
        this.team = team;
        stops = loads.stops;
        problem = loads.tables.problem;
        kind = problem.teams().get(team);
        days = TripBudgets.days(problem, kind);
        used = model.choice();
        circuit = model.cp.addCircuit();
        circuit.addArc(BASE, BASE, used.not());
        places.add(new Place(kind.base().site(), 0, -1));
        byDay = Stream.generate(TripUse::new).limit(days).toArray(TripUse[]::new);
        sessions = new BoolVar[days][stops.size()];
        addSpans(schedule);
        for (int day = 0; day < days; day++) {
            for (int stop = 0; stop < stops.size(); stop++) {
                Place place = new Place(stops.site(stop), day, stop);
                sessions[day][stop] = addPlace(place);
                addSession(place, allocation, schedule);
            }
            for (int site = 0; site < problem.siteCount() && day + 1 < days; site++) {
                if (site != kind.base().site()) {
                    addPlace(new Place(site, day, -1));
                }
            }
        }
        addArcs();
        TripUse whole = new TripUse();
        calls = new BoolVar[stops.size()];
        for (int stop : StopSet.members(stops.all())) {
            calls[stop] = model.choice();
            model.cp.addMaxEquality(
                    calls[stop], Arrays.stream(sessions).map(day -> day[stop]).toArray(BoolVar[]::new));
            whole.add(calls[stop], TripSummary.STOP);
        }
        for (TripUse day : byDay) {
            day.keepWithin(TripBudgets.workingHours(problem, 1), model, loads);
            whole.add(day);
        }
        kind.limits().forEach(limit -> whole.keepWithin(limit, model, loads));
    }

    private void addSpans(ScheduleModel schedule) {
        WorkCalendar calendar = Objects.requireNonNull(problem.calendar()).days();
        for (int first = 1; first <= calendar.dayCount(); first++) {
            for (int length = 2; length <= days && calendar.holdsTrip(first, length); length++) {
                BoolVar span = model.choice();
                spans.put(List.of(first, length), span);
                dayCount.add(span, length);
                IntStream.range(first, first + length).forEach(day -> schedule.addTeamsOut(team, day, span));
            }
        }
        model.cp.addEquality(spans((first, length) -> true), used);
    }

    /** Whether the team is on this trip on the working day. */
    LinearExpr outOn(int day) {
        return spans((first, length) -> first <= day && day < first + length);
    }

    LinearExpr sessionsAt(int stop) {
        return LinearExpr.sum(Arrays.stream(sessions).map(day -> day[stop]).toArray(BoolVar[]::new));
    }

    LinearExpr sessionsOn(int site, int day) {
        return dated.getOrDefault(List.of(site, day), new RealSum()).whole();
    }

    private LinearExpr spans(BiPredicate<Integer, Integer> which) {
        RealSum sum = new RealSum();
        spans.forEach((key, span) -> sum.add(span, which.test(key.get(0), key.get(1)) ? 1 : 0));
        return sum.whole();
    }

    private BoolVar addPlace(Place place) {
        BoolVar passed = model.choice();
        circuit.addArc(places.size(), places.size(), passed.not());
        places.add(place);
        return passed;
    }

    private void addSession(Place place, AllocationModel allocation, ScheduleModel schedule) {
        int stop = place.stop();
        BoolVar held = sessions[place.day()][stop];
        TripUse use = byDay[place.day()];
        use.add(held, TripSummary.setup(problem.setupHours(place.site())));
        long most = allocation.mostLoad[stop];
        if (stops.isWhole(stop)) {
            use.people.add(held, (double) allocation.leastLoad[stop]);
            if (most > allocation.leastLoad[stop]) {
                long range = most - allocation.leastLoad[stop];
                IntVar further = model.upTo(range);
                model.cp.addGreaterOrEqual(
                        new RealSum()
                                .add(further, 1)
                                .add(allocation.load[stop], -1)
                                .add(held, (double) -range)
                                .whole(),
                        -most);
                use.people.add(further, 1);
            }
            if (kind.limits().stream().anyMatch(limit -> loads.perDeviation(limit) > 0)) {
                use.squares.add(allocation.squares(place.site()).times(held, model), 1);
            }
        }
        if (!schedule.dated(1 << stop)) {
            schedule.addSessions(stop, ScheduleModel.ANY_DAY, held);
            return;
        }
        RealSum onSomeDay = new RealSum();
        for (int day = place.day() + 1; day <= loads.tables.days; day++) {
            int leaves = day - place.day();
            if (schedule.open(stop, day)) {
                BoolVar then = model.choice();
                model.cp.addLessOrEqual(then, spans((first, length) -> first == leaves && length > place.day()));
                onSomeDay.add(then, 1);
                dated.computeIfAbsent(List.of(place.site(), day), key -> new RealSum())
                        .add(then, 1);
                schedule.addSessions(stop, day, then);
                if (!stops.isWhole(stop)) {
                    IntVar share = model.share(most);
                    model.cp.addLessOrEqual(share, LinearExpr.term(then, most));
                    shares.computeIfAbsent(place, key -> new ArrayList<>()).add(share);
                    schedule.addPeople(stop, day, share);
                    use.addShare(share);
                }
            }
        }
        model.cp.addEquality(onSomeDay.whole(), held);
    }

    /**
     * A circuit passes a node once, but with no triangle inequality it can pay to call at a split stop twice in a day.
     * Where it can, a second arc has the figures of the best such way. That is lenient, and it is read as the direct one.
     */
    private void addArcs() {
        Drive[][] legs = loads.tables.legs.get(team);
        int[] split = StopSet.members(stops.all() & ~stops.whole());
        Drive[][] detours = Drive.shortest(
                legs, Arrays.stream(split).map(stops::site), site -> new Drive(0, 0, problem.setupHours(site)));
        RealSum[] homeOn = Stream.generate(RealSum::new).limit(days).toArray(RealSum[]::new);
        for (int from = 0; from < places.size(); from++) {
            Place start = places.get(from);
            int day = from != BASE && start.stop() < 0 ? start.day() + 1 : start.day();
            for (int to = 0; to < places.size(); to++) {
                Place end = places.get(to);
                if (from == to || (to == BASE ? day == 0 : end.day() != day)) {
                    continue;
                }
                RealSum home = to == BASE ? homeOn[day] : new RealSum();
                Drive leg = legs[start.site()][end.site()];
                Drive detour = detours[start.site()][end.site()];
                addArc(from, to, day, leg).ifPresent(driven -> home.add(driven, 1));
                if (!leg.dominates(detour)) {
                    addArc(from, to, day, detour).ifPresent(driven -> {
                        home.add(driven, 1);
                        model.cp
                                .addBoolOr(Arrays.stream(split)
                                        .mapToObj(stop -> sessions[day][stop])
                                        .toArray(Literal[]::new))
                                .onlyEnforceIf(driven);
                    });
                }
            }
        }
        IntStream.range(1, days)
                .forEach(last ->
                        model.cp.addEquality(homeOn[last].whole(), spans((first, length) -> length == last + 1)));
    }

    /** Empty if the day is too short for it. */
    private Optional<BoolVar> addArc(int from, int to, int day, Drive drive) {
        int ends = IntStream.of(from, to)
                .map(node -> places.get(node).stop())
                .filter(stop -> stop >= 0)
                .map(stop -> 1 << stop)
                .sum();
        List<TripLimit> limits = TripBudgets.of(problem, kind, 1);
        if (loads.room(limits, loads.sessions(ends).plus(drive.summary())) < loads.least(ends & stops.whole())) {
            return Optional.empty();
        }
        BoolVar driven = model.choice();
        circuit.addArc(from, to, driven);
        arcs.add(new Arc(from, to, driven));
        cost.add(driven, drive.cost());
        byDay[day].add(driven, drive.summary());
        return Optional.of(driven);
    }

    /** With no team yet, and with each visit's people in place of its share. */
    List<Trip> solution() {
        int[] next = new int[places.size()];
        arcs.stream().filter(arc -> model.chosen(arc.driven())).forEach(arc -> next[arc.from()] = arc.to());
        List<Visit> visits = new ArrayList<>();
        List<Integer> nights = new ArrayList<>();
        for (int node = next[BASE]; node != BASE; node = next[node]) {
            Place place = places.get(node);
            if (place.stop() < 0) {
                nights.add(place.site());
            } else {
                long people = shares.getOrDefault(place, List.of()).stream()
                        .mapToLong(model::value)
                        .sum();
                visits.add(new Visit(place.site(), place.day(), 1, people));
            }
        }
        return spans.entrySet().stream()
                .filter(span -> model.chosen(span.getValue()))
                .map(span -> new Trip(team, 0, span.getKey().get(0), kind.base().site(), visits, nights))
                .toList();
    }
}
