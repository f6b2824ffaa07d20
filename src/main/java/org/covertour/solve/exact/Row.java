package org.covertour.solve.exact;

import java.util.ArrayList;
import java.util.List;

/**
 * A linear rule that every plan keeps: its terms add up to at least {@link #least}, or to exactly that. Legs are named
 * by sets of sites, so the row knows its coefficient even for a leg that is not yet in the linear program. A row is
 * built once and then only read.
 */
final class Row {
    /** A leg's coefficient is the sum of those that apply: it starts in the set, ends in it, or both. */
    record LegTerm(SiteSet set, double starts, double ends, double both) {
        double coefficient(int from, int to) {
            boolean fromInside = set.contains(from);
            boolean toInside = set.contains(to);
            return (fromInside ? starts : 0) + (toInside ? ends : 0) + (fromInside && toInside ? both : 0);
        }
    }

    private static final double[] NO_MEASURE = new double[0];

    double least;
    final boolean equality;
    final Terms sites = new Terms();
    final Terms extras = new Terms();
    final List<LegTerm> legs = new ArrayList<>(1);
    final Terms namedLegs = new Terms();

    /** A number for every leg, such as its length, which counts {@link #measureFactor} times. */
    double[] measure = NO_MEASURE;

    double measureFactor;

    /** Whether it holds only under one task's goal, and must not be passed on to another. */
    boolean local;

    private Row(double least, boolean equality) {
        this.least = least;
        this.equality = equality;
    }

    static Row atLeast(double least) {
        return new Row(least, false);
    }

    static Row exactly(double value) {
        return new Row(value, true);
    }

    Row site(int site, double coefficient) {
        sites.add(site, coefficient);
        return this;
    }

    Row sites(int[] all, double coefficient) {
        for (int site : all) {
            sites.add(site, coefficient);
        }
        return this;
    }

    Row extra(int extra, double coefficient) {
        extras.add(extra, coefficient);
        return this;
    }

    Row plus(double constant) {
        least -= constant;
        return this;
    }

    Row leg(int leg, double coefficient) {
        namedLegs.add(leg, coefficient);
        return this;
    }

    Row measure(double[] perLeg, double factor) {
        measure = perLeg;
        measureFactor = factor;
        return this;
    }

    Row forThisGoal() {
        local = true;
        return this;
    }

    boolean hasLegs() {
        return !legs.isEmpty() || namedLegs.size() > 0 || measureFactor != 0;
    }

    Row legs(LegTerm term) {
        legs.add(term);
        return this;
    }

    /** The legs with both ends in the set. */
    Row inside(SiteSet set, double coefficient) {
        return legs(new LegTerm(set, 0, 0, coefficient));
    }

    /** How often the tour enters the set: half the legs with just one end in it. */
    Row entries(SiteSet set, int siteCount) {
        return legs(new LegTerm(2 * set.size() > siteCount ? set.complement(siteCount) : set, 0.5, 0.5, -1));
    }

    double legCoefficient(int leg, int from, int to) {
        double sum = measureFactor == 0 ? 0 : measureFactor * measure[leg];
        for (int at = 0; at < namedLegs.size(); at++) {
            sum += namedLegs.index(at) == leg ? namedLegs.value(at) : 0;
        }
        for (LegTerm term : legs) {
            sum += term.coefficient(from, to);
        }
        return sum;
    }

    /**
     * The same rule, given that each stop has two legs, in terms of the legs inside its sets. For small sets that has
     * far fewer coefficients. The hub has any number of legs, so a set that holds it stays as it is.
     */
    Row byInsideLegs(int hub) {
        Row same = new Row(least, equality).measure(measure, measureFactor);
        same.local = local;
        same.sites.addAll(sites, 1);
        same.extras.addAll(extras, 1);
        same.namedLegs.addAll(namedLegs, 1);
        for (LegTerm term : legs) {
            if (term.starts() == 0 || (hub != Legs.NO_HUB && term.set().contains(hub))) {
                same.legs(term);
            } else {
                same.sites(term.set().sites, term.starts() + term.ends()).inside(term.set(), term.both());
            }
        }
        return same;
    }
}
