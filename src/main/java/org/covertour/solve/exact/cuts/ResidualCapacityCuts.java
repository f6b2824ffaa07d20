package org.covertour.solve.exact.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.covertour.model.problem.Coverage;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.CutPool;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.Links;
import org.covertour.solve.exact.program.LpSolution;
import org.covertour.solve.exact.program.RowFamily;
import org.covertour.solve.exact.program.SiteSet;
import org.covertour.solve.exact.program.TripFlow;
import org.covertour.solve.task.Halt;

/**
 * Rounded capacity cuts where a point has a choice of sites, or may be left out. If the work of some points needs k trips,
 * of which the last has r, then for any set S: entries(S) ≥ k − (their work that is not done in S) / r, since it takes r or
 * more to save each trip. This is the residual capacity inequality of Magnanti, Mirchandani and Vachani (1993).
 *
 * <p>A point's work is a share of what the limit leaves after the shortest round trip to any of its sites. Those shares add
 * up to 1 at most on any trip.
 */
public final class ResidualCapacityCuts implements RowFamily {
    /** A site with less of a visit is taken to be skipped. */
    private static final double SKIPPED = 0.1;

    /** A smaller rest, as a share of a trip, makes a row that is too steep to be of use. */
    private static final double LEAST_REST = 0.05;

    /** A set whose cut is further than this from being broken is not worth improving. */
    private static final double MOST_SLACK = 0.3;

    private static final int MOST_MOVES = 8;

    private record Found(BitSet sites, int trips, double excess) {}

    private final Legs legs;
    private final Links links;
    private final Coverage coverage;

    /** By point; 0 for one whom no team need serve, or none can. */
    private final double[] shares;

    /** Without one, the cuts on certain work say the same. */
    private final boolean anyChoice;

    public ResidualCapacityCuts(TripFlow flow, TripLimitRows rows, Links links) {
        this.links = links;
        legs = flow.legs;
        coverage = links.coverage;
        shares = new double[coverage.pointCount()];
        Arrays.setAll(
                shares,
                point -> IntStream.range(coverage.start(point), coverage.reachEnd(point))
                        .filter(this::byTeam)
                        .mapToDouble(link -> {
                            double work = flow.counted.amount(links.workWithoutMargin(link));
                            return work == 0
                                    ? 0
                                    : work / Math.max(work, flow.limit - rows.tourBound.roundTrip(coverage.site(link)));
                        })
                        .min()
                        .orElse(0));
        anyChoice = IntStream.range(0, shares.length).anyMatch(point -> links.choices(point).length > 1);
    }

    private boolean byTeam(int link) {
        return coverage.site(link) != legs.hub
                && links.problem.work(coverage.site(link), 1, 0).load() > 0
                && links.problem.mayVisit(coverage.site(link));
    }

    @Override
    public void separate(LpSolution solution, double tolerance, CutPool cuts, Halt halt) {
        if (!anyChoice) {
            return;
        }
        SparseVector[] neighbours = Cluster.neighbours(legs, solution);
        SparseVector[] sent = sentBySite(solution);
        Set<BitSet> tried = new HashSet<>();
        Set<BitSet> added = new HashSet<>();
        for (Cluster cluster : Cluster.all(legs, solution, halt)) {
            Halted.check(halt);
            ServingSet growing = new ServingSet(solution, neighbours, sent);
            Map<Integer, Found> starts = new TreeMap<>();
            for (int site : cluster.sites) {
                growing.flip(site);
                double excess = growing.excess();
                Found known = starts.get(growing.trips());
                if (excess > (known == null ? -MOST_SLACK : known.excess)) {
                    starts.put(growing.trips(), growing.found());
                }
            }
            for (Found start : starts.values()) {
                if (tried.add(start.sites)) {
                    ServingSet set = new ServingSet(solution, neighbours, sent);
                    start.sites.stream().forEach(set::flip);
                    set.improve();
                    if (set.excess() > tolerance && added.add(set.inside)) {
                        cuts.add(set.excess(), set::row);
                    }
                }
            }
        }
    }

