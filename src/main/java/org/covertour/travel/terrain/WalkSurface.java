package org.covertour.travel.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.covertour.district.Road;
import org.covertour.district.Terrain;
import org.covertour.model.settings.Scenario;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.model.settings.SpeedTable;
import org.covertour.travel.road.Footways;
import org.covertour.travel.road.RoadNetwork;
import org.covertour.travel.road.StopCheck;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The ground with the roads and paths laid over it. Its nodes are the roads' own, and after those the cells. A road is
 * joined to the cells beside it wherever no barrier lies between, so it crosses a river only where its line does. It does not
 * change, and serves any number of threads.
 */
public final class WalkSurface {
    /** A place with no ground to walk on this near is out of everyone's reach. */
    static final double FARTHEST_MOVE_METRES = 5000;
    /** In cells, as is the next. */
    static final double ANCHOR_REACH = 3;

    static final double DIRECT_REACH = 12;

    final Ground ground;
    final WalkFrame frame;
    final int roadNodes;
    private final @Nullable Footways footways;
    private final Coordinate[] roadPositions;
    /** The arcs of roads and of their joins, stored by the node that they lead to. */
    final int[] firstArcs;

    final int[] tails;
    final float[] arcMinutes;
    /** A bit for each cell that a road is joined to, and for each 64 cells how many such come before them. */
    private final long[] joined;

    private final int[] joinedBefore;

    /** The roads are those that people may walk; null if there are none. */
    public WalkSurface(Terrain terrain, @Nullable RoadNetwork roads, Scenario scenario, StopCheck stop) {
        ground = new Ground(
                terrain,
                scenario.get(ScenarioSettings.WALK_KMH),
                SpeedTable.parse(scenario.get(ScenarioSettings.LAND_SPEEDS)),
                stop);
        frame = ground.frame;
        footways = roads == null ? null : new Footways(roads, terrain.cellMetres(), terrain.extent());
        roadPositions = footways == null
                ? new Coordinate[0]
                : Stream.of(footways.nodes()).map(frame::position).toArray(Coordinate[]::new);
        roadNodes = roadPositions.length;
        ArcList arcs = arcs(stop);
        joined = new long[ground.paces.length / 64 + 1];
        joinedBefore = new int[joined.length + 1];
        for (int arc = 0; arc < arcs.size; arc++) {
            int cell = arcs.heads[arc] - roadNodes;
            if (cell >= 0) {
                joined[cell >> 6] |= 1L << cell;
            }
        }
        for (int word = 0; word < joined.length; word++) {
            joinedBefore[word + 1] = joinedBefore[word] + Long.bitCount(joined[word]);
        }
        firstArcs = new int[roadNodes + joinedBefore[joined.length] + 1];
        tails = new int[arcs.size];
        arcMinutes = new float[arcs.size];
        for (int arc = 0; arc < arcs.size; arc++) {
            firstArcs[arcIndex(arcs.heads[arc]) + 1]++;
        }
        Arrays.parallelPrefix(firstArcs, Integer::sum);
        int[] next = firstArcs.clone();
        for (int arc = 0; arc < arcs.size; arc++) {
            int at = next[arcIndex(arcs.heads[arc])]++;
            tails[at] = arcs.tails[arc];
            arcMinutes[at] = arcs.minutes[arc];
        }
    }

    private ArcList arcs(StopCheck stop) {
        ArcList arcs = new ArcList();
        BitSet onGround = new BitSet();
        if (footways != null) {
            footways.forEachArc((tail, head, metres, road) -> {
                Coordinate from = roadPositions[tail];
                Coordinate to = roadPositions[head];
                if (road != null && road.level() != 0) {
                    arcs.add(tail, head, (float) metres * ground.roadPace);
                } else if (road != null || !Barriers.cutBy(ground.barriers.near(from, from.distance(to)), from, to)) {
                    arcs.add(tail, head, ground.roadMinutes(from, to, metres));
                }
                if (road == null || road.level() == 0 || firstOrLast(road, from)) {
                    onGround.set(tail);
                }
            });
        }
        onGround.stream().filter(node -> frame.holds(roadPositions[node])).forEach(node -> {
            stop.check();
            Coordinate at = roadPositions[node];
            List<LineSegment> near = ground.barriers.near(at, 1.01);
            frame.forEachNear(at, 1, cell -> {
                if (ground.walkable(cell)) {
                    arcs.add(node, roadNodes + cell, ground.straightMinutes(at, frame.centre(cell), near));
                    arcs.add(roadNodes + cell, node, ground.straightMinutes(frame.centre(cell), at, near));
                }
            });
        });
        return arcs;
    }

    /** A bridge or a tunnel is entered only at its ends. */
    private boolean firstOrLast(Road road, Coordinate position) {
        return Stream.of(road.geometry().getBoundary().getCoordinates())
                .anyMatch(end -> frame.position(end).distance(position) < 0.01);
    }

