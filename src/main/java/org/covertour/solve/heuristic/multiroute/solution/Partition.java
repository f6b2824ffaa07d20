package org.covertour.solve.heuristic.multiroute.solution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.covertour.geo.index.DisjointSets;
import org.covertour.model.plan.Plan;
import org.covertour.model.plan.Trip;
import org.covertour.model.problem.Coverage;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's plan divided into {@link Region}s of about as many sessions, which threads can search side by side: the
 * decomposition by the trips' centres of Taillard (1993). The regions are strips across the line between two random
 * sites. Trips that share a stop stay together, a point goes with its site, and idle teams are shared out.
 */
public final class Partition {
    private final SearchInstance instance;
    private final Plan plan;
    private final int count;
    private final int[] siteRegions;
    private final int[] pointRegions;

    private Partition(SearchInstance instance, Plan plan, int count, int[] siteRegions) {
        this.instance = instance;
        this.plan = plan;
        this.count = count;
        this.siteRegions = siteRegions;
        Coverage coverage = instance.coverage;
        pointRegions = new int[instance.pointCount];
        Arrays.setAll(pointRegions, point -> {
            if (plan.siteOf(point) != Plan.UNALLOCATED) {
                return siteRegions[plan.siteOf(point)];
            }
            return coverage.reachable(point) ? siteRegions[coverage.site(coverage.start(point))] : 0;
        });
    }

    /** Null if trips that share stops would fill more than half a region. */
    public static @Nullable Partition of(SearchInstance instance, Plan plan, int count, SplittableRandom random) {
        int from = random.nextInt(instance.siteCount);
        int to = random.nextInt(instance.siteCount);
        int[] groups = groups(instance.siteCount, plan);
        int[] sessions = new int[groups.length];
        plan.trips()
                .forEach(trip -> sessions[groups[trip.visits().get(0).site()]] +=
                        trip.visits().size());
        int total = Arrays.stream(sessions).sum();
        if (total == 0 || Arrays.stream(sessions).anyMatch(size -> 2 * count * size > total)) {
            return null;
        }
        int[] sizes = new int[groups.length];
        Arrays.stream(groups).forEach(group -> sizes[group]++);
        double[] places = new double[groups.length];
        for (int site = 0; site < groups.length; site++) {
            double place = instance.neighbours.distance(from, site) - instance.neighbours.distance(to, site);
            places[groups[site]] += place / sizes[groups[site]];
        }
        int[] regions = new int[groups.length];
        long passed = 0;
        for (int group : IntStream.range(0, groups.length)
                .filter(site -> groups[site] == site)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> places[site]))
                .toList()) {
            regions[group] = (int) Math.min(count - 1, (passed + sessions[group] / 2) * count / total);
            passed += sessions[group];
        }
        return new Partition(
                instance,
                plan,
                count,
                Arrays.stream(groups).map(group -> regions[group]).toArray());
    }

    /** For each site, one that stands for all those to which trips link it. */
    private static int[] groups(int siteCount, Plan plan) {
        DisjointSets linked = new DisjointSets(siteCount);
        for (Trip trip : plan.trips()) {
            trip.visits().forEach(visit -> linked.union(trip.visits().get(0).site(), visit.site()));
        }
        return IntStream.range(0, siteCount).map(linked::find).toArray();
    }

    public Plan plan() {
        return plan;
    }

    /** The plan with one region's trips. The other regions' stops serve their points, but have no sessions. */
    public WorkingSolution load(int region) {
        boolean[] sites = new boolean[siteRegions.length];
        for (int site = 0; site < sites.length; site++) {
            sites[site] = siteRegions[site] == region;
        }
        boolean[] points = new boolean[pointRegions.length];
        for (int point = 0; point < points.length; point++) {
            points[point] = pointRegions[point] == region;
        }
        return PlanLoader.load(instance, plan, new Region(sites, points, teams(region)));
    }

    /** Those that are out on its trips, and an even share of the idle ones. The rest are for the region of their base. */
    private int[] teams(int region) {
        TeamPools pools = instance.teams;
        int[] teams = new int[pools.cellCount()];
        int[] out = new int[teams.length];
        for (Trip trip : plan.trips()) {
            TeamPool pool = Objects.requireNonNull(pools.poolOf(trip.team(), trip.member()));
            for (int day = 0; day < trip.dayCount(); day++) {
                int cell = pools.cell(pool, Math.max(1, trip.firstDay()) + day);
                out[cell]++;
                teams[cell] += siteRegions[trip.visits().get(0).site()] == region ? 1 : 0;
            }
        }
        for (TeamPool pool : pools.all) {
            for (int cell = pools.cell(pool, 1); cell <= pools.cell(pool, pools.dayCount); cell++) {
                int idle = pool.count - out[cell];
                teams[cell] += idle / count + (siteRegions[pool.base] == region ? idle % count : 0);
            }
        }
        return teams;
    }

    /** Puts the regions' plans together, for a {@link PlanLoader}: the members of its trips may clash. */
    public Plan join(List<Plan> parts) {
        int[] allocation = new int[pointRegions.length];
        Arrays.setAll(allocation, point -> parts.get(pointRegions[point]).siteOf(point));
        return new Plan(parts.stream().flatMap(part -> part.trips().stream()).toList(), allocation);
    }
}
