package org.covertour.solve.exact.fleet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.covertour.graph.HeldKarp;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Problem;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.program.TripBudgets;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * Every trip of one kind of team that a best plan may need. Day trips come from a labelling algorithm over subsets
 * (Desrochers 1988), which keeps each order that no other beats in cost, length and hours. Longer trips are too many to
 * list, so each set of stops gets one column, measured by its shortest tour along shortest paths. Those of two days
 * get more, from {@link TwoDayTrips}.
 */
final class TripEnumeration {
    private static final int MOST_TWO_DAY_TRIPS = 20_000;

    private record Label(Drive drive, int stop, @Nullable Label before) {}

    private final StopLoads loads;
    private final StopSet stops;
    private final Problem problem;
    private final int team;
    private final TeamType kind;
    private final List<TripLimit> dayLimits;
    private final boolean countsLength;
    private final boolean countsHours;
    private final List<TripColumn> columns = new ArrayList<>();

    private TripEnumeration(StopLoads loads, int team) {
        this.loads = loads;
        this.team = team;
        stops = loads.stops;
        problem = loads.tables.problem;
        kind = problem.teams().get(team);
        dayLimits = TripBudgets.of(problem, kind, 1);
        countsLength = dayLimits.stream().anyMatch(limit -> limit.perLength() > 0);
        countsHours = dayLimits.stream().anyMatch(limit -> limit.perDrivingHour() > 0);
    }

    /** @param repeats by team and stop, on how many days of one trip the stop can have a session */
    static List<TripColumn> of(StopLoads loads, int[][] repeats, Halt halt) {
        List<TripColumn> all = new ArrayList<>();
        for (int team = 0; team < loads.tables.problem.teams().size(); team++) {
            TripEnumeration trips = new TripEnumeration(loads, team);
            if (trips.kind.count() > 0) {
                trips.addDayTrips(halt);
                trips.addLongerTrips(repeats[team], halt);
                all.addAll(trips.columns);
            }
        }
        return all;
    }

    private void addDayTrips(Halt halt) {
        int base = kind.base().site();
        List<List<Label>> bySet = new ArrayList<>(List.of(List.of(new Label(Drive.NONE, -1, null))));
        for (int set = 1; set <= stops.all(); set++) {
            Halted.check(halt);
            TripSummary sessions = loads.sessions(set);
            List<Label> labels = new ArrayList<>();
            for (int last : StopSet.members(set)) {
                for (Label before : bySet.get(set ^ 1 << last)) {
                    keep(labels, extended(before, last), set, sessions);
                }
            }
            // With no triangle inequality it can pay to call at a split stop again, and pay its setting up again.
            int[] split = StopSet.members(set & ~stops.whole());
            for (Deque<Label> open = new ArrayDeque<>(labels); !open.isEmpty(); open.remove()) {
                for (int again : split) {
                    Drive setup = new Drive(0, 0, countsHours ? problem.setupHours(stops.site(again)) : 0);
                    Label label =
                            new Label(extended(open.element(), again).drive.plus(setup), again, open.element());
                    if (keep(labels, label, set, sessions)) {
                        open.add(label);
                    }
                }
            }
            bySet.add(labels);
            List<Label> closed = new ArrayList<>();
            for (Label label : labels) {
                keep(closed, new Label(label.drive.plus(leg(stops.site(label.stop), base)), -1, label), set, sessions);
            }
            for (Label trip : closed) {
                TripSummary used = sessions.plus(trip.drive.summary());
                columns.add(new TripColumn(
                        team, set, 0, 1, trip.drive.cost(), order(trip), used, loads.room(dayLimits, used)));
            }
        }
    }

    private Label extended(Label label, int stop) {
        int from = label.stop < 0 ? kind.base().site() : stops.site(label.stop);
        return new Label(label.drive.plus(leg(from, stops.site(stop))), stop, label);
    }

    /** Without what no limit counts, so that it keeps no label alive. */
    private Drive leg(int from, int to) {
        Drive leg = loads.tables.legs.get(team)[from][to];
        return new Drive(leg.cost(), countsLength ? leg.length() : 0, countsHours ? leg.hours() : 0);
    }

