package org.covertour.solve.exact.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.solve.exact.lp.ProximalLp;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.program.SiteSet;
import org.covertour.solve.exact.program.VariableCosts;

/**
 * A program's rows over whole trips (Dantzig and Wolfe 1960). A trip is the sum of its legs, its visits and the links that it
 * serves, so every row and cut of the program holds as it is. The other extras stay variables of their own, and the hub's
 * visit is a constant.
 */
final class TripMaster {
    private static final int IDLE_STEPS = 10;

    /** A cycle costs this share of the span less than its parts, so that inexact duals still do not make it pay. */
    private static final double CYCLE_MARGIN = 2e-4;

    private static final double UNUSED = 1e-3;

    /** A dual moves at this share of its first size, and so much of the costs' span besides. */
    private static final double OWN_PACE = 0.5;

    private static final double LEAST_PACE = 1e-3;
    private static final double CUT_PACE = 2;

    @SuppressWarnings("ArrayRecordComponent") // Trips are never compared.
    private record TripVariable(int[] sites, int[] legs, int[] extras, ProximalLp.PrimalColumn column) {}

    final List<LinearRow> rows = new ArrayList<>();
    private final List<ProximalLp.DualRow> duals = new ArrayList<>();
    private final Program program;
    private final Legs legs;
    private final IntPredicate onTrip;
    private final Map<Long, TripVariable> trips = new LinkedHashMap<>();
    private final Map<Integer, ProximalLp.PrimalColumn> otherExtras = new LinkedHashMap<>();
    private final Random random = new Random(0);
    private int firstCut;

    /** The coefficients of each variable, by row. */
    private final SparseVector[] bySite;

    private final Map<Integer, SparseVector> byExtra = new HashMap<>();
    private final Map<Integer, SparseVector> byLeg = new HashMap<>();

    /** @param onTrip whether an extra is a link to a site that only a trip can serve */
    TripMaster(Program program, IntPredicate onTrip) {
        this.program = program;
        this.onTrip = onTrip;
        legs = program.legs;
        bySite = new SparseVector[program.sites];
    }

    /** Call {@link #index} after the last. The rows that are no cuts come first, and stay. */
    void addRow(LinearRow row, double guess, boolean cut) {
        double least = row.least;
        for (int at = 0; at < row.sites.size(); at++) {
            least -= row.sites.index(at) == legs.hub ? row.sites.value(at) : 0;
        }
        double size = Math.max(1, Math.abs(row.least));
        double pace =
                (OWN_PACE * Math.abs(guess) + (row.legs.isEmpty() ? 1 : CUT_PACE) * LEAST_PACE * program.span() / size)
                        / size;
        rows.add(row);
        duals.add(new ProximalLp.DualRow(least, row.equality, pace, guess));
        firstCut = cut ? firstCut : rows.size();
    }

    /** Call {@link #index} afterwards. */
    void dropIdleCuts() {
        for (int row = rows.size() - 1; row >= firstCut; row--) {
            if (duals.get(row).idleFor(IDLE_STEPS)) {
                rows.remove(row);
                duals.remove(row);
            }
        }
    }

    /** Works out every column's coefficients. An extra that is new to the rows starts at its value in the solution. */
    void index(LpSolution guess) {
        Arrays.setAll(bySite, site -> new SparseVector());
        byExtra.clear();
        byLeg.clear();
        for (int place = 0; place < rows.size(); place++) {
            LinearRow row = rows.get(place);
            for (int at = 0; at < row.sites.size(); at++) {
                bySite[row.sites.index(at)].add(place, row.sites.value(at));
            }
            for (int at = 0; at < row.extras.size(); at++) {
                byExtra.computeIfAbsent(row.extras.index(at), key -> new SparseVector())
                        .add(place, row.extras.value(at));
            }
        }
        otherExtras.keySet().retainAll(byExtra.keySet());
        byExtra.forEach((extra, entries) -> {
            if (!onTrip.test(extra)) {
                otherExtras
                        .computeIfAbsent(
                                extra,
                                key -> new ProximalLp.PrimalColumn(program.costs.extra[extra], 1, guess.extra[extra]))
                        .setEntries(entries.merged());
            }
        });
        trips.values().forEach(this::count);
    }

    boolean hasExtra(int extra) {
        return byExtra.containsKey(extra);
    }

