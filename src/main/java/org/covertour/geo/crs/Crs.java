package org.covertour.geo.crs;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.covertour.geo.Lengths;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * A coordinate system that input may come in. x is always the easting or longitude, as GIS files store it. What
 * cannot be read or moved throws an {@link IllegalArgumentException} whose message is fit for the user. It is for one
 * thread at a time.
 */
public final class Crs {
    public static final Crs WGS84 = new Crs("WGS 84", new Definition(Datum.WGS84, null, Axes.of(1), List.of()));

    /** EPSG:32630, urn:ogc:def:crs:EPSG::32630, .../def/crs/EPSG/0/32630, or the bare number; perhaps with a height's. */
    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:(?:.*[:/=])?(EPSG|ESRI)(?:[:/][\\d.]*(?=[:/]))?[-:/_ ]?\\s*)?(\\d{1,9})(?:\\+\\d{4,5})?");

    private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113");
    /** Old codes of Esri's that EPSG, and Esri after it, has since given to other systems. */
    private static final Set<String> REUSED_BY_EPSG = Set.of("4812", "20002", "20003");

    /** In degrees. A whole country is often mapped in the zone that holds most of it. */
    private static final double AREA_MARGIN = 1;
    /** Where the northings of latitude band S land when they are read as southern. */
    private static final Area BAND_S_MISREAD = new Area("", -180, -58.4, 180, -50.2);

    private final String name;
    private final Definition definition;

    private final @Nullable InverseProjection inverse;
    private final DatumShifts shifts;

    private Crs(String name, Definition definition) {
        this.name = name;
        this.definition = definition;

        Projection projection = definition.projection();
        this.inverse = projection == null
                ? null
                : new InverseProjection(projection, definition.datum().ellipsoid());
        this.shifts = new DatumShifts(definition.datum());
    }

    /** From an EPSG or Esri code in any usual spelling, a UTM zone, EPSG's name, PROJ parameters, or well-known text. */
    public static Crs parse(String text) {
        String name = text.strip();
        if (name.matches("(?s)\\W?[A-Za-z_]+\\s*\\[.*")) {
            return fromWkt(name);
        }
        if (Wkt.fold(name).matches(".*crs84h?|wgs(19)?84")) {
            return WGS84;
        }
        if (name.contains("proj=")) {
            return defined(name, () -> Optional.of(ProjDefinition.of(name))).orElseThrow();
        }
        Matcher code = CODE.matcher(name);
        if (code.matches()) {
            return byCode(Objects.requireNonNullElse(code.group(1), "EPSG"), code.group(2))
                    .orElseThrow(() -> unknown(name));
        }
        return UtmName.parse(name)
                .flatMap(utm -> defined(name, () -> Optional.of(utm.definition())))
                .or(() -> EpsgNames.system(name).flatMap(named -> byCode("EPSG", named)))
                .orElseThrow(() -> unknown(name));
    }

    /** From the text of a .prj file: by its EPSG code if it has a known one, else by its definition. */
    public static Crs fromWkt(String text) {
        Wkt system;
        try {
            Wkt root = Wkt.parse(text.replace("\uFEFF", ""));
            system = root.find(WktDefinition.PROJECTED)
                    .or(() -> root.find(WktDefinition.GEOGRAPHIC))
                    .orElseThrow(() -> new IllegalArgumentException("it is not tied to the earth"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the coordinate system cannot be used: " + e.getMessage() + ".", e);
        }
        return system.child("AUTHORITY", "ID")
                .filter(id -> id.values().size() > 1 && id.name().equalsIgnoreCase("EPSG"))
                .flatMap(id -> byCode("EPSG", id.values().get(1)))
                .or(() -> defined(system.name(), () -> Optional.of(WktDefinition.of(system))))
                .orElseThrow();
    }

    /** From a code and a definition, as a GeoPackage keeps them. Only EPSG's codes are trusted over the definition. */
    public static Crs fromRecord(@Nullable String organization, long code, @Nullable String wkt) {
        if (wkt == null || !wkt.contains("[")) {
            return parse(organization + ":" + code);
        }
        return "EPSG".equalsIgnoreCase(organization)
                ? byCode("EPSG", String.valueOf(code)).orElseGet(() -> fromWkt(wkt))
                : fromWkt(wkt);
    }

    /** Esri uses EPSG's codes and adds larger ones, and people put either name before both. */
    private static Optional<Crs> byCode(String authority, String code) {
        if (!code.matches("\\d+")) {
            return Optional.empty();
        }
        if (authority.equalsIgnoreCase("ESRI") && REUSED_BY_EPSG.contains(code)) {
            throw new IllegalArgumentException("the coordinate system ESRI:" + code
                    + " cannot be used: the code has stood for two different systems.");
        }
        return code.equals("4326") || code.equals("4979")
                ? Optional.of(WGS84)
                : defined(
                        authority.toUpperCase(Locale.ROOT) + ":" + code,
                        () -> Epsg.system(WEB_MERCATOR.contains(code) ? "3857" : code)
                                .or(() -> ProjDefinition.esri(code)));
    }

    private static Optional<Crs> defined(String name, Supplier<Optional<Definition>> source) {
        try {
            return source.get().map(definition -> definition.isWgs84() ? WGS84 : new Crs(name, definition));
        } catch (RuntimeException e) {
            String cause =
                    e instanceof IllegalArgumentException ? e.getMessage() : "its parameters do not fit its projection";
            throw new IllegalArgumentException("the coordinate system " + name + " cannot be used: " + cause + ".", e);
        }
    }

    private static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException("the coordinate system " + name + " is not known.");
    }

    public String name() {
        return name;
    }

    /** Where it is meant to be used, in words; empty if that is not known. */
    public String area() {
        return definition.areas().stream().map(Area::name).distinct().collect(Collectors.joining("; "));
    }

    /** Whether its coordinates are angles. */
    public boolean isGeographic() {
        return inverse == null;
    }

    /** The geometry in longitude and latitude on WGS 84. The one given is not changed. */
    public Geometry toWgs84(Geometry geometry) {
        if (definition.isWgs84()) {
            return geometry;
        }
        Geometry moved = geometry.copy();
        moved.apply((CoordinateFilter) position -> position.setCoordinate(toWgs84(position)));
        moved.geometryChanged();
        return moved;
    }

    /** What the user should know about a place that {@link #toWgs84} gave. */
    public Set<Doubt> doubts(Coordinate place) {
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        List<Area> areas = definition.areas();
        if (!areas.isEmpty()
                && areas.stream()
                        .allMatch(area ->
                                (inverse == null ? area : area.acrossEquator()).distance(place) > AREA_MARGIN)) {
            doubts.add(Doubt.OUTSIDE_AREA);
        } else if (shifts.isUncertain(place)) {
            doubts.add(Doubt.DATUM);
        }
        if (inverse != null && !inverse.isChecked()) {
            doubts.add(Doubt.PROJECTION);
        }
        doubts.addAll(definition.doubts());
        if (BAND_S_MISREAD.distance(place) > 0) {
            doubts.remove(Doubt.UTM_BAND);
        }
        return doubts;
    }

    private Coordinate toWgs84(Coordinate position) {
        Coordinate place = definition.axes().eastAndNorth(position.x, position.y);
        try {
            place = inverse == null
                    ? place
                    : inverse.toDegrees(place, definition.axes().reversed());
        } catch (RuntimeException e) {
            throw outside(position, e);
        }
        if (!(Math.abs(place.x) <= (inverse == null ? 180.000001 : 540) && Math.abs(place.y) <= 90)) {
            throw outside(position, null);
        }
        return shifts.toWgs84(
                new Coordinate(Math.IEEEremainder(place.x + definition.datum().meridian(), 360), place.y));
    }

    private IllegalArgumentException outside(Coordinate point, @Nullable Throwable cause) {
        return new IllegalArgumentException(
                "(" + Lengths.plain(point.x) + ", " + Lengths.plain(point.y) + ") is not a place on earth in " + name
                        + ". Check the coordinates, and that this is the right system.",
                cause);
    }
}
