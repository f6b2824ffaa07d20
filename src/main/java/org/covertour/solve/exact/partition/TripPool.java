package org.covertour.solve.exact.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.solve.exact.cuts.OverloadedSets;
import org.covertour.solve.exact.lp.ProximalLp;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.SiteSet;

/**
 * The set partitioning program over the trips found so far: each stop has its visits, no kind makes more trips than it
 * can, and some sets of stops are entered often enough.
 *
 */
final class TripPool {

    private static final int IDLE_ROUNDS = 6;

    /** How far duals may move is mostly a matter of the ways between stops, and only so much of the way from the base. */
    private static final double RADIAL_PACE = 0.2;

    private static final double KIND_PACE = 3;
    private static final double CUT_PACE = 2;

    private record SetCut(BitSet stops, ProximalLp.DualRow row) {}

    @SuppressWarnings("ArrayRecordComponent") // Trips are never compared.
    private record PooledTrip(int kind, int[] stops, ProximalLp.PrimalColumn column) {}

    private final GivenStops stops;
    private final double typical;

    /** Those of the stops, then of the kinds. The rows of the cuts follow them. */
    private final List<ProximalLp.DualRow> fixedRows = new ArrayList<>();

    private final List<SetCut> cuts = new ArrayList<>();
    private final Map<Long, PooledTrip> trips = new LinkedHashMap<>();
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
            double pace = (scales[stop] + typical) / 2 / stops.visits[stop];
            fixedRows.add(new ProximalLp.DualRow(stops.visits[stop], true, pace, local[stop] + radial[stop]));
        }
        for (GivenStops.Kind kind : stops.kinds) {
            fixedRows.add(
                    Double.isFinite(kind.trips())
                            ? new ProximalLp.DualRow(
                                    -kind.trips(), false, KIND_PACE * typical / Math.max(1, kind.trips()), 0)
                            : new ProximalLp.DualRow(0, false, 0, 0));
        }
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
        trips.computeIfAbsent(
                hash,
                key -> counted(new PooledTrip(
                        kind, trip, new ProximalLp.PrimalColumn(stops.cost(kind, trip), Double.POSITIVE_INFINITY, 0))));
    }

    /** Adds cuts, and drops those that have long had no dual. */
    void addCuts(List<OverloadedSets.Overload> sets) {
        cuts.removeIf(cut -> cut.row.idleFor(IDLE_ROUNDS));
        Set<BitSet> known = cuts.stream().map(SetCut::stops).collect(Collectors.toSet());
        for (OverloadedSets.Overload set : sets) {
            if (known.add(set.sites())) {
                cuts.add(new SetCut(
                        set.sites(), new ProximalLp.DualRow(set.trips(), false, CUT_PACE * typical / set.trips(), 0)));
            }
        }
        cutsAt = new long[stops.count][1 + cuts.size() / Long.SIZE];
        for (int at = 0; at < cuts.size(); at++) {
            int cut = at;
            cuts.get(cut).stops.stream().forEach(stop -> cutsAt[stop][cut / Long.SIZE] |= 1L << cut);
        }
        trips.values().forEach(this::counted);
    }

    private PooledTrip counted(PooledTrip trip) {
        SparseVector entries = new SparseVector();
        entries.add(stops.count + trip.kind, -1);
        for (int at = 0; at < trip.stops.length; at++) {
            entries.add(trip.stops[at], 1);
            long[] inside = cutsAt[trip.stops[at]];
            for (int word = 0; word < inside.length; word++) {
                long before = at == 0 ? 0 : cutsAt[trip.stops[at - 1]][word];
                for (long entered = inside[word] & ~before; entered != 0; entered &= entered - 1) {
                    entries.add(fixedRows.size() + Long.SIZE * word + Long.numberOfTrailingZeros(entered), 1);
                }
            }
        }
        trip.column.setEntries(entries.merged());
        return trip;
    }

    private List<ProximalLp.DualRow> rows() {
        return Stream.concat(fixedRows.stream(), cuts.stream().map(SetCut::row)).toList();
    }

    /** Moves the duals by about this share of their size, and drops the trips that have long been unused. */
    void solve(double step) {
        ProximalLp.step(rows(), trips.values().stream().map(PooledTrip::column).toList(), step, random);
        trips.values().removeIf(trip -> trip.column.idleFor(IDLE_ROUNDS));
    }

    /** The next step starts from the present duals. */
    void recentre() {
        rows().forEach(ProximalLp.DualRow::recentre);
    }

    /** What all plans earn at the duals, at least. */
    double dualValue() {
        return rows().stream().mapToDouble(row -> row.dual() * row.least).sum();
    }

    /** What each trip of the kind pays for the limit on their number. */
    double charge(int kind) {
        return fixedRows.get(stops.count + kind).dual();
    }

    /**
     * The duals as a price for each call at a stop, which it returns, and tolls for the legs: a leg inside a set gives back
     * the set's dual. A leg's toll stands in the row of its higher stop.
     */
    double[] prices(double[][] tolls) {
        double[] prices = new double[stops.count];
        Arrays.setAll(prices, stop -> fixedRows.get(stop).dual());
        Arrays.stream(tolls).forEach(row -> Arrays.fill(row, 0));
        for (SetCut cut : cuts) {
            double dual = cut.row.dual();
            int[] inside = dual > 0 ? cut.stops.stream().toArray() : new int[0];
            for (int at = 0; at < inside.length; at++) {
                prices[inside[at]] += dual;
                double[] from = tolls[inside[at]];
                for (int other = 0; other < at; other++) {
                    from[inside[other]] += dual;
                }
            }
        }
        return prices;
    }

    /** By stop, the others that the trips in use lead to and how often; and into the array, how often it is called at. */
    SparseVector[] neighbours(double[] calls) {
        SparseVector[] neighbours = new SparseVector[stops.count];
        Arrays.setAll(neighbours, stop -> new SparseVector());
        for (PooledTrip trip : trips.values()) {
            double uses = trip.column.value();
            for (int at = 0; uses > 0 && at < trip.stops.length; at++) {
                calls[trip.stops[at]] += uses;
                if (at > 0) {
                    neighbours[trip.stops[at]].add(trip.stops[at - 1], uses);
                    neighbours[trip.stops[at - 1]].add(trip.stops[at], uses);
                }
            }
        }
        Arrays.setAll(neighbours, stop -> neighbours[stop].merged());
        return neighbours;
    }
}
