package org.covertour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BenchmarkCommandTest extends CommandFixture {
    @Test
    void theExampleIsWhatItsSeedGenerates() throws Exception {
        assertThat(run("generate --seed 1").expect(0).out()).isEqualToIgnoringNewLines(Files.readString(PAPER_SIZE));
        assertThat(run("generate --seed 2").out())
                .doesNotContain(
                        MAPPER.readTree(PAPER_SIZE.toFile()).get("sites").toString());
    }

    @Test
    void everyGeneratedPointHasTwoSitesInReach() throws Exception {
        JsonNode problem = MAPPER.readTree(run("generate --sites 40 --points 150 --equal-weights")
                .expect(0)
                .out());

        assertThat(problem.get("sites")).hasSize(40);
        assertThat(problem.get("demand"))
                .hasSize(150)
                .allSatisfy(point -> assertThat(problem.get("sites"))
                        .filteredOn(site ->
                                distance(site, point) <= problem.get("radius").asDouble())
                        .hasSizeGreaterThanOrEqualTo(2));
    }

    private static double distance(JsonNode from, JsonNode to) {
        return Math.hypot(
                from.get("x").asDouble() - to.get("x").asDouble(),
                from.get("y").asDouble() - to.get("y").asDouble());
    }

    @Test
    void aFolderIsSolvedSavedAndCompared() throws Exception {
        Path figures = folder.resolve("figures.tsv");
        line();
        run("generate --sites 4 --points 5 --equal-weights --weighted-sum --out {}", folder.resolve("random.json"))
                .expect(0);

        assertThat(run("benchmark {} --out {}", folder, figures).expect(0).words())
                .contains("line.json 4 3 1 of 1 0.175 0.000%", "2 of 2 files solved and checked, 2 proven");
        assertThat(run("benchmark {} --against {}", folder, figures).expect(0).words())
                .contains("2 of 2 match or beat the reference");
        assertThat(run("benchmark {} --against {}", folder, file("best.tsv", "file\tscore\nline.json\t0.125\n"))
                        .expect(0)
                        .words())
                .contains("0 of 1 match or beat the reference; on average 5.000% above it");
    }

    @Test
    void aFileThatFailsIsReportedAndTheRestRun() throws Exception {
        assertThat(run("benchmark {}", folder).expect(2).err()).contains("holds no .json");
        file("broken.json", "{");
        line();

        assertThat(run("benchmark {}", folder).expect(1).words())
                .contains("Failed: broken.json", "1 of 2 files solved");
    }
}
