package org.covertour.travel.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.covertour.district.Road.Direction.BOTH;
import static org.covertour.district.Road.Direction.FORWARD;
import static org.covertour.model.settings.ScenarioSettings.DEPOT;
import static org.covertour.model.settings.ScenarioSettings.ROAD_TOLERANCE;

import java.util.List;
import java.util.Map;
import org.covertour.district.CandidateSite;
import org.covertour.io.json.ScenarioJson;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.InfeasibleException;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Site;
import org.covertour.model.settings.Scenario;
import org.covertour.travel.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Site a is at the west end of a road that runs east; b is a kilometre north of that road's middle. */
class RoadJunctionTest {
    private static final Scenario FROM_A = Sketch.WIDE.with(DEPOT, "a");

    private final Sketch sketch =
            new Sketch().site("a", -1000, 0).site("b", 0, 1000).road(-1000, 0, 1000, 0);

    @Test
    void roadsJoinWhereTheyCrossWithNoVertex() {
        assertDrive(sketch.road(0, -777, 0, 1000), FROM_A, 2000);
    }

    @Test
    void andWhereOneEndsOnAnother() {
        assertDrive(sketch.road(0, 0, 0, 1000), tolerance(0), 2000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void butNotAtABridgeOrATunnel(int level) {
        assertCutOff(sketch.road(BOTH, level, 0, -777, 0, 1000), FROM_A);
    }

    @Test
    void aBridgeIsEnteredAtItsEnds() {
        sketch.road(1000, 0, 1000, -200, 0, -200).road(BOTH, 1, 0, -200, 0, 200).road(0, 200, 0, 1000);
        assertDrive(sketch, FROM_A, 2000 + 200 + 1000 + 1200);
    }

    @Test
    void aShortBridgeGivesNoWayDownToTheRoadUnderIt() {
        sketch.road(0, -1000, 0, -15).road(BOTH, 1, 0, -15, 0, 15).road(0, 15, 0, 1000);
        assertCutOff(sketch, FROM_A);
    }

    @Test
    void aGapWithinTheToleranceIsJoinedAndCounts() {
        assertDrive(sketch.road(0, 49, 0, 1000), FROM_A, 2000);
        assertCutOff(sketch, tolerance(48));
    }

    @Test
    void aWiderGapNeedsAWiderTolerance() {
        assertCutOff(sketch.road(0, 51, 0, 1000), FROM_A);
        assertDrive(sketch, tolerance(60), 2000);
    }

    @Test
    void thereIsNoShortCutAcrossAHairpin() {
        assertDrive(
                new Sketch().site("a", 0, 0).site("b", 500, 30).road(0, 0, 2000, 0, 2000, 30, 500, 30), FROM_A, 3530);
    }

    @Test
    void theToleranceDoesNotUndoAOneWayBlock() {
        Sketch block = new Sketch().site("a", 30, 0).site("b", 0, 0);
        block.road(FORWARD, 0, 0, 0, 30, 0).road(FORWARD, 0, 30, 0, 30, 30);
        block.road(FORWARD, 0, 30, 30, 0, 30).road(FORWARD, 0, 0, 30, 0, 0);
        assertDrive(block, FROM_A, 90);
    }

    @Test
    void aRoadDrawnTwiceIsOneRoad() {
        assertDrive(sketch.road(0, 0, 0, 1000).road(0, 1000, 0, 0).road(-1000, 0, 1000, 0), FROM_A, 2000);
    }

    @Test
    void roadsJoinAcrossTheAntimeridian() {
        Sketch islands = new Sketch(180).site("a", -1000, 0).site("b", 300, 1000);
        assertDrive(islands.road(-1000, 0, 1000, 0).road(300, -500, 300, 1000), FROM_A, 2300);
    }

    @Test
    void aRequiredSiteThatIsCutOffLeavesNoPlan() {
        sketch.road(0, 500, 0, 1000)
                .add(new CandidateSite("c", "Hill post", sketch.at(0, 900), true, null, null, false, null));
        assertThatThrownBy(() -> sketch.problem(FROM_A))
                .isInstanceOf(InfeasibleException.class)
                .hasMessageContainingAll("c (Hill post)", "Raise roadTolerance to 1000m.");
    }

    @Test
    void aStandingFacilityThatIsCutOffStillServes() {
        sketch.road(0, 500, 0, 1000)
                .add(new CandidateSite("c", null, sketch.at(0, 900), false, null, null, true, null));
        Problem problem = sketch.village("p", 0, 600, 1).problem(FROM_A);
        assertThat(problem.sites()).extracting(Site::id).containsExactly("a", "c");
        assertThat(problem.coverage().distance(0)).isCloseTo(300, within(0.1));
    }

    @Test
    void withNoDepotTheTourIsOnThePieceWithTheMostSites() {
        Problem problem = sketch.road(0, 500, 0, 1000).site("c", 0, 600).problem();
        assertThat(problem.sites()).extracting(Site::id).containsExactly("b", "c");
    }

    @Test
    void piecesComeWithTheDepotsFirstAndThenByLength() {
        List<RoadPiece> pieces = RoadPiece.of(
                sketch.road(0, 500, 0, 1000).road(0, -500, 0, -5500).district(), FROM_A);
        assertThat(pieces).extracting(RoadPiece::connected).containsExactly(true, false, false);
        assertThat(pieces).extracting(piece -> Math.round(piece.metres())).containsExactly(2000L, 5000L, 500L);
        assertThat(pieces).extracting(RoadPiece::sites).containsExactly(1, 0, 1);
    }

    @Test
    void roadsOfNoLengthAreRefused() {
        assertThatThrownBy(() -> new Sketch().site("a", 0, 0).road(5, 5, 5, 5).problem())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("none of them has any length");
    }

    private static Scenario tolerance(double metres) {
        return FROM_A.with(ROAD_TOLERANCE, metres);
    }

    private static void assertDrive(Sketch sketch, Scenario scenario, double metres) {
        Problem problem = sketch.problem(scenario);
        assertThat(problem.provenance().warnings()).isEmpty();
        assertThat(problem.travel().length(0, 1)).isCloseTo(metres, within(0.1));
    }

    private static void assertCutOff(Sketch sketch, Scenario scenario) {
        Problem problem = sketch.problem(scenario);
        assertThat(problem.sites()).extracting(Site::id).containsExactly("a");
        assertThat(problem.provenance().warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("sites-off-network");
            assertThat(warning.where()).containsExactly("b");
        });
    }

    @Test
    void thePieceOfEachBaseIsConnected() {
        Scenario twoBases = ScenarioJson.override(
                Scenario.EMPTY,
                Map.of("teams", List.of(Map.of("id", "one", "base", "a"), Map.of("id", "two", "base", "b"))));
        assertThat(RoadPiece.of(
                        sketch.road(0, 500, 0, 1000).road(0, -500, 0, -5500).district(), twoBases))
                .extracting(piece -> Math.round(piece.metres()) + " " + piece.connected())
                .containsExactly("2000 true", "500 true", "5000 false");
    }
}
