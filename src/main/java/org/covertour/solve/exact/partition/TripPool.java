package org.covertour.solve.exact.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covertour.solve.exact.cuts.OverloadedSets;
import org.covertour.solve.exact.lp.IntList;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.SiteSet;

/**
 * The set partitioning program over the trips found so far: each stop has its visits, no kind makes more trips than it
 * can, and some sets of stops are entered often enough.
 *
 * <p>It is solved by the proximal method of multipliers (Rockafellar 1976), each step roughly by coordinate descent
 * (Hildreth 1957). The duals then move only a little from one search for trips to the next, where a simplex method's would
 * jump about for hundreds of rounds.
 */
final class TripPool {
    private static final int SWEEPS = 12;
    private static final int IDLE_ROUNDS = 6;

    /** How far duals may move is mostly a matter of the ways between stops, and only so much of the way from the base. */
    private static final double RADIAL_PACE = 0.2;

    private static final double KIND_PACE = 3;
    private static final double CUT_PACE = 2;

    private static final class Row {
        final double least;

        /** How far its dual moves, for each unit by which it is broken and at a step of 1. */
        final double pace;

        final BitSet stops;
        double centre;
        double dual;
        int idle;

        Row(double least, double pace, BitSet stops) {
            this.least = least;

            this.pace = pace;
            this.stops = stops;
        }
    }

    private static final class Column {
        final int kind;
        final int[] trip;
        final double cost;

        /** A row is listed once for each time that the trip counts in it. */
        int[] rows = {};

        double curvature;
        double uses;
        int idle;

        Column(int kind, int[] trip, double cost) {
            this.kind = kind;
            this.trip = trip;
            this.cost = cost;
        }
    }

    private final GivenStops stops;
    private final double typical;

    /** The stops, then the kinds, then the cuts. A kind's row is an upper limit, and so has a dual of 0 or less. */
    private final List<Row> rows = new ArrayList<>();

    private final int firstCut;
    private final Map<Long, Column> columns = new LinkedHashMap<>();
    private final Random random = new Random(0);

    /** By stop, the cuts that hold it. */
    private long[][] cutsAt;

    /** A stop's dual starts as the way to its nearest neighbour, and its share of its round trip. */
    TripPool(GivenStops stops) {
        this.stops = stops;
        double[] local = IntStream.range(0, stops.count)
                .mapToDouble(this::wayToNeighbour)
                .toArray();
        double[] radial = IntStream.range(0, stops.count)
                .mapToDouble(this::shareOfRoundTrip)
                .toArray();
        double[] scales = IntStream.range(0, stops.count)
                .mapToDouble(stop -> local[stop] + RADIAL_PACE * radial[stop])
                .toArray();
        double mean = Arrays.stream(scales).average().orElseThrow();
        typical = mean > 0 ? mean : 1;
        for (int stop = 0; stop < stops.count; stop++) {
            Row row = new Row(stops.visits[stop], (scales[stop] + typical) / 2 / stops.visits[stop], new BitSet());
            row.centre = local[stop] + radial[stop];
            row.dual = row.centre;
            rows.add(row);
        }
        for (GivenStops.Kind kind : stops.kinds) {
            rows.add(
                    Double.isFinite(kind.trips())
                            ? new Row(kind.trips(), KIND_PACE * typical / Math.max(1, kind.trips()), new BitSet())
                            : new Row(0, 0, new BitSet()));
        }
        firstCut = rows.size();
        cutsAt = new long[stops.count][0];
    }

    private double wayToNeighbour(int stop) {
        double rate =
                stops.kinds.stream().mapToDouble(GivenStops.Kind::rate).min().orElseThrow();
        return rate
                * IntStream.range(0, stops.count)
                        .filter(other -> other != stop)
                        .mapToDouble(other -> stops.travel[stop][other])
                        .min()
                        .orElse(0);
    }

    private double shareOfRoundTrip(int stop) {
        return stops.kinds.stream()
                .mapToDouble(kind ->
                        2 * kind.rate() * kind.fromBase()[stop] * stops.weights[stop] / Math.max(1, kind.capacity()))
                .min()
                .orElseThrow();
    }

    /** Adds the trip unless it is there, either way round. */
    void add(int kind, int[] trip) {
        long hash = SiteSet.hash(-2 - kind) + SiteSet.hash(trip[0]) + SiteSet.hash(trip[trip.length - 1]);
        for (int at = 1; at < trip.length; at++) {
            hash += SiteSet.hash(trip[at - 1]) * SiteSet.hash(trip[at]);
        }
        columns.computeIfAbsent(hash, key -> counted(new Column(kind, trip, stops.cost(kind, trip))));
    }

    /** Adds cuts, and drops those that have long had no dual. */
    void addCuts(List<OverloadedSets.Overload> sets) {
        List<Row> cuts = rows.subList(firstCut, rows.size());
        cuts.removeIf(cut -> cut.idle >= IDLE_ROUNDS && cut.centre == 0);
        Set<BitSet> known = cuts.stream().map(cut -> cut.stops).collect(Collectors.toSet());
        sets.stream()
                .filter(set -> !known.contains(set.sites()))
                .forEach(set -> cuts.add(new Row(set.trips(), CUT_PACE * typical / set.trips(), set.sites())));
        cutsAt = new long[stops.count][1 + cuts.size() / Long.SIZE];
        for (int at = 0; at < cuts.size(); at++) {
            int cut = at;
            cuts.get(cut).stops.stream().forEach(stop -> cutsAt[stop][cut / Long.SIZE] |= 1L << cut);
        }
        columns.values().forEach(this::counted);
    }

