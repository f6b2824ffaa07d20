package org.covertour.travel.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.covertour.district.District;
import org.covertour.district.Terrain;
import org.covertour.geo.grid.Grid;
import org.covertour.geo.grid.GridLocator;
import org.covertour.geo.index.NearSites;
import org.covertour.io.grid.Grids;
import org.covertour.io.json.ScenarioJson;
import org.covertour.io.read.Geometries;
import org.covertour.model.plan.Plan;
import org.covertour.model.problem.Coverage;
import org.covertour.model.problem.DistanceKind;
import org.covertour.model.problem.Problem;
import org.covertour.model.result.AccessFigures;
import org.covertour.model.settings.Scenario;
import org.covertour.solve.Planner;
import org.covertour.solve.SolveOptions;
import org.covertour.travel.AccessMap;
import org.covertour.travel.Problems;
import org.covertour.travel.Sketch;
import org.covertour.travel.road.Driving;
import org.covertour.travel.road.RoadNetwork;
import org.covertour.travel.road.StopCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Times against arithmetic. At 5 km/h, a kilometre takes 12 minutes. */
class TerrainTest {
    private static final double EAST = 111_319.4908;
    private static final double NORTH = 110_574.2758;
    private static final Envelope EXTENT = new Envelope(29.95, 30.05, -0.05, 0.05);
    private static final Sketch MAP = new Sketch();

    /** Cells of about 111 m, by metres east and north of the middle. */
    private static List<Grid> layer(DoubleBinaryOperator value) {
        return List.of(
                Grids.of(29.94, 0.06, 0.001, 120, 120, (x, y) -> value.applyAsDouble((x - 30) * EAST, y * NORTH)));
    }

    private static Terrain flat(Geometry... barriers) {
        return new Terrain(EXTENT, 50, List.of(), List.of(), List.of(), List.of(barriers));
    }

    private static Terrain hills(DoubleBinaryOperator height) {
        return new Terrain(EXTENT, 50, layer(height), List.of(), List.of(), List.of());
    }

    private static Terrain cover(double cell, DoubleBinaryOperator kind) {
        return new Terrain(EXTENT, cell, List.of(), layer(kind), List.of(), List.of());
    }

    private static Problem problem(Sketch sketch, Terrain terrain, String radius) {
        Map<String, Object> settings = terrain.landCover().isEmpty()
                ? Map.of("radius", radius)
                : Map.of("radius", radius, "landSpeeds", "1=5,2=1,3=0");
        return Problems.build(sketch.district().withTerrain(terrain), ScenarioJson.override(Scenario.EMPTY, settings));
    }

    /** From the first village to the nearest site; infinite if there is no way. */
    private static double minutes(Sketch sketch, Terrain terrain) {
        Coverage coverage = problem(sketch, terrain, "10h").coverage();
        return coverage.reachable(0) ? coverage.distance(0) : Double.POSITIVE_INFINITY;
    }

    private static Sketch across() {
        return new Sketch().village("v", -1000, 0, 1).site("s", 1000, 0);
    }

    @Test
    void evenGroundIsWithinThreePercentOfTheStraightLineInEveryDirection() {
        Sketch sketch = new Sketch().site("s", 13, 29);
        Random random = new Random(1);
        double[] metres = new double[3000];
        for (int point = 0; point < metres.length; point++) {
            metres[point] = 10 + 5000 * Math.pow(random.nextDouble(), 2);
            double angle = 2 * Math.PI * random.nextDouble();
            sketch.village("p" + point, 13 + metres[point] * Math.cos(angle), 29 + metres[point] * Math.sin(angle), 1);
        }
        Problem problem = problem(sketch, hills((x, y) -> 700), "65min");
        assertThat(problem.provenance().accessKind()).isEqualTo(DistanceKind.TERRAIN);

        for (int point = 0; point < metres.length; point++) {
            assertThat(problem.coverage().distance(point) / (0.012 * metres[point]))
                    .as("%.0f m", metres[point])
                    .isBetween(0.9999, 1.03);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, -0.15, -0.05})
    void aRampTakesToblersTimeInTheDirectionWalked(double slope) {
        double expected = 24 * Math.exp(3.5 * Math.abs(slope + 0.05) - 0.175);
        assertThat(minutes(across(), hills((x, y) -> 1000 + slope * x))).isCloseTo(expected, within(0.005 * expected));
    }

