package org.covertour.travel.terrain;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.covertour.geo.Degrees;
import org.covertour.geo.grid.Georeference;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.LimitException;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The cells on which walks are worked out: rows of equal latitude, about square in metres. A position is a column and a
 * row, where the first cell's centre is (0.5, 0.5). A border of cells that nobody enters spares the search all tests of bounds.
 */
final class WalkFrame {
    static final int BORDER = 2;
    private static final long MOST_CELLS = 100_000_000;
    /** The ground takes 10 bytes a cell, and a search of all of it 8 more. */
    private static final long HEAP_BYTES_A_CELL = 32;

    final Georeference place;
    final int width;
    final int height;
    final double northMetres;
    private final double[] eastMetres;

    WalkFrame(Envelope extent, double cellMetres) {
        double latitude = extent.centre().y;
        double east = cellMetres / Degrees.metresEast(latitude);
        double north = cellMetres / Degrees.metresNorth(latitude);
        double columns = Math.ceil(extent.getWidth() / east) + 2 * BORDER;
        double rows = Math.ceil(extent.getHeight() / north) + 2 * BORDER;
        long limit = Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_CELL);
        if (columns * rows > limit) {
            throw new LimitException(Fault.inSetting(
                            "terrainCell",
                            Words.exactly(cellMetres),
                            Message.of(
                                    "too-many-cells",
                                    "it gives {cells:whole} cells, and the limit is {limit:whole} with this much memory. Read the district with larger cells, or plan a smaller area.",
                                    columns * rows,
                                    limit))
                    .withCode("over-limit"));
        }
        width = (int) columns;
        height = (int) rows;
        northMetres = cellMetres;
        place = new Georeference(
                Georeference.DEGREES,
                width,
                height,
                extent.getMinX() - BORDER * east,
                extent.getMaxY() + BORDER * north,
                east,
                -north);
        eastMetres = new double[height];
        Arrays.setAll(eastMetres, row -> east * Degrees.metresEast(degrees(0, row + 0.5).y));
    }

    double eastMetres(int row) {
        return eastMetres[row];
    }

    double narrowestMetres() {
        return Math.min(northMetres, Math.min(eastMetres[0], eastMetres[height - 1]));
    }

    Coordinate position(Coordinate degrees) {
        return new Coordinate((degrees.x - place.x()) / place.columnStep(), (degrees.y - place.y()) / place.rowStep());
    }

    Coordinate degrees(double column, double row) {
        return new Coordinate(place.x() + column * place.columnStep(), place.y() + row * place.rowStep());
    }

    boolean holds(Coordinate position) {
        return position.x >= BORDER
                && position.y >= BORDER
                && position.x < width - BORDER
                && position.y < height - BORDER;
    }

    int cell(Coordinate position) {
        return ((int) position.y) * width + (int) position.x;
    }

    Coordinate centre(int cell) {
        int row = cell / width;
        return new Coordinate(cell % width + 0.5, row + 0.5);
    }

    double metres(Coordinate from, Coordinate to) {
        double east = (to.x - from.x) * eastMetres[(int) Math.max(0, Math.min(height - 1, (from.y + to.y) / 2))];
        double north = (to.y - from.y) * northMetres;
        return Math.sqrt(east * east + north * north);
    }

    /** Visits the cells within so many columns and rows of a position, but for the border. */
    void forEachNear(Coordinate position, double reach, IntConsumer visitor) {
        for (int row = (int) Math.max(BORDER, Math.round(position.y - reach));
                row < Math.min(height - BORDER, Math.round(position.y + reach));
                row++) {
            for (int column = (int) Math.max(BORDER, Math.round(position.x - reach));
                    column < Math.min(width - BORDER, Math.round(position.x + reach));
                    column++) {
                visitor.accept(row * width + column);
            }
        }
    }
}