    /** Where the arcs that lead to a node stand in {@link #firstArcs}; -1 if there are none. */
    int arcIndex(int node) {
        int cell = node - roadNodes;
        if (cell < 0) {
            return node;
        }
        long word = joined[cell >> 6];
        return (word >>> cell & 1) == 0
                ? -1
                : roadNodes + joinedBefore[cell >> 6] + Long.bitCount(word & ((1L << cell) - 1));
    }

    /** The cell that a node is, or lies in; 0 for a road beyond the ground. */
    int cellOf(int node) {
        return node >= roadNodes
                ? node - roadNodes
                : frame.holds(roadPositions[node]) ? frame.cell(roadPositions[node]) : 0;
    }

    /** In so many minutes, nobody gets farther than so many columns or rows. */
    double reachInCells(double minutes) {
        return 1.01 * minutes / ground.leastPace / frame.narrowestMetres() + 2 * ANCHOR_REACH;
    }

    /** People arrive at a site, and leave a demand point. */
    Anchorage anchor(@Nullable Coordinate degrees, boolean arriving) {
        if (degrees == null) {
            return Anchorage.NONE;
        }
        Coordinate given = frame.position(degrees);
        Anchorage here =
                frame.holds(given) && !ground.barriers.isOn(given) ? anchorAt(given, 0, arriving) : Anchorage.NONE;
        Coordinate moved = here.nodes().length > 0 ? null : nearestWalkable(given);
        return moved != null
                ? anchorAt(moved, Math.max(0.01, frame.metres(given, moved)), arriving)
                : here.nodes().length > 0 ? here : Anchorage.NONE;
    }

    private Anchorage anchorAt(Coordinate place, double movedMetres, boolean arriving) {
        List<LineSegment> near = ground.barriers.near(place, ANCHOR_REACH + 0.01);
        ArcList arcs = new ArcList();
        frame.forEachNear(place, ANCHOR_REACH, cell -> {
            if (ground.walkable(cell)) {
                arcs.add(roadNodes + cell, 0, straight(place, frame.centre(cell), arriving, near));
            }
        });
        Footways.Foot foot = footways == null
                ? null
                : footways.nearest(frame.degrees(place.x, place.y), (ANCHOR_REACH + 1) * frame.northMetres);
        Coordinate at = foot == null ? null : frame.position(foot.at());
        if (foot != null && at != null && at.distance(place) <= ANCHOR_REACH) {
            float toRoad = straight(place, at, arriving, near);
            arcs.add(foot.before(), 0, toRoad + alongRoad(at, foot.before(), foot.metresBefore(), arriving));
            arcs.add(foot.after(), 0, toRoad + alongRoad(at, foot.after(), foot.metresAfter(), arriving));
        }
        return new Anchorage(
                place, movedMetres, Arrays.copyOf(arcs.tails, arcs.size), Arrays.copyOf(arcs.minutes, arcs.size));
    }

    private float straight(Coordinate place, Coordinate other, boolean arriving, List<LineSegment> near) {
        return arriving ? ground.straightMinutes(other, place, near) : ground.straightMinutes(place, other, near);
    }

    private float alongRoad(Coordinate foot, int node, double metres, boolean arriving) {
        return arriving
                ? ground.roadMinutes(roadPositions[node], foot, metres)
                : ground.roadMinutes(foot, roadPositions[node], metres);
    }

    private @Nullable Coordinate nearestWalkable(Coordinate position) {
        double farthest = FARTHEST_MOVE_METRES / frame.northMetres;
        for (double reach = 2; ; reach = Math.min(2 * reach, farthest)) {
            Coordinate[] best = new Coordinate[1];
            double within = reach;
            frame.forEachNear(position, reach + 1, cell -> {
                Coordinate centre = ground.walkable(cell) ? frame.centre(cell) : null;
                if (centre != null
                        && centre.distance(position) < (best[0] == null ? within : best[0].distance(position))
                        && !ground.barriers.isOn(centre)) {
                    best[0] = centre;
                }
            });
            if (best[0] != null || reach >= farthest) {
                return best[0];
            }
        }
    }

    /** The straight way between two places that are too near for the cells to do them justice; else infinity. */
    float direct(Anchorage point, Anchorage site) {
        Coordinate from = point.position();
        Coordinate to = site.position();
        return from == null || to == null || from.distance(to) > DIRECT_REACH
                ? Float.POSITIVE_INFINITY
                : ground.straightMinutes(
                        from,
                        to,
                        ground.barriers.near(new LineSegment(from, to).midPoint(), from.distance(to) / 2 + 0.01));
    }

    /** Positions for a planar {@link PointTree}, where one that is missing lies far from all. */
    static double[] positions(List<Anchorage> places) {
        double[] positions = new double[3 * places.size()];
        for (int index = 0; index < places.size(); index++) {
            Coordinate at = places.get(index).position();
            positions[3 * index] = at == null ? -1e9 : at.x;
            positions[3 * index + 1] = at == null ? -1e9 : at.y;
        }
        return positions;
    }
}
