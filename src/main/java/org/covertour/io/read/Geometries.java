package org.covertour.io.read;

import java.util.Arrays;
import java.util.List;
import org.covertour.io.read.shape.CurveText;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Message;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Builds geometries for every reader. What cannot be built is an {@link IllegalArgumentException} with the cause. */
public final class Geometries {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Geometries() {}

    /** Takes the "SRID=4326;" that PostGIS puts in front. */
    public static Geometry fromWkt(String text, String file, ReadBudget budget) {
        int depth = 0;
        int commas = 0;
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case '(' -> ReadBudget.checkNesting(file, ++depth);
                case ')' -> depth--;
                case ',' -> commas++;
                default -> {}
            }
        }
        budget.addVertices(file, commas);
        try {
            String shape = text.substring(text.indexOf(';') + 1);
            return CurveText.isCurved(shape) ? CurveText.read(shape, file, budget) : new WKTReader(FACTORY).read(shape);
        } catch (LimitException e) {
            throw e;
        } catch (ParseException | RuntimeException e) {
            throw new IllegalArgumentException("is not WKT, such as POINT (76.13 34.56): " + e.getMessage(), e);
        }
    }

    public static LineString line(Coordinate[] points) {
        if (points.length == 1) {
            throw new IllegalArgumentException("a line has one position, and needs at least two");
        }
        return FACTORY.createLineString(points);
    }

    /** Closes the ring if its file did not. */
    public static LinearRing ring(Coordinate[] points, Runnable onClosing) {
        Coordinate[] closed = points;
        if (points.length > 0 && !points[0].equals2D(points[points.length - 1])) {
            closed = Arrays.copyOf(points, points.length + 1);
            closed[points.length] = points[0].copy();
            onClosing.run();
        }
        if (closed.length < 4) {
            throw new IllegalArgumentException("a polygon's ring has fewer than three corners");
        }
        return FACTORY.createLinearRing(closed);
    }

    /** The first ring is the shell. */
    public static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    public static Coordinate position(double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a coordinate is not a finite number");
        }
        return new Coordinate(x, y);
    }

    public static void warnOfClosing(InputPlace place, Warnings warnings) {
        warnings.add("ring-closed", "Polygon rings that did not end at their start were closed.", place.toString());
    }

    public static void refuse(InputPlace place, Exception cause, Faults faults) {
        faults.add(
                place,
                Message.of(
                        "geometry-broken",
                        "its geometry is broken: {cause}. Mend or remove the feature.",
                        String.valueOf(cause.getMessage())));
    }
}
