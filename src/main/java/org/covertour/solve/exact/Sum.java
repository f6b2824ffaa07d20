package org.covertour.solve.exact;

/** An objective, backup negated, in terms of the variables: a constant, and coefficients that are never negative. */
final class Sum {
    final Terms sites = new Terms();
    final Terms extras = new Terms();
    double constant;

    /** How many times the length of the legs counts. */
    double length;

    void add(Sum other, double factor) {
        constant += factor * other.constant;
        length += factor * other.length;
        sites.addAll(other.sites, factor);
        extras.addAll(other.extras, factor);
    }

    /** Adds all but the constant to a row. */
    Row into(Row row, double factor, Legs legs) {
        row.sites.addAll(sites, factor);
        row.extras.addAll(extras, factor);
        return row.measure(legs.lengths, factor * length);
    }

    /** No plan is further above the constant. A plan has at most two legs for each site. */
    double spread(Legs legs) {
        return sites.values().sum() + extras.values().sum() + length * legs.longest * 2 * legs.sites;
    }
}
