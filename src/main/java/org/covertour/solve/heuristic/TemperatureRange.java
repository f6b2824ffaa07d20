package org.covertour.solve.heuristic;

import org.covertour.solve.heuristic.timefold.Annealer;

/**
 * The stretch of a annealer's cooling that a round goes through. Rounds take turns with the two: a hot one forgets the best
 * plan and may find another valley, while a mild one digs deeper in this one, which some problems need more.
 */
enum TemperatureRange {
    HOT,
    MILD;

    private static final double MILD_FROM = 1.0 / 3;

    /** The annealer's progress when a share of the round is done. */
    double at(double share, Annealer annealer) {
        return this == HOT ? share : annealer.coldest() * (MILD_FROM + (1 - MILD_FROM) * share);
    }

    TemperatureRange other() {
        return this == HOT ? MILD : HOT;
    }
}
