package example.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What must hold on every server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class HostChecks {
    private static final String VILLAGES = """
            --part\r
            Content-Disposition: form-data; name="demand"; filename="villages.csv"\r
            \r
            id,longitude,latitude,population
            clinic,10.0,5.0,100
            ford,10.2,5.1,900
            école,10.21,5.11,50
            \r
            --part--\r
            """;

    private RunningHost host;

    abstract RunningHost start() throws IOException;

    @BeforeAll
    void startHost() throws IOException {
        host = start();
    }

    @AfterAll
    void stopHost() throws InterruptedException {
        if (host != null) {
            host.stop();
        }
    }

    @Test
    void anUploadIsPlannedWithTheHostsDistancesAndRule() throws Exception {
        String run = plan(json("planning/api/districts", VILLAGES, 201));

        JsonNode result = json("planning/api/runs/" + run, null, 200).get("result");
        assertThat(result.at("/plans/0/routes/0/stops")).hasToString("[\"clinic\",\"école\"]");
        assertThat(result.at("/plans/0/objectives/tourLength").asDouble()).isEqualTo(2 * (21_000 + 11_000));
        assertThat(result.at("/plans/0/objectives/allocationDistance").asDouble())
                .isEqualTo(900 * 2_000);
        assertThat(result.at("/plans/0/solver").asText()).isEqualTo("heuristic");
        assertThat(result.get("warnings").toString()).contains("exact solver", "No stop at the ford");
        assertThat(host.send("visitor", "planning/api/runs/" + run + "/export?format=gpx", null)
                        .body())
                .contains("<gpx", "école");
    }

    /** The fonts and the phrases come through the host's class loader. */
    @Test
    void thePlanIsPrintedInFrench() throws Exception {
        String run = plan(json("planning/api/districts", VILLAGES, 201));
        HttpResponse<byte[]> pdf = host.download("visitor", "planning/api/runs/" + run + "/export?format=pdf&lang=fr");

        assertThat(pdf.statusCode()).isEqualTo(200);
        try (PDDocument sheets = Loader.loadPDF(pdf.body())) {
            assertThat(new PDFTextStripper().getText(sheets)).contains("Plan des séances", "Où aller", "école");
        }
    }

    @Test
    void aLayerOfTheHostIsPlannedAndAnnounced() throws Exception {
        JsonNode district = json("planning/api/districts?layer=valley", "", 201);
        assertThat(district.get("name").asText()).isEqualTo("valley");
        String run = plan(district);

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() ->
                        assertThat(json("", null, 200).path(run).asText()).isEqualTo("nurse planned [[clinic, hill]]"));
        assertThat(json("planning/api/districts?layer=moon", "", 422).toString())
                .contains("moon");
    }

    @Test
    void aCalendarKeepsTheHostsRulesAndGivesThemAsReasons() throws Exception {
        String week = """
          {"radius": 3000, "depot": "clinic", "teams": {"count": 1}, "minutesPerPerson": 0.1,
           "calendar": {"start": "2027-01-04", "end": "2027-01-08"}}""";
        String run = plan(json("planning/api/districts?layer=valley", "", 201), week);
        JsonNode trip = json("planning/api/runs/" + run, null, 200).at("/result/plans/0/routes/0");

        assertThat(trip.get("stops")).hasToString("[\"clinic\",\"hill\"]");
        assertThat(trip.at("/days/0/date").asText()).isEqualTo("2027-01-07");
        assertThat(trip.get("why"))
                .map(reason -> reason.path("constraint").asText() + reason.get("days"))
                .containsExactly("No session on delivery day[1]", "The hill school prefers Thursdays[2,3,5]");
    }

    @Test
    void theInjectedPlannerHasTheExtensionsToo() throws Exception {
        assertThat(json("valley-route", null, 200)).hasToString("[\"clinic\",\"hill\"]");
    }

    @Test
    void thePageAndItsFilesAreUnderTheHostsPath() throws Exception {
        assertThat(host.send(null, "planning", null).headers().firstValue("Location"))
                .hasValueSatisfying(address -> assertThat(address).endsWith("/clinic/planning/"));
        HttpResponse<String> page = host.send(null, "planning/", null);
        assertThat(page.body()).contains("Covertour");
        List<String> files = Pattern.compile("(?:src|href)=\"(?!data:)([^\"]+)\"")
                .matcher(page.body())
                .results()
                .map(link -> link.group(1))
                .toList();
        assertThat(files).anyMatch(file -> file.endsWith(".js"));
        for (String file : files) {
            assertThat(host.send(null, "planning/" + file, null).statusCode())
                    .as(file)
                    .isEqualTo(200);
        }
        assertThat(json("planning/api/config", null, 200).get("baseMap").isNull())
                .isTrue();
    }

    @Test
    void theHostsSignInDecides() throws Exception {
        assertThat(host.send(null, "planning/api/districts", null).statusCode()).isEqualTo(401);
        assertThat(host.send(null, "planning/ogc/collections", null).statusCode())
                .isEqualTo(401);
        assertThat(host.send("visitor", "planning/api/districts", null).statusCode())
                .isEqualTo(200);
        assertThat(host.send("visitor", "planning/api/districts", VILLAGES).statusCode())
                .isEqualTo(403);
        assertThat(json("planning/api/me", null, 200)).hasToString("{\"name\":\"nurse\",\"role\":\"planner\"}");
    }

    @Test
    void theHostKeepsItsRootItsErrorsAndItsTables() throws Exception {
        assertThat(host.send(null, "", null).body()).startsWith("{");
        assertThat(host.send(null, "api/districts", null).body()).isEqualTo("Ask at the front desk.");
        assertThat(json("tables", null, 200))
                .map(table -> table.asText().toLowerCase(Locale.ROOT))
                .contains("villages", "covertour_runs")
                .allMatch(table -> table.equals("villages") || table.startsWith("covertour_"));
    }

    private String plan(JsonNode district) throws Exception {
        return plan(district, "{\"radius\": 3000, \"depot\": \"clinic\", \"solver\": \"exact\"}");
    }

    /** Returns the run's id once its events have ended. */
    private String plan(JsonNode district, String settings) throws Exception {
        String run = json("planning/api/districts/" + district.get("id").asText() + "/runs", settings, 202)
                .get("id")
                .asText();
        assertThat(host.send("nurse", "planning/api/runs/" + run + "/events", null)
                        .body())
                .contains("\"done\"");
        return run;
    }

    private JsonNode json(String path, String body, int status) throws Exception {
        HttpResponse<String> response = host.send("nurse", path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return new ObjectMapper().readTree(response.body());
    }
}
