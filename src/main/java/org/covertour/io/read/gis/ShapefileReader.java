package org.covertour.io.read.gis;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covertour.geo.crs.Crs;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.FeatureTable.CrsSource;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.read.TextFiles;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a Shapefile: shapes from the .shp, columns from the .dbf, and the .shx, .prj and .cpg where they are given. */
public final class ShapefileReader {
    public static final List<String> COMPANIONS = List.of("dbf", "shx", "prj", "cpg", "cst");
    private static final int HEADER_BYTES = 100;
    private static final int RECORD_HEADER_BYTES = 8;
    private static final int LONGEST_COMPANION_TEXT = 65_536;

    private final InputFile shp;
    private final Map<String, InputFile> companions = new HashMap<>();
    private final @Nullable Charset chosen;
    private final Reading reading;

    private ShapefileReader(InputFile shp, List<InputFile> beside, @Nullable Charset chosen, Reading reading) {
        this.shp = shp;
        this.chosen = chosen;
        this.reading = reading;
        for (InputFile file : beside) {
            if (file.withoutExtension().equalsIgnoreCase(shp.withoutExtension())) {
                companions.put(file.extension(), file);
            }
        }
    }

    public static Layer layer(InputFile shp, List<InputFile> beside, @Nullable Charset chosen, Reading reading)
            throws IOException {
        ShapefileReader reader = new ShapefileReader(shp, beside, chosen, reading);
        try (FileChannel shapes = FileChannel.open(shp.path())) {
            int dimension =
                    ShpGeometry.dimension(reader.take(shapes, 0, HEADER_BYTES).getInt(32));
            return new Layer(shp.stem(), shp, Format.SHAPEFILE, dimension, foreign -> reader.read());
        }
    }

    private FeatureTable read() throws IOException {
        TableBuilder table = new TableBuilder(shp.name(), reading.budget());
        InputFile dbf = companions.get("dbf");
        InputFile shx = companions.get("shx");
        if (dbf == null) {
            reading.warnings().addOnce("no-dbf", "Shapefiles without their .dbf part have no columns.", shp.name());
        }
        try (FileChannel shapes = FileChannel.open(shp.path());
                InputStream index = open(shx);
                InputStream records = open(dbf)) {
            DbfReader columns =
                    dbf == null ? null : new DbfReader(dbf.name(), records, charset(), table, reading.warnings());
            readRecords(shapes, shx == null ? null : index, columns, table);
        }
        String prj = companionText("prj");
        CrsSource crs = prj.isEmpty() ? null : () -> Crs.fromWkt(prj);
        return table.build(Format.SHAPEFILE, crs, false);
    }

    /** An edited .shp may have gaps and dead records, which only its index steps over. */
    private void readRecords(
            FileChannel shapes, @Nullable InputStream index, @Nullable DbfReader columns, TableBuilder table)
            throws IOException {
        long end = Math.min(shapes.size(), 2L * bigEndian(take(shapes, 0, HEADER_BYTES), 24));
        long next = HEADER_BYTES;
        int number = 0;
        if (index != null) {
            index.readNBytes(HEADER_BYTES);
        }
        while (true) {
            long at = index != null ? indexedOffset(index) : next < end ? next : -1;
            if (at < 0) {
                break;
            }
            long length = 2L * bigEndian(take(shapes, at, RECORD_HEADER_BYTES), 4);
            ByteBuffer record = take(shapes, at + RECORD_HEADER_BYTES, length);
            next = at + RECORD_HEADER_BYTES + length;
            number++;
            if (columns == null || (number <= columns.recordCount() && columns.readRecord())) {
                table.endRow(number, geometry(record, number), null);
            }
        }
        if (columns != null && columns.recordCount() != number) {
            throw Faults.refusal(
                    shp.name(),
                    Message.of(
                            "shapefile-mismatched",
                            "has {shapes} shapes, but its .dbf has {rows} rows. Export the layer again, so that its parts belong together.",
                            number,
                            columns.recordCount()));
        }
    }

    private static long indexedOffset(InputStream index) throws IOException {
        byte[] entry = index.readNBytes(RECORD_HEADER_BYTES);
        return entry.length < RECORD_HEADER_BYTES ? -1 : 2L * bigEndian(ByteBuffer.wrap(entry), 0);
    }

    private static long bigEndian(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(
                bytes.duplicate().order(ByteOrder.BIG_ENDIAN).getInt(at));
    }

    private @Nullable Geometry geometry(ByteBuffer record, int number) {
        InputPlace place = InputPlace.of(shp.name()).atFeature(number);
        try {
            return record.hasRemaining()
                    ? ShpGeometry.decode(record, () -> Geometries.warnOfClosing(place, reading.warnings()))
                    : null;
        } catch (IllegalArgumentException e) {
            Geometries.refuse(place, e, reading.faults());
        } catch (BufferUnderflowException e) {
            Geometries.refuse(place, new IllegalArgumentException("its record is too short"), reading.faults());
        }
        return null;
    }

    private ByteBuffer take(FileChannel shapes, long at, long length) throws IOException {
        if (at + length > shapes.size()) {
            throw Faults.damaged(shp.name(), ".shp", "it ends too early");
        }
        reading.budget().addVertices(shp.name(), length / 16);
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length));
        while (bytes.hasRemaining()) {
            if (shapes.read(bytes, at + bytes.position()) < 0) {
                throw new IOException("it ends too early");
            }
        }
        return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
    }

    private @Nullable Charset charset() throws IOException {
        return chosen != null ? chosen : TextFiles.named(companionText(companions.containsKey("cpg") ? "cpg" : "cst"));
    }

    private String companionText(String extension) throws IOException {
        try (InputStream in = open(companions.get(extension))) {
            return TextFiles.decode(in.readNBytes(LONGEST_COMPANION_TEXT)).strip();
        }
    }

    private static InputStream open(@Nullable InputFile file) throws IOException {
        return file == null
                ? InputStream.nullInputStream()
                : new BufferedInputStream(Files.newInputStream(file.path()));
    }
}
