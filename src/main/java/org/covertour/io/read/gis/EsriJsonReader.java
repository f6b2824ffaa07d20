package org.covertour.io.read.gis;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.covertour.geo.crs.Crs;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.FeatureTable.CrsSource;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.read.TextFiles;
import org.covertour.io.read.shape.Arcs;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Streams an Esri feature set, as ArcGIS's services and its Features To JSON tool write it; or several under {@code
 * layers}, as in a query of a whole service or a feature collection of ArcGIS Online.
 */
public final class EsriJsonReader {
    private static final int BEZIER_CHORDS = 32;
    private static final int LAYER_BYTES = 200;

    private final String file;
    private final Reading reading;
    private final TableBuilder table;
    private @Nullable Object reference;
    private boolean hasFeatures;

    private EsriJsonReader(String file, Reading reading) {
        this.file = file;
        this.reading = reading;
        this.table = new TableBuilder(file, reading.budget());
    }

    public static List<Layer> layers(InputFile file, @Nullable Charset charset, Reading reading) throws IOException {
        List<String> names = parse(file, charset, reading, json -> layerNames(file.name(), json, reading));
        if (names.isEmpty()) {
            return List.of(new Layer(
                    file.stem(),
                    file,
                    Format.ESRI_JSON,
                    Layer.ANY_DIMENSION,
                    foreign -> parse(file, charset, reading, json -> {
                        FeatureTable table = new EsriJsonReader(file.name(), reading).read(json);
                        JsonInput.expectEnd(file.name(), json);
                        return table;
                    })));
        }
        return IntStream.range(0, names.size())
                .mapToObj(index -> new Layer(
                        names.get(index),
                        file,
                        Format.ESRI_JSON,
                        Layer.ANY_DIMENSION,
                        foreign -> parse(file, charset, reading, json -> {
                            enterLayers(json);
                            for (int skipped = 0; json.nextToken() != null && skipped < index; skipped++) {
                                json.skipChildren();
                            }
                            return new EsriJsonReader(file.name() + ", layer " + names.get(index), reading).read(json);
                        })))
                .toList();
    }

    private static <T> T parse(InputFile file, @Nullable Charset charset, Reading reading, JsonInput.Body<T> body)
            throws IOException {
        return JsonInput.parse(file.name(), TextFiles.open(file, charset, reading.warnings()), reading.budget(), body);
    }

    /** Steps onto the list of layers, if the file has one in place of features. */
    private static boolean enterLayers(JsonParser json) throws IOException {
        for (String key = JsonInput.nextKey(json);
                key != null && !key.equals("features");
                key = JsonInput.nextKey(json)) {
            if (key.equals("layers") && json.isExpectedStartArrayToken()) {
                return true;
            }
            json.skipChildren();
        }
        return false;
    }

    private static List<String> layerNames(String file, JsonParser json, Reading reading) throws IOException {
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        boolean listed = enterLayers(json);
        while (listed && json.nextToken() == JsonToken.START_OBJECT) {
            String name = String.valueOf(names.size());
            for (String key = JsonInput.nextKey(json); key != null; key = JsonInput.nextKey(json)) {
                if (key.equals("id") && json.currentToken().isNumeric()) {
                    name = json.getText();
                } else if (key.equals("layerDefinition")
                        && JsonInput.value(file, json, reading.budget()) instanceof Map<?, ?> definition
                        && definition.get("name") instanceof String own) {
                    name = own;
                }
                json.skipChildren();
            }
            reading.budget().addText(file, name.length() + LAYER_BYTES);
            names.add(taken.add(name) ? name : name + "-" + names.size());
        }
        return names;
    }

    private FeatureTable read(JsonParser json) throws IOException {
        readMembers(json);
        if (!hasFeatures) {
            throw Faults.refusal(
                    file,
                    Message.of(
                            "esri-description",
                            "describes an ArcGIS layer, and has none of its features. Save the answer to its query?where=1=1&outFields=*&f=json."));
        }
        return table.build(Format.ESRI_JSON, crs(reference), false);
    }

    private void readMembers(JsonParser json) throws IOException {
        for (String key = JsonInput.nextKey(json); key != null; key = JsonInput.nextKey(json)) {
            readMember(key, json);
        }
    }

    private void readMember(String key, JsonParser json) throws IOException {
        if (key.equals("features") && json.isExpectedStartArrayToken()) {
            hasFeatures = true;
            while (json.nextToken() != JsonToken.END_ARRAY) {
                addFeature(JsonInput.value(file, json, reading.budget().forScratch()));
            }
        } else if (key.equals("featureSet") && json.isExpectedStartObjectToken()) {
            readMembers(json);
        } else if (key.equals("error") && json.isExpectedStartObjectToken()) {
            Object said = JsonInput.members(file, json, reading.budget()).get("message");
            throw Faults.refusal(
                    InputPlace.of(file).field("error", String.valueOf(said)),
                    "the service sent this in place of the features. Download them again.");
        } else if (key.equals("spatialReference")) {
            reference = JsonInput.value(file, json, reading.budget());
        } else if (key.equals("transform") && json.isExpectedStartObjectToken()) {
            throw Faults.refusal(
                    file,
                    "has coordinates that were rounded for drawing. Query the service again without quantizationParameters.");
        } else if (key.equals(Downloads.CUT_SHORT) && json.currentToken() == JsonToken.VALUE_TRUE) {
            Downloads.warnIncomplete(file, reading.warnings());
        } else {
            json.skipChildren();
        }
    }