    @Test
    void aRiverIsCrossedOnlyByItsBridge() {
        Terrain river = flat(MAP.line(-7, -7000, 11, 7000));
        assertThat(minutes(across(), river)).isInfinite();
        assertThat(minutes(across().road(-15, -4000, -8, 4000), river))
                .as("a road beside it")
                .isInfinite();
        assertThat(minutes(across().road(-500, 0, -15, 0).road(15, 0, 500, 0), river))
                .as("roads that end at its banks")
                .isInfinite();
        double byBridge = 0.012 * 2 * Math.hypot(1000, 2000);
        assertThat(minutes(across().road(-10, 2000, 15, 2000), river)).isBetween(byBridge, 1.03 * byBridge);
        assertThat(minutes(new Sketch().village("v", -5, 0, 1).site("s", 9, 0), river))
                .as("within one cell")
                .isInfinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {37, 50, 111, 230})
    void noStepCrossesAThinDiagonalBarrier(double cell) {
        Terrain line =
                new Terrain(EXTENT, cell, List.of(), List.of(), List.of(), List.of(MAP.line(-7000, -7000, 7000, 7000)));
        assertThat(minutes(across(), line)).isInfinite();
        assertThat(minutes(across(), cover(cell, (x, y) -> Math.abs(x / EAST - y / NORTH) < 0.0001 ? 3 : 1)))
                .isInfinite();
    }

    @Test
    void aGapOneCellWideInTheLandCoverStaysOpen() {
        assertThat(minutes(across(), cover(50, (x, y) -> x > 0 && x < 111 && !(y > 0 && y < 111) ? 3 : 1)))
                .isBetween(24.0, 24.8);
    }

    @Test
    void landCoverSlowsAllButRoadsAndFrictionIsMinutesAMetre() {
        Terrain forest = cover(50, (x, y) -> x > 0 ? 2 : 1);
        assertThat(minutes(across(), forest)).isCloseTo(12 + 60, within(1.5));
        assertThat(minutes(across().road(-1500, 0, 1500, 0), forest)).isCloseTo(24, within(0.05));
        assertThat(minutes(across(), new Terrain(EXTENT, 50, List.of(), List.of(), layer((x, y) -> 0.02), List.of())))
                .isCloseTo(40, within(0.2));
    }

