package org.covertour.travel.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.covertour.district.Settlement;
import org.covertour.geo.Metric;
import org.covertour.geo.index.NearSites;
import org.covertour.geo.index.PointTree;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.LimitException;
import org.covertour.model.settings.ScenarioSettings;
import org.covertour.travel.access.CoverageLists;
import org.covertour.travel.road.StopCheck;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Walks from a district's demand points over a surface. It knows locations and not sites, so what it has searched serves
 * every edit and every smaller radius. It serves any number of threads.
 */
public final class TerrainWalks {
    /** The points that reach one location within the limit. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Reach(double limit, int[] points, double[] minutes) {}

    private static final int SITES_A_BATCH = 32;

    final WalkSurface surface;
    final List<Anchorage> points;
    private final List<@Nullable Coordinate> locations;
    private final PointTree index;
    private final Map<Coordinate, Anchorage> anchored = new ConcurrentHashMap<>();
    private final Map<Coordinate, Reach> known = new ConcurrentHashMap<>();

    public TerrainWalks(WalkSurface surface, List<Settlement> demand, StopCheck stop) {
        this.surface = surface;
        this.locations = locations(demand);
        this.points = locations.parallelStream()
                .map(location -> {
                    stop.check();
                    return surface.anchor(location, false);
                })
                .toList();
        this.index = new PointTree(WalkSurface.positions(points));
    }

    private static List<@Nullable Coordinate> locations(List<Settlement> demand) {
        List<@Nullable Coordinate> all = new ArrayList<>();
        demand.forEach(point -> all.add(point.location()));
        return all;
    }

    public boolean isOf(List<Settlement> demand) {
        return locations.equals(locations(demand));
    }

    public WalkSurface surface() {
        return surface;
    }

    Anchorage site(Coordinate location) {
        return anchored.computeIfAbsent(location, unused -> surface.anchor(location, true));
    }

    /** For each point, the index of a site and the minutes to it, which are infinite if it reaches none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Nearest(int[] sites, double[] minutes) {}

    /** For each site, with one search each that is not yet known, on all cores that there is memory for. */
    List<Reach> reach(List<Coordinate> sites, double limit, StopCheck stop) {
        List<Coordinate> unknown = sites.stream()
                .distinct()
                .filter(site -> !known.containsKey(site) || known.get(site).limit < limit)
                .toList();
        // Neighbours come one after the other, so that a search finds their steps worked out.
        List<Coordinate> fresh = Arrays.stream(new PointTree(Metric.GEODESIC.positionsAt(unknown)).order())
                .mapToObj(unknown::get)
                .toList();
        long bytesEach = (long) Float.BYTES * WalkSearch.rows(surface, limit) * surface.frame.width;
        long threads = Math.min(
                Math.min(fresh.size(), Runtime.getRuntime().availableProcessors()),
                1 + Runtime.getRuntime().maxMemory() / 4 / bytesEach);
        int batch = Math.max(1, Math.min(SITES_A_BATCH, fresh.size() / SITES_A_BATCH));
        AtomicInteger next = new AtomicInteger();
        AtomicLong pairs = new AtomicLong();
        IntStream.range(0, (int) threads).parallel().forEach(thread -> {
            WalkSearch search = new WalkSearch(surface, limit, false);
            NearSites near = new NearSites();
            for (int at = next.getAndAdd(batch);
                    at < fresh.size();
                    at = (at + 1) % batch == 0 ? next.getAndAdd(batch) : at + 1) {
                stop.check();
                Reach reach = search(site(fresh.get(at)), limit, search, near, stop);
                known.merge(fresh.get(at), reach, (old, now) -> old.limit > now.limit ? old : now);
                checkPairs(pairs.addAndGet(reach.points.length));
            }
        });
        return sites.stream()
                .map(site -> Objects.requireNonNull(known.get(site)))
                .toList();
    }

    private Reach search(Anchorage site, double limit, WalkSearch search, NearSites near, StopCheck stop) {
        NearSites reached = new NearSites();
        if (site.position() != null) {
            search.run(List.of(site), stop);
            near.clear();
            index.within(
                    Metric.PLANAR,
                    WalkSurface.positions(List.of(site)),
                    0,
                    surface.reachInCells(Math.min(limit, WalkSearch.LONGEST_MINUTES)),
                    near);
            for (int at = 0; at < near.size(); at++) {
                Anchorage point = points.get(near.site(at));
                float minutes = Math.min(search.time(point), surface.direct(point, site));
                if (minutes <= Math.min(limit, WalkSearch.LONGEST_MINUTES)) {
                    reached.add(near.site(at), minutes);
                }
            }
        }
        Reach reach = new Reach(limit, new int[reached.size()], new double[reached.size()]);
        reached.copyTo(reach.points, reach.minutes, 0);
        return reach;
    }

    private static void checkPairs(long pairs) {
        if (pairs > CoverageLists.pairLimit()) {
            throw new LimitException(Fault.inSetting(
                            ScenarioSettings.RADIUS.key(),
                            null,
                            String.format(
                                    Locale.ROOT,
                                    "more than the limit of %,d pairs of demand point and site are within reach. Give shorter radii, or plan a smaller area.",
                                    CoverageLists.pairLimit()))
                    .withCode("too-many-pairs"));
        }
    }

    /** For each point, the nearest of these sites within the limit, by its index among them, in one search from them all. */
    Nearest nearest(List<Coordinate> sites, double limit, StopCheck stop) {
        Nearest nearest = new Nearest(new int[points.size()], new double[points.size()]);
        Arrays.fill(nearest.minutes, Double.POSITIVE_INFINITY);
        List<Anchorage> from = sites.stream().map(this::site).toList();
        WalkSearch search = new WalkSearch(surface, limit, true);
        search.run(from, stop);
        PointTree siteIndex = new PointTree(WalkSurface.positions(from));
        double[] positions = WalkSurface.positions(points);
        NearSites near = new NearSites();
        for (int point = 0; point < points.size(); point++) {
            Anchorage anchorage = points.get(point);
            int best = search.bestAnchor(anchorage);
            if (best >= 0) {
                nearest.sites[point] = search.site(anchorage.nodes()[best]);
                nearest.minutes[point] = search.time(anchorage);
            }
            near.clear();
            siteIndex.within(Metric.PLANAR, positions, point, WalkSurface.DIRECT_REACH, near);
            for (int at = 0; at < near.size(); at++) {
                float minutes = surface.direct(anchorage, from.get(near.site(at)));
                if (minutes < nearest.minutes[point]) {
                    nearest.sites[point] = near.site(at);
                    nearest.minutes[point] = minutes;
                }
            }
        }
        return nearest;
    }
}
