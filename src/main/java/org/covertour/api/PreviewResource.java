package org.covertour.api;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.covertour.io.importing.ImportProgress;
import org.jspecify.annotations.Nullable;

/** Shows how an upload would be read, and stores nothing. */
@Guarded
@Dependent
public class PreviewResource {
    @Inject
    Imports imports;

    @Inject
    ApiSettings settings;

    @POST
    public Response preview(
            @QueryParam("name") @Nullable String fileName, @Context HttpHeaders headers, InputStream body) {
        try (Upload upload = Upload.receive(headers, body, fileName, settings.maxUploadBytes())) {
            return Response.ok(imports.preview(upload, ImportProgress.NONE), MediaType.APPLICATION_JSON_TYPE)
                    .build();
        }
    }
}
