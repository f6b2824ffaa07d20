package org.covertour.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.covertour.model.Scenario;

/** The body of a request for a run: scenario keys, and how to solve. */
public final class RunRequestJson {
    private static final List<String> SOLVERS = List.of("auto", "exact", "heuristic");

    private RunRequestJson() {}

    /** Throws a {@link org.covertour.model.BadInputException} with all the faults. */
    public static RunRequest read(byte[] document, Scenario base) {
        return Members.read("request", document, request -> {
            Scenario scenario = ScenarioJson.read(request, base, List.of("solver", "timeLimitSeconds", "seed"));
            String solver = request.choice("solver", SOLVERS, name -> name);
            Double seconds = request.number("timeLimitSeconds");
            if (seconds != null && seconds <= 0) {
                request.fault("timeLimitSeconds", "it must be more than 0.");
            }
            return new RunRequest(scenario, solver == null ? "auto" : solver, seconds, seed(request));
        });
    }

    /** Read over {@link Scenario#EMPTY}, it gives the same request again. */
    public static void write(RunRequest request, OutputStream out) throws IOException {
        JsonOutput.object(out, json -> {
            ScenarioJson.writeMembers(json, request.scenario());
            json.writeStringField("solver", request.solver());
            JsonOutput.optional(json, "timeLimitSeconds", request.timeLimitSeconds());
            json.writeNumberField("seed", request.seed());
        });
    }

    private static long seed(Members request) {
        try {
            return Long.parseLong(request.text("seed", "0"));
        } catch (NumberFormatException e) {
            request.fault("seed", "it must be a whole number.");
            return 0;
        }
    }
}
