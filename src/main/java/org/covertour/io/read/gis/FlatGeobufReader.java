package org.covertour.io.read.gis;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.covertour.geo.crs.Crs;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.FeatureTable.CrsSource;
import org.covertour.io.read.Format;
import org.covertour.io.read.Geometries;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Layer;
import org.covertour.io.read.ReadBudget;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.read.shape.ShapeType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** Streams a FlatGeobuf file through the format's own library, whose geometry builder knows no curves or limits. */
public final class FlatGeobufReader {
    private static final int MAGIC_BYTES = 8;
    private static final int INDEX_NODE_BYTES = 40;
    private static final int LARGEST_RECORD_BYTES = 256 << 20;

    private final String file;
    private final Reading reading;
    private final TableBuilder table;

    private FlatGeobufReader(String file, Reading reading) {
        this.file = file;
        this.reading = reading;
        this.table = new TableBuilder(file, reading.budget());
    }

    public static Layer layer(InputFile file, Reading reading) {
        return new Layer(file.stem(), file, Format.FLATGEOBUF, Layer.ANY_DIMENSION, foreign -> {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file.path()))) {
                return new FlatGeobufReader(file.name(), reading).read(in);
            }
        });
    }

    private FeatureTable read(InputStream in) throws IOException {
        in.skipNBytes(MAGIC_BYTES);
        Header header = Header.getRootAsHeader(record(in).orElseThrow(FlatGeobufReader::cutOff));
        for (int column = 0; column < header.columnsLength(); column++) {
            table.addColumn(header.columns(column).name());
        }
        // A count of 0 means that the writer did not know it.
        int stated = Math.toIntExact(header.featuresCount());
        if (stated > 0 && header.indexNodeSize() > 1) {
            in.skipNBytes(indexBytes(stated, header.indexNodeSize()));
        }
        for (Optional<ByteBuffer> next = record(in); next.isPresent(); next = record(in)) {
            Feature feature = Feature.getRootAsFeature(next.get());
            ByteBuffer values = feature.propertiesAsByteBuffer();
            while (values != null && values.remaining() > 1) {
                int column = Short.toUnsignedInt(
                        values.order(ByteOrder.LITTLE_ENDIAN).getShort());
                Objects.checkIndex(column, header.columnsLength());
                table.set(
                        column,
                        GeoPackageReader.value(value(header.columns(column).type(), values)));
            }
            table.endRow(table.nextPosition(), geometry(feature, header.geometryType()), null);
        }
        if (table.nextPosition() <= stated) {
            throw cutOff();
        }
        return table.build(Format.FLATGEOBUF, crs(header.crs()), false);
    }

    /** The index has a node for each feature, and levels of fewer nodes above, up to one root. */
    private static long indexBytes(int features, int children) {
        long level = features;
        long nodes = level;
        do {
            level = (level + children - 1) / children;
            nodes += level;
        } while (level > 1);
        return nodes * INDEX_NODE_BYTES;
    }

    /** Empty at the end of the file. */
    private static Optional<ByteBuffer> record(InputStream in) throws IOException {
        byte[] prefix = in.readNBytes(Integer.BYTES);
        if (prefix.length == 0) {
            return Optional.empty();
        }
        int size = ByteBuffer.wrap(prefix).order(ByteOrder.LITTLE_ENDIAN).getInt();
        byte[] bytes = in.readNBytes(Math.max(0, Math.min(size, LARGEST_RECORD_BYTES)));
        if (bytes.length != size) {
            throw cutOff();
        }
        return Optional.of(ByteBuffer.wrap(bytes));
    }

    private static IOException cutOff() {
        return new EOFException("it ends too early");
    }

    private static @Nullable CrsSource crs(org.wololo.flatgeobuf.generated.@Nullable Crs crs) {
        if (crs == null || (crs.code() == 0 && crs.wkt() == null)) {
            return null;
        }
        String organization = Objects.requireNonNullElse(crs.org(), "EPSG");
        int code = crs.code();
        String wkt = crs.wkt();
        return () -> Crs.fromRecord(organization, code, wkt);
    }

    private Object value(int type, ByteBuffer values) {
        return switch (type) {
            case ColumnType.Byte -> (Object) values.get();
            case ColumnType.UByte, ColumnType.Bool -> Byte.toUnsignedInt(values.get());
            case ColumnType.Short -> values.getShort();
            case ColumnType.UShort -> Short.toUnsignedInt(values.getShort());
            case ColumnType.Int -> values.getInt();
            case ColumnType.UInt -> Integer.toUnsignedLong(values.getInt());
            case ColumnType.Long -> values.getLong();
            case ColumnType.ULong -> new BigDecimal(Long.toUnsignedString(values.getLong()));
            case ColumnType.Float -> Double.valueOf(Float.toString(values.getFloat()));
            case ColumnType.Double -> values.getDouble();
            default -> text(values, type == ColumnType.Binary);
        };
    }

    private String text(ByteBuffer values, boolean binary) {
        int length = values.getInt();
        ByteBuffer bytes = values.slice(values.position(), length);
        values.position(values.position() + length);
        if (!binary && length > reading.budget().textLength()) {
            throw reading.budget().textTooLong(file);
        }
        return binary ? "" : StandardCharsets.UTF_8.decode(bytes).toString();
    }

    private @Nullable Geometry geometry(Feature feature, int layerType) {
        InputPlace place = InputPlace.of(file).atFeature(table.nextPosition());
        try {
            var shape = feature.geometry();
            return shape == null ? null : build(shape, layerType == 0 ? shape.type() : layerType, place, 1);
        } catch (IllegalArgumentException e) {
            Geometries.refuse(place, e, reading.faults());
            return null;
        }
    }

    private Geometry build(org.wololo.flatgeobuf.generated.Geometry shape, int number, InputPlace place, int depth) {
        ReadBudget.checkNesting(file, depth);
        ShapeType type = ShapeType.numbered(number);
        int count = shape.xyLength() / 2;
        if (type.isSimple()) {
            return simple(type, shape, 0, count);
        }
        Runnable onClosing = () -> Geometries.warnOfClosing(place, reading.warnings());
        List<Geometry> parts = new ArrayList<>();
        for (int index = 0; index < shape.partsLength(); index++) {
            reading.budget().addVertices(file, 1);
            var part = shape.parts(index);
            parts.add(build(part, part.type() == 0 ? type.usualPart().number() : part.type(), place, depth + 1));
        }
        // Points, lines and rings lie in one list of positions, with the end of each.
        for (int index = 0, start = 0; start < count; index++) {
            int end = type == ShapeType.MULTIPOINT
                    ? start + 1
                    : index < shape.endsLength() ? (int) shape.ends(index) : count;
            if (end < start || end > count) {
                throw new IllegalArgumentException("it counts more points than it holds");
            }
            parts.add(simple(type == ShapeType.MULTIPOINT ? ShapeType.POINT : ShapeType.LINESTRING, shape, start, end));
            start = end;
        }
        return type.of(parts, onClosing);
    }

    private Geometry simple(ShapeType type, org.wololo.flatgeobuf.generated.Geometry shape, int start, int end) {
        List<Coordinate> points = new ArrayList<>();
        reading.budget().addVertices(file, 1);
        for (int index = start; index < end; index++) {
            points.add(Geometries.position(shape.xy(2 * index), shape.xy(2 * index + 1)));
            reading.budget().addVertices(file, 1);
        }
        return type.of(points.toArray(Coordinate[]::new), file, reading.budget());
    }
}
