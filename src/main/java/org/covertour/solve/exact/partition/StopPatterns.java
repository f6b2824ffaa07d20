package org.covertour.solve.exact.partition;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.covertour.solve.exact.lp.IntList;
import org.covertour.solve.exact.lp.SparseVector;
import org.jspecify.annotations.Nullable;

/** The cheapest choice of points to serve at one stop, for each weight: a knapsack, on a finer grid than the trips' levels. */
public final class StopPatterns {
    /** Each point's weight is rounded down, so a coarse grid would let a stop of many points hold too much. */
    private static final int FINER = 8;

    /** Rising from 0, each with a lower cost than the one before. */
    final int[] levels;

    final double[] costs;
    private final SparseVector gains;
    private final int[] weights;
    private final int room;
    private boolean @Nullable [][] taken;

    /**
     * Weights are in levels.
     *
     * @param gains what serving each point here earns, by the number that the caller has for that choice
     */
    public StopPatterns(double visitCost, SparseVector gains, IntToDoubleFunction weightOf, int capacity) {
        this.gains = gains;
        weights = IntStream.range(0, gains.size())
                .map(at -> (int) (FINER * weightOf.applyAsDouble(gains.index(at))))
                .toArray();
        room = (int) Math.min(Arrays.stream(weights).asLongStream().sum(), heaviest(capacity));
        double[] best = fill(null);
        SparseVector rising = new SparseVector();
        for (int level = 0; level * FINER <= room; level++) {
            double cost = visitCost - best[Math.min(room, heaviest(level))];
            if (level == 0 || cost < rising.value(rising.size() - 1)) {
                rising.add(level, cost);
            }
        }
        levels = IntStream.range(0, rising.size()).map(rising::index).toArray();
        costs = rising.values().toArray();
    }

    private static int heaviest(int level) {
        return FINER * (level + 1) - 1;
    }

    private double[] fill(boolean @Nullable [][] choices) {
        double[] best = new double[room + 1];
        for (int point = 0; point < weights.length; point++) {
            for (int weight = room; weight >= weights[point]; weight--) {
                double with = best[weight - weights[point]] + gains.value(point);
                if (choices != null) {
                    choices[point][weight] = with > best[weight];
                }
                best[weight] = with > best[weight] ? with : best[weight];
            }
        }
        return best;
    }

    void addChoices(int pattern, IntList chosen) {
        boolean[][] choices = taken;
        if (choices == null) {
            choices = new boolean[weights.length][room + 1];
            fill(choices);
            taken = choices;
        }
        int weight = Math.min(room, heaviest(levels[pattern]));
        for (int point = weights.length - 1; point >= 0; point--) {
            if (choices[point][weight]) {
                chosen.add(gains.index(point));
                weight -= weights[point];
            }
        }
    }
}
