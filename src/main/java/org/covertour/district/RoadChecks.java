package org.covertour.district;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.geo.Antimeridian;
import org.covertour.geo.Metric;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Finds roads that are not this district's. Every place would attach to their nearest end, however far that is. */
public final class RoadChecks {
    private static final double FAR_METRES = 10_000;
    private static final int MOST_SAMPLED = 100;
    /** So many of the places may be near the roads by a mistake of their own, or by lying on the border. */
    private static final double STRAY_SHARE = 0.1;

    private RoadChecks() {}

    /** Coordinates are longitude and latitude. The file is null where it is no longer known. */
    public static Optional<Fault> elsewhere(
            @Nullable String file, List<Road> roads, List<CandidateSite> sites, List<Settlement> demand) {
        List<Place> places = Stream.<Place>concat(sites.stream(), demand.stream())
                .filter(Metric.GEODESIC::places)
                .toList();
        GeometryFactory factory = new GeometryFactory();
        Geometry lines = factory.createGeometryCollection(roads.stream()
                .map(road -> Antimeridian.cutLines(road.geometry()))
                .toArray(Geometry[]::new));
        if (places.isEmpty() || lines.isEmpty()) {
            return Optional.empty();
        }
        IndexedFacetDistance index = new IndexedFacetDistance(lines);
        int count = Math.min(MOST_SAMPLED, places.size());
        double[] gaps = IntStream.range(0, count)
                .mapToObj(drawn -> places.get((int) ((long) drawn * places.size() / count)))
                .mapToDouble(place -> gap(Objects.requireNonNull(place.location()), index, factory))
                .sorted()
                .toArray();
        if (gaps[(int) (STRAY_SHARE * count)] <= FAR_METRES) {
            return Optional.empty();
        }
        Message message = Message.of(
                "roads-elsewhere",
                "{roads} lie elsewhere: most places are {km:whole} km or more from the nearest one. Give this district's roads, check their coordinate system, or plan without roads.",
                file == null
                        ? Message.of("roads-elsewhere.first", "The roads")
                        : Message.of("roads-elsewhere.of-file", "the roads"),
                Math.floor(gaps[(count - 1) / 2] / 1000));
        return Optional.of(new Fault("roads-elsewhere", file, null, null, null, message, List.of()));
    }

    /** Metres to the road that is nearest in degrees, on either side of longitude 180. */
    private static double gap(Coordinate place, IndexedFacetDistance roads, GeometryFactory factory) {
        return DoubleStream.of(place.x, place.x - Math.copySign(360, place.x))
                .mapToObj(x -> roads.nearestPoints(factory.createPoint(new Coordinate(x, place.y)))[0])
                .mapToDouble(nearest -> Metric.GEODESIC.distance(place, nearest))
                .min()
                .orElseThrow();
    }
}
