package org.covertour.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;

/** What the page needs to know before anything else: the server's settings, and who is signed in. */
@Dependent
public class ServerResource {
    @Inject
    ApiSettings settings;

    @GET
    @Path("config")
    public Response config() {
        ObjectNode json = Json.object()
                .put("version", settings.version())
                .put("signIn", settings.signIn())
                .put("maxUploadBytes", settings.maxUploadBytes())
                .put("maxTimeLimitSeconds", settings.runs().maxTimeLimit().toSeconds())
                .putNull("baseMap");
        ApiSettings.BaseMap baseMap = settings.baseMap();
        if (baseMap != null) {
            json.putObject("baseMap").put("url", baseMap.url()).put("attribution", baseMap.attribution());
        }
        return Json.response(200, json).build();
    }

    @GET
    @Guarded
    @Path("me")
    public Response me(@Context SecurityContext security) {
        Caller caller = Caller.of(security);
        return Json.response(
                        200,
                        Json.object()
                                .put("name", caller.name())
                                .put("role", caller.role().key()))
                .build();
    }
}
