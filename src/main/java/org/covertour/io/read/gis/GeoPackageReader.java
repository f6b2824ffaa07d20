package org.covertour.io.read.gis;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.covertour.geo.crs.Crs;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.FeatureTable.CrsSource;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.read.shape.BinaryShapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Reads a GeoPackage's feature tables. The file is opened as immutable, so nothing is written to it or beside it. */
public final class GeoPackageReader {
    private static final String LAYERS = "SELECT g.table_name, g.column_name, g.geometry_type_name,"
            + " s.organization, s.organization_coordsys_id, s.definition FROM gpkg_geometry_columns g"
            + " LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id";
    /** A layer may be a view, and a view may never end. This is far more work than any table within the limits. */
    private static final int MOST_MILLION_STEPS = 200;

    private static final Duration LONGEST_QUERY = Duration.ofSeconds(60);
    private static final int LARGEST_VALUE_BYTES = 64 << 20;
    /** By the three envelope bits of a geometry's flags. */
    private static final int[] HEADER_BYTES = {8, 40, 56, 56, 72};

    private final InputFile file;
    private final Reading reading;

    private GeoPackageReader(InputFile file, Reading reading) {
        this.file = file;
        this.reading = reading;
    }

    public static List<Layer> layers(InputFile file, Reading reading) throws IOException {
        GeoPackageReader reader = new GeoPackageReader(file, reading);
        List<Layer> layers = new ArrayList<>();
        try (Connection database = reader.connect();
                PreparedStatement query = database.prepareStatement(LAYERS);
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                reading.budget().addFeature(file.name());
                String name = String.valueOf(rows.getString(1));
                String column = String.valueOf(rows.getString(2));
                CrsSource crs = crs(rows.getString(4), rows.getInt(5), rows.getString(6));
                int dimension = dimension(String.valueOf(rows.getString(3)));
                layers.add(
                        new Layer(name, file, Format.GEOPACKAGE, dimension, foreign -> reader.read(name, column, crs)));
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
        return layers;
    }

    private static @Nullable CrsSource crs(@Nullable String organization, int code, @Nullable String definition) {
        boolean undefined = definition == null || definition.equalsIgnoreCase("undefined");
        if (organization == null || (undefined && (code <= 0 || organization.equalsIgnoreCase("NONE")))) {
            return null;
        }
        return () -> Crs.fromRecord(organization, code, String.valueOf(definition));
    }

    private static int dimension(String geometryType) {
        String type = geometryType.toUpperCase(Locale.ROOT);
        return type.endsWith("POINT")
                ? 0
                : type.matches(".*(STRING|CURVE)") ? 1 : type.matches(".*(POLYGON|SURFACE)") ? 2 : Layer.ANY_DIMENSION;
    }

    private FeatureTable read(String layer, String geometryColumn, @Nullable CrsSource crs) throws IOException {
        String label = file.name() + ", layer " + layer;
        TableBuilder table = new TableBuilder(label, reading.budget());
        try (Connection database = connect();
                Statement query = database.createStatement();
                ResultSet rows = query.executeQuery("SELECT * FROM \"" + layer.replace("\"", "\"\"") + '"')) {
            ResultSetMetaData names = rows.getMetaData();
            int geometryAt = rows.findColumn(geometryColumn);
            int[] columns = new int[names.getColumnCount() + 1];
            for (int at = 1; at < columns.length; at++) {
                columns[at] = at == geometryAt ? -1 : table.addColumn(names.getColumnName(at));
            }
            while (rows.next()) {
                for (int at = 1; at < columns.length; at++) {
                    table.set(columns[at], at == geometryAt ? null : value(rows.getObject(at)));
                }
                table.endRow(table.nextPosition(), geometry(rows.getBytes(geometryAt), label, table), null);
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
        return table.build(Format.GEOPACKAGE, crs, false);
    }

    static @Nullable Object value(@Nullable Object stored) {
        if (stored instanceof Double number && Double.isFinite(number)) {
            return Numeral.plain(BigDecimal.valueOf(number));
        }
        return stored instanceof Number ? new Numeral(stored.toString()) : stored instanceof String ? stored : null;
    }

    private @Nullable Geometry geometry(byte @Nullable [] blob, String label, TableBuilder table) {
        if (blob == null) {
            return null;
        }
        InputPlace place = InputPlace.of(label).atFeature(table.nextPosition());
        try {
            int envelope = blob.length < HEADER_BYTES[0] ? HEADER_BYTES.length : (blob[3] >> 1) & 7;
            if (envelope >= HEADER_BYTES.length || blob[0] != 'G' || blob[1] != 'P') {
                throw new IllegalArgumentException("it lacks the GeoPackage header");
            }
            return BinaryShapes.read(
                    ByteBuffer.wrap(blob).position(HEADER_BYTES[envelope]),
                    label,
                    reading.budget(),
                    () -> Geometries.warnOfClosing(place, reading.warnings()));
        } catch (IllegalArgumentException e) {
            Geometries.refuse(place, e, reading.faults());
            return null;
        }
    }

    private Connection connect() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Connection database =
                config.createConnection("jdbc:sqlite:" + file.path().toUri().toASCIIString() + "?immutable=1");
        database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LARGEST_VALUE_BYTES);
        ProgressHandler.setHandler(database, 10_000, new ProgressHandler() {
            private final long deadline = System.nanoTime() + LONGEST_QUERY.toNanos();
            private int calls;

            @Override
            protected int progress() {
                return ++calls > MOST_MILLION_STEPS * 100 || System.nanoTime() > deadline ? 1 : 0;
            }
        });
        return database;
    }
}
