package org.covertour.solve.heuristic.multiroute;

import java.util.SplittableRandom;

/**
 * Keeps the temperature where a wanted share of the iterations that raise the cost are accepted, and lowers that share as
 * the cooling goes on (after Lam and Delosme 1988). So it needs no unit, and follows the penalties as they change.
 */
final class AdaptiveCooling {
    private static final double FIRST_SHARE = 0.2;
    private static final double LAST_SHARE = 0.006;

    private static final int MANY_STOPS = 80;
    private static final double MOST_HEAT = 2.5;

    /** About how the temperature goes with the share, as a power. It spares the feedback most of its lag. */
    private static final double ELASTICITY = 0.7;

    /** The response to an observation halves after so many, and falls no further than to the least. */
    private static final double SETTLING = 40;

    private static final double LEAST_RESPONSE = 0.02;

    private double temperature;
    private double floor;
    private double wanted = FIRST_SHARE;
    private double observations;

    /**
     * @param progress from 0, the hottest, to about 1
     * @param stops of the plan. One with few has deep valleys, and time for many coolings, so it runs hotter
     */
    void setProgress(double progress, int stops) {
        double hotter = Math.min(MOST_HEAT, Math.sqrt(Math.max(1, MANY_STOPS / (1.0 + stops))));
        double share = hotter * FIRST_SHARE * Math.pow(LAST_SHARE / FIRST_SHARE, progress);
        temperature *= Math.pow(share / wanted, ELASTICITY);
        wanted = share;
    }

    /** How far the next iteration may raise the cost. It is drawn first, so that a hopeless one can be given up. */
    double allowance(SplittableRandom random) {
        return -temperature * Math.log(1 - random.nextDouble());
    }

    void observe(double rise, boolean accepted) {
        if (temperature == 0) {
            temperature = rise / 10;
        }
        double response = Math.max(LEAST_RESPONSE, SETTLING / (SETTLING + ++observations));
        temperature = accepted ? temperature / (1 + response * (1 - wanted)) : temperature * (1 + response * wanted);
        temperature = Math.max(floor, temperature);
    }

    /** The feedback goes no colder than this. */
    void setFloor(double least) {
        floor = least;
    }

    /** Overrules the feedback. */
    void setTemperature(double given) {
        temperature = given;
    }

    void copy(AdaptiveCooling other) {
        temperature = other.temperature;
        wanted = other.wanted;
        observations = other.observations;
    }
}
