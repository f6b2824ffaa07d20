package org.covertour.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.covertour.store.Samples;
import org.covertour.store.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes on a real PostgreSQL. */
class ClusterIT {
    private static final String SCORE = "/result/plans/0/score";

    @Test
    void everyRunFinishesOnceThoughANodeDiesAndTheDatabaseRestarts(@TempDir Path folder) {
        TestPostgres postgres = TestPostgres.get();
        Program.Launch node = Program.in(folder)
                .with("DATABASE", postgres.newDatabase().url() + "&password=" + TestPostgres.PASSWORD);
        try (Program doomed = node.start()) {
            Client first = doomed.client();
            String district = first.upload(Samples.villages(300, 1));
            String stopped = first.run(district, Client.LONG_RUN);
            String inherited = first.run(district, Client.LONG_RUN);
            first.awaitPlan(stopped);
            double saved = first.awaitPlan(inherited).at(SCORE).asDouble();

            try (Program survivor = node.start()) {
                Client second = survivor.client();
                followAndStopFromElsewhere(second, stopped);
                List<String> batch = queueBatch(second);
                doomed.kill();

                JsonNode resumed =
                        second.awaitRun(inherited, run -> run.get("attempts").asInt() >= 2);
                assertThat(resumed.at(SCORE).asDouble()).isLessThanOrEqualTo(saved + 1e-6);
                for (String id : batch) {
                    assertThat(second.awaitEnd(id)
                                    .at("/result/plans/0/objectives/tourLength")
                                    .asDouble())
                            .isEqualTo(10);
                }

                loseTheDatabase(postgres, second);
                assertThat(second.stop(inherited).at(SCORE).asDouble())
                        .isPositive()
                        .isLessThanOrEqualTo(saved + 1e-6);

                survivor.terminate();
                String logs = doomed.output() + survivor.output();
                assertThat(logs)
                        .containsOnlyOnce("run=" + inherited)
                        .containsOnlyOnce("run=" + stopped)
                        .doesNotContain(TestPostgres.PASSWORD, "\tat ");
                // The kill may fall between a run's end and its line.
                batch.forEach(id -> assertThat(logs.lines().filter(line -> line.contains("run=" + id)))
                        .hasSizeLessThan(2));
            }
        }
    }

    private static void followAndStopFromElsewhere(Client elsewhere, String id) {
        CompletableFuture<Reply> stream =
                CompletableFuture.supplyAsync(() -> elsewhere.get("/api/runs/" + id + "/events"));
        assertThat(elsewhere.stop(id).get("status").asText()).isEqualTo("stopped");
        assertThat(stream.join().events())
                .extracting(Reply.Event::name)
                .contains("progress", "result")
                .endsWith("end");
    }

    private static List<String> queueBatch(Client api) {
        List<String> districts = Stream.generate(() -> '"' + api.upload(Samples.PROBLEM) + '"')
                .limit(6)
                .toList();
        return api.post("/api/runs", "{\"districts\": " + districts + "}")
                .json(202)
                .findValuesAsText("id");
    }

    private static void loseTheDatabase(TestPostgres postgres, Client api) {
        postgres.crash();
        try {
            CompletableFuture<Reply> ready = CompletableFuture.supplyAsync(() -> api.get("/q/health/ready"));
            assertThat(api.get("/api/districts").problem(503)).contains("The database cannot be reached");
            ready.join().json(503);
            api.get("/q/health/live").json(200);
        } finally {
            postgres.start();
        }
        Program.until(() -> api.get("/q/health/ready").status() == 200);
    }
}
