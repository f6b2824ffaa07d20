package org.covertour.api;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.covertour.model.fault.BadInputException;
import org.covertour.store.Failure;
import org.covertour.store.StoreException;
import org.jspecify.annotations.Nullable;

/** An upload that tells of its progress as server-sent events, and ends when its client hangs up. */
@Guarded
@Dependent
public class ImportResource {
    private static final System.Logger LOG = System.getLogger(ImportResource.class.getName());

    @Inject
    Imports imports;

    @Inject
    ApiSettings settings;

    @POST
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public void upload(
            @QueryParam("name") @Nullable String fileName,
            @QueryParam("preview") boolean preview,
            @QueryParam("outline") boolean outline,
            @Context HttpHeaders headers,
            @Context SecurityContext security,
            @Context SseEventSink sink,
            @Context Sse sse,
            InputStream body) {
        String owner = Caller.of(security).name();
        try (Upload upload = Upload.receive(headers, body, fileName, settings.maxUploadBytes())) {
            ImportEvents events = new ImportEvents(sink, sse);
            events.step(ImportEvents.READING);
            try {
                if (outline) {
                    events.end("outline", oneLine(imports.outline(upload, events)));
                } else if (preview) {
                    events.end("preview", oneLine(imports.preview(upload, events)));
                } else {
                    events.end(
                            "district",
                            imports.withNotes(imports.add(upload, events, owner))
                                    .toString());
                }
            } catch (RuntimeException e) {
                events.end("error", problem(e).toJson().toString());
            }
        }
    }

    private static String oneLine(byte[] json) {
        return new String(json, StandardCharsets.UTF_8).strip();
    }

    /** The status has been sent, so no exception mapper can answer. */
    private static ProblemDetails problem(RuntimeException thrown) {
        if (thrown instanceof ApiException refused) {
            return refused.problem();
        } else if (thrown instanceof BadInputException bad) {
            return ProblemDetails.of(Failure.of(bad));
        } else if (thrown instanceof StoreException store) {
            return ErrorMappers.logged(store);
        }
        LOG.log(System.Logger.Level.ERROR, "An import failed", thrown);
        return ProblemDetails.of(500, "Reading failed through a fault in Covertour. The server's log has the details.");
    }
}
