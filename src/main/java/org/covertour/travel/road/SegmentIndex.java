package org.covertour.travel.road;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.covertour.geo.FlatMap;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds road segments by place, on a {@link FlatMap}. It indexes short runs of segments, which keeps it small. */
final class SegmentIndex {
    private static final int RUN_LENGTH = 16;

    /** The segments from {@code first} up to but without {@code end}, all of one line. */
    private record Run(int first, int end, Envelope box) {}

    interface PairVisitor {
        void visit(int earlier, int later);
    }

    private final RoadLines lines;
    private final FlatMap map;
    private final Coordinate[] vertices;
    private final List<Run> runs = new ArrayList<>();
    private final STRtree tree = new STRtree();

    SegmentIndex(RoadLines lines) {
        this.lines = lines;
        this.map = new FlatMap(lines.positions(), lines.vertexCount());
        this.vertices = new Coordinate[lines.vertexCount()];
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            vertices[vertex] = map.project(lines.positions(), vertex);
        }
        for (int line = 0; line < lines.lineCount(); line++) {
            for (int first = lines.firstVertex(line); first < lines.lastVertex(line); first += RUN_LENGTH) {
                Run run = new Run(first, Math.min(first + RUN_LENGTH, lines.lastVertex(line)), new Envelope());
                for (int vertex = first; vertex <= run.end; vertex++) {
                    run.box.expandToInclude(vertices[vertex]);
                }
                runs.add(run);
                tree.insert(run.box, run);
            }
        }
        tree.build();
    }

    Coordinate vertex(int vertex) {
        return vertices[vertex];
    }

    /** The mark of the segment's point that is nearest to the given point of the map. */
    double markNear(int segment, Coordinate point) {
        LineSegment line = new LineSegment(vertices[segment], vertices[segment + 1]);
        return lines.mark(segment, line.segmentFraction(point));
    }

    /** The mark of the point of any road that is nearest to one of the given positions. */
    double nearestMark(double[] positions, int index) {
        Coordinate point = map.project(positions, index);
        Run run = (Run) tree.nearestNeighbour(new Envelope(point), point, (one, other) -> {
            Run candidate = (Run) (one.getItem() instanceof Run ? one : other).getItem();
            return distance(nearestSegment(candidate, point), point);
        });
        return markNear(nearestSegment(run, point), point);
    }

    /** False only if no road comes within so many metres of one of the given positions. */
    boolean mayBeNear(double[] positions, int index, double metres) {
        Envelope box = new Envelope(map.project(positions, index));
        box.expandBy(1.02 * metres * map.scale(positions, index));
        return !tree.query(box).isEmpty();
    }

    /** Visits every segment within so many metres of a vertex, and perhaps some a little farther. */
    void forEachNear(int vertex, double metres, IntConsumer visitor) {
        double reach = 1.02 * metres * map.scale(lines.positions(), vertex);
        Envelope box = new Envelope(vertices[vertex]);
        box.expandBy(reach);
        tree.query(box, item -> {
            Run run = (Run) item;
            for (int segment = run.first; segment < run.end; segment++) {
                if (distance(segment, vertices[vertex]) <= reach) {
                    visitor.accept(segment);
                }
            }
        });
    }

    /** Visits each pair of segments whose boxes meet, but for those that follow each other in a line. */
    void forEachOverlap(PairVisitor visitor, StopCheck stop) {
        for (Run run : runs) {
            stop.check();
            tree.query(run.box, item -> {
                if (((Run) item).first >= run.first) {
                    visitOverlaps(run, (Run) item, visitor);
                }
            });
        }
    }

    private void visitOverlaps(Run run, Run other, PairVisitor visitor) {
        for (int earlier = run.first; earlier < run.end; earlier++) {
            Coordinate start = vertices[earlier];
            Coordinate end = vertices[earlier + 1];
            if (other.box.intersects(start, end)) {
                for (int later = Math.max(other.first, earlier + 2); later < other.end; later++) {
                    if (Envelope.intersects(start, end, vertices[later], vertices[later + 1])) {
                        visitor.visit(earlier, later);
                    }
                }
            }
        }
    }

    private int nearestSegment(Run run, Coordinate point) {
        int nearest = run.first;
        double least = Double.POSITIVE_INFINITY;
        for (int segment = run.first; segment < run.end; segment++) {
            double distance = distance(segment, point);
            if (distance < least) {
                least = distance;
                nearest = segment;
            }
        }
        return nearest;
    }

    private double distance(int segment, Coordinate point) {
        return Distance.pointToSegment(point, vertices[segment], vertices[segment + 1]);
    }
}
