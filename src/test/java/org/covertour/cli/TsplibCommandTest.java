package org.covertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four nodes at the corners of a rectangle of 30 by 40, in the order 1, 2, 4, 3. */
class TsplibCommandTest extends CommandFixture {
    private static final String CORNERS = "NODE_COORD_SECTION/1 0 0/2 30 0/3 0 40/4 30 40/";
    private static final String LOADS = "TYPE : CVRP/DIMENSION : 4/EDGE_WEIGHT_TYPE : EUC_2D/CAPACITY : 10/" + CORNERS
            + "DEMAND_SECTION/1 0/2 8/3 5/4 5/DEPOT_SECTION/ 1/ -1/EOF";

    private Path instance(String name, String lines) throws Exception {
        return file(name, ("NAME : corners/" + lines).replace("/", "\r\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EUC_2D/" + CORNERS + " | 140",
                "MAN_2D/" + CORNERS + " | 140",
                "MAX_2D/" + CORNERS + " | 140",
                "ATT/" + CORNERS + " | 46",
                "CEIL_2D/NODE_COORD_SECTION/1 0 0/2 30.1 0/3 0 40/4 30.1 40 | 142",
                "EXACT_2D/NODE_COORD_SECTION/1 0 0/2 30.25 0/3 0 40/4 30.25 40 | 140.5",
                "GEO/NODE_COORD_SECTION/1 0 0/2 0 0.30/3 0 1/4 0 1.30 | 335",
                "EXPLICIT/EDGE_WEIGHT_FORMAT: UPPER_ROW/EDGE_WEIGHT_SECTION/30 40 50/50 40/30 | 140",
                "EXPLICIT/EDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW/EDGE_WEIGHT_SECTION/0 30 0 40 50/0 50 40 30 0 | 140",
                "EXPLICIT/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION/9999 1 9 9/9 9999 9 1/1 9 9999 9/9 9 1 9999 | 4"
            })
    void measuresATourAsItsTypeSays(String rest, double length) throws Exception {
        JsonNode plan = first(solve("{}", instance("a.tsp", "TYPE: TSP/DIMENSION: 4/EDGE_WEIGHT_TYPE: " + rest)));
        assertThat(objective(plan, "tourLength")).isEqualTo(length);
    }

    @Test
    void solvesDeliveriesAndWritesTheirSolution() throws Exception {
        Path solution = folder.resolve("a.sol");
        run("solve {} --steps 500 --out {}", instance("a.vrp", LOADS), solution).expect(0);
        assertThat(Files.readString(solution)).matches("(Route #[12]: (1|2 3|3 2)\n){2}Cost 180\n");
    }

    @Test
    void spacesFromAWebPageAreSpaces() throws Exception {
        Path solution = folder.resolve("a.sol");
        run("solve {} --steps 500 --out {}", instance("a.vrp", LOADS.replace(' ', '\u00a0')), solution)
                .expect(0);
        assertThat(Files.readString(solution)).endsWith("Cost 180\n");
    }

    @Test
    void aBenchmarkTakesItsReferenceFromTheSolutionBesideEachFile() throws Exception {
        instance("a.vrp", LOADS);
        file("a.sol", "Route #1: 1\nRoute #2: 2 3\nCost 180\n");
        assertThat(run("benchmark {} --steps 500 --seeds 3", folder).expect(0).words())
                .contains("3 of 3 runs", "3 of 3 match or beat", "0.000% at worst");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DEPOT_SECTION | TIME_WINDOW_SECTION/1 0 9/DEPOT_SECTION | TIME_WINDOW_SECTION",
                "CVRP | VRPTW | only TSP",
                "/4 30 40 | '' | cut off",
                "3 0 40 | 3 0 forty | line 9",
                "/ 1/ | / 1/ 2/ | several depots",
                "CAPACITY : 10/ | '' | CAPACITY",
                "/4 5 | /3 5 | each once"
            })
    void refusesWhatItCannotRestate(String right, String wrong, String words) throws Exception {
        assertThat(refusal("{}", instance("a.vrp", LOADS.replace(right, wrong))))
                .contains("a.vrp", words);
    }
}
