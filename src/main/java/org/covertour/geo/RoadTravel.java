package org.covertour.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.covertour.geo.RoadNetwork.Attached;
import org.covertour.model.Problem;
import org.covertour.model.Travel;
import org.locationtech.jts.geom.Coordinate;

/** Driving between a district's sites, by the shortest way. Sites are numbered as in the district. */
final class RoadTravel {
    private static final int ROWS_A_TASK = 64;

    private final List<Candidate> sites;
    private final RoadLines lines;
    private final Attached attached;
    private final RoadGraph graph;
    private final int[] nodes;

    RoadTravel(RoadNetwork network, List<Candidate> sites) {
        this.sites = sites;
        this.lines = network.lines();
        this.attached = network.attach(sites);
        this.graph = network.graph(attached);
        this.nodes = Arrays.stream(attached.marks()).mapToInt(graph::node).toArray();
    }

    RoadGraph graph() {
        return graph;
    }

    int node(int site) {
        return nodes[site];
    }

    /**
     * The sites that a vehicle can drive to from the depot, and back from. With no depot, those of the part of the
     * network that has the most required sites, and then the most sites.
     */
    int[] connectedSites(int depot) {
        int[] parts = RoadComponents.byVehicle(graph);
        int home = depot == Problem.NO_DEPOT ? bestPart(parts) : parts[nodes[depot]];
        return IntStream.range(0, nodes.length)
                .filter(site -> parts[nodes[site]] == home)
                .toArray();
    }

    private int bestPart(int[] parts) {
        long[] merits = new long[parts.length];
        int best = 0;
        for (int site = 0; site < nodes.length; site++) {
            int part = parts[nodes[site]];
            merits[part] += sites.get(site).required() ? nodes.length : 1;
            best = merits[part] > merits[best] ? part : best;
        }
        return best;
    }

    /** The distances between connected sites: one search from each. An interrupt of the caller ends it. */
    Travel matrix(int[] kept) {
        RoadLimits.checkMatrix(kept.length, graph.nodeCount());
        double[][] rows = new double[kept.length][];
        Thread caller = Thread.currentThread();
        IntStream.rangeClosed(0, kept.length / ROWS_A_TASK).parallel().forEach(task -> {
            RoadSearch search = search();
            for (int row = task * ROWS_A_TASK; row < Math.min(kept.length, (task + 1) * ROWS_A_TASK); row++) {
                if (caller.isInterrupted()) {
                    throw new CancellationException("stopped while working out road distances");
                }
                rows[row] = row(kept[row], kept, search);
            }
        });
        if (!graph.hasOneWays()) {
            mirror(rows);
        }
        return Travel.ofMatrix(rows);
    }

    private double[] row(int from, int[] kept, RoadSearch search) {
        search.start(nodes[from], attached.walks()[from]);
        search.runTo(RoadSearch.NONE);
        double[] row = new double[kept.length];
        for (int column = 0; column < row.length; column++) {
            int to = kept[column];
            row[column] =
                    Math.min(attached.direct(from, attached, to), search.distance(nodes[to]) + attached.walks()[to]);
        }
        return row;
    }

    /** The two ways add the same stretches in opposite orders, and so differ by rounding. */
    private static void mirror(double[][] rows) {
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < from; to++) {
                rows[from][to] = rows[to][from];
            }
        }
    }

    RoadSearch search() {
        return new RoadSearch(graph, RoadGraph.Mode.DRIVE);
    }

    /** The way that {@link #matrix} measures. The default speed also holds off the road and across gaps. */
    Leg leg(int from, int to, double defaultKmh, RoadSearch search) {
        List<Coordinate> path = new ArrayList<>();
        path.add(sites.get(from).location());
        double metres = attached.direct(from, attached, to);
        double hours = metres / 1000 / defaultKmh;
        if (Double.isInfinite(metres)) {
            search.start(nodes[from], attached.walks()[from]);
            search.runTo(nodes[to]);
            metres = search.distance(nodes[to]) + attached.walks()[to];
            if (Double.isInfinite(metres)) {
                throw new IllegalArgumentException("no road leads from "
                        + sites.get(from).id() + " to " + sites.get(to).id());
            }
            hours = (attached.walks()[from] + attached.walks()[to]) / 1000 / defaultKmh;
            path.add(lines.coordinate(attached.marks()[from]));
            for (RoadGraph.Arc arc : search.path(nodes[to])) {
                Road road = arc.road();
                Double kmh = road == null ? null : road.speedKmh();
                hours += arc.metres() / 1000 / (kmh != null && kmh > 0 ? kmh : defaultKmh);
                if (road == null) {
                    path.add(lines.coordinate(arc.from()));
                    path.add(lines.coordinate(arc.to()));
                } else {
                    lines.trace(arc.from(), arc.to(), path);
                }
            }
            path.add(lines.coordinate(attached.marks()[to]));
        }
        path.add(sites.get(to).location());
        return new Leg(metres, hours, path);
    }
}