    private Column counted(Column column) {
        IntList entered = new IntList();
        entered.add(stops.count + column.kind);
        for (int at = 0; at < column.trip.length; at++) {
            entered.add(column.trip[at]);
            long[] inside = cutsAt[column.trip[at]];
            for (int word = 0; word < inside.length; word++) {
                for (long fresh = inside[word] & ~(at == 0 ? 0 : cutsAt[column.trip[at - 1]][word]);
                        fresh != 0;
                        fresh &= fresh - 1) {
                    entered.add(firstCut + Long.SIZE * word + Long.numberOfTrailingZeros(fresh));
                }
            }
        }
        column.rows = entered.toArray();
        Arrays.sort(column.rows);
        column.curvature = 0;
        int repeats = 0;
        for (int at = 0; at < column.rows.length; at++) {
            // The odd numbers add up to the square of the coefficient.
            repeats = at > 0 && column.rows[at] == column.rows[at - 1] ? repeats + 1 : 0;
            column.curvature += (2 * repeats + 1) * rows.get(column.rows[at]).pace;
        }
        return column;
    }

    /** Moves the duals from their centre, by about this share of their size, as far as the trips here allow. */
    void solve(double step) {
        double[] paces = rows.stream().mapToDouble(row -> step * row.pace).toArray();
        double[] unclipped = new double[paces.length];
        Arrays.setAll(unclipped, row -> rows.get(row).centre + paces[row] * rows.get(row).least);
        List<Column> order = new ArrayList<>(columns.values());
        for (Column column : order) {
            for (int row : column.rows) {
                unclipped[row] -= paces[row] * column.uses;
            }
        }
        double[] duals = new double[paces.length];
        Arrays.setAll(duals, row -> clipped(row, unclipped[row]));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Collections.shuffle(order, random);
            List<Column> used = new ArrayList<>();
            for (Column column : order) {
                descend(column, step, paces, unclipped, duals);
                if (column.uses > 0) {
                    used.add(column);
                }
            }
            // Most columns stay unused, so those in use get further turns.
            for (int again = 0; again < 2; again++) {
                used.forEach(column -> descend(column, step, paces, unclipped, duals));
            }
        }
        for (int at = 0; at < duals.length; at++) {
            Row row = rows.get(at);
            row.dual = duals[at];
            row.idle = row.dual == 0 ? row.idle + 1 : 0;
        }
        order.forEach(column -> column.idle = column.uses > 0 ? 0 : column.idle + 1);
        columns.values().removeIf(column -> column.idle >= IDLE_ROUNDS);
    }

    private void descend(Column column, double step, double[] paces, double[] unclipped, double[] duals) {
        double reduced = column.cost;
        for (int row : column.rows) {
            reduced -= duals[row];
        }
        double change = Math.max(-column.uses, -reduced / (step * column.curvature));
        if (change != 0) {
            column.uses += change;
            for (int row : column.rows) {
                unclipped[row] -= paces[row] * change;
                duals[row] = clipped(row, unclipped[row]);
            }
        }
    }

    private double clipped(int row, double dual) {
        return row < stops.count || (row < firstCut ? dual < 0 : dual > 0) ? dual : 0;
    }

    /** The next step starts from the present duals. */
    void recentre() {
        rows.forEach(row -> row.centre = row.dual);
    }

    /** What all plans earn at the duals, at least. */
    double dualValue() {
        return rows.stream().mapToDouble(row -> row.dual * row.least).sum();
    }

    /** What each trip of the kind pays for the limit on their number. */
    double charge(int kind) {
        return -rows.get(stops.count + kind).dual;
    }

    /**
     * The duals as a price for each call at a stop, which it returns, and tolls for the legs: a leg inside a set gives back
     * the set's dual. A leg's toll stands in the row of its higher stop.
     */
    double[] prices(double[][] tolls) {
        double[] prices = new double[stops.count];
        Arrays.setAll(prices, stop -> rows.get(stop).dual);
        Arrays.stream(tolls).forEach(row -> Arrays.fill(row, 0));
        for (Row cut : rows.subList(firstCut, rows.size())) {
            int[] inside = cut.dual > 0 ? cut.stops.stream().toArray() : new int[0];
            for (int at = 0; at < inside.length; at++) {
                prices[inside[at]] += cut.dual;
                double[] from = tolls[inside[at]];
                for (int other = 0; other < at; other++) {
                    from[inside[other]] += cut.dual;
                }
            }
        }
        return prices;
    }

    /** By stop, the others that the trips in use lead to and how often; and into the array, how often it is called at. */
    SparseVector[] neighbours(double[] calls) {
        SparseVector[] neighbours = new SparseVector[stops.count];
        Arrays.setAll(neighbours, stop -> new SparseVector());
        for (Column column : columns.values()) {
            for (int at = 0; column.uses > 0 && at < column.trip.length; at++) {
                calls[column.trip[at]] += column.uses;
                if (at > 0) {
                    neighbours[column.trip[at]].add(column.trip[at - 1], column.uses);
                    neighbours[column.trip[at - 1]].add(column.trip[at], column.uses);
                }
            }
        }
        Arrays.setAll(neighbours, stop -> neighbours[stop].merged());
        return neighbours;
    }
}
