package org.covertour.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.covertour.store.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures of docs/deployment.md, which says how to run it. It is no part of the tests, and needs Linux. */
class ServerBenchmark {
    private static final int CLIENTS = 50;
    private static final String SHORT_RUN = "{\"timeLimitSeconds\": 0.5}";

    @TempDir
    Path folder;

    @Test
    void readersWhileSolving() {
        try (Program server = Program.in(folder).atFullSpeed().start()) {
            Client api = server.client().with("Accept-Encoding", "gzip");
            List<String> paths = new ArrayList<>(List.of("/api/districts"));
            for (int seed = 0; seed < 2; seed++) {
                String district = api.upload(Samples.villages(400, seed));
                String run = api.run(district, Client.LONG_RUN);
                api.awaitPlan(run);
                paths.addAll(List.of(
                        "/api/runs/" + run, "/api/districts/" + district, "/api/districts/" + district + "/runs"));
            }
            for (String phase : List.of("first", "next")) {
                long[] nanos = read(api, paths, 20);
                System.out.printf(
                        "The %s 20 s: %d requests; median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms%n",
                        phase,
                        nanos.length,
                        nanos[nanos.length / 2] / 1e6,
                        nanos[nanos.length * 95 / 100] / 1e6,
                        nanos[nanos.length - 1] / 1e6);
            }
            assertThat(api.get("/q/metrics").text(200)).contains("covertour_runs{status=\"running\"} 2.0");
        }
    }

    @Test
    void manyRuns() throws IOException {
        try (Program server = Program.in(folder).atFullSpeed().start()) {
            Client api = server.client();
            List<String> districts = IntStream.range(0, 200)
                    .mapToObj(seed -> '"' + api.upload(Samples.villages(10 + seed % 40, seed)) + '"')
                    .toList();
            for (int round = 1; round <= 3; round++) {
                long start = System.nanoTime();
                JsonNode runs = api.post(
                                "/api/runs", "{\"districts\": %s, \"request\": %s}".formatted(districts, SHORT_RUN))
                        .json(202);
                long done = runs.valueStream()
                        .filter(run -> api.awaitEnd(run.get("id").asText())
                                .get("status")
                                .asText()
                                .equals("done"))
                        .count();
                System.out.printf(
                        "Round %d: %d of 200 runs done in %.0f s; %s%n",
                        round, done, (System.nanoTime() - start) / 1e9, memory(server, api));
            }
        }
    }

    @Test
    void killsAtRandomMoments() throws InterruptedException {
        Random random = new Random(1);
        Acknowledged acknowledged = new Acknowledged();
        for (int kill = 1; kill <= 20; kill++) {
            try (Program server = Program.in(folder).start()) {
                // One kill in four falls in the start-up, while the store recovers.
                Client api = kill % 4 == 0 ? null : server.client();
                CompletableFuture<Void> user = CompletableFuture.runAsync(() -> acknowledged.workUntilKilled(api));
                Thread.sleep(random.nextInt(4000));
                server.kill();
                user.join();
            }
        }
        try (Program server = Program.in(folder).start()) {
            acknowledged.check(server.client());
        }
    }

    @Test
    void sizeOfTheEmbeddedFile() throws IOException, InterruptedException {
        try (Program server = Program.in(folder).withHeap("2g").atFullSpeed().start()) {
            Client api = server.client();
            String run = api.run(api.upload(Samples.villages(15_000, 1)), Client.LONG_RUN);
            String churn = Samples.villages(5000, 2);
            for (int second = 1; second <= 200; second++) {
                api.delete("/api/districts/" + api.upload(churn)).text(204);
                Thread.sleep(1000);
                if (second % 50 == 0) {
                    System.out.printf("After %d uploads and deletions: %d MB%n", second, fileMegabytes());
                }
            }
            api.stop(run);
            server.terminate();
            System.out.printf("After the shutdown: %d MB%n", fileMegabytes());
        }
    }

    /** Each client asks again as soon as it has its answer. Gives the times in order. */
    private static long[] read(Client api, List<String> paths, int seconds) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        List<CompletableFuture<List<Long>>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.supplyAsync(
                        () -> {
                            List<Long> times = new ArrayList<>();
                            for (long start = System.nanoTime(); start - end < 0; start = System.nanoTime()) {
                                assertThat(api.get(paths.get((client + times.size()) % paths.size()))
                                                .status())
                                        .isEqualTo(200);
                                times.add(System.nanoTime() - start);
                            }
                            return times;
                        },
                        job -> new Thread(job).start()))
                .toList();
        return clients.stream()
                .flatMap(client -> client.join().stream())
                .mapToLong(Long::longValue)
                .sorted()
                .toArray();
    }

    private String memory(Program server, Client api) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        assertThat(new ProcessBuilder(jcmd, String.valueOf(server.pid()), "GC.run")
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
        String status = Files.readString(Path.of("/proc", String.valueOf(server.pid()), "status"));
        return "heap after a collection %.0f MB, resident %.0f MB, %.0f threads, file %d MB"
                .formatted(
                        figure(api.get("/q/metrics").text(200), "covertour_heap_used_bytes") / (1 << 20),
                        figure(status, "VmRSS:") / 1024,
                        figure(status, "Threads:"),
                        fileMegabytes());
    }

    private static double figure(String text, String label) {
        return Double.parseDouble(text.lines()
                .filter(line -> line.startsWith(label))
                .findFirst()
                .orElseThrow()
                .split("\\s+", 3)[1]);
    }

    private long fileMegabytes() throws IOException {
        return Files.size(folder.resolve("data/covertour.mv.db")) >> 20;
    }

    /** What the server has told a user who uploads, queues and reads without a pause. */
    private static final class Acknowledged {
        private final List<String> districts = new ArrayList<>();
        private final List<String> runs = new ArrayList<>();
        private final Map<String, JsonNode> lastSeen = new HashMap<>();

        void workUntilKilled(Client api) {
            try {
                while (api != null) {
                    districts.add(api.upload(Samples.villages(30, districts.size())));
                    if (districts.size() % 20 == 1) {
                        runs.add(api.run(districts.get(districts.size() - 1), SHORT_RUN));
                    }
                    runs.stream()
                            .filter(id -> !finished(id))
                            .limit(3)
                            .forEach(id ->
                                    lastSeen.put(id, api.get("/api/runs/" + id).json(200)));
                }
            } catch (UncheckedIOException killed) {
                // What was not answered was not acknowledged.
            }
        }

        void check(Client api) {
            districts.forEach(
                    id -> assertThat(api.get("/api/districts/" + id).json(200).get("features"))
                            .hasSize(30));
            int resumed = 0;
            int done = 0;
            for (String id : runs) {
                JsonNode run = api.awaitEnd(id);
                if (finished(id)) {
                    assertThat(run).isEqualTo(lastSeen.get(id));
                } else if (lastSeen.containsKey(id) && lastSeen.get(id).hasNonNull("result")) {
                    assertThat(run.hasNonNull("result")).isTrue();
                }
                resumed += run.get("attempts").asInt() > 1 ? 1 : 0;
                done += run.get("status").asText().equals("done") ? 1 : 0;
            }
            System.out.printf(
                    "All %d uploads and %d runs are there; %d were interrupted, and %d are done%n",
                    districts.size(), runs.size(), resumed, done);
        }

        private boolean finished(String id) {
            return lastSeen.containsKey(id) && lastSeen.get(id).hasNonNull("finishedAt");
        }
    }
}
