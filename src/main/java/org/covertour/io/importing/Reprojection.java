package org.covertour.io.importing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.covertour.geo.crs.Crs;
import org.covertour.geo.crs.Doubt;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Warnings;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Brings a layer's features into longitude and latitude on WGS 84, or says why they cannot be. */
public final class Reprojection {
    private static final Envelope EARTH = new Envelope(-180.000001, 180.000001, -90, 90);
    private static final Envelope EARTH_SWAPPED = new Envelope(-90, 90, -180, 180);

    private static final Envelope ANY_DEGREES = new Envelope(-360, 360, -360, 360);

    private static final String EXAMPLE = "EPSG:32630";

    private Reprojection() {}

    /**
     * In this order: the user's choice for this layer; the file's own; the user's choice for all files, unless that is
     * in metres and the layer plainly is in degrees; and WGS 84.
     */
    static Crs choose(FeatureLayer layer, ImportOptions options) {
        FeatureTable table = layer.table();
        String chosen = options.crs().get(layer.role().key());
        String fallback = options.crs().get("");
        if (chosen != null) {
            return parse(chosen);
        }
        FeatureTable.CrsSource own = layer.columns().holdGeometry() ? null : table.crs();
        try {
            if (own != null) {
                return own.resolve();
            }
        } catch (IllegalArgumentException e) {
            if (fallback == null) {
                throw unusable(InputPlace.of(table.file()), e);
            }
        }
        Crs crs = fallback == null ? Crs.WGS84 : parse(fallback);
        return crs.isGeographic() || mostlyOutside(layer, EARTH) ? crs : Crs.WGS84;
    }

    /** Leaves out the features that are at fault, and warns of those that may be misplaced. */
    static FeatureLayer apply(FeatureLayer layer, Crs crs, Reading reading) {
        boolean swapped = mostlyOutside(layer, EARTH) && !mostlyOutside(layer, EARTH_SWAPPED);
        if (crs.isGeographic() && (swapped || mostlyOutside(layer, ANY_DEGREES))) {
            throw notDegrees(layer, swapped);
        }
        List<Feature> moved = new ArrayList<>(layer.features().size());
        for (Feature feature : layer.features()) {
            try {
                moved.add(feature.with(move(feature.geometry(), crs)));
            } catch (IllegalArgumentException e) {
                reading.faults().add(layer.table().place(feature.row()), String.valueOf(e.getMessage()));
            }
        }
        FeatureLayer placed = layer.with(moved);
        warnOfDoubts(placed, crs, reading.warnings());
        return placed;
    }

    /** A feature is judged by its first position. */
    private static void warnOfDoubts(FeatureLayer layer, Crs crs, Warnings warnings) {
        Set<Doubt> seen = EnumSet.noneOf(Doubt.class);
        for (Feature feature : layer.features()) {
            Geometry geometry = feature.geometry();
            for (Doubt doubt :
                    geometry == null || geometry.isEmpty() ? Set.<Doubt>of() : crs.doubts(geometry.getCoordinate())) {
                if (doubt == Doubt.OUTSIDE_AREA) {
                    warnings.add(
                            doubt.code(),
                            doubt.message(),
                            layer.table().place(feature.row()) + " (" + crs.name() + " is for " + crs.area() + ")",
                            Remedy.set("crs"));
                } else if (seen.add(doubt)) {
                    warnings.addOnce(
                            doubt.code(), doubt.message(), layer.table().file() + " (" + crs.name() + ")");
                }
            }
        }
    }

    private static @Nullable Geometry move(@Nullable Geometry geometry, Crs crs) {
        if (geometry == null || isNoData(geometry) || (!crs.isGeographic() && isOrigin(geometry))) {
            return null;
        }
        Geometry moved = crs.toWgs84(geometry);
        Coordinate stray = outside(moved, EARTH);
        if (stray != null) {
            throw new IllegalArgumentException(
                    spell(stray) + " is not a place on earth. The longitude comes first, from"
                            + " -180 to 180, and then the latitude, from -90 to 90.");
        }
        return moved;
    }

    private static boolean isNoData(Geometry geometry) {
        return geometry instanceof Point point && isNoData(point.getX(), point.getY());
    }

    /** The Shapefile format's way to say "unknown", which survives conversion to other formats. */
    public static boolean isNoData(double x, double y) {
        return Math.min(x, y) < -1e38;
    }

    /** (0, 0) is what many programs write for "unknown". */
    static boolean isOrigin(@Nullable Geometry geometry) {
        return geometry instanceof Point point && point.getX() == 0 && point.getY() == 0;
    }

    private static RuntimeException notDegrees(FeatureLayer layer, boolean swapped) {
        Coordinate example = geometries(layer)
                .map(geometry -> outside(geometry, EARTH))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        InputPlace file = InputPlace.of(layer.table().file());
        if (swapped) {
            return new BadInputException(file.fault(Message.of(
                            "axes-swapped.file",
                            "latitude and longitude look swapped, as in {example}. {cure}",
                            spell(example),
                            Plausibility.UNSWAP))
                    .withCode("axes-swapped"));
        }
        return new BadInputException(file.fault(Message.of(
                        "crs-missing.layer",
                        "its coordinates, such as {example}, are not longitude and latitude. If they are metres, name their coordinate system.",
                        spell(example)))
                .withCode("crs-missing")
                .withRemedies(Remedy.example(
                        "crs", (layer.table().crs() == null ? "" : layer.role().key() + "=") + EXAMPLE)));
    }

    private static boolean mostlyOutside(FeatureLayer layer, Envelope range) {
        return 2
                        * geometries(layer)
                                .filter(geometry -> outside(geometry, range) != null)
                                .count()
                > geometries(layer).count();
    }

    private static Stream<Geometry> geometries(FeatureLayer layer) {
        return layer.features().stream()
                .map(Feature::geometry)
                .filter(Objects::nonNull)
                .filter(geometry -> !isOrigin(geometry) && !isNoData(geometry));
    }

    private static @Nullable Coordinate outside(Geometry geometry, Envelope range) {
        for (Coordinate position : geometry.getCoordinates()) {
            if (!range.covers(position)) {
                return position;
            }
        }
        return null;
    }

    private static Crs parse(String text) {
        try {
            return Crs.parse(text);
        } catch (IllegalArgumentException e) {
            throw unusable(InputPlace.NOWHERE.field("crs", text), e);
        }
    }

    private static BadInputException unusable(InputPlace place, IllegalArgumentException cause) {
        return new BadInputException(place.fault(Message.of(
                        "crs-unusable",
                        "{cause} Name another, or save the file as WGS 84.",
                        String.valueOf(cause.getMessage())))
                .withCode("crs-unusable")
                .withRemedies(Remedy.example("crs", EXAMPLE)));
    }

    private static String spell(Coordinate position) {
        if (Math.abs(position.x) + Math.abs(position.y) > 1e12) {
            return "(" + position.x + ", " + position.y + ")";
        }
        return String.format(Locale.ROOT, "(%.4f, %.4f)", position.x, position.y)
                .replaceAll("\\.?0+(?=[,)])", "");
    }
}
