package org.covertour.solve.heuristic.multiroute.solution;

import static org.covertour.solve.heuristic.multiroute.solution.SearchInstance.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Problem;
import org.covertour.model.problem.Tolerance;
import org.covertour.solve.heuristic.parts.NearestHeap;
import org.covertour.solve.heuristic.parts.NeighbourLists;
import org.jspecify.annotations.Nullable;

/** All the {@link TeamPool}s of a problem, and which of them are worth sending to each site. */
public final class TeamPools {
    /** The place of the hours of a day among the {@link #limitSizes}. */
    static final int DAY_HOURS = 0;

    private static final int FEW_KINDS = 24;
    private static final int NEAR_DAY_KINDS = 8;
    private static final int NEAR_CIRCUIT_KINDS = 4;
    private static final int MOST_TABLE_CELLS = 2_000_000;

    public final TeamPool[] all;

    /** For each kind of limit, how much of it a trip is typically allowed. */
    public final double[] limitSizes;

    public final boolean limitPeople;
    public final boolean makeCircuits;

    /** 1 with no calendar. */
    public final int dayCount;

    final double hoursPerDay;

    private final Problem problem;
    private final List<List<TeamPool>> byKind = new ArrayList<>();
    private final TeamPool[][] near;
    private final double[][] roundTripCosts;
    private final double[] mostInOneSession;
    private final double[] distanceFromBase;

    TeamPools(Problem problem, NeighbourLists neighbours, Commitments commitments) {
        this.problem = problem;
        Timetable calendar = problem.calendar();
        dayCount = calendar == null ? 1 : calendar.days().dayCount();
        hoursPerDay = calendar == null ? Double.POSITIVE_INFINITY : calendar.hoursPerDay();
        List<String> keys = new ArrayList<>(List.of("hoursPerDay"));
        all = pools(commitments, keys);
        limitSizes = new double[keys.size()];
        limitSizes[DAY_HOURS] = calendar == null ? 0 : hoursPerDay;
        for (TeamPool pool : all) {
            for (int at = 0; at < pool.limits.length; at++) {
                limitSizes[pool.limitKinds[at]] = Math.max(limitSizes[pool.limitKinds[at]], pool.limits[at].most());
            }
        }
        Arrays.setAll(limitSizes, at -> limitSizes[at] > 0 && Double.isFinite(limitSizes[at]) ? limitSizes[at] : 1);
        limitPeople = problem.teams().stream().anyMatch(TeamType::limitsPeople)
                || (calendar != null && problem.hoursPerPerson() > 0);
        makeCircuits = Arrays.stream(all).anyMatch(TeamPool::makesCircuits);
        near = new TeamPool[problem.siteCount()][];
        mostInOneSession = new double[problem.siteCount()];
        Arrays.setAll(near, site -> choose(site, neighbours, commitments));
        roundTripCosts = new double[near.length][];
        Arrays.setAll(
                roundTripCosts,
                site -> Arrays.stream(near[site])
                        .mapToDouble(pool -> pool.base == NONE
                                ? 0
                                : pool.rate
                                        * (neighbours.distance(pool.base, site) + neighbours.distance(site, pool.base)))
                        .toArray());
        distanceFromBase = IntStream.range(0, near.length)
                .mapToDouble(site -> neighbours.distance(Math.max(0, near[site][0].base), site))
                .toArray();
    }

    private TeamPool[] pools(Commitments commitments, List<String> keys) {
        List<TeamPool> pools = new ArrayList<>();
        Map<List<Double>, double[]> tables = new HashMap<>();
        for (int kind = 0; kind < Math.max(1, problem.teams().size()); kind++) {
            TeamType type = problem.teams().isEmpty() ? null : problem.teams().get(kind);
            double[] table = type == null ? null : hoursTable(type, tables);
            int count = type == null ? 1 : type.count();
            int first = pools.size();
            for (int member : commitments.members(kind)) {
                if (member <= count) {
                    pools.add(new TeamPool(problem, pools.size(), kind, member, 1, keys, table));
                }
            }
            int others = count - (pools.size() - first);
            if (others > 0 || pools.size() == first) {
                pools.add(new TeamPool(problem, pools.size(), kind, 0, others, keys, table));
            }
            byKind.add(List.copyOf(pools.subList(first, pools.size())));
        }
        return pools.toArray(TeamPool[]::new);
    }

    /** Kinds of the same speeds share one, as long as the tables stay small. */
    private double @Nullable [] hoursTable(TeamType type, Map<List<Double>, double[]> tables) {
        List<Double> speeds = List.of(type.speedKmh(), type.topSpeedKmh());
        int sites = problem.siteCount();
        if (!tables.containsKey(speeds)
                && (type.limitsDriving() || problem.calendar() != null)
                && (tables.size() + 1L) * sites * sites <= MOST_TABLE_CELLS) {
            double[] table = new double[sites * sites];
            Arrays.setAll(table, cell -> problem.drivingHours(type, cell / sites, cell % sites));
            tables.put(speeds, table);
        }
        return tables.get(speeds);
    }

