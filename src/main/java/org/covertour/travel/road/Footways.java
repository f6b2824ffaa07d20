package org.covertour.travel.road;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.covertour.district.Road;
import org.covertour.geo.Metric;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A network for walkers with a node at least every so many metres, at which they can join it or leave it. */
public final class Footways {
    public interface ArcVisitor {
        /** The road is null for a gap that was closed. */
        void visit(int tail, int head, double metres, @Nullable Road road);
    }

    /** The point of a way that is nearest to a place, and the two nodes that it lies between. */
    public record Foot(Coordinate at, int before, double metresBefore, int after, double metresAfter) {}

    private final RoadNetwork network;
    private final RoadGraph graph;

    /** Outside the extent, only ends and junctions are nodes. */
    public Footways(RoadNetwork network, double spacing, Envelope extent) {
        this.network = network;
        RoadLines lines = network.lines();
        DoubleStream.Builder marks = DoubleStream.builder();
        for (int line = 0; line < lines.lineCount(); line++) {
            double start = lines.mark(lines.firstVertex(line));
            double length = lines.mark(lines.lastVertex(line)) - start;
            int parts = extent.intersects(lines.road(line).geometry().getEnvelopeInternal())
                    ? (int) Math.ceil(length / spacing)
                    : 1;
            for (int part = 1; part < parts; part++) {
                marks.add(start + length * part / parts);
            }
        }
        this.graph = network.graph(new Attached(new double[0], marks.build().toArray(), new double[0]));
    }

    /** Each node's longitude and latitude. */
    public Coordinate[] nodes() {
        Coordinate[] nodes = new Coordinate[graph.nodeCount()];
        for (double mark : graph.marks()) {
            int node = graph.node(mark);
            nodes[node] = nodes[node] == null ? network.lines().coordinate(mark) : nodes[node];
        }
        return nodes;
    }

    /** Each stretch comes once in each direction. */
    public void forEachArc(ArcVisitor visitor) {
        for (int index = 0; index < graph.firstArc(graph.nodeCount()); index++) {
            RoadGraph.Arc arc = graph.arc(index);
            visitor.visit(arc.tail(), arc.head(), arc.metres(), arc.road());
        }
    }

    /** It may be null if no way is within so many metres, which is quicker to find than a far one. */
    public @Nullable Foot nearest(Coordinate place, double metres) {
        double[] position = Metric.GEODESIC.positionsAt(List.of(place));
        if (!network.index().mayBeNear(position, 0, metres)) {
            return null;
        }
        double mark = network.attach(position).marks()[0];
        double[] marks = graph.marks();
        int found = Arrays.binarySearch(marks, mark);
        double before = found >= 0 ? mark : marks[-found - 2];
        double after = found >= 0 ? mark : marks[-found - 1];
        return new Foot(
                network.lines().coordinate(mark), graph.node(before), mark - before, graph.node(after), after - mark);
    }
}
