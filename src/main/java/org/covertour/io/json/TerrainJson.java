package org.covertour.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.covertour.district.Terrain;
import org.covertour.geo.grid.Georeference;
import org.covertour.geo.grid.Grid;
import org.covertour.geo.grid.GridLocator;
import org.covertour.io.read.DamagedFiles;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.ReadBudget;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * A district's terrain as a member of its document, so that it can be planned again without its files. Values and shapes
 * are big-endian binary, deflated, as Base64 in pieces short enough for any parser.
 */
final class TerrainJson {
    private static final int PIECE = 48_000;
    private static final int LINE = 0;
    private static final Set<String> LAYERS = Set.of("elevation", "landCover", "friction", "barriers");

    private interface Packing {
        void write(DataOutputStream out) throws IOException;
    }

    private TerrainJson() {}

    static void write(JsonGenerator json, @Nullable Terrain terrain) throws IOException {
        if (terrain == null) {
            return;
        }
        Envelope extent = terrain.extent();
        json.writeObjectFieldStart("terrain");
        JsonOutput.number(json, "west", extent.getMinX());
        JsonOutput.number(json, "south", extent.getMinY());
        JsonOutput.number(json, "east", extent.getMaxX());
        JsonOutput.number(json, "north", extent.getMaxY());
        JsonOutput.number(json, "cellMetres", terrain.cellMetres());
        if (!terrain.landCover().isEmpty()) {
            JsonOutput.texts(
                    json,
                    "landClasses",
                    terrain.classes().stream().map(Terrain::className).toList());
        }
        writeTiles(json, "elevation", terrain.elevation());
        writeTiles(json, "landCover", terrain.landCover());
        writeTiles(json, "friction", terrain.friction());
        pack(json, "barriers", out -> {
            out.writeInt(terrain.barriers().size());
            for (Geometry barrier : terrain.barriers()) {
                writeShape(out, barrier);
            }
        });
        json.writeEndObject();
    }