    /**
     * The nearest kinds with and without nights away, the nearest that serves the most people in a session, and those that
     * were announced there. A kind of which there is no team is among them only if all are such.
     */
    private TeamPool[] choose(int site, NeighbourLists neighbours, Commitments commitments) {
        int kinds = byKind.size();
        NearestHeap dayKinds = new NearestHeap(kinds <= FEW_KINDS ? kinds : NEAR_DAY_KINDS);
        NearestHeap circuitKinds = new NearestHeap(kinds <= FEW_KINDS ? kinds : NEAR_CIRCUIT_KINDS);
        double[] distances = new double[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            TeamPool pool = byKind.get(kind).get(0);
            distances[kind] = pool.base == NONE ? 0 : neighbours.distance(pool.base, site);
            if (pool.count > 0) {
                (pool.makesCircuits() ? circuitKinds : dayKinds).offer(kind, distances[kind]);
            }
        }
        int[] nearest = IntStream.concat(Arrays.stream(dayKinds.drain()), Arrays.stream(circuitKinds.drain()))
                .toArray();
        IntStream announced = IntStream.range(commitments.announcedStart(site), commitments.announcedStart(site + 1))
                .map(at -> commitments.announced.get(at).team());
        return IntStream.concat(
                        IntStream.concat(Arrays.stream(nearest), announced), IntStream.of(largest(site, nearest)))
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(
                        kind -> distances[kind] * byKind.get(kind).get(0).rate))
                .flatMap(kind -> byKind.get(kind).stream())
                .toArray(TeamPool[]::new);
    }

    /** The kind with a team that serves the most people in a session there. It also notes the most of any kind. */
    private int largest(int site, int[] nearest) {
        int largest = nearest.length > 0 ? nearest[0] : 0;
        double mostWithATeam = Double.NEGATIVE_INFINITY;
        mostInOneSession[site] = limitPeople ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (int at = 0; at < nearest.length + byKind.size() && limitPeople; at++) {
            int kind = at < nearest.length ? nearest[at] : at - nearest.length;
            TeamPool pool = byKind.get(kind).get(0);
            // The first figure needs no distance, and rules most kinds out.
            if (mostInOneSession(pool, site, 0) > mostWithATeam) {
                double most = mostInOneSession(pool, site, roundTripHours(pool, site));
                mostInOneSession[site] = Math.max(mostInOneSession[site], most);
                if (pool.count > 0 && most > mostWithATeam) {
                    largest = kind;
                    mostWithATeam = most;
                }
            }
        }
        return largest;
    }

    private static double roundTripHours(TeamPool pool, int site) {
        return pool.hours(pool.base, site) + pool.hours(site, pool.base);
    }

    /** The most people for whom {@link Problem#fitsOneSession} holds. */
    private double mostInOneSession(TeamPool pool, int site, double drivingHours) {
        boolean staysOut = problem.teams().get(pool.kind).maxDays() > 1;
        double setup = problem.setupHours(site);
        double most = fitting(hoursPerDay - setup - (staysOut ? 0 : drivingHours), problem.hoursPerPerson());
        TripSummary alone = TripSummary.drive(0, drivingHours).plus(TripSummary.setup(setup));
        for (TripLimit limit : problem.teams().get(pool.kind).limits()) {
            most = Math.min(most, fitting(limit.most() - limit.amount(alone), limit.amount(TripSummary.serving(1, 0))));
        }
        return most;
    }

    /**
     * The share of a visit that a team of the pool can serve on a trip of its own; not above 0 if none.
     *
     * @param drives how many of the two ways a circuit drives on the day of the session
     */
    public double shareFor(TeamPool pool, int site, double people, double squares, int drives) {
        double hours = pool.base == NONE ? 0 : roundTripHours(pool, site);
        double setup = problem.setupHours(site);
        double share = fitting(hoursPerDay - setup - hours * drives / 2, people * problem.hoursPerPerson());
        TripSummary alone = TripSummary.drive(0, hours).plus(TripSummary.setup(setup));
        for (TripLimit limit : pool.limits) {
            share = Math.min(
                    share,
                    fitting(limit.most() - limit.amount(alone), limit.amount(TripSummary.serving(people, squares))));
        }
        return share;
    }

    private static double fitting(double room, double each) {
        if (each > 0) {
            return room / each;
        }
        return Tolerance.exceeds(0, room) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Whether a visit with so many people may be spread over several sessions. In doubt, it may not. */
    public boolean maySplit(int site, double people) {
        return problem.calendar() != null && people * (1 - 1e-9) - 1e-6 > mostInOneSession[site];
    }

    /** The cheapest to send come first. */
    public TeamPool[] near(int site) {
        return near[site];
    }

    /** From the base of the team that is cheapest to send. */
    public double distanceFromBase(int site) {
        return distanceFromBase[site];
    }

    /** Null if there is no such team. */
    @Nullable
    TeamPool poolOf(int kind, int member) {
        return kind >= byKind.size()
                ? null
                : byKind.get(kind).stream()
                        .filter(pool -> pool.member == member || pool.member == 0)
                        .findFirst()
                        .orElse(null);
    }

    /** Where a pool's figure for a day is, in an array of {@link #cellCount} entries. */
    public int cell(TeamPool pool, int day) {
        return pool.index * (dayCount + 1) + day;
    }

    public int cellCount() {
        return all.length * (dayCount + 1);
    }

    /** For each of the pools {@linkplain #near near} the site, the way there and back times its rate. */
    public double[] roundTripCosts(int site) {
        return roundTripCosts[site];
    }
}