    /** Adds the trip unless it is there, either way round. A cycle is no trip, but the duals must not make it pay either. */
    void addTrip(int[] sites, int[] extras, boolean cycle) {
        int[] path = cycle
                ? sites
                : IntStream.concat(IntStream.of(legs.hub), Arrays.stream(sites)).toArray();
        int[] driven = IntStream.range(0, path.length)
                .map(at -> legs.between(path[at], path[(at + 1) % path.length]))
                .toArray();
        long hash = Arrays.stream(driven).mapToLong(SiteSet::hash).sum()
                + Arrays.stream(extras)
                        .mapToLong(extra -> SiteSet.hash(-2 - extra))
                        .sum();
        if (!trips.containsKey(hash)) {
            VariableCosts costs = program.costs;
            double cost = Arrays.stream(driven).mapToDouble(program::legCost).sum()
                    + Arrays.stream(sites)
                            .mapToDouble(site -> costs.visit[site] - costs.skip[site])
                            .sum()
                    + Arrays.stream(extras)
                            .mapToDouble(extra -> costs.extra[extra])
                            .sum()
                    - (cycle ? CYCLE_MARGIN * program.span() : 0);
            TripVariable trip = new TripVariable(
                    sites, driven, extras, new ProximalLp.PrimalColumn(cost, Double.POSITIVE_INFINITY, 0));
            count(trip);
            trips.put(hash, trip);
        }
    }

    private void count(TripVariable trip) {
        double[] sums = new double[rows.size()];
        Arrays.stream(trip.legs)
                .forEach(leg -> byLeg.computeIfAbsent(leg, this::coefficients).addTo(sums, 1));
        Arrays.stream(trip.sites).forEach(site -> bySite[site].addTo(sums, 1));
        Arrays.stream(trip.extras)
                .mapToObj(byExtra::get)
                .filter(Objects::nonNull)
                .forEach(entries -> entries.addTo(sums, 1));
        SparseVector entries = new SparseVector();
        for (int row = 0; row < sums.length; row++) {
            if (sums[row] != 0) {
                entries.add(row, sums[row]);
            }
        }
        trip.column.setEntries(entries);
    }

    private SparseVector coefficients(int leg) {
        SparseVector entries = new SparseVector();
        int from = legs.from(leg);
        int to = legs.to(leg);
        for (int row = 0; row < rows.size(); row++) {
            double coefficient = rows.get(row).legCoefficient(leg, from, to);
            if (coefficient != 0) {
                entries.add(row, coefficient);
            }
        }
        return entries;
    }

    void solve(double step) {
        ProximalLp.step(
                duals,
                Stream.concat(
                                otherExtras.values().stream(),
                                trips.values().stream().map(TripVariable::column))
                        .toList(),
                step,
                random);
        trips.values().removeIf(trip -> trip.column.idleFor(IDLE_STEPS));
    }

    void recentre() {
        duals.forEach(ProximalLp.DualRow::recentre);
    }

    double[] multipliers() {
        return duals.stream().mapToDouble(ProximalLp.DualRow::dual).toArray();
    }

    /** Each row's least value times its dual. */
    DoubleStream earnings() {
        return duals.stream().mapToDouble(row -> row.dual() * row.least);
    }

    void read(LpSolution solution) {
        Arrays.fill(solution.visit, 0);
        Arrays.fill(solution.extra, 0);
        solution.visit[legs.hub] = 1;
        otherExtras.forEach((extra, column) -> solution.extra[extra] = column.value());
        SparseVector driven = new SparseVector();
        for (TripVariable trip : trips.values()) {
            double uses = trip.column.value();
            if (uses > UNUSED) {
                Arrays.stream(trip.sites).forEach(site -> solution.visit[site] += uses);
                Arrays.stream(trip.extras).forEach(extra -> solution.extra[extra] += uses);
                Arrays.stream(trip.legs).forEach(leg -> driven.add(leg, uses));
            }
        }
        solution.driven.clear();
        solution.driven.addAll(driven.merged(), 1);
    }

    /** Those of the trips here, which are new or were used lately. */
    int[] sitesOnTrips() {
        return trips.values().stream()
                .flatMapToInt(trip -> Arrays.stream(trip.sites))
                .distinct()
                .sorted()
                .toArray();
    }
}
