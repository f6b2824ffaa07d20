package org.covertour.io.distances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.covertour.district.AccessList;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.district.TravelMatrix;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Row;
import org.covertour.io.text.Names;
import org.covertour.model.fault.Message;

/** Puts the distances of a table in place of a district's own. */
public final class GivenDistances {
    private GivenDistances() {}

    /** A pair that is given one way only is as far the other way. One that is not given at all is a fault. */
    public static District withTravel(District district, DistanceTable table, Reading reading) {
        List<CandidateSite> sites = district.sites();
        int size = sites.size();
        reading.budget().addMemory(table.table().file(), (long) Double.BYTES * size * size);
        double[][] rows = new double[size][size];
        for (double[] row : rows) {
            Arrays.fill(row, Double.NaN);
        }
        PlaceIndex index = new PlaceIndex(sites);
        table.forEach(index, index, (from, to, metres, row) -> {
            checkRepeat(rows[from][to], metres, table, row, reading);
            rows[from][to] = metres;
        });
        warnOfMirroring(sites, rows, reading);
        List<String> missing = new ArrayList<>();
        long count = 0;
        for (int from = 0; from < size; from++) {
            rows[from][from] = 0;
            for (int to = 0; to < size; to++) {
                rows[from][to] = Double.isNaN(rows[from][to]) ? rows[to][from] : rows[from][to];
                if (from < to && Double.isNaN(rows[from][to]) && ++count <= 5) {
                    missing.add(sites.get(from).id() + " to " + sites.get(to).id());
                }
            }
        }
        if (count > 0) {
            throw Faults.refusal(
                    InputPlace.of(table.table().file()),
                    "distances-missing",
                    Message.of(
                            "distances-missing.sites",
                            "lacks the distance for {count} pairs of sites, such as {pairs}. Give every pair, by the sites' ids.",
                            count,
                            Names.listed(missing, "and")));
        }
        return district.withTravel(new TravelMatrix(rows));
    }

    /** Half a table is a usual way to give equal distances. A gap in a table that has unequal ones may be a slip. */
    private static void warnOfMirroring(List<CandidateSite> sites, double[][] rows, Reading reading) {
        boolean oneWay = IntStream.range(0, rows.length)
                .anyMatch(from -> IntStream.range(0, rows.length).anyMatch(to -> rows[from][to] < rows[to][from]));
        for (int from = 0; oneWay && from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                if (Double.isNaN(rows[from][to]) && !Double.isNaN(rows[to][from])) {
                    reading.warnings()
                            .add(
                                    "distance-mirrored",
                                    "Where the table lacks a distance, that of the way back was used.",
                                    sites.get(from).id() + " to "
                                            + sites.get(to).id());
                }
            }
        }
    }

    /** A site that is not listed for a point is out of its reach. */
    public static District withAccess(District district, DistanceTable table, Reading reading) {
        List<Map<Integer, Double>> lists = new ArrayList<>();
        district.demand().forEach(point -> lists.add(new LinkedHashMap<>()));
        table.forEach(
                new PlaceIndex(district.demand()), new PlaceIndex(district.sites()), (point, site, metres, row) -> {
                    reading.budget().addMemory(table.table().file(), 80);
                    checkRepeat(
                            Objects.requireNonNullElse(lists.get(point).put(site, metres), Double.NaN),
                            metres,
                            table,
                            row,
                            reading);
                });
        if (lists.stream().allMatch(Map::isEmpty)) {
            throw Faults.refusal(
                    InputPlace.of(table.table().file()),
                    "distances-missing",
                    Message.of(
                            "distances-missing.demand",
                            "has no distance from a demand point to a site. Check that it uses their ids, such as {id}.",
                            district.sites().get(0).id()));
        }
        List<Settlement> demand = new ArrayList<>();
        for (Map<Integer, Double> list : lists) {
            int[] sites = list.keySet().stream().mapToInt(Integer::intValue).toArray();
            double[] distances =
                    list.values().stream().mapToDouble(Double::doubleValue).toArray();
            demand.add(district.demand().get(demand.size()).withAccess(new AccessList(sites, distances)));
        }
        return district.withDemand(demand);
    }

    private static void checkRepeat(double earlier, double metres, DistanceTable table, Row row, Reading reading) {
        if (!Double.isNaN(earlier) && earlier != metres) {
            reading.faults()
                    .add(
                            table.table().place(row),
                            "distance-repeated",
                            "this pair has another distance further up. Keep one.");
        }
    }
}
