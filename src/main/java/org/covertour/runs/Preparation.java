package org.covertour.runs;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.covertour.district.District;
import org.covertour.io.json.RunRequest;
import org.covertour.io.json.RunRequestJson;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Message;
import org.covertour.model.problem.Problem;
import org.covertour.model.settings.Scenario;
import org.covertour.solve.SolveOptions;
import org.covertour.solve.fleet.Replanning;
import org.covertour.store.DistrictStore;
import org.covertour.travel.Problems;

/** From a stored district and a request to what the planner needs. */
final class Preparation {
    record Prepared(District district, Scenario scenario, SolveOptions options) {
        /** The measuring ends as soon as the test holds. */
        Function<Scenario, Problem> problems(BooleanSupplier stop) {
            return each -> Problems.build(district, each, stop);
        }
    }

    private final DistrictStore districts;
    private final Duration maxTimeLimit;

    Preparation(DistrictStore districts, Duration maxTimeLimit) {
        this.districts = districts;
        this.maxTimeLimit = maxTimeLimit;
    }

    /** Throws the faults of the settings. Those that only the distances show come when a problem is built. */
    Prepared prepare(String districtId, String requestJson) {
        District district = district(districtId);
        RunRequest request = read(district, requestJson);
        SolveOptions options = request.options();
        options.study().check();
        Replanning.check(request.scenario(), options);
        options.study().scenarios(request.scenario()).forEach(scenario -> Problems.check(district, scenario));
        if (options.timeLimit() == null && maxTimeLimit.compareTo(SolveOptions.LONGEST_UNLIMITED) < 0) {
            options = options.withTimeLimit(maxTimeLimit);
        }
        return new Prepared(district, request.scenario(), options);
    }

    private District district(String id) {
        return districts
                .district(id)
                .orElseThrow(() -> new BadInputException(Fault.inSetting("district", id, "It has been deleted.")));
    }

    private RunRequest read(District district, String requestJson) {
        RunRequest request = RunRequestJson.read(requestJson.getBytes(StandardCharsets.UTF_8), district.scenario());
        Duration limit = request.options().timeLimit();
        if (limit != null && limit.compareTo(maxTimeLimit) > 0) {
            throw new LimitException(Fault.inSetting(
                    "timeLimitSeconds",
                    String.valueOf(limit.toSeconds()),
                    Message.of(
                            "time-limit-too-long",
                            "this server's longest time limit is {seconds} seconds. Ask for less.",
                            maxTimeLimit.toSeconds())));
        }
        return request;
    }
}