    private static @Nullable CrsSource crs(@Nullable Object reference) {
        if (!(reference instanceof Map<?, ?> members)) {
            return null;
        }
        Object code = members.get(members.get("latestWkid") == null ? "wkid" : "latestWkid");
        Object wkt = members.get(members.get("wkt") == null ? "wkt2" : "wkt");
        if (code == null) {
            return wkt == null ? null : () -> Crs.fromWkt(wkt.toString());
        }
        return () ->
                Crs.fromRecord("ESRI", (long) Double.parseDouble(code.toString()), wkt == null ? null : wkt.toString());
    }

    private void addFeature(@Nullable Object value) {
        InputPlace place = InputPlace.of(file).atFeature(table.nextPosition());
        Geometry geometry = null;
        try {
            Map<?, ?> feature = JsonValues.object(value);
            JsonValues.setColumns(table, feature.get("attributes"));
            Object given = feature.get(feature.get("geometry") == null ? "centroid" : "geometry");
            if (given != null) {
                Map<?, ?> shape = JsonValues.object(given);
                reference = reference == null ? shape.get("spatialReference") : reference;
                geometry = geometry(shape, place);
            }
        } catch (IllegalArgumentException e) {
            Geometries.refuse(place, e, reading.faults());
        }
        table.endRow(table.nextPosition(), geometry, null);
    }

    private @Nullable Geometry geometry(Map<?, ?> shape, InputPlace place) {
        if (shape.isEmpty() || shape.containsKey("x")) {
            Object x = shape.get("x");
            return x == null || x.toString().equals("NaN")
                    ? null
                    : Geometries.FACTORY.createPoint(
                            Geometries.position(JsonValues.number(x), JsonValues.number(shape.get("y"))));
        }
        if (shape.containsKey("xmin")) {
            return Geometries.FACTORY.toGeometry(new Envelope(
                    Geometries.position(JsonValues.number(shape.get("xmin")), JsonValues.number(shape.get("ymin"))),
                    Geometries.position(JsonValues.number(shape.get("xmax")), JsonValues.number(shape.get("ymax")))));
        }
        if (shape.containsKey("points")) {
            return Geometries.FACTORY.createMultiPointFromCoords(path(shape.get("points")));
        }
        Object paths = shape.get(shape.containsKey("curvePaths") ? "curvePaths" : "paths");
        if (paths != null) {
            return ShpGeometry.lines(JsonValues.each(paths, this::path));
        }
        return ShpGeometry.polygons(
                JsonValues.each(shape.get(shape.containsKey("curveRings") ? "curveRings" : "rings"), this::path),
                () -> Geometries.warnOfClosing(place, reading.warnings()));
    }

    private Coordinate[] path(@Nullable Object steps) {
        List<Coordinate> points = new ArrayList<>();
        for (Object step : JsonValues.list(steps)) {
            List<Coordinate> added = step instanceof Map<?, ?> curve && !points.isEmpty()
                    ? curve(points.get(points.size() - 1), curve)
                    : List.of(JsonValues.position(step));
            reading.budget().addVertices(file, added.size());
            points.addAll(added);
        }
        return points.toArray(Coordinate[]::new);
    }

    /** Each kind lists its end first: "c" then a point on the arc, "a" the centre, and "b" two control points. */
    private static List<Coordinate> curve(Coordinate start, Map<?, ?> curve) {
        if (curve.get("c") instanceof List<?> arc && arc.size() == 2) {
            return Arcs.through(start, JsonValues.position(arc.get(1)), JsonValues.position(arc.get(0)));
        }
        if (curve.get("a") instanceof List<?> arc
                && (arc.size() == 4 || (arc.size() == 7 && JsonValues.number(arc.get(6)) == 1))) {
            return Arcs.round(
                    JsonValues.position(arc.get(1)),
                    start,
                    JsonValues.position(arc.get(0)),
                    JsonValues.number(arc.get(3)) == 1);
        }
        if (curve.get("b") instanceof List<?> bezier && bezier.size() == 3) {
            List<Coordinate> points = JsonValues.each(bezier, JsonValues::position);
            return IntStream.rangeClosed(1, BEZIER_CHORDS)
                    .mapToObj(step ->
                            bezier(start, points.get(1), points.get(2), points.get(0), step / (double) BEZIER_CHORDS))
                    .toList();
        }
        throw new IllegalArgumentException("it has a curve that is neither a circular arc nor a Bézier curve");
    }

    private static Coordinate bezier(Coordinate a, Coordinate b, Coordinate c, Coordinate d, double t) {
        double s = 1 - t;
        return Geometries.position(
                s * s * s * a.x + 3 * s * t * (s * b.x + t * c.x) + t * t * t * d.x,
                s * s * s * a.y + 3 * s * t * (s * b.y + t * c.y) + t * t * t * d.y);
    }
}
