package org.covertour.solve.exact.fleet;

import com.google.ortools.sat.IntVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.plan.Announcement;
import org.covertour.model.problem.Problem;
import org.covertour.solve.exact.lp.Lp;
import org.covertour.solve.exact.lp.SimplexLp;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.TripBudgets;
import org.covertour.solve.task.Halt;

/**
 * A bound on the tour length of one set of stops, by the linear relaxation of set covering over its trips (Balinski and
 * Quandt 1964). The trips must hold each stop's sessions, have room for its people, and fit into the teams' days. The
 * bound is worked out afresh from the duals, as a Lagrangian one, so it does not rest on the solver's accuracy.
 */
final class TripCover {
    /** Over the number of times that each column is used, the sum is at least {@code least}. */
    private record CoverRow(ToDoubleFunction<TripColumn> coefficient, double least) {}

    private static final double ROUNDING = 1e-12;

    final StopLoads loads;
    final List<TripColumn> columns;
    private final List<CoverRow> rows = new ArrayList<>();

    /** Infinite if the stops cannot all be served. */
    final double bound;

    private final double[] reducedCosts;

    /** By team and stop: on how many days of one longer trip the stop can have a session. */
    private final int[][] repeats;

    private final int[] mostVisits;

    TripCover(StopLoads loads, Halt halt) {
        this.loads = loads;
        Problem problem = loads.tables.problem;
        mostVisits = IntStream.range(0, loads.stops.size())
                .map(stop -> loads.visits(stop).max().orElse(0))
                .toArray();
        repeats = problem.teams().stream()
                .map(kind -> repeats(TripBudgets.days(problem, kind)))
                .toArray(int[][]::new);
        boolean possible = loads.possible();
        columns = possible ? TripEnumeration.of(loads, repeats, halt) : List.of();
        reducedCosts = new double[columns.size()];
        if (!possible || loads.stops.size() == 0) {
            bound = possible ? 0 : Double.POSITIVE_INFINITY;
            return;
        }
        addRows();
        bound = columns.isEmpty() ? Double.POSITIVE_INFINITY : solve(halt);
    }

    /** The bound for the plans that use the column so often. */
    double boundWith(int column, int uses) {
        return bound + uses * Math.max(0, reducedCosts[column]);
    }

    /** The columns that their reduced cost does not rule out, as in Baldacci, Christofides and Mingozzi (2008). */
    int[] worthUsing(DoublePredicate worthwhile) {
        return IntStream.range(0, columns.size())
                .filter(column -> worthwhile.test(boundWith(column, 1)))
                .toArray();
    }

    /** How often the column must be used to meet, alone, each row that it counts towards. */
    double usesToMeetRows(TripColumn trip) {
        return rows.stream()
                .filter(row -> row.coefficient().applyAsDouble(trip) > 0)
                .mapToDouble(row -> Math.ceil(row.least() / row.coefficient().applyAsDouble(trip)) + 1)
                .reduce(1, Math::max);
    }

    /** States the rows for CP-SAT, given the variables that count the uses of each column. */
    void addRowsTo(SatModel model, Map<IntVar, TripColumn> uses) {
        for (CoverRow row : rows) {
            RealSum negated = new RealSum();
            uses.forEach((count, trip) -> negated.add(count, -row.coefficient().applyAsDouble(trip)));
            model.atMost(negated, -row.least(), SatModel.COARSE / 2);
        }
    }

    private int[] repeats(int days) {
        return IntStream.range(0, loads.stops.size())
                .map(stop -> !loads.stops.isWhole(stop)
                        ? days
                        : loads.tables.patterns(loads.stops.site(stop)).stream()
                                .flatMapToInt(pattern -> Arrays.stream(pattern)
                                        .map(first -> (int) Arrays.stream(pattern)
                                                .filter(day -> day >= first && day < first + days)
                                                .count()))
                                .max()
                                .orElse(0))
                .toArray();
    }

    int sessions(TripColumn trip, int stop) {
        return !trip.visits(stop) ? 0 : trip.mayRepeat(stop) ? repeats[trip.team()][stop] : 1;
    }

    /** The most population that the trip serves at some of the stops, all its sessions there together. */
    double served(TripColumn trip, int set) {
        int sessions = 0;
        for (int left = set & trip.stops(); left != 0; left &= left - 1) {
            int stop = Integer.numberOfTrailingZeros(left);
            sessions = Math.max(sessions, Math.min(mostVisits[stop], sessions(trip, stop)));
        }
        return Math.min(trip.room(), sessions * loads.most(set & trip.stops()));
    }

