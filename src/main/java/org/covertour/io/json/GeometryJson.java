package org.covertour.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes GeoJSON features with every digit and vertex as it stands, so that they read back the same. */
public final class GeometryJson {
    private GeometryJson() {}

    /** The geometry is a point, line or polygon, or several of one kind. */
    public static void writeFeature(JsonGenerator json, @Nullable Geometry geometry, JsonOutput.Body properties)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        properties.write(json);
        json.writeEndObject();
        if (geometry == null) {
            json.writeNullField("geometry");
        } else {
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", geometry.getGeometryType());
            json.writeFieldName("coordinates");
            writeCoordinates(json, geometry);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeCoordinates(JsonGenerator json, Geometry geometry) throws IOException {
        if (geometry instanceof Point point) {
            writePosition(json, point.getCoordinate());
            return;
        }
        json.writeStartArray();
        if (geometry instanceof LineString line) {
            for (Coordinate position : line.getCoordinates()) {
                writePosition(json, position);
            }
        } else if (geometry instanceof Polygon polygon) {
            writeCoordinates(json, polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                writeCoordinates(json, polygon.getInteriorRingN(hole));
            }
        } else {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                writeCoordinates(json, geometry.getGeometryN(part));
            }
        }
        json.writeEndArray();
    }

    private static void writePosition(JsonGenerator json, Coordinate position) throws IOException {
        json.writeStartArray();
        JsonOutput.number(json, position.x);
        JsonOutput.number(json, position.y);
        json.writeEndArray();
    }

    /** As west, south, east and north. */
    public static void writeBox(JsonGenerator json, String key, Envelope box) throws IOException {
        json.writeFieldName(key);
        json.writeArray(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()}, 0, 4);
    }
}
