package org.covertour.io.read.gis;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.JsonInput;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.read.TextFiles;
import org.covertour.io.read.shape.ShapeType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a TopoJSON topology, each of whose objects is a layer. Its members come in any order, so it is held whole. */
public final class TopoJsonReader {
    private final String file;
    private final Reading reading;
    private final Map<String, @Nullable Object> topology;
    private final Coordinate scale;
    private final Coordinate translate;
    private final List<List<Coordinate>> arcs;

    private TopoJsonReader(String file, Map<String, @Nullable Object> topology, Reading reading) {
        this.file = file;
        this.reading = reading;
        this.topology = topology;
        Map<?, ?> transform = topology.get("transform") == null ? null : JsonValues.object(topology.get("transform"));
        this.scale = transform == null ? new Coordinate(1, 1) : JsonValues.position(transform.get("scale"));
        this.translate = transform == null ? new Coordinate(0, 0) : JsonValues.position(transform.get("translate"));
        Object listed = topology.remove("arcs");
        this.arcs = listed == null ? List.of() : JsonValues.each(listed, arc -> arc(arc, transform != null));
    }

    public static List<Layer> layers(InputFile file, @Nullable Charset charset, Reading reading) throws IOException {
        String name = file.name();
        Map<String, @Nullable Object> topology;
        try (Reader text = TextFiles.open(file, charset, reading.warnings())) {
            topology = JsonInput.parse(name, text, reading.budget(), json -> {
                Map<String, @Nullable Object> members = JsonInput.members(name, json, reading.budget());
                JsonInput.expectEnd(name, json);
                return members;
            });
        }
        TopoJsonReader reader = new TopoJsonReader(name, topology, reading);
        Map<?, ?> objects = JsonValues.object(topology.get("objects"));
        List<Layer> layers = new ArrayList<>();
        objects.forEach((key, value) -> {
            Map<?, ?> object = JsonValues.object(value);
            List<?> features =
                    object.containsKey("geometries") ? JsonValues.list(object.get("geometries")) : List.of(object);
            String label = objects.size() == 1 ? name : name + ", layer " + key;
            layers.add(new Layer(
                    key.toString(),
                    file,
                    Format.TOPOJSON,
                    dimension(features),
                    foreign -> reader.read(label, features)));
        });
        return layers;
    }

    private static int dimension(List<?> features) {
        Set<Integer> dimensions = new HashSet<>();
        for (Object feature : features) {
            if (feature instanceof Map<?, ?> members && members.get("type") instanceof String type) {
                dimensions.add(
                        type.endsWith("Point")
                                ? 0
                                : type.endsWith("String") ? 1 : type.endsWith("Polygon") ? 2 : Layer.ANY_DIMENSION);
            }
        }
        return dimensions.size() == 1 ? dimensions.iterator().next() : Layer.ANY_DIMENSION;
    }

    private FeatureTable read(String label, List<?> features) {
        TableBuilder table = new TableBuilder(label, reading.budget());
        for (Object value : features) {
            InputPlace place = InputPlace.of(label).atFeature(table.nextPosition());
            Geometry geometry = null;
            Object id = null;
            try {
                Map<?, ?> feature = JsonValues.object(value);
                id = feature.get("id");
                JsonValues.setColumns(table, feature.get("properties"));
                geometry = geometry(feature, () -> Geometries.warnOfClosing(place, reading.warnings()));
            } catch (IllegalArgumentException e) {
                Geometries.refuse(place, e, reading.faults());
            }
            table.endRow(table.nextPosition(), geometry, id == null ? null : id.toString());
        }
        return table.build(Format.TOPOJSON, GeoJsonReader.crs(topology.get("crs")), false);
    }

    private Geometry geometry(Map<?, ?> shape, Runnable onClosing) {
        Object arcs = shape.get("arcs");
        return switch (String.valueOf(shape.get("type"))) {
            case "null" -> Geometries.FACTORY.createPoint();
            case "Point" -> build(ShapeType.POINT, shape.get("coordinates"), onClosing);
            case "MultiPoint" -> build(ShapeType.MULTIPOINT, shape.get("coordinates"), onClosing);
            case "LineString" -> build(ShapeType.LINESTRING, arcs, onClosing);
            case "MultiLineString" -> build(ShapeType.MULTILINESTRING, arcs, onClosing);
            case "Polygon" -> build(ShapeType.POLYGON, arcs, onClosing);
            case "MultiPolygon" -> build(ShapeType.MULTIPOLYGON, arcs, onClosing);
            case "GeometryCollection" ->
                ShapeType.GEOMETRYCOLLECTION.of(
                        JsonValues.each(shape.get("geometries"), part -> geometry(JsonValues.object(part), onClosing)),
                        onClosing);
            default -> throw new IllegalArgumentException("its \"type\" is not one of TopoJSON's");
        };
    }

    private Geometry build(ShapeType type, @Nullable Object value, Runnable onClosing) {
        return switch (type) {
            case POINT -> Geometries.FACTORY.createPoint(scaled(JsonValues.position(value)));
            case LINESTRING -> line(value);
            default -> type.of(JsonValues.each(value, part -> build(type.usualPart(), part, onClosing)), onClosing);
        };
    }

    /** Arc -1 is arc 0 backwards, and each arc begins where the one before it ends. */
    private Geometry line(@Nullable Object indexes) {
        List<Coordinate> points = new ArrayList<>();
        for (Object item : JsonValues.list(indexes)) {
            int index = (int) JsonValues.number(item);
            int forward = index < 0 ? ~index : index;
            if (forward >= arcs.size()) {
                throw new IllegalArgumentException("there is no arc " + forward);
            }
            List<Coordinate> arc = arcs.get(forward);
            reading.budget().addVertices(file, arc.size());
            for (int at = points.isEmpty() ? 0 : 1; at < arc.size(); at++) {
                points.add(arc.get(index < 0 ? arc.size() - 1 - at : at).copy());
            }
        }
        return Geometries.line(points.toArray(Coordinate[]::new));
    }

    /** In a quantized topology, each position of an arc is a step from the one before. */
    private List<Coordinate> arc(@Nullable Object positions, boolean quantized) {
        List<Coordinate> points = new ArrayList<>();
        Coordinate at = new Coordinate(0, 0);
        for (Coordinate step : JsonValues.each(positions, JsonValues::position)) {
            at = quantized ? new Coordinate(at.x + step.x, at.y + step.y) : step;
            points.add(scaled(at));
        }
        return points;
    }

    private Coordinate scaled(Coordinate position) {
        return Geometries.position(position.x * scale.x + translate.x, position.y * scale.y + translate.y);
    }
}
