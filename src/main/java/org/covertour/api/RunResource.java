package org.covertour.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.runs.RunQueue;
import org.covertour.store.DistrictStore;
import org.covertour.store.DistrictSummary;
import org.covertour.store.Document;
import org.covertour.store.RunStore;
import org.covertour.store.StoredRun;

/** Runs. Everything goes through the store, so it does not matter which node is asked. */
@Guarded
@Dependent
public class RunResource {
    @Inject
    DistrictStore districts;

    @Inject
    RunStore runs;

    @Inject
    RunQueue queue;

    @Inject
    RunEvents events;

    @Inject
    HeavyWork heavyWork;

    @Inject
    Exports exports;

    @Inject
    SessionMoves moves;

    @Inject
    AccessLayers accessLayers;

    @POST
    public Response runMany(@Context SecurityContext security, InputStream body) {
        Caller caller = Caller.of(security);
        ObjectNode json = Json.readObject(body);
        JsonNode ids = json.path("districts");
        JsonNode request = json.has("request") ? json.get("request") : Json.object();
        boolean listsIds = ids.isArray() && !ids.isEmpty() && ids.valueStream().allMatch(JsonNode::isTextual);
        if (!listsIds || !(request instanceof ObjectNode settings) || json.size() > (json.has("request") ? 2 : 1)) {
            throw new ApiException(422, "The body must be {\"districts\": [\"id\", ...], \"request\": {...}}.");
        }
        List<DistrictSummary> chosen =
                findDistricts(ids.valueStream().map(JsonNode::asText).toList());
        chosen.forEach(caller::mustBeAllowedToRun);
        List<StoredRun> queued = heavyWork.inTurn(() -> queue.submitAll(chosen, RunNames.newRun(settings, caller)));
        return Json.response(202, Json.array(queued, Json::of)).build();
    }

    @GET
    @Path("{id}")
    public Response run(@PathParam("id") String id) {
        ObjectNode json = Json.of(find(id));
        String result = runs.resultDocument(id).map(Document::json).orElse("null");
        return Json.response(200, json.putRawValue("result", new RawValue(result)))
                .build();
    }

    @GET
    @Path("{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public void events(@PathParam("id") String id, @Context SseEventSink sink, @Context Sse sse) {
        events.follow(find(id), sink, sse);
    }

    @GET
    @Path("{id}/export")
    public Response export(@PathParam("id") String id, @Context UriInfo uri) {
        return exports.file(find(id), uri);
    }

    @GET
    @Path("{id}/itinerary")
    public Response itinerary(@PathParam("id") String id, @Context UriInfo uri) {
        return exports.itinerary(find(id), uri);
    }

    @GET
    @Path("{id}/access-map")
    public Response accessMap(@PathParam("id") String id, @Context UriInfo uri) {
        return accessLayers.description(find(id), uri);
    }

    @GET
    @Path("{id}/access-map.png")
    public Response accessPicture(@PathParam("id") String id, @Context UriInfo uri) {
        return accessLayers.picture(find(id), uri);
    }

    @POST
    @Path("{id}/moves")
    public Response moves(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
        return moves.tried(find(id), uri, body);
    }

    @POST
    @Path("{id}/stop")
    public Response stop(@PathParam("id") String id, @Context SecurityContext security) {
        mustOwn(id, security);
        queue.stop(id);
        return Json.response(202, Json.of(find(id))).build();
    }

    @PATCH
    @Path("{id}")
    public Response rename(@PathParam("id") String id, @Context SecurityContext security, InputStream body) {
        mustOwn(id, security);
        ObjectNode json = Json.readObject(body);
        if (json.size() != 1 || !json.has("name")) {
            throw new ApiException(422, "Only a run's name can be changed: send {\"name\": \"...\"}.");
        }
        runs.rename(id, RunNames.take(json));
        return Json.response(200, Json.of(find(id))).build();
    }

    @DELETE
    @Path("{id}")
    public Response delete(@PathParam("id") String id, @Context SecurityContext security) {
        mustOwn(id, security);
        runs.delete(id);
        return Response.noContent().build();
    }

    private List<DistrictSummary> findDistricts(List<String> ids) {
        Map<String, DistrictSummary> all =
                districts.list().stream().collect(Collectors.toMap(DistrictSummary::id, district -> district));
        List<Fault> unknown = ids.stream()
                .filter(id -> !all.containsKey(id))
                .distinct()
                .map(id -> Fault.inSetting("districts", id, "there is no such district."))
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadInputException(unknown);
        }
        return ids.stream().map(all::get).toList();
    }

    private void mustOwn(String id, SecurityContext security) {
        StoredRun run = find(id);
        Caller.of(security)
                .mustOwn(run, districts.summary(run.districtId()).orElseThrow(() -> ApiException.notFound("run", id)));
    }

    private StoredRun find(String id) {
        return runs.find(id).orElseThrow(() -> ApiException.notFound("run", id));
    }
}
