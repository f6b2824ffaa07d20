package org.covertour.solve.exact.tree;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.partition.ServingRoutes;
import org.covertour.solve.exact.partition.StopPatterns;
import org.covertour.solve.exact.partition.TripSavings;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.Links;
import org.covertour.solve.exact.program.PooledTeams;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.program.TripFlow;
import org.covertour.solve.task.Halt;

/** Finds the trips that a {@link TripMaster} lacks, under one limit on a trip, and with them a Lagrangian bound. */
final class TripPricing {
    /** What the duals are worth, and what is left once trips have saved all that they can. */
    record Worth(double earned, double bound) {}

    /** Weights are rounded down to so many levels of the limit, which lets a trip hold a little too much. */
    private static final int LEVELS = 1_200;

    private static final int TRIPS_A_ROUND = 80;
    private static final double ROUNDING = 1e-10;

    private final Program program;
    private final Legs legs;
    private final TripFlow flow;
    private final Fixings fixings;
    private final RootReducedCosts rootBounds;
    private final DualBound reduced;

    /** The sites that a trip can call at. */
    final int[] sites;

    /** By extra, what serving along its link counts against the limit; negative if it is no part of a trip. */
    private final double[] work;

    private final double mostWork;

    /** Levels for each unit of the limit. */
    private final double scale;

    private final int capacity;
    private final ServingRoutes routes;

    TripPricing(Program program, TripFlow flow) {
        this.program = program;
        this.flow = flow;
        legs = program.legs;
        fixings = new Fixings(program);
        rootBounds = new RootReducedCosts(program);
        reduced = new DualBound(program, false);
        sites = IntStream.range(0, program.sites)
                .filter(site -> site != legs.hub && !fixings.skipped(site))
                .toArray();
        // Of stops alone, a leg counts half for each of its ends, so nothing need be rounded.
        scale = flow.counted.countsDriving() || flow.counted.countsPeople() ? LEVELS / flow.limit : 2;
        capacity = (int) (flow.limit * scale);
        routes = new ServingRoutes(sites.length, capacity);
        work = new double[program.costs.extra.length];
        Arrays.fill(work, -1);
        double[] byPoint = new double[program.task.problem().pointCount()];
        Links links = program.links;
        for (int site : sites) {
            for (int at = 0; links != null && at < links.at(site).size(); at++) {
                int link = links.at(site).get(at);
                work[links.along(link)] = flow.counted.amount(links.workWithoutMargin(link));
                byPoint[links.point(link)] = Math.max(byPoint[links.point(link)], work[links.along(link)]);
            }
        }
        PooledTeams teams = new PooledTeams(program.task.problem());
        double atStops = Arrays.stream(byPoint).sum()
                + Arrays.stream(sites)
                        .mapToDouble(site -> flow.counted.amount(teams.stop(site)))
                        .sum();
        mostWork = Math.min(atStops + mostDriving(teams), flow.limit * Math.min(sites.length, teams.count()));
    }

    /** What the legs of a plan that is better than the best can count against the limit. */
    private double mostDriving(PooledTeams teams) {
        double rate = 0;
        for (int from = 0; flow.counted.countsDriving() && from < legs.sites; from++) {
            for (int leg = legs.first(from); leg < legs.end(from); leg++) {
                double amount = teams.amount(flow.counted, from, legs.to(leg));
                rate = amount > 0 ? Math.max(rate, amount / program.legCost(leg)) : rate;
            }
        }
        return rate == 0 ? 0 : rate * program.span();
    }

    boolean onTrip(int extra) {
        return work[extra] >= 0;
    }

    /** What a search among so many sites takes, in the units of {@link WorkLimit}. */
    long effort(int count) {
        return (long) count * (count + 200) * (capacity + 50);
    }

    /** Adds the best trips among some of the sites. The bound holds only if those are all. */
    Worth price(TripMaster master, int[] among, Halt halt) {
        reduced.compute(master.rows, master.multipliers(), fixings, rootBounds, Double.POSITIVE_INFINITY);
        double[][] costs = new double[among.length + 1][among.length];
        int[][] weights = new int[among.length + 1][among.length];
        for (int from = 0; from <= among.length; from++) {
            for (int to = 0; to < among.length; to++) {
                if (from != to) {
                    int leg = legs.between(from == among.length ? legs.hub : among[from], among[to]);
                    costs[from][to] = reduced.reducedCost(leg);
                    weights[from][to] = (int) Math.min(capacity + 1, flow.perLeg[leg] * scale);
                }
            }
        }
        StopPatterns[] patterns = Arrays.stream(among).mapToObj(this::patterns).toArray(StopPatterns[]::new);
        boolean settled = routes.search(patterns, costs, weights, program.span(), halt);
        double earned = earned(master);
        int[] once = new int[among.length];
        Arrays.fill(once, 1);
        TripSavings savings = new TripSavings(once, mostWork * scale);
        for (ServingRoutes.ServingRoute route : routes.cheapest(TRIPS_A_ROUND, savings)) {
            int[] stops = Arrays.stream(route.stops()).map(stop -> among[stop]).toArray();
            master.addTrip(stops, route.choices(), route.cycle());
        }
        return new Worth(earned, settled ? earned - savings.most() : Double.NEGATIVE_INFINITY);
    }

    private StopPatterns patterns(int site) {
        SparseVector gains = new SparseVector();
        Links links = program.links;
        for (int at = 0; links != null && at < links.at(site).size(); at++) {
            int extra = links.along(links.at(site).get(at));
            if (reduced.reducedExtra(extra) < 0) {
                gains.add(extra, -reduced.reducedExtra(extra));
            }
        }
        return new StopPatterns(reduced.reducedVisit(site), gains, extra -> work[extra] * scale, capacity);
    }

    /** All that is no part of a trip: the rows, skipping every site but the hub, and the other extras at their cheapest. */
    private double earned(TripMaster master) {
        DoubleStream atSites = IntStream.range(0, program.sites)
                .mapToDouble(site -> site == legs.hub ? program.costs.visit[site] : program.costs.skip[site]);
        DoubleStream extras = IntStream.range(0, work.length)
                .filter(extra -> !onTrip(extra))
                .mapToDouble(extra -> Math.min(0, reduced.reducedExtra(extra)));
        return DoubleStream.concat(master.earnings(), DoubleStream.concat(atSites, extras))
                .map(term -> term - ROUNDING * Math.abs(term))
                .sum();
    }
}