    @Test
    void aPlaceInALakeOrOnNoDataMovesWithAWarning() {
        Problem lake = problem(across(), flat(MAP.at(-1100, 0).buffer(300 / EAST)), "1h");
        assertThat(lake.coverage().distance(0)).isCloseTo(0.012 * 1800, within(0.8));
        assertThat(lake.provenance().warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("place-moved");
            assertThat(warning.where().get(0)).matches("v: 2\\d\\d m");
        });
        assertThat(minutes(across(), hills((x, y) -> x < -556 ? Double.NaN : 5)))
                .isCloseTo(0.012 * 1556, within(0.8));
    }

    @Test
    void theRadiusThatWouldReachAPointDoes() {
        Terrain hills = hills((x, y) -> 500 + 100 * Math.sin(x / 400) * Math.cos(y / 300));
        double needed = problem(across(), hills, "5min")
                .provenance()
                .unreachable()
                .get(0)
                .distance();
        assertThat(needed).isGreaterThan(24).isEqualTo(minutes(across(), hills));
    }

    @Test
    void terrainNeedsMinutesAndEveryClassASpeed() {
        assertThatThrownBy(() -> problem(across(), flat(), "5km")).hasMessageContaining("must be a time");
        assertThatThrownBy(() -> problem(across(), cover(50, (x, y) -> x > 0 ? 40 : 1), "1h"))
                .hasMessageContaining("classes 1, 40, and there is no speed for 40");
    }

    @Test
    void aPlanHasItsPeopleBeforeAndAfterItsCatchmentsAndItsGridOfMinutes() {
        Sketch sketch = new Sketch()
                .add(Sketch.candidate("clinic", MAP.at(-2000, 0)).asExisting())
                .site("stop", 2000, 0)
                .village("a", -2500, 0, 100)
                .village("b", 2500, 0, 20)
                .village("c", 2000, 4000, 3);
        District district = sketch.district().withTerrain(flat());
        Problem problem = Problems.build(district, ScenarioJson.override(Scenario.EMPTY, Map.of("radius", "12min")));
        assertThat(AccessFigures.of(problem, new Plan(new int[][] {{1}}, new int[] {0, 1, Plan.UNALLOCATED})))
                .isEqualTo(new AccessFigures(
                        120,
                        0,
                        3,
                        List.of(
                                new AccessFigures.Within(30, 100, 120),
                                new AccessFigures.Within(60, 120, 123),
                                new AccessFigures.Within(120, 123, 123))));
        AccessMap map = AccessMap.of(
                district,
                problem.scenario(),
                Planner.plan(problem, SolveOptions.defaults()).plans().get(0));
        assertThat(map.catchments()).containsOnlyKeys("clinic", "stop");
        Geometry catchment = map.catchments().get("stop");
        assertThat(catchment.isValid()
                        && catchment.contains(MAP.at(2900, 0))
                        && Orientation.isCCW(catchment.getCoordinates()))
                .isTrue();
        assertThat(catchment.getArea() * EAST * NORTH / (Math.PI * 1e6)).isBetween(0.95, 1.01);
        assertThat(map.bands().get(60).contains(MAP.at(2000, 4000))).isTrue();
        Coordinate cell = new GridLocator(map.minutes().place()).toCell(30 + 2000 / EAST, 3000 / NORTH);
        assertThat(map.minutes().at(cell.x, cell.y)).isCloseTo(36f, within(0.5f));
    }

    /** The search from one site keeps steps from the last, and that from all goes square by square. */
    @Test
    void oneSearchFromAllSitesAgreesWithOneFromEach() {
        Sketch many = new Sketch();
        Random random = new Random(1);
        for (int place = 0; place < 400; place++) {
            many.village("p" + place, random.nextDouble(30_000), random.nextDouble(30_000), 1);
            if (place % 4 == 0) {
                many.site("s" + place, random.nextDouble(30_000), random.nextDouble(30_000));
            }
        }
        District district = many.road(0, 0, 30_000, 29_000).district();
        Terrain terrain = new Terrain(
                new Envelope(29.99, 30.29, -0.01, 0.29),
                100,
                List.of(Grids.of(
                        29.9, 0.4, 0.002, 250, 250, (x, y) -> 500 + 80 * Math.sin(300 * x) * Math.cos(200 * y))),
                List.of(),
                List.of(),
                List.of(Geometries.FACTORY.createLineString(
                        new Coordinate[] {new Coordinate(30, 0.2), new Coordinate(30.25, 0.05)})));
        Scenario scenario = ScenarioJson.override(Scenario.EMPTY, Map.of("radius", "50min"));
        TerrainAccess access = new TerrainAccess(
                new TerrainWalks(
                        new WalkSurface(
                                terrain,
                                new RoadNetwork(district.roads(), 50, Driving.SHORTEST, StopCheck.NEVER),
                                scenario,
                                StopCheck.NEVER),
                        district.demand(),
                        StopCheck.NEVER),
                district.sites(),
                StopCheck.NEVER);
        BitSet all = new BitSet();
        all.set(0, district.sites().size());
        double[] together = access.nearestOf(all, 400, 50);
        assertThat(Arrays.stream(together).filter(minutes -> minutes <= 50).count())
                .isBetween(300L, 399L);
        for (int point = 0; point < together.length; point++) {
            NearSites near = new NearSites();
            access.within(point, 50, near);
            near.sort();
            assertThat(near.size() == 0 ? Double.POSITIVE_INFINITY : near.distance(0))
                    .isEqualTo(together[point] <= 50 ? together[point] : Double.POSITIVE_INFINITY);
        }
    }
}
