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

    final double least;
    final boolean equality;
    final Terms sites = new Terms();
    final Terms wishes = new Terms();
    final List<LegTerm> legs = new ArrayList<>(1);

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

    Row wish(int wish, double coefficient) {
        wishes.add(wish, coefficient);
        return this;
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

    double legCoefficient(int from, int to) {
        double sum = 0;
        for (LegTerm term : legs) {
            sum += term.coefficient(from, to);
        }
        return sum;
    }

    /**
     * The same rule, given that each stop has two legs, in terms of the legs inside its sets. For small sets that has
     * far fewer coefficients.
     */
    Row byInsideLegs() {
        Row same = new Row(least, equality);
        for (int at = 0; at < sites.size(); at++) {
            same.site(sites.index(at), sites.value(at));
        }
        for (int at = 0; at < wishes.size(); at++) {
            same.wish(wishes.index(at), wishes.value(at));
        }
        for (LegTerm term : legs) {
            if (term.starts() != 0) {
                same.sites(term.set().sites, term.starts() + term.ends());
            }
            same.inside(term.set(), term.both());
        }
        return same;
    }
}
