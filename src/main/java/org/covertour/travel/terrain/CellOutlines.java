package org.covertour.travel.terrain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Turns the cells that share a number into a polygon, by following their edges. A union of the cells in JTS gives the same,
 * but takes seconds and hundreds of megabytes for a district.
 */
final class CellOutlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private record Shell(LinearRing ring, IndexedPointInAreaLocator locator, List<LinearRing> holes) {}

    private final WalkFrame frame;
    private final IntUnaryOperator numberOfCell;
    /** The cells whose northern edge has been followed. Every ring has such an edge. */
    private final BitSet followed = new BitSet();

    private CellOutlines(WalkFrame frame, IntUnaryOperator numberOfCell) {
        this.frame = frame;
        this.numberOfCell = numberOfCell;
    }

    /** In longitude and latitude. Cells with a number below 0 belong to none, and those of the border must have one. */
    static SortedMap<Integer, Geometry> of(WalkFrame frame, IntUnaryOperator numberOfCell) {
        CellOutlines outlines = new CellOutlines(frame, numberOfCell);
        Map<Integer, List<LinearRing>> rings = new HashMap<>();
        for (int cell = frame.width; cell < frame.width * frame.height; cell++) {
            int number = numberOfCell.applyAsInt(cell);
            if (number >= 0 && !outlines.followed.get(cell) && numberOfCell.applyAsInt(cell - frame.width) != number) {
                outlines.follow(cell, number, rings.computeIfAbsent(number, unused -> new ArrayList<>()));
            }
        }
        SortedMap<Integer, Geometry> shapes = new TreeMap<>();
        rings.forEach((number, its) -> shapes.put(number, outlines.inDegrees(polygons(its))));
        return shapes;
    }

    /** From a cell's northern edge all the way round, with the number's cells on the right. */
    private void follow(int first, int number, List<LinearRing> rings) {
        List<Coordinate> corners = new ArrayList<>();
        Map<Coordinate, Integer> seen = new HashMap<>();
        int column = first % frame.width;
        int row = first / frame.width;
        int east = 1;
        int south = 0;
        do {
            if (east == 1) {
                followed.set(row * frame.width + column);
            }
            column += east;
            row += south;
            int turn = !has(number, column, row, east - south, south + east)
                    ? 1
                    : has(number, column, row, east + south, south - east) ? -1 : 0;
            if (turn != 0) {
                int wasEast = east;
                east = -turn * south;
                south = turn * wasEast;
                addCorner(new Coordinate(column, row), corners, seen, rings);
            }
        } while (east != 1 || row * frame.width + column != first);
        addCorner(corners.get(0), corners, seen, rings);
    }

    /** Whether the cell that lies diagonally from a corner has the number. */
    private boolean has(int number, int column, int row, int east, int south) {
        return numberOfCell.applyAsInt((row + Math.min(0, south)) * frame.width + column + Math.min(0, east)) == number;
    }

    /** A ring may not touch itself, so a corner that comes again closes one. */
    private static void addCorner(
            Coordinate corner, List<Coordinate> corners, Map<Coordinate, Integer> seen, List<LinearRing> rings) {
        Integer earlier = seen.putIfAbsent(corner, corners.size());
        corners.add(corner);
        if (earlier != null) {
            List<Coordinate> ring = corners.subList(earlier, corners.size());
            rings.add(FACTORY.createLinearRing(CoordinateArrays.copyDeep(ring.toArray(Coordinate[]::new))));
            ring.subList(1, ring.size() - 1).forEach(seen::remove);
            ring.subList(1, ring.size()).clear();
        }
    }

    private static Geometry polygons(List<LinearRing> rings) {
        List<Shell> shells = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        STRtree index = new STRtree();
        for (LinearRing ring : rings) {
            if (Orientation.isCCW(ring.getCoordinates())) {
                Shell shell = new Shell(ring, new IndexedPointInAreaLocator(ring), new ArrayList<>());
                shells.add(shell);
                index.insert(ring.getEnvelopeInternal(), shell);
            } else {
                holes.add(ring);
            }
        }
        holes.forEach(hole -> innermostAround(hole, index).holes.add(hole));
        return FACTORY.buildGeometry(shells.stream()
                .map(shell -> FACTORY.createPolygon(shell.ring, shell.holes.toArray(LinearRing[]::new)))
                .toList());
    }

    private static Shell innermostAround(LinearRing hole, STRtree shells) {
        Coordinate from = hole.getCoordinateN(0);
        double east = Math.signum(hole.getCoordinateN(1).x - from.x);
        double south = Math.signum(hole.getCoordinateN(1).y - from.y);
        Coordinate cellBeside = new Coordinate(from.x + (east - south) / 2, from.y + (south + east) / 2);
        List<?> near = shells.query(new Envelope(cellBeside));
        return near.stream()
                .map(Shell.class::cast)
                .filter(shell -> shell.locator.locate(cellBeside) == Location.INTERIOR)
                .min(Comparator.comparingDouble(
                        shell -> shell.ring.getEnvelopeInternal().getArea()))
                .orElseThrow();
    }

    /** JTS winds a shell clockwise, and rows run south, so in degrees it is wound as RFC 7946 wants. Without the copy, a ring would end at the very object that it starts with. */
    private Geometry inDegrees(Geometry cells) {
        Geometry outline = cells.norm().copy();
        outline.apply((CoordinateFilter) corner -> {
            Coordinate degrees = frame.degrees(corner.x, corner.y);
            corner.x = Math.rint(degrees.x * 1e6) / 1e6;
            corner.y = Math.rint(degrees.y * 1e6) / 1e6;
        });
        outline.geometryChanged();
        return outline;
    }
}
