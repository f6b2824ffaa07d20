package org.covertour.io.tsplib;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.covertour.district.District;
import org.covertour.geo.Metric;
import org.covertour.io.json.JsonOutput;
import org.covertour.io.json.ProblemReader;
import org.covertour.io.read.DamagedFiles;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TextFiles;
import org.jspecify.annotations.Nullable;

/** Restates a TSP, ATSP or CVRP file as a problem file. Whatever it could not restate is refused, and never passed over. */
public final class TsplibReader {
    private static final Pattern FIRST_LINES =
            Pattern.compile("(?is)\\s*(NAME|TYPE|COMMENT|DIMENSION)\\s*:.*\\b(DIMENSION|EDGE_WEIGHT_TYPE)\\s*:.*");
    private static final Set<String> KNOWN = Set.of(
            "NAME",
            "TYPE",
            "COMMENT",
            "DIMENSION",
            "CAPACITY",
            "VEHICLES",
            "DISTANCE",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE",
            "NODE_COORD_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DISPLAY_DATA_SECTION",
            "DEMAND_SECTION",
            "DEPOT_SECTION");
    private static final Map<String, Metric> METRICS =
            Map.of("EUC_2D", Metric.PLANAR_ROUNDED, "EXACT_2D", Metric.PLANAR);
    private final TsplibFile file;
    private final int nodes;
    private final boolean deliveries;
    private final int depot;

    private TsplibReader(TsplibFile file) {
        this.file = file;
        if (!Set.of("TSP", "ATSP", "CVRP", "ACVRP", "DCVRP").contains(file.word("TYPE"))) {
            throw file.fault("TYPE", "only TSP, ATSP and CVRP can be read.");
        }
        Optional<String> unknown =
                file.keys().filter(key -> !KNOWN.contains(key)).findFirst();
        if (unknown.isPresent()) {
            throw file.fault(
                    unknown.get(),
                    "this cannot be read, and the problem would be another without it. Write the problem as a problem file.");
        }
        nodes = (int) file.number("DIMENSION");
        deliveries = file.word("TYPE").endsWith("VRP");
        depot = deliveries ? depot() : -1;
    }

    public static boolean recognises(InputFile input) {
        return DamagedFiles.reading(input.name(), "text", () -> {
            try (InputStream in = Files.newInputStream(input.path())) {
                return FIRST_LINES
                        .matcher(TsplibFile.plainBlanks(TextFiles.decode(in.readNBytes(4096))))
                        .matches();
            }
        });
    }

    public static District read(InputFile input, Reading reading) {
        return DamagedFiles.reading(input.name(), "TSPLIB", () -> {
            ByteArrayOutputStream problem = new ByteArrayOutputStream();
            try (BufferedReader text = new BufferedReader(TextFiles.open(input, null, reading.warnings()))) {
                TsplibReader reader = new TsplibReader(new TsplibFile(input.name(), text, reading.budget()));
                reading.budget()
                        .addMemory(input.name(), reader.metric() == null ? 24L * reader.nodes * reader.nodes : 0);
                JsonOutput.object(problem, reader::write);
            }
            try (JsonParser json = new JsonFactory().createParser(problem.toByteArray())) {
                json.nextToken();
                return ProblemReader.read(input.name(), input.stem(), json, reading);
            }
        });
    }

    private @Nullable Metric metric() {
        return METRICS.get(file.word("EDGE_WEIGHT_TYPE"));
    }

    private int depot() {
        double[] depots = file.has("DEPOT_SECTION")
                ? Arrays.stream(file.section("DEPOT_SECTION"))
                        .filter(node -> node != -1)
                        .toArray()
                : new double[] {1};
        if (depots.length != 1 || depots[0] < 1 || depots[0] > nodes) {
            throw file.fault("DEPOT_SECTION", "it must name one node. For several depots, write a problem file.");
        }
        return (int) depots[0] - 1;
    }

    private void write(JsonGenerator json) throws IOException {
        Metric metric = metric();
        json.writeStringField(
                "metric", Objects.requireNonNullElse(metric, Metric.PLANAR).key());
        JsonOutput.optional(json, "name", file.has("NAME") ? file.text("NAME", "") : null);
        writeSites(json, metric != null || file.has("NODE_COORD_SECTION"));
        if (metric == null) {
            json.writeArrayFieldStart("travel");
            for (double[] row : EdgeWeights.matrix(file, nodes)) {
                json.writeArray(row, 0, row.length);
            }
            json.writeEndArray();
        }
        if (deliveries) {
            writeDemand(json);
            writeTeams(json);
        }
        json.writeFieldName("objective");
        json.writeRawValue("{\"method\": \"weighted-sum\", \"weights\": [{\"tourLength\": 1}]}");
    }

    private void writeSites(JsonGenerator json, boolean placed) throws IOException {
        double[][] places = placed ? file.byNode("NODE_COORD_SECTION", nodes, 2) : new double[0][];
        json.writeArrayFieldStart("sites");
        for (int node = 0; node < nodes; node++) {
            json.writeStartObject();
            json.writeStringField("id", id(node));
            json.writeBooleanField("required", true);
            if (placed) {
                json.writeNumberField("x", places[node][0]);
                json.writeNumberField("y", places[node][1]);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** A customer's demand is the people of a point that only that customer's site reaches. */
    private void writeDemand(JsonGenerator json) throws IOException {
        double[][] demands = file.byNode("DEMAND_SECTION", nodes, 1);
        json.writeArrayFieldStart("demand");
        for (int node = 0; node < nodes; node++) {
            if (node != depot) {
                json.writeStartObject();
                json.writeStringField("id", id(node));
                json.writeNumberField("population", demands[node][0]);
                json.writeObjectFieldStart("access");
                json.writeNumberField(id(node), 0);
                json.writeEndObject();
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void writeTeams(JsonGenerator json) throws IOException {
        json.writeNumberField("minutesPerPerson", 0);
        json.writeArrayFieldStart("teams");
        json.writeStartObject();
        json.writeStringField("base", id(depot));
        json.writeNumberField("maxLoad", file.number("CAPACITY"));
        if (file.has("VEHICLES")) {
            json.writeNumberField("count", (int) file.number("VEHICLES"));
        }
        if (file.has("DISTANCE")) {
            json.writeNumberField("maxLength", file.number("DISTANCE"));
        }
        json.writeEndObject();
        json.writeEndArray();
    }

    private static String id(int node) {
        return String.valueOf(node + 1);
    }
}