    private SparseVector[] sentBySite(LpSolution solution) {
        SparseVector[] sent = new SparseVector[legs.sites];
        for (int site = 0; site < sent.length; site++) {
            sent[site] = new SparseVector();
            for (int at = 0; at < links.at(site).size(); at++) {
                int link = links.at(site).get(at);
                if (solution.extra[links.along(link)] > 0.01 && byTeam(link)) {
                    sent[site].add(links.point(link), solution.extra[links.along(link)]);
                }
            }
        }
        return sent;
    }

    /** A set of sites, and how much of each point it serves. */
    private final class ServingSet {
        private final LpSolution solution;
        private final SparseVector[] neighbours;
        private final SparseVector[] sent;
        private final BitSet inside = new BitSet();
        private final double[] joined = new double[legs.sites];
        private final double[] served = new double[shares.length];
        private double entries;

        ServingSet(LpSolution solution, SparseVector[] neighbours, SparseVector[] sent) {
            this.solution = solution;
            this.neighbours = neighbours;
            this.sent = sent;
        }

        void flip(int site) {
            int sign = inside.get(site) ? -1 : 1;
            inside.flip(site);
            entries += sign * (solution.visit[site] - joined[site]);
            neighbours[site].addTo(joined, sign);
            sent[site].addTo(served, sign);
        }

        int trips() {
            return (int) Math.ceil(entries);
        }

        Found found() {
            return new Found((BitSet) inside.clone(), trips(), excess());
        }

        /** The best points to count are those served by more than the entries' fraction (Atamtürk and Rajan 2002). */
        private boolean counts(int point) {
            return served[point] > Math.max(0.01, entries - (trips() - 1));
        }

        double excess() {
            double work = 0;
            double missing = 0;
            double least = Math.max(0.01, entries - (trips() - 1));
            for (int point = 0; point < served.length; point++) {
                if (served[point] > least) {
                    work += shares[point];
                    missing += shares[point] * (1 - served[point]);
                }
            }
            double rest = work - (trips() - 1);
            return trips() < 2 || rest < LEAST_REST
                    ? Double.NEGATIVE_INFINITY
                    : trips() - entries - missing / Math.min(1, rest);
        }

        /** Steepest ascent, one site in or out at a time. */
        void improve() {
            for (int move = 0; move < MOST_MOVES; move++) {
                double most = excess() + 1e-3;
                int chosen = -1;
                for (int site = 0; site < legs.sites; site++) {
                    boolean atBorder = inside.get(site)
                            ? joined[site] < 1.9 * solution.visit[site]
                            : joined[site] > 0.1 * solution.visit[site];
                    if (site != legs.hub && solution.visit[site] > SKIPPED / 4 && atBorder) {
                        flip(site);
                        double excess = excess();
                        flip(site);
                        if (excess > most) {
                            most = excess;
                            chosen = site;
                        }
                    }
                }
                if (chosen < 0) {
                    return;
                }
                flip(chosen);
            }
        }

        /** Skipped sites in reach of the counted points join the set, since those would turn to them next. */
        LinearRow row() {
            int[] points = IntStream.range(0, served.length)
                    .filter(point -> counts(point) && shares[point] > 0)
                    .toArray();
            double work =
                    Arrays.stream(points).mapToDouble(point -> shares[point]).sum() * (1 - 1e-9);
            double trips = Math.ceil(work);
            double rest = work - (trips - 1);
            BitSet set = (BitSet) inside.clone();
            for (int point : points) {
                for (int link = coverage.start(point); link < coverage.reachEnd(point); link++) {
                    if (byTeam(link) && solution.visit[coverage.site(link)] <= SKIPPED / 4) {
                        set.set(coverage.site(link));
                    }
                }
            }
            LinearRow row = LinearRow.atLeast(trips).entries(new SiteSet(set), legs.sites);
            for (int point : points) {
                // No point saves more than one trip.
                double saved = Math.min(1, shares[point] / rest);
                for (int link = coverage.start(point); link < coverage.reachEnd(point); link++) {
                    if (!byTeam(link) || !set.get(coverage.site(link))) {
                        row.extra(links.along(link), saved);
                    }
                }
                if (links.optional(point)) {
                    row.extra(links.leftOut(point), saved);
                }
            }
            return row;
        }
    }
}
