package org.covertour.solve.search.plain;

/** A temperature that falls geometrically. */
record Cooling(double first, double last) {
    /** From the rises in cost of some trial hops, in ascending order. */
    static Cooling forRises(long[] rises) {
        if (rises.length == 0) {
            return new Cooling(0, 0);
        }
        double median = (double) rises[rises.length / 2];
        double small = (double) rises[rises.length / 10];
        return new Cooling(
                Math.min(Tune.D("t0", 1) * median, Tune.D("s0", 1e9) * small),
                Math.min(Tune.D("t1", 0.07) * median, Tune.D("s1", 1e9) * small));
    }

    /** At a progress from 0 to 1. */
    double at(double progress) {
        return first == 0 ? 0 : first * Math.pow(last / first, progress);
    }
}
