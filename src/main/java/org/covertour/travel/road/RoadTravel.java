package org.covertour.travel.road;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.covertour.district.CandidateSite;
import org.covertour.geo.Ellipsoid;
import org.covertour.geo.Metric;
import org.covertour.graph.Dijkstra;
import org.locationtech.jts.geom.Coordinate;

/** Driving between some places, by the shortest way or the fastest. They are numbered as they were given. */
public final class RoadTravel {
    private final RoadNetwork network;
    private final List<Coordinate> locations;
    private final Attached attached;
    private final RoadGraph graph;
    private final int[] nodes;
    private final int[] components;
    private final boolean symmetric;

    public RoadTravel(RoadNetwork network, List<Coordinate> locations) {
        this.network = network;
        this.locations = locations;
        this.attached = network.attach(Metric.GEODESIC.positionsAt(locations));
        this.graph = network.graph(attached);
        this.nodes = Arrays.stream(attached.marks()).mapToInt(graph::node).toArray();
        this.components = RoadComponents.byVehicle(graph);
        this.symmetric = !graph.hasOneWays();
    }

    public RoadNetwork network() {
        return network;
    }

    public List<Coordinate> locations() {
        return locations;
    }

    public RoadGraph graph() {
        return graph;
    }

    public int node(int place) {
        return nodes[place];
    }

    /** The metres from a place to its road. */
    public double walk(int place) {
        return attached.walks()[place];
    }

    public boolean symmetric() {
        return symmetric;
    }

    /**
     * The numbers of the bases; or with none, of a site of the component that has the most required sites, and then the
     * most to visit. The sites are those at this travel's places.
     */
    IntStream homeSites(List<CandidateSite> sites, List<String> bases) {
        Set<String> wanted = Set.copyOf(bases);
        int[] homes = IntStream.range(0, nodes.length)
                .filter(site -> wanted.contains(sites.get(site).id()))
                .toArray();
        if (homes.length > 0) {
            return IntStream.of(homes);
        }
        long[] merits = new long[components.length];
        int best = 0;
        for (int site = 0; site < nodes.length; site++) {
            CandidateSite place = sites.get(site);
            merits[component(site)] += place.required() ? nodes.length : place.existing() ? 0 : 1;
            best = merits[component(site)] > merits[component(best)] ? site : best;
        }
        return IntStream.of(best);
    }

    /**
     * The sites that a vehicle can drive to from a base and back from, and the standing ones, which need no visit. With no
     * base, those of the best component.
     */
    public int[] usableSites(List<CandidateSite> sites, List<String> bases) {
        BitSet homes = new BitSet();
        homeSites(sites, bases).forEach(site -> homes.set(component(site)));
        return IntStream.range(0, nodes.length)
                .filter(site -> homes.get(component(site))
                        || (sites.get(site).existing() && !sites.get(site).required()))
                .toArray();
    }

    /** The same for any two places between which a vehicle can drive, there and back. */
    public int component(int place) {
        return components[nodes[place]];
    }

    /**
     * The straight distance where the roads play no part, and otherwise infinity. That is so between two sites that are
     * nearer to each other than to any road; and between components, where no plan drives.
     */
    double offRoad(int from, int to) {
        return component(from) == component(to)
                ? attached.direct(from, attached, to)
                : Ellipsoid.distance(attached.positions(), from, attached.positions(), to);
    }

    /**
     * Whether this drive counts as the reverse of the one back. Two ways may be equally short or fast, and on two-way roads
     * both directions must take the same one, however the places are numbered.
     */
    public boolean isReverse(int from, int to) {
        return symmetric && locations.get(from).compareTo(locations.get(to)) > 0;
    }

    /** For {@link #leg}. It serves one thread. */
    public Dijkstra search() {
        return graph.search(RoadGraph.Mode.DRIVE);
    }

    /** At the default speed off the roads and where a road has none. */
    public Leg leg(int from, int to, double defaultKmh, Dijkstra search) {
        return leg(from, to, defaultKmh, false, search);
    }

    /** The way that a plan's figures count, with its shape. If capped, the speed is also the top speed on any road. */
    public Leg leg(int from, int to, double kmh, boolean capped, Dijkstra search) {
        if (isReverse(from, to)) {
            Leg out = leg(to, from, kmh, capped, search);
            List<Coordinate> back = new ArrayList<>(out.path());
            Collections.reverse(back);
            return new Leg(out.distance(), out.hours(), back);
        }
        double straight = offRoad(from, to);
        if (Double.isFinite(straight)) {
            return new Leg(
                    straight,
                    hours(straight, straight, List.of(), kmh, capped),
                    List.of(locations.get(from), locations.get(to)));
        }
        graph.start(search, nodes[from], 0);
        search.runTo(nodes[to]);
        Deque<RoadGraph.Arc> arcs = new ArrayDeque<>();
        for (int arc = search.arrival(nodes[to]);
                arc != Dijkstra.NONE;
                arc = search.arrival(graph.arc(arc).tail())) {
            arcs.addFirst(graph.arc(arc));
        }
        double metres = walk(from);
        for (RoadGraph.Arc arc : arcs) {
            metres += arc.metres();
        }
        metres += walk(to);
        return new Leg(metres, hours(metres, walk(from) + walk(to), arcs, kmh, capped), path(from, arcs, to));
    }

    private double hours(double metres, double offRoad, Iterable<RoadGraph.Arc> arcs, double kmh, boolean capped) {
        SpeedBands speeds = network.speeds();
        double[] sums = new double[speeds.width()];

        if (sums.length > 0) {
            speeds.add(0, offRoad, sums, 0);
            arcs.forEach(arc -> speeds.add(arc.kmh(), arc.metres(), sums, 0));
        }
        return speeds.hours(metres, sums, kmh, capped);
    }

    private List<Coordinate> path(int from, Iterable<RoadGraph.Arc> arcs, int to) {
        RoadLines lines = network.lines();
        List<Coordinate> path = new ArrayList<>(List.of(locations.get(from), lines.coordinate(attached.marks()[from])));
        for (RoadGraph.Arc arc : arcs) {
            if (arc.road() == null) {
                path.add(lines.coordinate(arc.from()));
                path.add(lines.coordinate(arc.to()));
            } else {
                lines.trace(arc.from(), arc.to(), path);
            }
        }
        path.add(lines.coordinate(attached.marks()[to]));
        path.add(locations.get(to));
        return path;
    }
}
