package org.covertour.cli.command;

import static org.covertour.model.settings.ScenarioSettings.BACKUP_RADIUS;
import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.MIN_STOPS;
import static org.covertour.model.settings.ScenarioSettings.RADIUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.covertour.district.CandidateSite;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.geo.Metric;
import org.covertour.model.objective.Criterion;
import org.covertour.model.objective.PerObjective;
import org.covertour.model.settings.Scenario;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * A random problem of the paper's kind: places spread evenly over a square that grows with them, and a radius that gives
 * every point two sites. {@link Random}'s algorithm is fixed, so a seed gives the same problem everywhere.
 */
final class RandomProblem {
    /** In the order of the paper's table. */
    static final List<PerObjective> PAPER_WEIGHTS = List.of(
            PerObjective.of(0.1, 0.1, 0.2, 0.6),
            PerObjective.of(0.2, 0, 0.8, 0),
            PerObjective.of(0.25, 0.25, 0.25, 0.25),
            PerObjective.of(0.4, 0.2, 0, 0.4),
            PerObjective.of(0.5, 0.1, 0.4, 0),
            PerObjective.of(0, 0.4, 0, 0.6),
            PerObjective.of(0.7, 0.2, 0.05, 0.05),
            PerObjective.of(0.75, 0.1, 0.05, 0.1),
            PerObjective.of(0.1, 0.2, 0.6, 0.1),
            PerObjective.of(0, 0.7, 0.3, 0));

    private static final int SITES_PER_REQUIRED = 20;

    private final GeometryFactory shapes = new GeometryFactory();
    private final STRtree index = new STRtree();
    private final Random random;
    private final int side;

    private RandomProblem(int sites, long seed) {
        random = new Random(seed);
        side = (int) Math.round(100 * Math.sqrt(sites));
    }

    static District of(int siteCount, int pointCount, long seed, Criterion criterion, List<PerObjective> weights) {
        RandomProblem problem = new RandomProblem(siteCount, seed);
        List<CandidateSite> sites = new ArrayList<>();
        for (int site = 0; site < siteCount; site++) {
            sites.add(problem.site("s" + (site + 1), site > 0 && site <= siteCount / SITES_PER_REQUIRED));
        }
        List<Settlement> demand = new ArrayList<>();
        double radius = 1;
        for (int point = 0; point < pointCount; point++) {
            Point place = problem.place();
            demand.add(new Settlement("p" + (point + 1), null, place, 1, problem.between(1, 10), null));
            radius = Math.max(radius, Math.ceil(problem.secondNearest(place)));
        }
        Scenario scenario = Scenario.EMPTY
                .with(RADIUS, radius)
                .with(BACKUP_RADIUS, Math.rint(1.2 * radius))
                .with(DEPOT, sites.get(0).id())
                .with(MIN_STOPS, Math.min(3, siteCount))
                .withObjective(criterion, weights);
        String name = "Random problem " + siteCount + "x" + pointCount + ", seed " + seed;
        return new District(
                name,
                District.InputNotes.PROBLEM_FILE,
                new District.Geography(Metric.PLANAR_ROUNDED, sites, demand, List.of()),
                District.Ways.STRAIGHT,
                scenario);
    }

    private CandidateSite site(String id, boolean required) {
        Point place = place();
        index.insert(place.getEnvelopeInternal(), place);
        return new CandidateSite(id, null, place, required, between(50, 200), between(5, 30), false, null);
    }

    private double secondNearest(Point place) {
        double farthest = 0;
        for (Object site : index.nearestNeighbour(place.getEnvelopeInternal(), place, new GeometryItemDistance(), 2)) {
            farthest = Math.max(farthest, place.distance((Point) site));
        }
        return farthest;
    }

    private Point place() {
        return shapes.createPoint(new Coordinate(between(0, side), between(0, side)));
    }

    private double between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
