package org.covertour.geo.crs;

import org.locationtech.jts.geom.Coordinate;

/** An area of use, as a box in degrees. One that crosses the antimeridian has its east before its west. */
record Area(String name, double west, double south, double east, double north) {
    private static final double ZONE_DEGREES = 6;

    static final Area WORLD = new Area("World", -180, -90, 180, 90);

    /** Roughly, in degrees of latitude; 0 inside. */
    double distance(Coordinate place) {
        double beyondWest = ((place.x - west) % 360 + 360) % 360;
        double across = beyondWest <= width() ? 0 : Math.min(beyondWest - width(), 360 - beyondWest);
        return Math.max(
                across * Math.cos(Math.toRadians(place.y)), Math.max(0, Math.max(south - place.y, place.y - north)));
    }

    /** The area of a UTM zone ends at the equator, but its grid goes on, as AccessMod has it with negative northings. */
    Area acrossEquator() {
        double reach = Math.max(north, -south);
        return (south == 0 || north == 0) && width() <= ZONE_DEGREES ? new Area(name, west, -reach, east, reach) : this;
    }

    double size() {
        return width() * (north - south);
    }

    boolean isOffshore() {
        return name.contains("- offshore");
    }

    private double width() {
        return east >= west ? east - west : east - west + 360;
    }
}
