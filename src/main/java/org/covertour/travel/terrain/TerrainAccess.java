package org.covertour.travel.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.district.CandidateSite;
import org.covertour.district.Depots;
import org.covertour.district.Place;
import org.covertour.district.Settlement;
import org.covertour.geo.index.NearSites;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Warning;
import org.covertour.travel.access.Access;
import org.covertour.travel.road.StopCheck;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Access in minutes over the terrain, for one scenario's sites, from walks that scenarios share. */
public final class TerrainAccess implements Access {
    private final TerrainWalks walks;
    private final List<CandidateSite> sites;
    private final List<Coordinate> locations;
    private final StopCheck stop;
    /** The links that have been worked out, by point. */
    private double limit = -1;

    private int[] starts = new int[0];
    private int[] linked = new int[0];
    private double[] minutes = new double[0];
    private TerrainWalks.@Nullable Nearest nearest;

    public TerrainAccess(TerrainWalks walks, List<CandidateSite> sites, StopCheck stop) {
        this.walks = walks;
        this.sites = sites;
        this.stop = stop;
        this.locations = sites.stream()
                .map(site -> Objects.requireNonNull(site.location()))
                .toList();
    }

    @Override
    public void within(int point, double radius, NearSites found) {
        if (radius > limit) {
            link(radius);
        }
        for (int link = starts[point]; link < starts[point + 1]; link++) {
            if (minutes[link] <= radius) {
                found.add(linked[link], minutes[link]);
            }
        }
    }

    private void link(double radius) {
        List<TerrainWalks.Reach> all = walks.reach(locations, radius, stop);
        starts = new int[walks.points.size() + 1];
        all.forEach(reach -> Arrays.stream(reach.points()).forEach(point -> starts[point + 1]++));
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        linked = new int[starts[starts.length - 1]];
        minutes = new double[linked.length];
        for (int site = 0; site < all.size(); site++) {
            TerrainWalks.Reach reach = all.get(site);
            for (int at = 0; at < reach.points().length; at++) {
                int link = next[reach.points()[at]]++;
                linked[link] = site;
                minutes[link] = reach.minutes()[at];
            }
        }
        limit = radius;
    }

    @Override
    public void nearest(int point, NearSites found) {
        if (nearest == null) {
            nearest = walks.nearest(locations, WalkSearch.LONGEST_MINUTES, stop);
        }
        if (nearest.minutes()[point] <= WalkSearch.LONGEST_MINUTES) {
            found.add(nearest.sites()[point], nearest.minutes()[point]);
        }
    }

    @Override
    public double[] nearestOf(BitSet some, int pointCount, double radius) {
        return walks.nearest(some.stream().mapToObj(locations::get).toList(), radius, StopCheck.NEVER)
                .minutes();
    }

    /** Of the places that stand where nobody can walk. */
    public List<Warning> warnings(List<Settlement> demand) {
        Set<String> moved = new LinkedHashSet<>();
        Set<String> lost = new LinkedHashSet<>();
        BiConsumer<Place, Anchorage> note = (place, anchorage) -> {
            if (anchorage.movedMetres() > 0) {
                moved.add(String.format(Locale.ROOT, "%s: %,.0f m", Depots.describe(place), anchorage.movedMetres()));
            } else if (anchorage.position() == null && place.location() != null) {
                lost.add(Depots.describe(place));
            }
        };
        IntStream.range(0, demand.size()).forEach(point -> note.accept(demand.get(point), walks.points.get(point)));
        IntStream.range(0, sites.size()).forEach(site -> note.accept(sites.get(site), walks.site(locations.get(site))));
        return Stream.of(
                        new Warning(
                                "place-moved",
                                "Places on a barrier, or on a cell with no data, were moved to the nearest cell that can be walked.",
                                moved.size(),
                                List.copyOf(moved)),
                        new Warning(
                                "place-off-terrain",
                                Message.of(
                                        "place-off-terrain",
                                        "Nobody walks to or from places that are over {km} km from any cell that can be walked. Give the tiles that hold them.",
                                        WalkSurface.FARTHEST_MOVE_METRES / 1000),
                                lost.size(),
                                List.copyOf(lost)))
                .filter(warning -> warning.count() > 0)
                .toList();
    }
}
