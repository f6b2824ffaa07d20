package org.covertour.solve.exact.fleet;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.covertour.model.objective.Objective;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.plan.Announcement;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.plan.Visit;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/** The plans of one set of stops that could beat the best so far, as a CP-SAT model. */
final class FleetModel {

    final SatModel model = new SatModel();

    private final TripCover cover;
    private final StopLoads loads;
    private final AllocationModel allocation;
    private final ScheduleModel schedule;
    private final List<DayTripModel> dayTrips = new ArrayList<>();
    private final List<CircuitModel> circuits = new ArrayList<>();
    private final Map<IntVar, TripColumn> uses = new LinkedHashMap<>();
    private final RealSum tourLength = new RealSum();
    private final @Nullable AnnouncementModel announcement;
    private final int mostCircuits;
    private boolean complete = true;

    /**
     * @param worthwhile whether a plan with so long a tour could be better than the best
     * @param mostCircuits trips with nights, of one kind of team
     */
    FleetModel(TripCover cover, DoublePredicate worthwhile, int mostCircuits, Halt halt) {
        this.mostCircuits = mostCircuits;
        this.cover = cover;
        loads = cover.loads;
        allocation = new AllocationModel(model, loads);
        schedule = new ScheduleModel(model, loads);
        int[] kept = cover.worthUsing(worthwhile);
        for (int column : kept) {
            Halted.check(halt);
            if (!cover.columns.get(column).hasNights()) {
                addDayTrips(cover.columns.get(column));
            }
        }
        for (int team = 0; team < loads.tables.problem.teams().size(); team++) {
            int kind = team;
            int[] longer = Arrays.stream(kept)
                    .filter(column -> cover.columns.get(column).hasNights()
                            && cover.columns.get(column).team() == kind)
                    .toArray();
            addCircuits(team, longer, circuitsNeeded(team, longer, worthwhile), halt);
        }
        schedule.addRows(allocation);
        cover.addRowsTo(model, uses);
        Announcement earlier = AnnouncementModel.stated(loads.tables.problem);
        announcement = earlier == null ? null : new AnnouncementModel(model, loads, earlier, dayTrips, circuits);
    }

    /** False if a plan might need more trips with nights than the model has. It can then find plans, but proves nothing. */
    boolean complete() {
        return complete;
    }

    private void addDayTrips(TripColumn trip) {
        IntStream days = schedule.dated(trip.stops())
                ? IntStream.rangeClosed(1, loads.tables.days)
                : IntStream.of(ScheduleModel.ANY_DAY);
        days.filter(day -> Arrays.stream(StopSet.members(trip.stops())).allMatch(stop -> schedule.open(stop, day)))
                .forEach(day -> {
                    DayTripModel driven = new DayTripModel(model, cover, allocation, schedule, trip, day);
                    dayTrips.add(driven);
                    uses.put(driven.uses, trip);
                    tourLength.add(driven.uses, trip.cost());
                });
    }

    /** The most that the days, the sessions and the cost allow. */
    private int circuitsNeeded(int team, int[] columns, DoublePredicate worthwhile) {
        int visited = Arrays.stream(columns)
                .map(column -> cover.columns.get(column).stops())
                .reduce(0, (some, more) -> some | more);
        long sessions = Arrays.stream(StopSet.members(visited))
                .mapToLong(stop ->
                        loads.stops.isWhole(stop) ? loads.visits(stop).max().orElse(0) : Integer.MAX_VALUE)
                .sum();
        int fewestDays = Arrays.stream(columns)
                .map(column -> cover.columns.get(column).days())
                .min()
                .orElse(2);
        long most = Math.min(
                sessions, (long) loads.tables.problem.teams().get(team).count() * (loads.tables.days / fewestDays));
        int needed = 0;
        while (needed < most && needed <= mostCircuits && mayPay(columns, needed + 1, worthwhile)) {
            needed++;
        }
        complete &= needed <= mostCircuits;
        return Math.min(needed, mostCircuits);
    }

    private boolean mayPay(int[] columns, int trips, DoublePredicate worthwhile) {
        return Arrays.stream(columns).anyMatch(column -> worthwhile.test(cover.boundWith(column, trips)))
                && Arrays.stream(columns)
                        .anyMatch(column -> worthwhile.test(
                                trips * cover.columns.get(column).cost()));
    }