    private void addRows() {
        StopSet stops = loads.stops;
        int fewestVisits = Integer.MAX_VALUE;
        double people = 0;
        for (int stop : StopSet.members(stops.all())) {
            int visits = loads.visits(stop).min().orElseThrow();
            double least = loads.least(1 << stop);
            double room = columns.stream()
                    .filter(trip -> trip.visits(stop))
                    .mapToDouble(TripColumn::room)
                    .reduce(0, Math::max);
            rows.add(new CoverRow(trip -> sessions(trip, stop), visits * Math.max(1, roundedUp(least, room))));
            if (!stops.isWhole(stop)) {
                addPeopleRows(1 << stop, visits * least);
            }
            fewestVisits = Math.min(fewestVisits, visits);
            people += visits * least;
        }
        addPeopleRows(stops.all(), Math.max(people, fewestVisits * loads.least(stops.all())));
        List<TeamType> kinds = loads.tables.problem.teams();
        IntStream.range(0, kinds.size())
                .filter(team -> kinds.get(team).count() < Integer.MAX_VALUE)
                .forEach(team -> rows.add(new CoverRow(
                        trip -> trip.team() == team ? -trip.days() : 0,
                        -(double) kinds.get(team).count() * loads.tables.days)));
    }

    private void addPeopleRows(int set, double people) {
        if (people > 0) {
            rows.add(new CoverRow(trip -> Math.min(1, served(trip, set) / people), 1 - ROUNDING));
            double most =
                    columns.stream().mapToDouble(trip -> served(trip, set)).reduce(0, Math::max);
            rows.add(new CoverRow(trip -> (trip.stops() & set) == 0 ? 0 : 1, roundedUp(people, most)));
        }
    }

    private static double roundedUp(double people, double room) {
        return room > 0 ? Math.ceil(people / room - 1e-9) : 0;
    }

    /** More of one day trip on one day would have nobody to serve, since split sessions take no margin here. Only an announcement can call for them. */
    long mostUsesADay(TripColumn trip) {
        double useful = (trip.stops() & loads.stops.whole()) != 0 || trip.room() <= 0
                ? 1
                : Math.max(1, Math.ceil(loads.most(trip.stops()) / trip.room()));
        Announcement earlier = AnnouncementModel.stated(loads.tables.problem);
        useful += earlier == null || (trip.stops() & loads.stops.whole()) != 0
                ? 0
                : earlier.sessions().size();
        return (long)
                Math.min(useful, loads.tables.problem.teams().get(trip.team()).count());
    }

    double mostUses(TripColumn trip) {
        int whole = Arrays.stream(StopSet.members(trip.stops() & loads.stops.whole()))
                .map(stop -> mostVisits[stop])
                .min()
                .orElse(Integer.MAX_VALUE);
        double count = loads.tables.problem.teams().get(trip.team()).count();
        return Math.min(whole, loads.tables.days * (trip.hasNights() ? count : mostUsesADay(trip)));
    }

    private double solve(Halt halt) {
        double dearest = Math.max(
                1e-9, columns.stream().mapToDouble(TripColumn::cost).max().orElseThrow());
        double[] uses = columns.stream().mapToDouble(this::mostUses).toArray();
        double[][] matrix = rows.stream()
                .map(row -> columns.stream().mapToDouble(row.coefficient()).toArray())
                .toArray(double[][]::new);
        double[] duals = new double[rows.size()];
        try (Lp lp = new SimplexLp(false)) {
            rows.forEach(row -> lp.addRow(row.least(), false, new SparseVector(), 0));
            for (int column = 0; column < uses.length; column++) {
                SparseVector entries = new SparseVector();
                for (int row = 0; row < duals.length; row++) {
                    entries.add(row, matrix[row][column]);
                }
                lp.addColumn(columns.get(column).cost() / dearest, entries.merged(), 0);
                lp.setBounds(column, 0, uses[column]);
            }
            if (lp.solve(halt)) {
                Arrays.setAll(duals, row -> lp.dual(row) > 0 ? lp.dual(row) * dearest : 0);
            }
        }
        double[] costs = columns.stream().mapToDouble(TripColumn::cost).toArray();
        // Duals that give a positive bound on no cost at all show that the rows have no solution (Farkas's lemma).
        if (lagrangian(matrix, duals, uses, new double[costs.length]) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        return lagrangian(matrix, duals, uses, costs);
    }

    private double lagrangian(double[][] matrix, double[] duals, double[] uses, double[] costs) {
        double value = 0;
        double size = 0;
        for (int row = 0; row < duals.length; row++) {
            value += duals[row] * rows.get(row).least();
            size += Math.abs(duals[row] * rows.get(row).least());
        }
        for (int column = 0; column < costs.length; column++) {
            double reduced = costs[column];
            double terms = reduced;
            for (int row = 0; row < duals.length; row++) {
                reduced -= duals[row] * matrix[row][column];
                terms += Math.abs(duals[row] * matrix[row][column]);
            }
            reducedCosts[column] = reduced - ROUNDING * terms;
            value += uses[column] * Math.min(0, reducedCosts[column]);
        }
        return value - ROUNDING * size;
    }
}
