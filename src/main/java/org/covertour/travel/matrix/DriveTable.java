package org.covertour.travel.matrix;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.covertour.model.problem.Travel;
import org.covertour.travel.road.DriveSearch;
import org.covertour.travel.road.RoadLimits;
import org.covertour.travel.road.RoadTravel;
import org.covertour.travel.road.SpeedBands;
import org.covertour.travel.road.StopCheck;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The drives between all of some locations, worked out in advance, since a solver reads them millions of times a
 * second. It knows locations and not sites, so it outlives any edit. It does not change once it is made.
 */
public final class DriveTable {
    private static final int SEARCHES_A_TASK = 64;
    /** So many locations that are no longer wanted stay in the table, in case an edit is undone. */
    private static final int MOST_SPARE = 64;

    /** The side of the squares in which the table is mirrored, so that rows and columns both stay in the cache. */
    private static final int BLOCK = 64;

    private static final int UNKNOWN = -1;

    private final List<Coordinate> locations;
    private final Map<Coordinate, Integer> indices = new HashMap<>();
    private final SpeedBands speeds;
    private final int width;
    private final boolean symmetric;

    private final double[][] metres;
    private final float[][] profiles;

    private DriveTable(RoadTravel roads) {
        this.locations = roads.locations();
        this.speeds = roads.network().speeds();
        this.width = speeds.width();
        this.symmetric = roads.symmetric();

        int size = locations.size();
        RoadLimits.checkMatrix(
                Double.BYTES + width * Float.BYTES, size, roads.graph().nodeCount());
        this.metres = new double[size][size];
        this.profiles = new float[size][size * width];
        for (int index = 0; index < size; index++) {
            indices.put(locations.get(index), index);
        }
    }

    /** A table with all the wanted locations. Only those that the known table lacks are searched from. */
    public static DriveTable of(RoadTravel roads, List<Coordinate> wanted, @Nullable DriveTable known, StopCheck stop) {
        if (known != null && known.indices.keySet().containsAll(wanted)) {
            return known;
        }
        Set<Coordinate> all = new LinkedHashSet<>(wanted);
        if (known != null) {
            known.locations.stream()
                    .filter(old -> !all.contains(old))
                    .limit(MOST_SPARE)
                    .toList()
                    .forEach(all::add);
        }
        List<Coordinate> locations = List.copyOf(all);
        RoadTravel among = locations.equals(roads.locations()) ? roads : new RoadTravel(roads.network(), locations);
        DriveTable table = new DriveTable(among);
        int[] old = locations.stream()
                .mapToInt(location -> known == null ? UNKNOWN : known.indices.getOrDefault(location, UNKNOWN))
                .toArray();
        int[] fresh = IntStream.range(0, old.length)
                .filter(index -> old[index] == UNKNOWN)
                .boxed()
                .sorted(Comparator.comparingInt(among::node))
                .mapToInt(Integer::intValue)
                .toArray();
        table.measure(among, fresh, old, false, stop);
        if (known != null && fresh.length < old.length) {
            table.takeOver(known, old);
            if (!table.symmetric) {
                table.measure(among, fresh, old, true, stop);
            }
        }
        if (table.symmetric) {
            table.mirror(among, old);
        }
        return table;
    }

    /** Fills the rows of these places, or their columns if backwards: one search each, on all cores. It leaves out what will be mirrored. */
    private void measure(RoadTravel roads, int[] places, int[] old, boolean backwards, StopCheck stop) {
        IntStream.range(0, (places.length + SEARCHES_A_TASK - 1) / SEARCHES_A_TASK)
                .parallel()
                .forEach(task -> {
                    DriveSearch search = new DriveSearch(roads, backwards);
                    for (int at = task * SEARCHES_A_TASK;
                            at < Math.min(places.length, (task + 1) * SEARCHES_A_TASK);
                            at++) {
                        stop.check();
                        search.run(places[at]);
                        for (int other = 0; other < metres.length; other++) {
                            int from = backwards ? other : places[at];
                            int to = backwards ? places[at] : other;
                            if (old[other] != UNKNOWN || !roads.isReverse(from, to)) {
                                metres[from][to] = search.measure(other, profiles[from], to * width);
                            }
                        }
                    }
                });
    }

    private void takeOver(DriveTable known, int[] old) {
        for (int from = 0; from < old.length; from++) {
            for (int to = 0; old[from] != UNKNOWN && to < old.length; to++) {
                if (old[to] != UNKNOWN) {
                    copy(known, old[from], old[to], from, to);
                }
            }
        }
    }

    /** Gives both directions of each new pair the same way. A solver then reads along a row, which is far quicker. */
    private void mirror(RoadTravel roads, int[] old) {
        IntStream.range(0, (old.length + BLOCK - 1) / BLOCK).parallel().forEach(block -> {
            for (int from = 0; from < old.length; from++) {
                for (int to = block * BLOCK;
                        old[from] == UNKNOWN && to < Math.min(old.length, (block + 1) * BLOCK);
                        to++) {
                    if (old[to] != UNKNOWN || roads.isReverse(to, from)) {
                        copy(this, from, to, to, from);
                    }
                }
            }
        });
    }

    private void copy(DriveTable source, int sourceFrom, int sourceTo, int from, int to) {
        metres[from][to] = source.metres[sourceFrom][sourceTo];
        System.arraycopy(source.profiles[sourceFrom], sourceTo * width, profiles[from], to * width, width);
    }

    /** Travel between sites at these of its locations. Nothing is copied. */
    public Travel between(List<Coordinate> sites, StraightTravel straight) {
        return new View(
                sites.stream().map(indices::get).mapToInt(Integer::intValue).toArray(), straight);
    }

    private final class View implements Travel {
        private final int[] places;
        private final StraightTravel straight;

        View(int[] places, StraightTravel straight) {
            this.places = places;
            this.straight = straight;
        }

        @Override
        public double length(int from, int to) {
            return metres[places[from]][places[to]];
        }

        @Override
        public double hours(int from, int to, double speedKmh) {
            return hours(from, to, speedKmh, false);
        }

        @Override
        public double cappedHours(int from, int to, double topKmh) {
            return hours(from, to, topKmh, true);
        }

        private double hours(int from, int to, double kmh, boolean capped) {
            int row = places[from];
            int column = places[to];
            return speeds.hours(metres[row][column], profiles[row], column * width, kmh, capped);
        }

        @Override
        public boolean symmetric() {
            return symmetric;
        }

        @Override
        public double[] position(int site) {
            return straight.position(site);
        }
    }
}
