package org.covertour.io.grid;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covertour.geo.grid.CellWindow;
import org.covertour.geo.grid.Georeference;
import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.model.fault.Message;

/** An SRTM tile: one degree square, of 16-bit heights with no header. Its name says where it lies. */
final class HgtFile implements GridFile {
    private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})([EW])(\\d{3})");
    private static final TiffSamples SAMPLES = new TiffSamples(16, 2, 1, 1, ByteOrder.BIG_ENDIAN);
    private final FileChannel file;
    private final Georeference place;

    HgtFile(String name, String tile, FileChannel file) throws IOException {
        this.file = file;
        long size = file.size();
        int side = IntStream.of(1201, 3601)
                .filter(each -> 2L * each * each == size)
                .findFirst()
                .orElseThrow(() -> new IOException("it is cut off, or is not 1201 or 3601 cells square"));
        Matcher corner = NAME.matcher(tile);
        if (!corner.find()) {
            throw Faults.refusal(
                    InputPlace.of(name),
                    "grid-not-placed",
                    Message.of(
                            "grid-not-placed.tile",
                            "an SRTM tile's name says where it lies. Give it back its own, such as S12E043.hgt."));
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        double step = 1.0 / (side - 1);
        place = new Georeference(Georeference.DEGREES, side, side, west - step / 2, south + 1 + step / 2, step, -step);
    }

    @Override
    public Georeference place() {
        return place;
    }

    @Override
    public Content content() {
        return new Content(1, false, false, "m");
    }

    @Override
    public void read(CellWindow window, Rows rows) throws IOException {
        byte[] bytes = new byte[2 * window.width()];
        double[] values = new double[window.width()];
        for (int row = window.row(); row < window.endRow(); row++) {
            new FileSlice(file, 2 * ((long) row * place.width() + window.column()), bytes.length)
                    .readNBytes(bytes, 0, bytes.length);
            SAMPLES.decode(bytes, 0, values.length, values);
            for (int at = 0; at < values.length; at++) {
                values[at] = values[at] == Short.MIN_VALUE ? Double.NaN : values[at];
            }
            rows.accept(row, window.column(), values, values.length);
        }
    }
}
