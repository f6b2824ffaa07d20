package org.covertour.io.importing;

import org.covertour.geo.Degrees;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The part of the world that an import keeps: a polygon in longitude and latitude, or all of it. */
final class ImportRegion {
    static final ImportRegion WORLD = new ImportRegion(null);
    /** Roads and terrain are kept so far beyond, since a way between two places may leave the region. */
    private static final double MARGIN_METRES = 3000;

    private final @Nullable Geometry shape;
    private final @Nullable IndexedPointInAreaLocator locator;

    private ImportRegion(@Nullable Geometry shape) {
        this.shape = shape;
        this.locator = shape == null ? null : new IndexedPointInAreaLocator(shape);
    }

    /** The part of it inside a polygon. */
    ImportRegion within(Geometry other) {
        Geometry both = shape == null ? other : OverlayNGRobust.overlay(shape, other, OverlayNG.INTERSECTION);
        if (both.getArea() == 0) {
            throw Faults.refusal(
                    InputPlace.NOWHERE,
                    "region-empty",
                    "The area, the box and the boundary have no ground in common. Give only one of them, or check them.");
        }
        return new ImportRegion(both.getFactory().buildGeometry(PolygonExtracter.getPolygons(both)));
    }

    /** With a rim of about so many metres round an outline; a box stays as it is. */
    ImportRegion withRim(double metres) {
        if (shape == null || shape.isRectangle()) {
            return this;
        }
        double degrees = metres / Degrees.metresNorth(box().centre().y);
        return new ImportRegion(
                DouglasPeuckerSimplifier.simplify(shape, degrees / 10).buffer(degrees, 2));
    }

    boolean isWorld() {
        return shape == null;
    }

    boolean holds(Coordinate place) {
        return locator == null || locator.locate(place) != Location.EXTERIOR;
    }

    Envelope box() {
        return shape == null ? new Envelope(-180, 180, -90, 90) : shape.getEnvelopeInternal();
    }

    Envelope withMargin() {
        return shape == null ? box() : Degrees.widened(box(), MARGIN_METRES);
    }
}
