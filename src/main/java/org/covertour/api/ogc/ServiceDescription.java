package org.covertour.api.ogc;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.covertour.api.Json;

/** The service in OpenAPI 3.0, from which clients learn how large a page may be. */
final class ServiceDescription {
    private final ObjectNode api = Json.object().put("openapi", "3.0.3");

    private ServiceDescription() {}

    static ObjectNode of(String root) {
        ServiceDescription description = new ServiceDescription();
        description.api.putObject("info").put("title", "Covertour's layers").put("version", "1");
        description.api.putArray("servers").addObject().put("url", root);
        description.addParameters();
        description.addPaths();
        return description.api;
    }

    private void addPaths() {
        String collection = "/collections/{collectionId}";
        path("/", "The landing page", Documents.JSON, List.of());
        path("/api", "This description", Documents.OPENAPI, List.of());
        path("/conformance", "The standards that are met", Documents.JSON, List.of());
        path("/collections", "Every layer", Documents.JSON, List.of());
        path(collection, "One layer", Documents.JSON, List.of("collectionId"));
        path(
                collection + "/items",
                "A page of features",
                Documents.GEOJSON,
                List.of("collectionId", "limit", "offset", "bbox", "datetime", "plan"));
        path(collection + "/items/{featureId}", "One feature", Documents.GEOJSON, List.of("collectionId", "featureId"));
    }

    private void addParameters() {
        parameter("collectionId", "path", "string", "The layer's id");
        parameter("featureId", "path", "string", "The feature's number in its layer, from 1");
        parameter("f", "query", "string", "The encoding").putArray("enum").add("json");
        parameter("limit", "query", "integer", "The most features on a page")
                .put("minimum", 1)
                .put("maximum", ItemQuery.HIGHEST_LIMIT)
                .put("default", ItemQuery.USUAL_LIMIT);
        parameter("offset", "query", "integer", "How many features to skip").put("minimum", 0);
        parameter("bbox", "query", "array", "West, south, east and north, in degrees")
                .put("minItems", 4)
                .put("maxItems", 6)
                .putObject("items")
                .put("type", "number");
        parameter("datetime", "query", "string", "Every feature matches, since none has a date");
        parameter("plan", "query", "integer", "Only this plan of a run, counted from 1")
                .put("minimum", 1);
    }

    /** Gives the parameter's schema. */
    private ObjectNode parameter(String name, String place, String type, String description) {
        boolean inPath = place.equals("path");
        return api.withObject("/components/parameters")
                .putObject(name)
                .put("name", name)
                .put("in", place)
                .put("description", description)
                .put("required", inPath)
                .put("style", inPath ? "simple" : "form")
                .put("explode", false)
                .putObject("schema")
                .put("type", type);
    }

    private void path(String path, String summary, String type, List<String> names) {
        ObjectNode get =
                api.withObject("/paths").putObject(path).putObject("get").put("summary", summary);
        ArrayNode parameters = get.putArray("parameters");
        names.forEach(name -> parameters.addObject().put("$ref", "#/components/parameters/" + name));
        parameters.addObject().put("$ref", "#/components/parameters/f");
        ObjectNode responses = get.putObject("responses");
        responses
                .putObject("200")
                .put("description", summary)
                .putObject("content")
                .putObject(type);
        responses
                .putObject("default")
                .put("description", "An error")
                .putObject("content")
                .putObject("application/problem+json");
    }
}
