package org.covertour.travel.road;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.covertour.district.Road;
import org.covertour.geo.Metric;
import org.covertour.model.fault.BadInputException;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.Message;

/** Roads, joined. It does not change, and serves any number of threads. */
public final class RoadNetwork {
    private final RoadLines lines;
    private final SegmentIndex index;
    private final List<Junction> junctions;
    private final double[] corners;
    private final SpeedBands speeds;
    private final LongAdder searches = new LongAdder();

    public RoadNetwork(List<Road> roads, double tolerance, Driving driving, StopCheck stop) {
        this.lines = new RoadLines(roads, driving);
        if (lines.lineCount() == 0) {
            throw new BadInputException(Fault.inSetting(
                            "roads",
                            null,
                            Message.of(
                                    "roads-without-length",
                                    "none of them has any length. Mend them, or leave them out."))
                    .withCode("no-usable-roads"));
        }
        this.index = new SegmentIndex(lines);
        this.junctions = RoadJoiner.join(lines, index, tolerance, stop);
        this.corners = RoadGraph.corners(lines, junctions);
        this.speeds = new SpeedBands(lines);
    }

    RoadLines lines() {
        return lines;
    }

    SegmentIndex index() {
        return index;
    }

    public Driving driving() {
        return lines.driving();
    }

    public SpeedBands speeds() {
        return speeds;
    }

    /** How many searches have been started on it. */
    public long searchCount() {
        return searches.sum();
    }

    /** Positions are {@link Metric#GEODESIC}'s. One that is NaN is put at the first mark, infinitely far from it. */
    public Attached attach(double[] positions) {
        double[] marks = new double[positions.length / 3];
        double[] walks = new double[marks.length];
        for (int place = 0; place < marks.length; place++) {
            boolean located = !Double.isNaN(positions[3 * place]);
            double mark = located ? index.nearestMark(positions, place) : 0;
            walks[place] =
                    located ? RoadGraph.onGrid(lines.distance(positions, place, mark)) : Double.POSITIVE_INFINITY;
            marks[place] = snapped(mark);
        }
        return new Attached(positions, marks, walks);
    }

    /** A place right beside a junction is at it, so that rounding cannot put it just inside a one-way street. */
    private double snapped(double mark) {
        int found = Arrays.binarySearch(corners, mark);
        if (found >= 0) {
            return mark;
        }
        double before = corners[-found - 2];
        double after = corners[-found - 1];
        double nearer = mark - before < after - mark ? before : after;
        return Math.abs(nearer - mark) < RoadGraph.SAME_METRES ? nearer : mark;
    }

    /** The graph with a node for each of these places. */
    public RoadGraph graph(Attached... places) {
        return new RoadGraph(lines, junctions, corners, searches, places);
    }
}
