package org.covertour.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.covertour.io.grid.Grids;
import org.covertour.io.osm.Extract;
import org.covertour.server.Client.Part;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A district from an extract and two grids, through the API and the store. */
class OpenDataIT {
    private static final String WALK =
            "{\"radius\": \"45min\", \"objective\": {\"method\": \"weighted-sum\", \"weights\": [{\"tourLength\": 1, \"allocationDistance\": 1}]}}";

    @TempDir
    static Path folder;

    private static Program server;
    private static Client api;

    @BeforeAll
    static void start() {
        server = Program.in(folder).start("--no-example");
        api = server.client();
    }

    @AfterAll
    static void stop() {
        server.close();
        assertThat(server.output()).doesNotContain("ERROR", "Exception");
    }

    @Test
    void anImportTellsItsStepsAndItsDistrictPlansAlikeAfterABackup() throws IOException {
        Path extract = new Extract()
                .node(1, 0, 0, "place=village,name=West")
                .node(2, 20, 0, "place=village,name=East")
                .way(1, "highway=primary", 1, 2)
                .pbf(folder.resolve("valley.osm.pbf"), true);
        Path people =
                Grids.write(Grids.of(29.995, 0.005, 0.001, 30, 10, (lon, lat) -> 2), folder.resolve("people.tif"));
        Path ramp = Grids.write(
                Grids.of(29.9, 0.1, 0.002, 110, 100, (lon, lat) -> 2000 + 10_000 * (lon - 30)),
                folder.resolve("ramp.tif"));

        List<Reply.Event> events = api.postForm(
                        "/api/imports",
                        Part.of("osm", extract),
                        Part.of("population", people),
                        Part.of("elevation", ramp))
                .events();

        assertThat(events).extracting(Reply.Event::name).startsWith("progress").endsWith("district");
        JsonNode summary = events.get(events.size() - 1).data();
        assertThat(summary.get("steps").toString()).contains("valley.osm.pbf", "600 people", "ramp.tif");
        assertThat(events.subList(1, events.size() - 1))
                .extracting(event -> event.data().get("activity"))
                .containsExactlyElementsOf(summary.get("steps"));
        String id = summary.get("id").asText();
        JsonNode run = api.solve(id, WALK);
        JsonNode before = run.get("result");
        hasLayersForAMap(id, run);
        assertThat(before.at("/distance/access").asText()).isEqualTo("terrain");
        assertThat(before.at("/population/served").asDouble()).isEqualTo(600);

        server.terminate();
        assertThat(server.output()).doesNotContain("ERROR", "Exception");
        server = Program.in(folder).restored("--no-example");
        api = server.client();

        assertThat(api.get("/api/districts/" + id + "/summary").json(200)).isEqualTo(summary);
        assertThat(api.solve(id, WALK).at("/result/plans/0/objectives")).isEqualTo(before.at("/plans/0/objectives"));
    }

    private static void hasLayersForAMap(String district, JsonNode run) throws IOException {
        String path = "/api/runs/" + run.get("id").asText() + "/access-map";
        JsonNode layers = api.get(path + "?plan=1").json(200);
        assertThat(layers.at("/bounds/0").asDouble()).isBetween(29.8, 30.0);
        assertThat(layers.get("catchments").findValuesAsText("id"))
                .isNotEmpty()
                .isSubsetOf(run.at("/result/plans/0/routes/0/stops")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
        BufferedImage picture = ImageIO.read(
                new ByteArrayInputStream(api.get(path + ".png").response().body()));
        assertThat("#%06x".formatted(picture.getRGB(picture.getWidth() / 2, picture.getHeight() / 2) & 0xffffff))
                .isIn(layers.get("legend").findValuesAsText("colour"));
        for (String output : List.of(
                path,
                path.replace("access-map", "itinerary"),
                path.replace("access-map", "export?format=csv"),
                "/ogc/collections/district-" + district + "-sites/items")) {
            assertThat(api.get(output).text(200)).as(output).contains("OpenStreetMap contributors");
        }
        assertThat(api.get(path + "?plan=2").problem(422)).contains("1 plan");
        JsonNode whole = api.get("/api/districts/" + district).json(200);
        ((ObjectNode) whole.get("terrain")).retain("west", "south", "east", "north", "cellMetres");
        assertThat(api.get("/api/districts/" + district + "?terrain=false").json(200))
                .isEqualTo(whole);
        assertThat(api.get("/api/districts/" + district + "/road-pieces?base=n1&base=East")
                        .json(200)
                        .findValuesAsText("connected"))
                .containsExactly("true");
    }

    @Test
    void aPreviewAndAnOutlineComeAsEventsAndStoreNothing() throws IOException {
        JsonNode before = api.get("/api/districts").json(200);
        Part people = Part.of(
                "population", Grids.write(Grids.of(30, 1, 0.25, 2, 4, (lon, lat) -> 2), folder.resolve("few.tif")));
        List<Reply.Event> preview =
                api.postForm("/api/imports?preview=true", people).events();
        assertThat(preview).extracting(Reply.Event::name).containsExactly("progress", "progress", "preview");
        assertThat(preview.get(2).data().get("demand").asInt()).isEqualTo(8);
        List<Reply.Event> outline =
                api.postForm("/api/imports?outline=true", people).events();
        assertThat(outline).extracting(Reply.Event::name).containsExactly("progress", "outline");
        assertThat(outline.get(1).data().at("/extents/population").toString()).isEqualTo("[30.0,0.0,30.5,1.0]");
        assertThat(api.get("/api/districts").json(200)).isEqualTo(before);
    }

    @Test
    void aFaultOfTheFilesIsTheLastEventAndOneOfTheUploadAStatus() {
        List<Reply.Event> events = api.postForm("/api/imports", new Part("population", "people.tif", "no grid"))
                .events();

        assertThat(events).extracting(Reply.Event::name).containsExactly("progress", "error");
        assertThat(events.get(1).data().get("status").asInt()).isEqualTo(422);
        assertThat(events.get(1).data().at("/faults/0/file").asText()).isEqualTo("people.tif");
        assertThat(api.postForm("/api/imports", new Part("people", "a.tif", "x"))
                        .problem(422))
                .contains("population");
    }

    @Test
    void hangingUpCancelsAnImport() throws IOException {
        JsonNode before = api.get("/api/districts").json(200);
        Path large =
                Grids.write(Grids.of(30, 0.3, 0.0001, 3000, 3000, (lon, lat) -> 0.01), folder.resolve("large.tif"));

        try (InputStream events = api.postForm(
                        "/api/imports", HttpResponse.BodyHandlers.ofInputStream(), Part.of("population", large))
                .body()) {
            assertThat(new BufferedReader(new InputStreamReader(events, StandardCharsets.UTF_8)).readLine())
                    .endsWith("progress");
        }

        // The upload's files go last of all.
        Program.until(() -> {
            try (Stream<Path> files = Files.list(folder.resolve("tmp"))) {
                return files.noneMatch(file -> file.toString().contains("covertour-upload"));
            }
        });
        assertThat(api.get("/api/districts").json(200)).isEqualTo(before);
    }
}
