package org.covertour.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.covertour.io.json.NoticeTrees;
import org.covertour.model.fault.Fault;
import org.covertour.store.Failure;
import org.jspecify.annotations.Nullable;

/**
 * An error as RFC 9457 has it.
 *
 * @param code tells programs why a run has no plan
 * @param notices the detail as data: an object with the member {@code faults} or {@code refusal}
 */
public record ProblemDetails(
        int status, String title, String detail, @Nullable String code, ObjectNode notices) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** From a fault's code to the error that RFC 6750, section 3.1, has for it. */
    private static final Map<String, String> BEARER_ERRORS =
            Map.of("empty-token", "invalid_request", "invalid-token", "invalid_token", "no-role", "insufficient_scope");

    public static ProblemDetails of(int status, CharSequence detail) {
        return of(status, codeOf(status), detail);
    }

    public static ProblemDetails of(int status, String faultCode, CharSequence detail) {
        return new ProblemDetails(
                status,
                titleOf(status),
                detail.toString(),
                null,
                NoticeTrees.faults(List.of(Fault.of(faultCode, detail))));
    }

    static ProblemDetails of(Failure failure) {
        String code = failure.kind().code();
        return switch (failure.kind()) {
            case BAD_INPUT -> of(failure, 422, titleOf(422), null);
            case INFEASIBLE -> of(failure, 422, "No plan can meet the rules", code);
            case NO_PLAN_IN_TIME -> of(failure, 422, "No plan was found in the time", code);
            case OUT_OF_MEMORY -> of(failure, 422, "The run is too large for the server", code);
            case CRASHES, INTERNAL -> of(failure, 500, titleOf(500), null);
        };
    }

    private static ProblemDetails of(Failure failure, int status, String title, @Nullable String code) {
        return new ProblemDetails(status, title, failure.message(), code, failure.notices());
    }

    /** For a fault of which the status says all that a program can use. */
    private static String codeOf(int status) {
        return switch (status) {
            case 401 -> "not-signed-in";
            case 403 -> "forbidden";
            case 404 -> "not-found";
            case 409 -> "run-has-no-plan";
            case 413 -> "too-large";
            case 429 -> "busy";
            case 503 -> "unavailable";
            case 507 -> "disk-full";
            default -> status < 500 ? "bad-request" : "internal";
        };
    }

    private static String titleOf(int status) {
        Response.Status standard = Response.Status.fromStatusCode(status);
        return switch (status) {
            case 422 -> "The input cannot be used";
            case 507 -> "Insufficient Storage";
            default -> standard == null ? "Error" : standard.getReasonPhrase();
        };
    }

    public ObjectNode toJson() {
        ObjectNode json =
                Json.object().put("title", title).put("status", status).put("detail", detail);
        if (code != null) {
            json.put("code", code);
        }
        return json.setAll(notices);
    }

    public Response toResponse() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(Json.bytes(toJson()));
        String error = BEARER_ERRORS.get(notices.at("/faults/0/code").asText());
        if (status == 401 || error != null) {
            response.header(
                    "WWW-Authenticate",
                    "Bearer realm=\"Covertour\"" + (error == null ? "" : ", error=\"" + error + '"'));
        } else if (status == 429 || status == 503) {
            response.header("Retry-After", 5);
        }
        return response.build();
    }
}
