package org.covertour.io.read.gis;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.covertour.geo.crs.Crs;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.FeatureTable.CrsSource;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Streams a FeatureCollection, a bare Feature or geometry, or a sequence of them, one to a line. */
public final class GeoJsonReader {
    /** Reads the top-level members that GeoJSON itself does not define. It must consume or skip each. */
    public interface ForeignMembers {
        ForeignMembers NONE = (key, json) -> json.skipChildren();

        void read(String key, JsonParser json) throws IOException;
    }

    private static final Set<String> FEATURE_KEYS =
            Set.of("type", "id", "properties", "geometry", "coordinates", "geometries", "bbox");

    private final String file;
    private final Reading reading;
    private final ForeignMembers foreign;
    private final TableBuilder table;
    private @Nullable CrsSource crs;
    private double statedTotal;
    private boolean cutShort;

    private GeoJsonReader(String file, Reading reading, ForeignMembers foreign) {
        this.file = file;
        this.reading = reading;
        this.foreign = foreign;
        this.table = new TableBuilder(file, reading.budget());
    }

    public static FeatureTable read(String file, JsonParser json, Reading reading, ForeignMembers foreign)
            throws IOException {
        GeoJsonReader reader = new GeoJsonReader(file, reading, foreign);
        do {
            reader.readDocument(json);
        } while (json.nextToken() == JsonToken.START_OBJECT);
        if (json.hasCurrentToken()) {
            throw Faults.refusal(file, "has something after the end of its GeoJSON. Remove it.");
        }
        if (reader.cutShort || reader.statedTotal >= reader.table.nextPosition()) {
            Downloads.warnIncomplete(file, reading.warnings());
        }
        return reader.table.build(Format.GEOJSON, reader.crs, false);
    }

    private void readDocument(JsonParser json) throws IOException {
        Feature root = new Feature();
        // Of pages that were joined into one file, the last tells whether more would have come.
        cutShort = false;
        boolean hasFeatures = false;
        for (String key = JsonInput.nextKey(json); key != null; key = JsonInput.nextKey(json)) {
            if (key.equals("features")) {
                hasFeatures = true;
                cutShort |= root.saysCutShort;
                readFeatures(json);
            } else if (key.equals("crs")) {
                crs = crs(JsonInput.value(file, json, reading.budget()));
            } else if (Downloads.TOTALS.contains(key) && json.currentToken().isNumeric()) {
                statedTotal = json.getDoubleValue();
            } else if (key.equals(Downloads.CUT_SHORT) && json.currentToken().isBoolean()) {
                cutShort = json.getBooleanValue();
            } else if (key.equals("properties") && hasFeatures) {
                cutShort |= JsonInput.value(file, json, reading.budget()) instanceof Map<?, ?> members
                        && Boolean.TRUE.equals(members.get(Downloads.CUT_SHORT));
            } else if (!FEATURE_KEYS.contains(key)) {
                foreign.read(key, json);
            } else if (hasFeatures && !key.equals("type")) {
                json.skipChildren();
            } else {
                root.readMember(key, json);
            }
        }
        String type = root.self.type();
        boolean collection = "FeatureCollection".equalsIgnoreCase(type);
        if (collection && !hasFeatures) {
            throw Faults.refusal(file, "is a FeatureCollection with no \"features\" member. Export it again.");
        } else if (type == null || (hasFeatures && !collection)) {
            throw Faults.refusal(
                    file,
                    "is not GeoJSON: its \"type\" is " + (type == null ? "missing" : "\"" + type + "\"")
                            + ". It should be \"FeatureCollection\".");
        } else if (!collection) {
            root.end();
        }
    }

    private void readFeatures(JsonParser json) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw Faults.refusal(file, "has \"features\" that are not a list. Put them between [ and ].");
        }
        table.discardValues();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Feature feature = new Feature();
            if (json.isExpectedStartObjectToken()) {
                for (String key = JsonInput.nextKey(json); key != null; key = JsonInput.nextKey(json)) {
                    feature.readMember(key, json);
                }
                feature.end();
            } else {
                json.skipChildren();
                feature.fault("it is null or not an object. Remove it.");
                table.endRow(table.nextPosition(), null, null);
            }
        }
    }

    static @Nullable CrsSource crs(@Nullable Object member) {
        if (member == null) {
            return null;
        }
        if (member instanceof Map<?, ?> crs && crs.get("properties") instanceof Map<?, ?> properties) {
            Object name = properties.containsKey("code") ? "EPSG:" + properties.get("code") : properties.get("name");
            return () -> Crs.parse(String.valueOf(name));
        }
        return () -> Crs.parse(member.toString());
    }

    private final class Feature {
        /** The object itself, in case it turns out to be a bare geometry. */
        private final GeoJsonGeometry self = new GeoJsonGeometry(file, reading.budget());

        private @Nullable GeoJsonGeometry geometry;
        private boolean hasGeometry;
        private boolean saysCutShort;
        private @Nullable String id;

        void readMember(String key, JsonParser json) throws IOException {
            boolean isNull = json.currentToken() == JsonToken.VALUE_NULL;
            if (key.equals("geometry")) {
                hasGeometry = true;
                geometry = GeoJsonGeometry.read(file, json, reading.budget());
                if (geometry == null && !isNull) {
                    fault("its \"geometry\" is not an object. Give a GeoJSON geometry, or null.");
                }
            } else if (key.equals("properties") && !isNull) {
                readProperties(json);
            } else if (key.equals("id") && json.currentToken().isStructStart()) {
                json.skipChildren();
                fault("its \"id\" is neither text nor a number. Change or remove it.");
            } else if (key.equals("id") && !isNull) {
                id = json.getText();
                reading.budget().addText(file, id.length());
            } else {
                self.readMember(key, json);
            }
        }

        private void readProperties(JsonParser json) throws IOException {
            if (!json.isExpectedStartObjectToken()) {
                json.skipChildren();
                fault("its \"properties\" are not an object. Give an object, or null.");
                return;
            }
            for (String key = JsonInput.nextKey(json); key != null; key = JsonInput.nextKey(json)) {
                saysCutShort |= json.currentToken() == JsonToken.VALUE_TRUE && key.equals(Downloads.CUT_SHORT);
                table.set(table.column(key), propertyValue(json));
            }
        }

        private @Nullable Object propertyValue(JsonParser json) throws IOException {
            return switch (json.currentToken()) {
                case VALUE_NULL -> null;
                case VALUE_NUMBER_INT -> new Numeral(json.getText());
                case VALUE_NUMBER_FLOAT -> json.getText().equals("NaN") ? null : new Numeral(json.getText());
                case START_ARRAY, START_OBJECT -> String.valueOf(JsonInput.value(file, json, reading.budget()));
                default -> json.getText();
            };
        }

        void end() {
            boolean feature = hasGeometry || "Feature".equalsIgnoreCase(self.type());
            if (feature && !hasGeometry) {
                fault("it has no \"geometry\" member. Give a GeoJSON geometry, or null.");
            }
            table.endRow(table.nextPosition(), build(feature ? geometry : self), id);
        }

        private @Nullable Geometry build(@Nullable GeoJsonGeometry members) {
            try {
                return members == null
                        ? null
                        : members.build(() -> Geometries.warnOfClosing(place(), reading.warnings()));
            } catch (IllegalArgumentException e) {
                Geometries.refuse(place(), e, reading.faults());
                return null;
            }
        }

        void fault(String problem) {
            reading.faults().add(place(), problem);
        }

        private InputPlace place() {
            return InputPlace.of(file).atFeature(table.nextPosition());
        }
    }
}