    /**
     * Each circuit also takes the column of its stops, which bounds its cost far better than its arcs do. Circuits are
     * alike, so they are put in the order of their columns.
     */
    private void addCircuits(int team, int[] columns, int count, Halt halt) {
        RealSum earlier = null;
        for (int number = 0; number < count; number++) {
            Halted.check(halt);
            CircuitModel circuit = new CircuitModel(model, loads, allocation, schedule, team);
            circuits.add(circuit);
            Map<BoolVar, TripColumn> taken = new LinkedHashMap<>();
            Arrays.stream(columns).forEach(column -> taken.put(model.choice(), cover.columns.get(column)));
            uses.putAll(taken);
            model.cp.addEquality(sum(taken, trip -> 1).whole(), circuit.used);
            for (int stop : StopSet.members(loads.stops.all())) {
                model.cp.addEquality(
                        sum(taken, trip -> trip.visits(stop) ? 1 : 0).whole(), circuit.calls[stop]);
                if (loads.stops.isWhole(stop)) {
                    model.cp.addLessOrEqual(
                            circuit.sessionsAt(stop),
                            sum(taken, trip -> cover.sessions(trip, stop)).whole());
                }
            }
            model.cp.addLessOrEqual(sum(taken, TripColumn::days).whole(), circuit.dayCount.whole());
            model.atMost(sum(taken, trip -> trip.cost() * (1 - 1e-12)).add(circuit.cost, -1), 0, SatModel.FINE);
            tourLength.add(circuit.cost, 1);
            RealSum rank = sum(taken, TripColumn::stops);
            if (earlier != null) {
                model.cp.addLessOrEqual(rank.whole(), earlier.whole());
            }
            earlier = rank;
        }
    }

    private static RealSum sum(Map<BoolVar, TripColumn> taken, ToDoubleFunction<TripColumn> coefficient) {
        RealSum sum = new RealSum();
        taken.forEach((choice, trip) -> sum.add(choice, coefficient.applyAsDouble(trip)));
        return sum;
    }

    /** With no negative coefficient. */
    RealSum cost(PerObjective prices) {
        return allocation.cost(prices).add(tourLength, prices.get(Objective.TOUR_LENGTH));
    }

    /** The plan of the last solution; null if it was halted. The model is of no further use. */
    @Nullable
    Plan takePlan(Halt halt) {
        if (!model.centreShares(halt)) {
            return null;
        }
        List<Trip> trips = new ArrayList<>();
        circuits.forEach(circuit ->
                trips.addAll(by(announcement == null ? List.of() : announcement.members(circuit), circuit.solution())));
        dayTrips.forEach(trip ->
                trips.addAll(by(announcement == null ? List.of() : announcement.members(trip), trip.solution())));
        return new Plan(
                loads.tables.problem.calendar() == null
                        ? trips.stream()
                                .map(trip -> Trip.by(trip.team(), trip.sites()))
                                .toList()
                        : withShares(withTeams(trips)),
                allocation.solution());
    }

    /** The first of the trips go to these members. */
    private static List<Trip> by(List<Integer> members, List<Trip> trips) {
        return IntStream.range(0, trips.size())
                .mapToObj(at -> trips.get(at)
                        .on(
                                at < members.size() ? members.get(at) : 0,
                                trips.get(at).firstDay()))
                .toList();
    }

    /** Colours the intervals that have no team yet greedily, by first day. The day trips that may fall on any day then fill the gaps. */
    private List<Trip> withTeams(List<Trip> trips) {
        trips.sort(Comparator.comparingInt(trip -> trip.member() > 0
                ? 0
                : trip.firstDay() == ScheduleModel.ANY_DAY ? Integer.MAX_VALUE : trip.firstDay()));
        Set<List<Integer>> taken = new HashSet<>();
        List<Trip> staffed = new ArrayList<>();
        for (Trip trip : trips) {
            boolean free = trip.firstDay() == ScheduleModel.ANY_DAY;
            int member = Math.max(1, trip.member());
            int first = free ? 1 : trip.firstDay();
            while (taken.contains(List.of(trip.team(), member, first))) {
                first = free ? first % loads.tables.days + 1 : first;
                member += !free || first == 1 ? 1 : 0;
            }
            for (int day = first; day < first + trip.dayCount(); day++) {
                taken.add(List.of(trip.team(), member, day));
            }
            staffed.add(trip.on(member, first));
        }
        return staffed;
    }

    /** Numbers the visits, and turns people into shares. The sessions of a visit with no people share alike. */
    private List<Trip> withShares(List<Trip> trips) {
        Map<List<Integer>, DoubleSummaryStatistics> people = new HashMap<>();
        for (Trip trip : trips) {
            trip.visits()
                    .forEach(visit -> people.computeIfAbsent(
                                    List.of(visit.site(), number(trip, visit)), key -> new DoubleSummaryStatistics())
                            .accept(visit.share()));
        }
        return trips.stream()
                .map(trip -> {
                    List<Visit> visits = trip.visits().stream()
                            .map(visit -> {
                                int number = number(trip, visit);
                                DoubleSummaryStatistics all =
                                        Objects.requireNonNull(people.get(List.of(visit.site(), number)));
                                return new Visit(
                                        visit.site(),
                                        visit.day(),
                                        number,
                                        all.getSum() > 0 ? visit.share() / all.getSum() : 1.0 / all.getCount());
                            })
                            .toList();
                    return new Trip(trip.team(), trip.member(), trip.firstDay(), trip.start(), visits, trip.nights());
                })
                .toList();
    }

    private int number(Trip trip, Visit visit) {
        return schedule.visitNumber(visit.site(), trip.firstDay() + visit.day());
    }
}
