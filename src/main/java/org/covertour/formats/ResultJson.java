package org.covertour.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covertour.formats.table.Faults;
import org.covertour.formats.table.Guard;
import org.covertour.formats.table.InputFile;
import org.covertour.formats.table.TextFiles;
import org.covertour.formats.table.Warnings;
import org.covertour.model.DistanceKind;
import org.covertour.model.PerObjective;
import org.covertour.model.Result;
import org.covertour.model.ResultPlan;
import org.covertour.model.Scenario;
import org.covertour.model.Unreachable;
import org.jspecify.annotations.Nullable;

/** A result as JSON, in and out. */
public final class ResultJson {
    private static final String FORMAT = "covertour-result/1";

    private ResultJson() {}

    /** Leaves the stream open. */
    public static void write(Result result, OutputStream out) throws IOException {
        JsonOutput.object(out, json -> {
            json.writeStringField("format", FORMAT);
            write(json, "ideal", result.ideal(), result.scenario());
            write(json, "scale", result.scale(), result.scenario());
            json.writeObjectFieldStart("scenario");
            Scenario scenario = result.scenario();
            ScenarioJson.writeMembers(json, scenario.withObjective(scenario.criterionOrDefault(), scenario.weights()));
            json.writeEndObject();
            json.writeObjectFieldStart("distance");
            json.writeStringField("travel", result.travelKind().key());
            json.writeStringField("access", result.accessKind().key());
            json.writeEndObject();
            writeUnreachable(json, result);
            NoticeJson.writeWarnings(json, result.warnings());
            JsonOutput.number(json, "seconds", result.seconds());
            json.writeArrayFieldStart("plans");
            for (ResultPlan plan : result.plans()) {
                writePlan(json, plan, scenario);
            }
            json.writeEndArray();
        });
    }

    /** Reads what {@link #write} wrote. */
    public static Result read(InputStream in) throws IOException {
        return Members.read("result", new InputStreamReader(in, UTF_8), ResultJson::result);
    }

    /** Reads a user's file, in any encoding. Throws a {@link org.covertour.model.BadInputException}. */
    public static Result read(InputFile file) {
        Reader text = Guard.reading(file.name(), "JSON", () -> TextFiles.open(file, null, new Warnings()));
        return Members.read(file.name(), text, result -> {
            if (!FORMAT.equals(result.raw("format"))) {
                throw Faults.refusal(
                        file.name(), "is not a result: its \"format\" is not " + FORMAT + ". Name the result first.");
            }
            return result(result);
        });
    }

    private static void writeUnreachable(JsonGenerator json, Result result) throws IOException {
        json.writeArrayFieldStart("unreachable");
        for (Unreachable point : result.unreachable()) {
            json.writeStartObject();
            json.writeStringField("id", point.id());
            json.writeStringField("nearestSite", point.nearestSite());
            JsonOutput.number(json, "distance", point.distance());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!result.unreachable().isEmpty()) {
            JsonOutput.number(json, "radiusForAll", result.radiusForAll());
        }
    }

    private static void writePlan(JsonGenerator json, ResultPlan plan, Scenario scenario) throws IOException {
        json.writeStartObject();
        write(json, "weights", plan.weights(), scenario);
        json.writeStringField("status", plan.optimal() ? "optimal" : "feasible");
        json.writeStringField("solver", plan.solver());
        JsonOutput.number(json, "score", plan.score());
        JsonOutput.number(json, "bound", plan.bound());
        JsonOutput.number(json, "gap", plan.gap());
        write(json, "objectives", plan.objectives(), scenario);
        json.writeArrayFieldStart("routes");
        for (ResultPlan.Route route : plan.routes()) {
            json.writeStartObject();
            JsonOutput.texts(json, "stops", route.stops());
            JsonOutput.number(json, "length", route.length());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("allocation");
        for (Map.Entry<String, String> point : plan.allocation().entrySet()) {
            json.writeStringField(point.getKey(), point.getValue());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("stopTime");
        for (Map.Entry<String, Double> stop : plan.stopTime().entrySet()) {
            JsonOutput.number(json, stop.getKey(), stop.getValue());
        }
        json.writeEndObject();
        JsonOutput.texts(json, "backedUp", plan.backedUp());
        JsonOutput.number(json, "backedUpPercent", plan.backedUpPercent());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, String key, @Nullable PerObjective numbers, Scenario scenario) throws IOException {
        if (numbers != null) {
            json.writeFieldName(key);
            ScenarioJson.write(json, numbers, scenario);
        }
    }

    private static Result result(Members result) {
        result.require("scenario", "plans");
        Members distance = result.object("distance");
        return new Result(
                result.raw("ideal") == null ? null : ScenarioJson.perObjective(result.object("ideal")),
                result.raw("scale") == null ? null : ScenarioJson.perObjective(result.object("scale")),
                ScenarioJson.read(result.object("scenario"), Scenario.EMPTY, List.of()),
                kind(distance, "travel"),
                kind(distance, "access"),
                result.objects("unreachable").stream()
                        .map(point -> new Unreachable(point.text("id", ""), point.text("nearestSite"), point.number("distance")))
                        .toList(),
                result.number("radiusForAll"),
                NoticeJson.readWarnings(result),
                result.number("seconds", 0),
                result.objects("plans").stream().map(ResultJson::plan).toList());
    }

    private static DistanceKind kind(Members distance, String key) {
        DistanceKind kind = distance.choice(key, List.of(DistanceKind.values()), DistanceKind::key);
        return kind == null ? DistanceKind.STRAIGHT : kind;
    }

    private static ResultPlan plan(Members plan) {
        plan.require("weights", "status", "score", "objectives", "routes", "allocation");
        Members sites = plan.object("allocation");
        Map<String, String> allocation = new LinkedHashMap<>();
        for (String point : sites.keys()) {
            String site = sites.text(point);
            if (site != null) {
                allocation.put(point, site);
            }
        }
        Members times = plan.object("stopTime");
        Map<String, Double> stopTime = new LinkedHashMap<>();
        times.keys().forEach(stop -> stopTime.put(stop, times.number(stop, 0)));
        return new ResultPlan(
                ScenarioJson.perObjective(plan.object("weights")),
                "optimal".equals(plan.choice("status", List.of("optimal", "feasible"), status -> status)),
                plan.text("solver", ""),
                plan.number("score", 0),
                plan.number("bound"),
                plan.number("gap"),
                ScenarioJson.perObjective(plan.object("objectives")),
                plan.objects("routes").stream()
                        .map(route -> new ResultPlan.Route(route.texts("stops"), route.number("length", 0)))
                        .toList(),
                allocation,
                stopTime,
                plan.texts("backedUp"),
                plan.number("backedUpPercent", 0));
    }
}
