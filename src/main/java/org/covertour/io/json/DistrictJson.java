package org.covertour.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.covertour.district.District;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.FeatureKind;
import org.covertour.io.columns.FileRole;
import org.covertour.io.columns.Property;
import org.covertour.io.importing.DistrictParts;
import org.covertour.io.importing.Feature;
import org.covertour.io.importing.FeatureLayer;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Row;
import org.covertour.io.read.gis.GeoJsonReader;

/** A district as one JSON document, for storing and serving. What is written reads back equal. */
public final class DistrictJson {
    private static final String FILE = "stored district";

    private DistrictJson() {}

    /** GeoJSON, or a problem file if it came as one. Leaves the stream open. */
    public static void write(District district, OutputStream out) throws IOException {
        JsonOutput.object(out, json -> {
            DistrictWriter writer = new DistrictWriter(json, district);
            if (district.problemFile()) {
                writer.writeProblem();
            } else {
                writer.writeGeoJson();
            }
        });
    }

    /**
     * Reads what {@link #write} wrote. It guesses and mends nothing, so a stored district stays as it was accepted.
     * Files from users go through {@link org.covertour.io.importing.DistrictReader}.
     */
    public static District read(InputStream in) throws IOException {
        byte[] document = in.readAllBytes();
        Reading reading = Reading.within(ReadLimits.unbounded());
        District district = parse(document, reading, json -> ProblemReader.recognises(FILE, json))
                ? parse(document, reading, json -> ProblemReader.read(FILE, "", json, reading))
                : parse(document, reading, json -> readGeoJson(json, reading));
        reading.faults().throwIfAny();
        return district;
    }

    private static District readGeoJson(JsonParser json, Reading reading) throws IOException {
        DistrictMembers members = new DistrictMembers(FILE, reading);
        FeatureTable table = GeoJsonReader.read(FILE, json, reading, members);
        Columns columns = Columns.exactly(table);
        List<Feature> features = new ArrayList<>();
        for (Row row : table.rows()) {
            FeatureKind kind = FeatureKind.named(String.valueOf(row.text(columns.of(Property.ROLE))));
            features.add(
                    new Feature(row, Objects.requireNonNull(kind, "a stored feature has no role"), row.geometry()));
        }
        return members.district(
                "", DistrictParts.of(List.of(new FeatureLayer(FileRole.DISTRICT, table, columns, features)), reading));
    }

    private static <T> T parse(byte[] document, Reading reading, JsonInput.Body<T> body) throws IOException {
        return JsonInput.parse(
                FILE, new InputStreamReader(new ByteArrayInputStream(document), UTF_8), reading.budget(), body);
    }

    /** Copies a document that {@link #write} made, but for the terrain's grids and barriers, which are most of it and which a map does not need. */
    public static void copyWithoutGrids(InputStream in, OutputStream out) throws IOException {
        try (JsonParser from = new JsonFactory().createParser(in)) {
            from.nextToken();
            JsonOutput.object(out, to -> {
                while (from.nextToken() != null && !from.getParsingContext().inRoot()) {
                    if (TerrainJson.atLayer(from)) {
                        from.nextToken();
                        from.skipChildren();
                    } else if (from.currentToken().isNumeric()) {
                        to.writeNumber(from.getText());
                    } else {
                        to.copyCurrentEvent(from);
                    }
                }
            });
        }
    }
}
