package org.covertour.api.ogc;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.covertour.api.Json;
import org.covertour.io.export.FeatureJson;
import org.covertour.io.json.JsonOutput;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The service's answers. Their links are absolute, since some clients resolve no others.
 *
 * @param root the landing page's address, with no slash at its end
 */
record Documents(String root) {
    static final String JSON = "application/json";
    static final String GEOJSON = "application/geo+json";
    static final String OPENAPI = "application/vnd.oai.openapi+json;version=3.0";

    private static final String CRS84 = "http://www.opengis.net/def/crs/OGC/1.3/CRS84";
    private static final String CONFORMANCE = "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/";

    ObjectNode landingPage() {
        ObjectNode page = Json.object().put("title", "Covertour").put("description", "Districts and their plans.");
        page.putArray("links")
                .add(link("self", JSON, root))
                .add(link("service-desc", OPENAPI, root + "/api"))
                .add(link("conformance", JSON, root + "/conformance"))
                .add(link("data", JSON, root + "/collections"));
        return page;
    }

    ObjectNode conformance() {
        ObjectNode page = Json.object();
        page.putArray("conformsTo")
                .add(CONFORMANCE + "core")
                .add(CONFORMANCE + "geojson")
                .add(CONFORMANCE + "oas30");
        return page;
    }

    ObjectNode collections(List<FeatureCollection> layers) {
        ObjectNode page = Json.object();
        page.putArray("links").add(link("self", JSON, root + "/collections"));
        ArrayNode collections = page.putArray("collections");
        layers.forEach(layer -> collections.add(collection(layer)));
        return page;
    }

    ObjectNode collection(FeatureCollection layer) {
        ObjectNode page = Json.object()
                .put("id", layer.id())
                .put("title", layer.title())
                .put("description", layer.kind().description())
                .put("itemType", "feature");
        Envelope box = layer.extent();
        ObjectNode spatial = page.putObject("extent").putObject("spatial").put("crs", CRS84);
        spatial.putArray("bbox")
                .addArray()
                .add(box.getMinX())
                .add(box.getMinY())
                .add(box.getMaxX())
                .add(box.getMaxY());
        page.putArray("crs").add(CRS84);
        page.putArray("links")
                .add(link("self", JSON, address(layer)))
                .add(link("items", GEOJSON, address(layer) + "/items"));
        return page;
    }

    /** The raw query is the request's own, so that the next page is filtered as this one is. */
    void writeItems(
            FeatureCollection layer, Features features, ItemQuery query, @Nullable String rawQuery, OutputStream out)
            throws IOException {
        int[] rows = features.matching(query);
        int start = Math.min(rows.length, query.offset());
        int end = Math.min(rows.length, start + query.limit());
        ArrayNode links = Json.object().arrayNode();
        links.add(link("self", GEOJSON, page(layer, rawQuery, query.offset())));
        if (end < rows.length) {
            links.add(link("next", GEOJSON, page(layer, rawQuery, end)));
        }
        try (JsonGenerator json = FeatureJson.generator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeNumberField("numberMatched", rows.length);
            json.writeNumberField("numberReturned", end - start);
            json.writeArrayFieldStart("features");
            for (int at = start; at < end; at++) {
                json.writeStartObject();
                FeatureJson.writeMembers(json, features.table(), rows[at], rows[at] + 1, null);
                json.writeEndObject();
            }
            json.writeEndArray();
            finish(json, links, layer, features);
        }
    }

    void writeItem(FeatureCollection layer, Features features, int id, OutputStream out) throws IOException {
        try (JsonGenerator json = FeatureJson.generator(out)) {
            json.writeStartObject();
            FeatureJson.writeMembers(json, features.table(), id - 1, id, null);
            finish(
                    json,
                    Json.object().arrayNode().add(link("self", GEOJSON, address(layer) + "/items/" + id)),
                    layer,
                    features);
        }
    }

    private void finish(JsonGenerator json, ArrayNode links, FeatureCollection layer, Features features)
            throws IOException {
        JsonOutput.optional(json, "attribution", features.attribution());
        json.writeFieldName("links");
        json.writeRawValue(links.add(link("collection", JSON, address(layer))).toString());
        json.writeEndObject();
    }

    private String page(FeatureCollection layer, @Nullable String rawQuery, int offset) {
        Stream<String> kept = Stream.ofNullable(rawQuery)
                .flatMap(Pattern.compile("&")::splitAsStream)
                .filter(parameter -> !parameter.isEmpty() && !parameter.startsWith("offset="));
        return Stream.concat(kept, Stream.of("offset=" + offset))
                .collect(Collectors.joining("&", address(layer) + "/items?", ""));
    }

    private String address(FeatureCollection layer) {
        return root + "/collections/" + layer.id();
    }

    private static ObjectNode link(String relation, String type, String address) {
        return Json.object().put("href", address).put("rel", relation).put("type", type);
    }
}
