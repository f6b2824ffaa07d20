package org.covertour.solve.search;

/** A temperature that falls geometrically, measured against the typical rise in cost of a hop. */
record Cooling(double first, double last) {
    Cooling(double typicalRise) {
        this(Tune.D("t0", 1) * typicalRise, Tune.D("t1", 0.07) * typicalRise);
    }

    /** At a progress from 0 to 1. */
    double at(double progress) {
        return first == 0 ? 0 : first * Math.pow(last / first, progress);
    }

    Cooling secondHalf() {
        return new Cooling(at(0.5), last);
    }
}