    private boolean keep(List<Label> labels, Label fresh, int set, TripSummary sessions) {
        for (Label label : labels) {
            if (label.stop == fresh.stop && label.drive.dominates(fresh.drive)) {
                return false;
            }
        }
        if (loads.room(dayLimits, sessions.plus(fresh.drive.summary())) < loads.least(set & stops.whole())) {
            return false;
        }
        labels.removeIf(label -> label.stop == fresh.stop && fresh.drive.dominates(label.drive));
        return labels.add(fresh);
    }

    private static List<Integer> order(Label trip) {
        List<Integer> order = new ArrayList<>();
        for (Label label = trip.before; label != null && label.stop >= 0; label = label.before) {
            order.add(0, label.stop);
        }
        return order;
    }

    private void addLongerTrips(int[] repeats, Halt halt) {
        int mostDays = TripBudgets.days(problem, kind);
        if (mostDays < 2 || stops.size() == 0) {
            return;
        }
        HeldKarp costs = tours(Drive::cost);
        HeldKarp lengths = tours(Drive::length);
        HeldKarp hours = tours(Drive::hours);
        List<List<TripLimit>> limits = IntStream.rangeClosed(0, mostDays)
                .mapToObj(days -> TripBudgets.of(problem, kind, days))
                .toList();
        double[] byDayTrip = costsOfSureDayTrips();
        int repeatable = Arrays.stream(StopSet.members(stops.whole()))
                .filter(stop -> repeats[stop] > 1)
                .map(stop -> 1 << stop)
                .sum();
        double choices = Math.pow(2, stops.size()) * Math.pow(1.5, Integer.bitCount(repeatable));
        TwoDayTrips twoDays = mostDays == 2 && choices <= MOST_TWO_DAY_TRIPS ? new TwoDayTrips(loads, team) : null;
        for (int set = 1; set <= stops.all(); set++) {
            Halted.check(halt);
            int nodes = 2 * set + 1;
            TripSummary used = loads.sessions(set).plus(TripSummary.drive(lengths.length(nodes), hours.length(nodes)));
            int days = 2;
            while (days <= mostDays && loads.room(limits.get(days), used) < loads.least(set & stops.whole())) {
                days++;
            }
            if (days <= mostDays && byDayTrip[set] > costs.length(nodes) * (1 + 1e-13)) {
                Map<Integer, Double> byRepeated =
                        twoDays == null ? Map.of(set, costs.length(nodes)) : twoDays.costs(set, set & repeatable);
                for (Map.Entry<Integer, Double> trip : byRepeated.entrySet()) {
                    columns.add(new TripColumn(
                            team,
                            set,
                            trip.getKey() | (set & ~stops.whole()),
                            days,
                            trip.getValue(),
                            List.of(),
                            used,
                            loads.room(limits.get(mostDays), used)));
                }
            }
        }
    }

    /** For each set, the cheapest day trip that can stand in for any longer one: on any day, with any allocation. */
    private double[] costsOfSureDayTrips() {
        double[] costs = new double[stops.all() + 1];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        int anyDay = loads.anyDay();
        for (TripColumn trip : columns) {
            double most = loads.most(trip.stops());
            TripSummary full = trip.used().plus(problem.work(stops.site(0), most, most * most));
            if ((trip.stops() & ~anyDay) == 0 && dayLimits.stream().allMatch(limit -> limit.allows(full))) {
                costs[trip.stops()] = Math.min(costs[trip.stops()], trip.cost());
            }
        }
        return costs;
    }

    /** Node 0 is the base. */
    private HeldKarp tours(ToDoubleFunction<Drive> part) {
        int[] sites = IntStream.rangeClosed(0, stops.size())
                .map(node -> node == 0 ? kind.base().site() : stops.site(node - 1))
                .toArray();
        Drive[][] paths = loads.tables.shortestPaths.get(team);
        return HeldKarp.setsWithFirstNode(
                sites.length, (from, to) -> part.applyAsDouble(paths[sites[from]][sites[to]]));
    }
}
