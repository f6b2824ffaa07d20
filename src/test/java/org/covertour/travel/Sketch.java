package org.covertour.travel;

import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.util.ArrayList;
import java.util.List;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Road;
import org.covertour.district.Road.Direction;
import org.covertour.district.Settlement;
import org.covertour.geo.Metric;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.Scenario;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** A district drawn in metres east and north of a point on the equator, where lengths can be worked out by eye. */
public final class Sketch {
    public static final Scenario WIDE = Scenario.EMPTY.with(RADIUS, 50_000.0);

    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final double METRES_EAST = 111_319.4908;
    private static final double METRES_NORTH = 110_574.2758;

    private final double longitude;
    private final List<CandidateSite> sites = new ArrayList<>();
    private final List<Settlement> demand = new ArrayList<>();
    private final List<Road> roads = new ArrayList<>();

    public Sketch() {
        this(30);
    }

    public Sketch(double longitude) {
        this.longitude = longitude;
    }

    public static Point degrees(double longitude, double latitude) {
        return FACTORY.createPoint(new Coordinate(longitude, latitude));
    }

    public static District district(Metric metric, List<CandidateSite> sites, List<Settlement> demand) {
        boolean problemFile = metric != Metric.GEODESIC;
        return new District(
                "Sketch",
                problemFile ? District.InputNotes.PROBLEM_FILE : District.InputNotes.NONE,
                new District.Geography(metric, sites, demand, List.of()),
                District.Ways.STRAIGHT,
                Scenario.EMPTY);
    }

    public static CandidateSite candidate(String id, Point point) {
        return new CandidateSite(id, null, point, false, null, null, false, null);
    }

    public Point at(double east, double north) {
        return degrees(Math.IEEEremainder(longitude + east / METRES_EAST, 360), north / METRES_NORTH);
    }

    /** East and north by turns. */
    public LineString line(double... metres) {
        Coordinate[] points = new Coordinate[metres.length / 2];
        for (int index = 0; index < points.length; index++) {
            points[index] = at(metres[2 * index], metres[2 * index + 1]).getCoordinate();
        }
        return FACTORY.createLineString(points);
    }

    public Sketch site(String id, double east, double north) {
        return add(candidate(id, at(east, north)));
    }

    public Sketch village(String id, double east, double north, double people) {
        return add(new Settlement(id, null, at(east, north), people, people, null));
    }

    public Sketch road(double... metres) {
        return road(Direction.BOTH, 0, metres);
    }

    public Sketch road(Direction direction, int level, double... metres) {
        return add(new Road(null, line(metres), direction, level, null));
    }

    public Sketch add(CandidateSite site) {
        sites.add(site);
        return this;
    }

    public Sketch add(Settlement village) {
        demand.add(village);
        return this;
    }

    public Sketch add(Road road) {
        roads.add(road);
        return this;
    }

    public District district() {
        return district(Metric.GEODESIC, sites, demand).withRoads(roads);
    }

    public Problem problem() {
        return problem(WIDE);
    }

    public Problem problem(Scenario scenario) {
        return Problems.build(district(), scenario);
    }
}
