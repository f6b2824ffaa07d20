package org.covertour.io.importing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.covertour.district.District;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.Property;
import org.covertour.io.json.GeometryJson;
import org.covertour.io.json.JsonOutput;
import org.covertour.io.json.NoticeJson;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Layer;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Row;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Shows how files would be read, so that the user can correct columns and filters before anything is stored. */
public final class Previews {
    private static final int SAMPLE_ROWS = 50;
    private static final int SAMPLE_VALUES = 50;
    private static final int SAMPLE_COLUMNS = 200;
    private static final int LONGEST_TEXT = 200;
    private static final int MOST_FEATURES = 5000;
    private static final int MOST_DOUBTS = 200;
    private static final int PIXELS_ACROSS = 4000;

    private final JsonGenerator json;
    private final Import run;

    private Previews(JsonGenerator json, Import run) {
        this.json = json;
        this.run = run;
    }

    /**
     * Writes the preview as JSON. Any subset of the layers will do, and faults are part of the answer. Only a passed
     * limit is thrown, as a {@link org.covertour.model.fault.LimitException}, before anything is written.
     */
    public static void write(
            DistrictFiles files, ImportOptions options, ReadLimits limits, ImportProgress progress, OutputStream out)
            throws IOException {
        Reading reading = Reading.within(limits);
        Import run = new Import(new OpenDataContext(files, options, limits, reading, progress));
        District district = run.run();
        progress.checkStop();
        JsonOutput.object(out, json -> {
            json.writeStringField("name", district.name());
            json.writeBooleanField("problemFile", district.problemFile());
            json.writeNumberField("sites", district.sites().size());
            json.writeNumberField("demand", district.demand().size());
            json.writeArrayFieldStart("layers");
            for (Source source : run.sources()) {
                new Previews(json, run).writeLayer(source, district);
            }
            json.writeEndArray();
            NoticeJson.writeWarnings(json, reading.warnings().list());
            NoticeJson.writeFaults(json, reading.faults().list());
        });
    }

    private void writeLayer(Source source, District district) throws IOException {
        Layer layer = source.layer;
        FeatureTable table = source.table;
        List<String> columns = table == null ? List.of() : table.columns();
        List<Row> all = table == null ? List.of() : table.rows();
        List<Row> kept = source.keptRows();
        int width = Math.min(SAMPLE_COLUMNS, columns.size());
        json.writeStartObject();
        json.writeStringField("role", source.role.key());
        json.writeStringField("file", (layer == null ? source.files.get(0) : layer.file()).name());
        json.writeStringField("format", layer == null ? null : layer.format().label());
        JsonOutput.texts(json, "layers", source.layerNames);
        json.writeStringField("layer", layer == null ? null : layer.name());
        json.writeStringField("crs", source.crs == null ? null : source.crs.name());
        json.writeArrayFieldStart("columns");
        for (int column = 0; column < width; column++) {
            writeColumn(columns.get(column), column, all);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("fields");
        if (table != null) {
            writeFields(source, table);
        }
        json.writeEndObject();
        json.writeNumberField("total", all.size());
        json.writeNumberField("kept", kept.size());
        Double people = HeadCounts.people(source.placed, district);
        if (people != null) {
            json.writeNumberField("people", people);
        }
        writeDoubts(run.doubts().in(source.role));
        writeRows(kept.subList(0, Math.min(SAMPLE_ROWS, kept.size())), width);
        json.writeObjectFieldStart("features");
        json.writeStringField("type", "FeatureCollection");
        json.writeArrayFieldStart("features");
        if (source.placed != null) {
            writeFeatures(source.placed);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeDoubts(List<Doubts.Doubt> doubts) throws IOException {
        json.writeArrayFieldStart("doubts");
        for (Doubts.Doubt doubt : doubts.subList(0, Math.min(MOST_DOUBTS, doubts.size()))) {
            json.writeStartObject();
            json.writeStringField("kind", doubt.reason().key());
            json.writeStringField("key", doubt.key());
            json.writeStringField("label", doubt.label());
            json.writeBooleanField("kept", doubt.kept());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeColumn(String name, int column, List<Row> rows) throws IOException {
        List<String> values = rows.stream()
                .map(row -> row.text(column))
                .filter(Objects::nonNull)
                .distinct()
                .limit(SAMPLE_VALUES + 1)
                .toList();
        json.writeStartObject();
        json.writeStringField("name", name);
        JsonOutput.texts(
                json,
                "values",
                values.stream()
                        .limit(SAMPLE_VALUES)
                        .map(Previews::shortened)
                        .sorted()
                        .toList());
        json.writeBooleanField("more", values.size() > SAMPLE_VALUES);
        json.writeEndObject();
    }

    /** Coordinate columns are offered only where the format has no geometry of its own. */
    private void writeFields(Source source, FeatureTable table) throws IOException {
        for (Property property : Property.values()) {
            boolean offered = !property.isGeometry() || table.format().isSheet() || source.columns.holdGeometry();
            if (offered && run.wants(source.role, property)) {
                int column = source.columns.of(property);
                json.writeStringField(
                        property.key(),
                        column == Columns.NONE ? null : table.columns().get(column));
            }
        }
    }

    private void writeRows(List<Row> rows, int width) throws IOException {
        json.writeArrayFieldStart("rows");
        for (Row row : rows) {
            json.writeStartArray();
            for (int column = 0; column < width; column++) {
                json.writeString(shortened(Objects.requireNonNullElse(row.text(column), "")));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    /** Evenly thinned, and no finer than a screen can show. */
    private void writeFeatures(FeatureLayer layer) throws IOException {
        List<Feature> features = layer.features();
        Envelope extent = new Envelope();
        features.stream()
                .map(Feature::geometry)
                .filter(Objects::nonNull)
                .forEach(geometry -> extent.expandToInclude(geometry.getEnvelopeInternal()));
        int shown = Math.min(MOST_FEATURES, features.size());
        for (long index = 0; index < shown; index++) {
            Feature feature = features.get((int) (index * features.size() / shown));
            Geometry geometry = feature.geometry();
            if (geometry != null) {
                Geometry simple = DouglasPeuckerSimplifier.simplify(geometry, extent.maxExtent() / PIXELS_ACROSS);
                GeometryJson.writeFeature(json, simple.isEmpty() ? geometry : simple, unused -> {
                    json.writeStringField("role", feature.kind().name().toLowerCase(Locale.ROOT));
                    JsonOutput.optional(json, "name", layer.text(feature.row(), Property.NAME));
                });
            }
        }
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
    }
}
