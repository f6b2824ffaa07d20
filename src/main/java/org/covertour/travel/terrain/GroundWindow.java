package org.covertour.travel.terrain;

import org.locationtech.jts.geom.Coordinate;

/**
 * The part of the ground that one search can reach, numbered row by row from 0. A small one is copied out, since in a wide
 * grid each row lies on another page of memory, which slows a search several times over.
 */
final class GroundWindow {
    private static final int LARGEST_COPY = 1 << 20;
    private final Ground ground;
    private final boolean copied;
    final int width;
    final int height;
    /** A cell's values stand at its number plus {@link #offset}. */
    final float[] paces;

    final float[] heights;
    final char[] closedSteps;
    int offset;
    int firstRow;
    int firstColumn;

    /** It reaches so many cells each way from its middle, as far as the ground goes. */
    GroundWindow(Ground ground, double reach) {
        this.ground = ground;
        WalkFrame frame = ground.frame;
        double side = 2 * reach + 8;
        copied = side * side <= LARGEST_COPY && side < frame.width;
        width = copied ? (int) side : frame.width;
        height = (int) Math.min(frame.height, side);
        paces = copied ? new float[width * height] : ground.paces;
        heights = copied && ground.heights.length > 0 ? new float[paces.length] : ground.heights;
        closedSteps = copied ? new char[paces.length] : ground.barriers.closedSteps;
    }

    void centreOn(Coordinate position) {
        WalkFrame frame = ground.frame;
        firstRow = Math.max(0, Math.min(frame.height - height, (int) position.y - height / 2));
        firstColumn = Math.max(0, Math.min(frame.width - width, (int) position.x - width / 2));
        offset = copied ? 0 : firstRow * width;
        for (int row = 0; copied && row < height; row++) {
            int start = groundCell(0, row);
            System.arraycopy(ground.paces, start, paces, row * width, width);
            System.arraycopy(ground.barriers.closedSteps, start, closedSteps, row * width, width);
            if (heights.length > 0) {
                System.arraycopy(ground.heights, start, heights, row * width, width);
            }
        }
    }

    int groundCell(int column, int row) {
        return (firstRow + row) * ground.frame.width + firstColumn + column;
    }

    /** Its own number for a cell of the ground; -1 if that lies outside. */
    int number(int groundCell) {
        int row = groundCell / ground.frame.width - firstRow;
        int column = groundCell % ground.frame.width - firstColumn;
        return row < 0 || row >= height || column < 0 || column >= width ? -1 : row * width + column;
    }
}
