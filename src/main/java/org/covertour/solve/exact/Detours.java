package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.covertour.solve.task.Halt;

/**
 * The least that a route from the hub must drive to visit some sites. It is measured along shortest paths, so it holds
 * whatever else the route visits, and with no triangle inequality.
 */
final class Detours {
    /** The work doubles with each site. */
    static final int MOST_SITES = 9;

    private final Legs legs;
    private final double[] perLeg;
    private final double[] home;
    private final Map<Integer, double[]> paths = new ConcurrentHashMap<>();

    Detours(Legs legs, double[] perLeg) {
        this.legs = legs;
        this.perLeg = perLeg;
        home = shortestPaths(legs.hub, true);
    }

    double roundTrip(int site) {
        return between(legs.hub, site) + home[site];
    }

    /** Up to {@link #MOST_SITES} of the sites, each the one that adds most to a tour of those before it. */
    int[] farthest(int[] sites, Halt halt) {
        List<Integer> tour = new ArrayList<>(List.of(legs.hub));
        Ints chosen = new Ints();
        while (chosen.size() < Math.min(MOST_SITES, sites.length)) {
            Halted.check(halt);
            double most = Double.NEGATIVE_INFINITY;
            int farthest = -1;
            for (int site : sites) {
                double added = tour.contains(site) ? most : added(tour, cheapestPlace(tour, site), site);
                if (added > most) {
                    most = added;
                    farthest = site;
                }
            }
            tour.add(cheapestPlace(tour, farthest) + 1, farthest);
            chosen.add(farthest);
        }
        return chosen.toArray();
    }

    /** The shortest route through the first site, the first two, and so on: by dynamic programming over subsets. */
    double[] shortestRoutes(int[] sites) {
        int count = sites.length;
        double[][] steps = new double[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                steps[from][to] = between(sites[from], sites[to]);
            }
        }
        double[] ways = new double[count * (1 << count)];
        Arrays.fill(ways, Double.POSITIVE_INFINITY);
        double[] routes = new double[count];
        Arrays.fill(routes, Double.POSITIVE_INFINITY);
        for (int set = 1; set < 1 << count; set++) {
            for (int lasts = set; lasts != 0; lasts &= lasts - 1) {
                int last = Integer.numberOfTrailingZeros(lasts);
                int before = set ^ (1 << last);
                double way = before == 0 ? between(legs.hub, sites[last]) : Double.POSITIVE_INFINITY;
                for (int others = before; others != 0; others &= others - 1) {
                    int other = Integer.numberOfTrailingZeros(others);
                    way = Math.min(way, ways[before * count + other] + steps[other][last]);
                }
                ways[set * count + last] = way;
                if ((set & (set + 1)) == 0) {
                    int size = Integer.bitCount(set);
                    routes[size - 1] = Math.min(routes[size - 1], way + home[sites[last]]);
                }
            }
        }
        return routes;
    }

    private int cheapestPlace(List<Integer> tour, int site) {
        int best = 0;
        for (int at = 1; at < tour.size(); at++) {
            best = added(tour, at, site) < added(tour, best, site) ? at : best;
        }
        return best;
    }

    /** This only guides the choice, so it takes the way from the site as the way to it and saves a search. */
    private double added(List<Integer> tour, int at, int site) {
        int before = tour.get(at);
        int after = tour.get((at + 1) % tour.size());
        return between(before, site) + between(after, site) - between(before, after);
    }

    private double between(int from, int to) {
        return paths.computeIfAbsent(from, site -> shortestPaths(site, false))[to];
    }

    /** Dijkstra's method. */
    private double[] shortestPaths(int source, boolean backwards) {
        double[] distances = new double[legs.sites];
        boolean[] done = new boolean[legs.sites];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[source] = 0;
        for (int here = source; here >= 0; ) {
            done[here] = true;
            int next = -1;
            for (int site = 0; site < legs.sites; site++) {
                if (!done[site]) {
                    double step = perLeg[backwards ? legs.between(site, here) : legs.between(here, site)];
                    distances[site] = Math.min(distances[site], distances[here] + step);
                    next = next < 0 || distances[site] < distances[next] ? site : next;
                }
            }
            here = next;
        }
        return distances;
    }
}