    private static void writeTiles(JsonGenerator json, String key, List<Grid> tiles) throws IOException {
        json.writeArrayFieldStart(key);
        for (Grid tile : tiles) {
            Georeference place = tile.place();
            json.writeStartObject();
            json.writeStringField("crs", place.crs());
            JsonOutput.number(json, "width", place.width());
            JsonOutput.number(json, "height", place.height());
            JsonOutput.number(json, "x", place.x());
            JsonOutput.number(json, "y", place.y());
            JsonOutput.number(json, "columnStep", place.columnStep());
            JsonOutput.number(json, "rowStep", place.rowStep());
            pack(json, "values", out -> {
                ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * place.width());
                for (int row = 0; row < place.height(); row++) {
                    for (int column = 0; column < place.width(); column++) {
                        bytes.putFloat(Float.BYTES * column, tile.value(column, row));
                    }
                    out.write(bytes.array());
                }
            });
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** The number of its rings, which is 0 for a line, and then the points of each. */
    private static void writeShape(DataOutputStream out, Geometry shape) throws IOException {
        List<?> lines = LinearComponentExtracter.getLines(shape);
        out.writeInt(shape instanceof Polygon ? lines.size() : LINE);
        for (Object line : lines) {
            Coordinate[] points = ((LineString) line).getCoordinates();
            out.writeInt(points.length);
            for (Coordinate point : points) {
                out.writeDouble(point.x);
                out.writeDouble(point.y);
            }
        }
    }

    private static void pack(JsonGenerator json, String key, Packing packing) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed, quick)))) {
            packing.write(out);
        } finally {
            quick.end();
        }
        byte[] bytes = packed.toByteArray();
        json.writeArrayFieldStart(key);
        for (int at = 0; at < bytes.length; at += PIECE) {
            json.writeBinary(bytes, at, Math.min(PIECE, bytes.length - at));
        }
        json.writeEndArray();
    }

    static @Nullable Terrain read(String file, Members district, ReadBudget budget) {
        if (district.raw("terrain") == null) {
            return null;
        }
        Members terrain = district.object("terrain");
        Envelope extent = new Envelope(
                terrain.number("west", 0),
                terrain.number("east", 0),
                terrain.number("south", 0),
                terrain.number("north", 0));
        double cellMetres = terrain.number("cellMetres", 0);
        return DamagedFiles.reading(file, "district", () -> {
            if (cellMetres < 1 || extent.getArea() == 0 || !new Envelope(-181, 181, -91, 91).contains(extent)) {
                throw new IOException("its terrain has no extent or no size of cell");
            }
            return new Terrain(
                    extent,
                    cellMetres,
                    readTiles(file, terrain.objects("elevation"), budget),
                    readTiles(file, terrain.objects("landCover"), budget),
                    readTiles(file, terrain.objects("friction"), budget),
                    readShapes(file, terrain, budget));
        });
    }

    private static List<Grid> readTiles(String file, List<Members> tiles, ReadBudget budget) throws IOException {
        List<Grid> grids = new ArrayList<>();
        for (Members tile : tiles) {
            Georeference place = new Georeference(
                    tile.text("crs", ""),
                    (int) tile.number("width", 0),
                    (int) tile.number("height", 0),
                    tile.number("x", 0),
                    tile.number("y", 0),
                    tile.number("columnStep", 0),
                    tile.number("rowStep", 0));
            if (place.width() < 1
                    || place.height() < 1
                    || place.columnStep() * place.rowStep() == 0
                    || new GridLocator(place).extent().isNull()) {
                throw new IOException("a grid of its terrain has no place");
            }
            budget.addMemory(file, Float.BYTES * place.whole().cells());
            float[] values = new float[Math.toIntExact(place.whole().cells())];
            byte[] bytes = new byte[Float.BYTES * place.width()];
            try (DataInputStream in = unpack(tile, "values")) {
                for (int row = 0; row < place.height(); row++) {
                    in.readFully(bytes);
                    ByteBuffer.wrap(bytes).asFloatBuffer().get(values, row * place.width(), place.width());
                }
            }
            grids.add(new Grid(place, values));
        }
        return grids;
    }

    private static List<Geometry> readShapes(String file, Members terrain, ReadBudget budget) throws IOException {
        List<Geometry> shapes = new ArrayList<>();
        try (DataInputStream in = unpack(terrain, "barriers")) {
            for (int left = in.readInt(); left > 0; left--) {
                int rings = in.readInt();
                Coordinate[] first = readPoints(file, in, budget);
                List<LinearRing> holes = new ArrayList<>();
                while (holes.size() < rings - 1) {
                    holes.add(Geometries.FACTORY.createLinearRing(readPoints(file, in, budget)));
                }
                shapes.add(
                        rings == LINE
                                ? Geometries.FACTORY.createLineString(first)
                                : Geometries.FACTORY.createPolygon(
                                        Geometries.FACTORY.createLinearRing(first), holes.toArray(LinearRing[]::new)));
            }
        }
        return shapes;
    }

    private static Coordinate[] readPoints(String file, DataInputStream in, ReadBudget budget) throws IOException {
        int count = in.readInt();
        budget.addVertices(file, Math.max(2, count));
        Coordinate[] points = new Coordinate[count];
        for (int at = 0; at < count; at++) {
            points[at] = new Coordinate(in.readDouble(), in.readDouble());
            if (!(Math.abs(points[at].x) <= 181 && Math.abs(points[at].y) <= 91)) {
                throw new IOException("a barrier lies off the earth");
            }
        }
        return points;
    }

    private static DataInputStream unpack(Members parent, String key) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        parent.texts(key).forEach(piece -> packed.writeBytes(Base64.getDecoder().decode(piece)));
        return new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))));
    }

    /** Whether the parser stands at the name of a layer of a district's terrain. */
    static boolean atLayer(JsonParser json) throws IOException {
        JsonStreamContext above = json.getParsingContext().getParent();
        return json.hasToken(JsonToken.FIELD_NAME)
                && above.getNestingDepth() == 1
                && "terrain".equals(above.getCurrentName())
                && LAYERS.contains(json.currentName());
    }
}
