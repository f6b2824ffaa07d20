package org.covertour.solve.exact.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covertour.graph.Dijkstra;
import org.covertour.model.calendar.Timetable;
import org.covertour.model.fleet.TeamType;
import org.covertour.model.fleet.TripLimit;
import org.covertour.model.fleet.TripSummary;
import org.covertour.model.problem.Problem;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.LinearSum;
import org.covertour.solve.exact.program.Links;
import org.covertour.solve.exact.program.RowFamily;
import org.covertour.solve.exact.program.TripBudgets;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * The radial bound of Haimovich and Rinnooy Kan (1985) on the teams' travel, which needs no legs. A trip costs at least
 * the round trip to any of its stops, and their shares of what a limit leaves after the drive add up to at most 1. So
 * each session may be charged its share of its own round trip. That holds with nights, repeated and split visits,
 * and along shortest paths with no triangle inequality. A site that no team can reach is never visited.
 */
final class RadialBound implements RowFamily {
    /** Counting on more of a limit than is left only lowers the bound, and keeps its terms small. */
    private static final double LEAST_LEFT = 0.01;

    private final Problem problem;
    private final Links links;
    private final @Nullable Timetable calendar;

    /** By site, the least that any kind is charged for its visits, and for each of its people. */
    private final double[] perStop;

    private final double[] perPerson;

    RadialBound(Links links, Halt halt) {
        this.links = links;
        problem = links.problem;
        calendar = problem.calendar();
        perStop = new double[problem.siteCount()];
        Arrays.setAll(perStop, site -> problem.isBase(site) || !problem.mayVisit(site) ? 0 : Double.POSITIVE_INFINITY);
        perPerson = perStop.clone();
        problem.teams().stream()
                .filter(kind -> kind.count() > 0)
                .collect(Collectors.groupingBy(kind ->
                        List.of(kind.rate(), kind.speedKmh(), kind.topSpeedKmh(), kind.maxDays(), kind.limits())))
                .values()
                .forEach(alike -> charge(alike, halt));
    }

    LinearSum tourLength() {
        LinearSum sum = new LinearSum();
        for (int site = 0; site < perStop.length; site++) {
            if (Double.isFinite(perStop[site])) {
                sum.sites.add(site, perStop[site]);
                for (int at = 0; at < links.at(site).size(); at++) {
                    int link = links.at(site).get(at);
                    sum.extras.add(links.along(link), perPerson[site] * links.population(links.point(link)));
                }
            }
        }
        return sum;
    }

    @Override
    public void addBaseRows(List<LinearRow> rows) {
        int[] outOfRange = IntStream.range(0, perStop.length)
                .filter(site -> Double.isInfinite(perStop[site]))
                .toArray();
        rows.add(LinearRow.atLeast(0).sites(outOfRange, -1));
    }

    /** For kinds that differ only in base and count. All sites must be charged by one limit: the one that yields most. */
    private void charge(List<TeamType> alike, Halt halt) {
        TeamType kind = alike.get(0);
        int days = TripBudgets.days(problem, kind);
        double[] costs =
                roundTrips(alike, (from, to) -> kind.rate() * problem.travel().cost(from, to), halt);
        boolean[] tooFar = new boolean[costs.length];
        double[][] best = new double[2][costs.length];
        double most = 0;
        for (TripLimit limit : TripBudgets.of(problem, kind, days)) {
            double[] driving = limit.countsDriving()
                    ? roundTrips(alike, (from, to) -> limit.amount(problem.drive(kind, from, to)), halt)
                    : new double[costs.length];
            double[][] charges = new double[2][costs.length];
            for (int site = 0; site < costs.length; site++) {
                double setup = limit.amount(TripSummary.setup(problem.setupHours(site)));
                double left = RowFamily.lenient(limit.most()) - driving[site];
                tooFar[site] |= setup > left;
                int visits = calendar == null ? 1 : calendar.pattern(site).visits();
                double each = visits * costs[site] / Math.max(left, LEAST_LEFT * RowFamily.lenient(limit.most()));
                // A trip counts a stop once, and may hold one of its visits each day.
                charges[0][site] = each * (setup + limit.amount(TripSummary.STOP) / Math.min(visits, days));
                charges[1][site] = each * limit.amount(problem.work(site, 1, 0));
            }
            double total = totalAtNearestSites(charges[0], charges[1]);
            if (total > most) {
                most = total;
                best = charges;
            }
        }
        for (int site = 0; site < costs.length; site++) {
            if (!tooFar[site]) {
                perStop[site] = Math.min(perStop[site], best[0][site]);
                perPerson[site] = Math.min(perPerson[site], best[1][site]);
            }
        }
    }

    /** An estimate, in which each point pays at its nearest site, and for its share of a stop. */
    private double totalAtNearestSites(double[] forStop, double[] forPerson) {
        double total = 0;
        for (int point = 0; point < problem.pointCount(); point++) {
            if (links.coverage.reachable(point)) {
                int site = links.coverage.site(links.coverage.start(point));
                total += forStop[site] / links.at(site).size() + forPerson[site] * links.population(point);
            }
        }
        return total;
    }

    /** From the nearest of the kinds' bases, and back to the nearest. */
    private double[] roundTrips(List<TeamType> alike, Dijkstra.Weights weights, Halt halt) {
        BitSet bases = new BitSet();
        alike.forEach(kind -> bases.set(kind.base().site()));
        double[] sums = new double[problem.siteCount()];
        for (Dijkstra.Weights way : List.<Dijkstra.Weights>of(weights, (from, to) -> weights.between(to, from))) {
            double[] paths = Dijkstra.fromNode(
                    bases.nextSetBit(0),
                    sums.length,
                    (from, to) -> bases.get(to) ? 0 : way.between(from, to),
                    halt::now);
            if (paths == null) {
                throw new Halted();
            }
            Arrays.setAll(sums, site -> sums[site] + paths[site]);
        }
        return sums;
    }
}
