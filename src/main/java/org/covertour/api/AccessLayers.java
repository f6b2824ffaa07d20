package org.covertour.api;

import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.Map;
import org.covertour.district.District;
import org.covertour.geo.grid.Grid;
import org.covertour.io.grid.MinutesPicture;
import org.covertour.io.json.GeometryJson;
import org.covertour.io.json.JsonOutput;
import org.covertour.store.DistrictStore;
import org.covertour.store.StoredRun;
import org.covertour.travel.AccessMap;
import org.locationtech.jts.geom.Geometry;

/** A plan's walks over terrain, as layers for a web map. */
@Dependent
class AccessLayers {
    @Inject
    DistrictStore districts;

    @Inject
    Exports exports;

    @Inject
    HeavyWork heavyWork;

    /** A map asks for the catchments and then for the picture. */
    private final Recent<AccessMap> recent = new Recent<>(2);

    /** The catchments, and the picture's bounds and legend. */
    Response description(StoredRun run, UriInfo uri) {
        return heavyWork.inTurn(() -> {
            AccessMap map = map(run, uri);
            return Download.of(out -> JsonOutput.object(out, json -> describe(map, json)))
                    .type(MediaType.APPLICATION_JSON)
                    .build();
        });
    }

    Response picture(StoredRun run, UriInfo uri) {
        return heavyWork.inTurn(() -> {
            Grid minutes = map(run, uri).minutes();
            return Download.of(out -> MinutesPicture.writePng(minutes, out))
                    .type("image/png")
                    .build();
        });
    }

    private AccessMap map(StoredRun run, UriInfo uri) {
        Query query = new Query(uri, "plan");
        return recent.get(run.id() + "/" + run.resultVersion() + "/" + query.text("plan"), () -> {
            District district = districts
                    .district(run.districtId())
                    .orElseThrow(() -> ApiException.notFound("district", run.districtId()));
            return exports.chosenPlans(run, district, query).accessMap();
        });
    }

    private static void describe(AccessMap map, JsonGenerator json) throws IOException {
        JsonOutput.optional(json, "attribution", map.attribution());
        GeometryJson.writeBox(json, "bounds", MinutesPicture.bounds(map.minutes()));
        json.writeArrayFieldStart("legend");
        for (MinutesPicture.Shade shade : MinutesPicture.LEGEND) {
            json.writeStartObject();
            json.writeNumberField("minutes", shade.minutes());
            json.writeStringField("colour", "#%06x".formatted(shade.colour()));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeObjectFieldStart("catchments");
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
        for (Map.Entry<String, Geometry> catchment : map.catchments().entrySet()) {
            GeometryJson.writeFeature(
                    json, catchment.getValue(), unused -> json.writeStringField("id", catchment.getKey()));
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
