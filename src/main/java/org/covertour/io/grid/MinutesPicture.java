package org.covertour.io.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.covertour.geo.grid.Georeference;
import org.covertour.geo.grid.Grid;
import org.locationtech.jts.geom.Envelope;

/** A grid of minutes in longitude and latitude, as a picture that a web map lays between the corners of its bounds. */
public final class MinutesPicture {
    /** The colour, as 0xRRGGBB, of the ground within so many minutes and beyond the shade before. */
    public record Shade(int minutes, int colour) {}

    /** From light to dark, so that the order shows without the hues. */
    public static final List<Shade> LEGEND = List.of(
            new Shade(15, 0xfff3b0),
            new Shade(30, 0xfbd671),
            new Shade(45, 0xf7ae4f),
            new Shade(60, 0xee8341),
            new Shade(90, 0xd65a4a),
            new Shade(120, 0xad3a5c),
            new Shade(240, 0x762a6b),
            new Shade(480, 0x3b1f5e));

    /** Every graphics card takes a texture of this size. */
    private static final int LONGEST_SIDE = 2048;

    private MinutesPicture() {}

    public static Envelope bounds(Grid minutes) {
        Georeference place = minutes.place();
        return new Envelope(
                place.x(),
                place.x() + place.width() * place.columnStep(),
                place.y(),
                place.y() + place.height() * place.rowStep());
    }

    /** Its rows are evenly spaced in Web Mercator, as the map stretches it. Leaves the stream open. */
    public static void writePng(Grid minutes, OutputStream out) throws IOException {
        Georeference place = minutes.place();
        int width = Math.min(LONGEST_SIDE, place.width());
        int height = Math.min(LONGEST_SIDE, place.height());
        double top = mercator(bounds(minutes).getMaxY());
        double bottom = mercator(bounds(minutes).getMinY());
        double[] rows = new double[height];
        Arrays.setAll(
                rows, row -> (latitude(top + (bottom - top) * (row + 0.5) / height) - place.y()) / place.rowStep());
        PngWriter.write(
                width,
                height,
                LEGEND.stream().mapToInt(Shade::colour).toArray(),
                (column, row) -> shade(minutes.at((column + 0.5) * place.width() / width, rows[row])),
                out);
    }

    private static int shade(float minutes) {
        for (int shade = 0; shade < LEGEND.size(); shade++) {
            if (minutes <= LEGEND.get(shade).minutes) {
                return shade;
            }
        }
        return -1;
    }

    private static double mercator(double latitude) {
        return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latitude) / 2));
    }

    private static double latitude(double mercator) {
        return Math.toDegrees(Math.atan(Math.sinh(mercator)));
    }
}
