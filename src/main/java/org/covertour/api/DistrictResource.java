package org.covertour.api;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.covertour.io.importing.ImportProgress;
import org.covertour.runs.RunQueue;
import org.covertour.store.DistrictStore;
import org.covertour.store.DistrictSummary;
import org.covertour.store.Document;
import org.covertour.store.RunStore;
import org.covertour.store.StoredRun;
import org.jspecify.annotations.Nullable;

/** Districts, and the runs of one district. */
@Guarded
@Dependent
public class DistrictResource {
    @Inject
    DistrictStore districts;

    @Inject
    RunStore runs;

    @Inject
    RunQueue queue;

    @Inject
    HeavyWork heavyWork;

    @Inject
    Exports exports;

    @Inject
    ApiSettings settings;

    @Inject
    Imports imports;

    @POST
    public Response upload(
            @QueryParam("name") @Nullable String fileName,
            @QueryParam("layer") @Nullable String layer,
            @Context HttpHeaders headers,
            @Context SecurityContext security,
            @Context UriInfo uri,
            InputStream body) {
        String owner = Caller.of(security).name();
        if (layer != null) {
            return created(imports.addLayer(layer, owner), uri);
        }
        try (Upload upload = Upload.receive(headers, body, fileName, settings.maxUploadBytes())) {
            return created(imports.add(upload, ImportProgress.NONE, owner), uri);
        }
    }

    private Response created(DistrictSummary added, UriInfo uri) {
        return Json.response(201, imports.withNotes(added))
                .location(UriBuilder.fromUri(settings.address(uri))
                        .path(added.id())
                        .build())
                .build();
    }

    @GET
    public Response list() {
        return Json.response(200, Json.array(districts.list(), Json::of)).build();
    }

    @GET
    @Path("{id}")
    public Response district(
            @PathParam("id") String id,
            @QueryParam("terrain") @DefaultValue("true") boolean terrain,
            @HeaderParam("Accept-Encoding") @Nullable String encodings) {
        String type = find(id).problemFile() ? MediaType.APPLICATION_JSON : "application/geo+json";
        Document document = districts
                .document(id)
                .map(whole -> terrain ? whole : whole.withoutGrids())
                .orElseThrow(() -> ApiException.notFound("district", id));
        Response.ResponseBuilder response = Response.ok().type(type).header(HttpHeaders.VARY, "Accept-Encoding");
        if (encodings != null && encodings.matches("(?i).*\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$)).*")) {
            return response.header(HttpHeaders.CONTENT_ENCODING, "gzip")
                    .entity(document.gzipped())
                    .build();
        }
        return response.entity((StreamingOutput) document::writeJsonTo).build();
    }

    @GET
    @Path("{id}/summary")
    public Response summary(@PathParam("id") String id) {
        return Json.response(200, imports.withNotes(find(id))).build();
    }

    @GET
    @Path("{id}/road-pieces")
    public Response roadPieces(@PathParam("id") String id, @Context UriInfo uri) {
        return exports.roadPieces(id, uri);
    }

    @DELETE
    @Path("{id}")
    public Response delete(@PathParam("id") String id, @Context SecurityContext security) {
        Caller.of(security).mustOwn(find(id));
        districts.delete(id);
        return Response.noContent().build();
    }

    @POST
    @Path("{id}/runs")
    public Response run(
            @PathParam("id") String id, @Context SecurityContext security, @Context UriInfo uri, InputStream body) {
        Caller caller = Caller.of(security);
        DistrictSummary district = find(id);
        caller.mustBeAllowedToRun(district);
        byte[] request = Json.body(body, Json.RUN_MEGABYTES);
        StoredRun run =
                heavyWork.inTurn(() -> queue.submit(district, RunNames.newRun(Json.parseObject(request), caller)));
        return Json.response(202, Json.of(run))
                .location(UriBuilder.fromUri(settings.address(uri))
                        .path("../../../runs/" + run.id())
                        .build()
                        .normalize())
                .build();
    }

    @GET
    @Path("{id}/runs")
    public Response runs(@PathParam("id") String id) {
        return Json.response(200, Json.array(runs.ofDistrict(find(id).id()), Json::of))
                .build();
    }

    private DistrictSummary find(String id) {
        return districts.summary(id).orElseThrow(() -> ApiException.notFound("district", id));
    }
}
