package org.covertour.solve.exact.tree;

import java.util.Arrays;
import java.util.List;
import org.covertour.solve.exact.lp.IntList;
import org.covertour.solve.exact.lp.SparseVector;
import org.covertour.solve.exact.program.Legs;
import org.covertour.solve.exact.program.LinearRow;
import org.covertour.solve.exact.program.Program;
import org.covertour.solve.exact.program.SiteSet;

/**
 * A safe bound from inexact duals (Neumaier and Shcherbina 2004). Take each row's multiple off the costs, and let
 * every variable choose whichever of its limits is then cheaper. That is a Lagrangian relaxation, so it holds for any
 * multipliers of the right sign. All legs take part, whether or not the linear program has them, and the sum is
 * lowered by more than rounding could have added.
 */
final class DualBound {
    private static final double ROUNDING = 1e-13;

    private final Program program;
    private final Legs legs;
    private final boolean mends;
    private final double[] visitExtra;
    private final double[] skipExtra;
    private final double[] siteCredit;
    private final double[] extraCredit;
    private final double[] startCredit;
    private final double[] endCredit;
    private final double[] legReduced;
    private final SparseVector attractive = new SparseVector();
    private double value;
    private double magnitude;

    /** @param rough whether the duals will be so inexact that they are worth mending */
    DualBound(Program program, boolean rough) {
        mends = rough && !program.legs.directed;
        this.program = program;
        legs = program.legs;
        visitExtra = new double[program.sites];
        skipExtra = new double[program.sites];
        siteCredit = new double[program.sites];
        extraCredit = new double[program.costs.extra.length];
        startCredit = new double[legs.sites];
        endCredit = new double[legs.sites];
        legReduced = new double[legs.count()];
    }

    double value() {
        return value;
    }

    /** The bound for the plans that visit the site. */
    double ifVisited(int site) {
        return value + visitExtra[site];
    }

    double ifSkipped(int site) {
        return value + skipExtra[site];
    }

    /** The bound for the plans that set an open extra to 1, or to 0. */
    double ifSet(int extra, boolean taken) {
        double reduced = program.costs.extra[extra] - extraCredit[extra];
        return value + Math.max(0, taken ? reduced : -reduced);
    }

    /** Of a visit to the site, in place of skipping it. */
    double reducedVisit(int site) {
        return program.costs.visit[site] - siteCredit[site] - program.costs.skip[site];
    }

    double reducedExtra(int extra) {
        return program.costs.extra[extra] - extraCredit[extra];
    }

    double reducedCost(int leg) {
        return legReduced[leg];
    }

    /** The open legs whose reduced cost is negative, with that cost. */
    SparseVector attractiveLegs() {
        return attractive;
    }

    /** The multipliers of inequalities must not be negative. Legs whose root bound reaches the cutoff are left out. */
    void compute(
            List<LinearRow> rows, double[] multipliers, Fixings fixings, RootReducedCosts rootBounds, double cutoff) {
        value = 0;
        magnitude = 0;
        Arrays.fill(siteCredit, 0);
        Arrays.fill(extraCredit, 0);
        Arrays.fill(startCredit, 0);
        Arrays.fill(endCredit, 0);
        Arrays.fill(legReduced, 0);
        for (int row = 0; row < rows.size(); row++) {
            if (multipliers[row] != 0) {
                credit(rows.get(row), multipliers[row]);
            }
        }
        chooseExtras(fixings, cutoff);
        priceLegs(fixings, rootBounds, cutoff);
        if (mends) {
            mendDegreeDuals(fixings);
        }
        chooseSites(fixings);
        chooseLegs(fixings);
        value -= ROUNDING * magnitude;
    }

    private void credit(LinearRow row, double multiplier) {
        add(multiplier * row.least);
        magnitude += Math.abs(multiplier);
        magnitude += row.sites.addTo(siteCredit, multiplier);
        magnitude += row.extras.addTo(extraCredit, multiplier);
        magnitude += row.namedLegs.addTo(legReduced, -multiplier);
        double factor = multiplier * row.measureFactor;
        for (int leg = 0; factor != 0 && leg < legReduced.length; leg++) {
            legReduced[leg] -= factor * row.measure[leg];
        }
        for (LinearRow.LegTerm term : row.legs) {
            int[] set = term.set().sites;
            double both = multiplier * term.both();
            for (int at = 0; at < set.length; at++) {
                startCredit[set[at]] += multiplier * term.starts();
                endCredit[set[at]] += multiplier * term.ends();
                creditInside(term.set(), at, both);
            }
        }
    }

