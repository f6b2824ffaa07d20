package org.covertour.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.covertour.io.language.Language;
import org.covertour.travel.itinerary.Itinerary;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** KML 2.2 with a folder for each table, styled for Google Earth and typed for a GIS. It fetches no icons. */
final class KmlWriter {
    /** How one row looks. */
    private record Look(String name, String description, String style) {}

    private record Folder<T>(Table<T> table, Function<T, Look> looks) {}

    private final Markup kml;
    private final Figures figures;

    private KmlWriter(Markup kml, Figures figures) {
        this.kml = kml;
        this.figures = figures;
    }

    static void write(ExportedPlans selection, OutputStream out) throws IOException {
        Markup kml = Markup.xml(out);
        kml.start("kml", "xmlns", "http://www.opengis.net/kml/2.2").start("Document");
        new KmlWriter(kml, new Figures(selection, Language.EN)).write(selection);
        kml.finish();
    }

    private void write(ExportedPlans selection) throws IOException {
        kml.element("name", selection.district().name());
        String attribution = selection.district().attribution();
        if (attribution != null) {
            kml.element("description", Markup.escape(attribution));
        }
        writeStyles(selection.tours());
        List<Folder<?>> folders = folders(selection);
        for (Folder<?> folder : folders) {
            writeSchema(folder.table);
        }
        for (Folder<?> folder : folders) {
            writeFolder(folder);
        }
    }

    private List<Folder<?>> folders(ExportedPlans selection) {
        PlanTables tables = new PlanTables(selection);
        List<Folder<?>> folders = new ArrayList<>();
        folders.add(new Folder<>(
                tables.routes(),
                tour -> new Look(
                        selection.fleet() ? title(tour.team(), tour.way().days().get(0)) : "Route " + tour.number(),
                        figures.describe(tour),
                        tour.team().colour())));
        folders.add(
                new Folder<>(tables.stops(), stop -> new Look(figures.label(stop), figures.describe(stop), "stop")));
        folders.add(new Folder<>(
                tables.allocation(),
                village -> look(village, Palette.of(village).key())));
        folders.add(new Folder<>(tables.walks(), village -> look(village, "walk")));
        if (selection.fleet()) {
            ScheduleTables schedule = new ScheduleTables(selection, Language.EN);
            folders.add(new Folder<>(
                    schedule.sessions(),
                    session -> new Look(session.stop().name(), figures.describe(session), "session")));
            folders.add(new Folder<>(
                    schedule.days(),
                    day -> new Look(
                            title(day.team(), day.way()),
                            figures.describe(day),
                            day.team().colour())));
        }
        if (selection.first().walksOverTerrain()) {
            folders.add(new Folder<>(
                    TerrainTables.catchments(selection),
                    area -> new Look(area.stop().name(), figures.describe(area.stop()), "walk")));
            folders.add(new Folder<>(
                    TerrainTables.bands(selection),
                    band -> new Look(figures.duration(band.minutes()), "The longest walk from here.", "walk")));
        }
        return folders;
    }

    private String title(FieldTeam team, Itinerary.Day day) {
        return Figures.listed(figures.name(team), figures.day(day));
    }

    private Look look(Village village, String style) {
        return new Look(village.place().label(), figures.describe(village), style);
    }

    private void writeStyles(List<TeamRoute> tours) throws IOException {
        for (String colour :
                tours.stream().map(tour -> tour.team().colour()).distinct().toList()) {
            writeStyle(colour, colour, 4);
        }
        writeStyle("walk", Palette.WALK, 1);
        writeStyle("stop", "ffffff", 1.1);
        writeStyle("session", "ffffff", 0.6);
        for (Palette village : Palette.values()) {
            writeStyle(village.key(), village.colour(), 0.6);
        }
    }

    /** The balloon shows only the description, since viewers would take a name or a value for HTML. */
    private void writeStyle(String id, String rgb, double size) throws IOException {
        String colour = "ff" + rgb.substring(4) + rgb.substring(2, 4) + rgb.substring(0, 2);
        kml.start("Style", "id", "style-" + id);
        kml.start("IconStyle")
                .element("color", colour)
                .element("scale", Figures.exact(size))
                .end();
        kml.start("LabelStyle")
                .element("scale", id.equals("stop") ? "0.9" : "0")
                .end();
        kml.start("LineStyle")
                .element("color", colour)
                .element("width", Figures.exact(size))
                .end();
        kml.start("PolyStyle").element("color", "30" + colour.substring(2)).end();
        kml.start("BalloonStyle").element("text", "$[description]").end();
        kml.endLine();
    }

    private void writeSchema(Table<?> table) throws IOException {
        kml.start("Schema", "name", table.name(), "id", table.name() + "-schema");
        for (Table.Column column : table.columns()) {
            String type = switch (column.type()) {
                case TEXT, DATE -> "string";
                case INTEGER -> "int";
                case REAL -> "double";
                case BOOLEAN -> "bool";
            };
            kml.empty("SimpleField", "name", fieldName(column), "type", type);
        }
        kml.endLine();
    }

    /** A placemark has a name of its own, which readers would mix up with the column. */
    private static String fieldName(Table.Column column) {
        return column.name().equals("name") ? "placeName" : column.name();
    }

    private <T> void writeFolder(Folder<T> folder) throws IOException {
        Table<T> table = folder.table;
        kml.start("Folder").element("name", table.name());
        for (int row = 0; row < table.size(); row++) {
            Look look = folder.looks.apply(table.row(row));
            kml.start("Placemark")
                    .element("name", look.name())
                    .element("description", Markup.escape(look.name() + ": " + look.description()))
                    .element("styleUrl", "#style-" + look.style());
            writeData(table, row);
            Geometry geometry = table.geometry(row);
            if (geometry != null) {
                writeGeometry(geometry);
            }
            kml.endLine();
        }
        kml.endLine();
    }

    private void writeData(Table<?> table, int row) throws IOException {
        kml.start("ExtendedData").start("SchemaData", "schemaUrl", "#" + table.name() + "-schema");
        for (int column = 0; column < table.columns().size(); column++) {
            Object cell = table.cell(row, column);
            if (cell != null) {
                String value = cell instanceof Boolean flag ? (flag ? "1" : "0") : Figures.exact(cell);
                kml.element(
                        "SimpleData", value, "name", fieldName(table.columns().get(column)));
            }
        }
        kml.end().end();
    }

    private void writeGeometry(Geometry geometry) throws IOException {
        if (geometry instanceof Point) {
            kml.start("Point");
            writeCoordinates(geometry);
        } else if (geometry instanceof LineString) {
            kml.start("LineString").element("tessellate", "1");
            writeCoordinates(geometry);
        } else if (geometry instanceof Polygon polygon) {
            kml.start("Polygon");
            writeRing("outerBoundaryIs", polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                writeRing("innerBoundaryIs", polygon.getInteriorRingN(hole));
            }
        } else {
            kml.start("MultiGeometry");
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                writeGeometry(geometry.getGeometryN(part));
            }
        }
        kml.end();
    }

    private void writeRing(String side, Geometry ring) throws IOException {
        kml.start(side).start("LinearRing");
        writeCoordinates(ring);
        kml.end().end();
    }

    private void writeCoordinates(Geometry geometry) throws IOException {
        kml.start("coordinates");
        String separator = "";
        for (Coordinate point : geometry.getCoordinates()) {
            kml.text(separator + Figures.exact(point.x) + "," + Figures.exact(point.y));
            separator = " ";
        }
        kml.end();
    }
}
