package org.covertour.io.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.FeatureKind;
import org.covertour.io.columns.FileRole;
import org.covertour.io.json.DistrictMembers;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Layers;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Row;
import org.covertour.model.fault.Message;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Reads barriers from files in any GIS format. */
final class BarrierLayers {
    private BarrierLayers() {}

    /** Every layer of every file, unless one is chosen, in longitude and latitude. */
    static List<Geometry> read(OpenDataContext context) {
        Reading reading = context.reading();
        List<Geometry> shapes = new ArrayList<>();
        String chosen = context.options().layer().get(FileRole.BARRIERS.key());
        try (Layers layers = new Layers(reading)) {
            List<Layer> found = layers.in(context.all(FileRole.BARRIERS), null);
            for (Layer layer : chosen == null
                    ? found
                    : List.of(LayerChoice.choose(found, FileRole.BARRIERS, context.options(), reading.warnings()))) {
                context.progress().checkStop();
                FeatureTable table =
                        layer.read(new DistrictMembers(layer.file().name(), Reading.within(context.limits())));
                List<Feature> features = new ArrayList<>();
                for (Row row : table.rows()) {
                    Geometry geometry = row.geometry();
                    if (geometry != null && geometry.getDimension() > 0) {
                        features.add(new Feature(row, FeatureKind.BOUNDARY, geometry));
                    } else {
                        reading.warnings()
                                .add(
                                        "barrier-not-a-line",
                                        "Barriers that are neither lines nor polygons were left out.",
                                        table.place(row).toString());
                    }
                }
                FeatureLayer given = new FeatureLayer(FileRole.BARRIERS, table, new Columns(Map.of()), features);
                Reprojection.apply(given, Reprojection.choose(given, context.options()), reading).features().stream()
                        .map(Feature::geometry)
                        .filter(Objects::nonNull)
                        .forEach(shapes::add);
            }
        }
        if (shapes.isEmpty()) {
            throw Faults.refusal(
                    InputPlace.of(context.all(FileRole.BARRIERS).get(0).name()),
                    "no-features",
                    Message.of("no-features.barriers", "has no lines or polygons to use as barriers."));
        }
        return shapes;
    }

    /** Their parts inside the box, each one line or one polygon. */
    static List<Geometry> cut(List<Geometry> shapes, Envelope box) {
        Geometry frame = Geometries.FACTORY.toGeometry(box);
        List<Geometry> parts = new ArrayList<>();
        for (Geometry part : parts(shapes)) {
            if (box.covers(part.getEnvelopeInternal())) {
                parts.add(part);
            } else if (box.intersects(part.getEnvelopeInternal())) {
                parts.addAll(parts(
                        List.of(OverlayNGRobust.overlay(GeometryFixer.fix(part), frame, OverlayNG.INTERSECTION))));
            }
        }
        return parts;
    }

    private static List<Geometry> parts(List<Geometry> shapes) {
        List<Geometry> parts = new ArrayList<>();
        for (Geometry shape : shapes) {
            PolygonExtracter.getPolygons(shape, parts);
            LineStringExtracter.getLines(shape, parts);
        }
        parts.removeIf(Geometry::isEmpty);
        parts.replaceAll(part ->
                part instanceof LinearRing ring ? Geometries.FACTORY.createLineString(ring.getCoordinates()) : part);
        return parts;
    }
}