    /** The legs from one site of the set to the others. */
    private void creditInside(SiteSet set, int at, double credit) {
        int from = set.sites[at];
        if (!legs.sparse()) {
            for (int other = legs.directed ? 0 : at + 1; other < set.sites.length; other++) {
                legReduced[from * legs.sites + set.sites[other]] -= credit;
            }
        } else if (credit != 0) {
            for (int leg = legs.first(from); leg < legs.end(from); leg++) {
                legReduced[leg] -= set.contains(legs.to(leg)) ? credit : 0;
            }
        }
    }

    private void chooseExtras(Fixings fixings, double cutoff) {
        for (int extra = 0; extra < extraCredit.length; extra++) {
            double reduced = program.costs.extra[extra] - extraCredit[extra];
            if (fixings.taken(extra) || (reduced < 0 && fixings.mayTake(extra, cutoff))) {
                add(reduced);
            }
        }
    }

    private void chooseSites(Fixings fixings) {
        for (int site = 0; site < program.sites; site++) {
            double visit = program.costs.visit[site] - siteCredit[site];
            double skip = program.costs.skip[site];
            double chosen = fixings.visited(site) ? visit : fixings.skipped(site) ? skip : Math.min(visit, skip);
            add(chosen);
            visitExtra[site] = Math.max(0, visit - chosen);
            skipExtra[site] = Math.max(0, skip - chosen);
        }
    }

    private void priceLegs(Fixings fixings, RootReducedCosts rootBounds, double cutoff) {
        attractive.clear();
        for (int from = 0; from < legs.sites; from++) {
            for (int leg = legs.first(from); leg < legs.end(from); leg++) {
                int to = legs.to(leg);
                double reduced = legReduced[leg] + program.legCost(leg) - startCredit[from] - endCredit[to];
                legReduced[leg] = reduced;
                if (reduced < 0
                        && from != to
                        && rootBounds.mayDrive(leg, fixings, cutoff)
                        && fixings.drives(leg).most() > 0) {
                    attractive.add(leg, reduced);
                }
            }
        }
    }

    /**
     * Inexact duals make many legs at a site look attractive, though a stop has only two. Coordinate ascent lowers the
     * multiplier of each site's degree row for as long as that raises the bound. Those rows are equalities, so any
     * multiplier is valid.
     */
    private void mendDegreeDuals(Fixings fixings) {
        IntList[] atSite = new IntList[legs.sites];
        Arrays.setAll(atSite, site -> new IntList());
        for (int at = 0; at < attractive.size(); at++) {
            int leg = attractive.index(at);
            for (int times = fixings.drives(leg).most(); times > 0; times--) {
                atSite[legs.from(leg)].add(leg);
                atSite[legs.to(leg)].add(leg);
            }
        }
        double[] lowered = new double[legs.sites];
        // The sites that can be lowered for nothing go first.
        for (boolean free : new boolean[] {true, false}) {
            for (int site = 0; site < legs.sites; site++) {
                if (site == legs.hub || atSite[site].size() < (free ? 1 : 3)) {
                    continue;
                }
                double[] reduced = Arrays.stream(atSite[site].toArray())
                        .mapToDouble(leg -> legReduced[leg] + lowered[legs.from(leg)] + lowered[legs.to(leg)])
                        .sorted()
                        .toArray();
                double slack = fixings.visited(site)
                        ? 0
                        : program.costs.visit[site] - siteCredit[site] - program.costs.skip[site];
                double step = Math.max(0, free ? Math.min(-reduced[0], slack / 2) : -reduced[2]);
                lowered[site] += step;
                siteCredit[site] += 2 * step;
                magnitude += 2 * step;
            }
        }
        for (int from = 0; from < legs.sites; from++) {
            for (int leg = legs.first(from); leg < legs.end(from); leg++) {
                legReduced[leg] += lowered[from] + lowered[legs.to(leg)];
            }
        }
    }

    private void chooseLegs(Fixings fixings) {
        for (int at = 0; at < attractive.size(); at++) {
            int leg = attractive.index(at);
            add(fixings.drives(leg).most() * Math.min(0, legReduced[leg]));
        }
        for (Fixings.Drives drives : fixings.drives()) {
            add(drives.least() * Math.max(0, legReduced[drives.leg()]));
        }
    }

    private void add(double term) {
        value += term;
        magnitude += Math.abs(term);
    }
}
