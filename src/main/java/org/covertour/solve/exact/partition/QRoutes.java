package org.covertour.solve.exact.partition;

import java.util.Arrays;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.IntList;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest trips of one kind at given prices, by the q-route relaxation of Christofides, Mingozzi and Toth (1981): a
 * trip keeps the capacity but may call at a stop again, though not straight after the next. Every trip has a middle stop
 * with at most half the capacity on either side, so paths are grown only that far, and then joined in pairs.
 *
 * <p>A label is a cost, rounded down to a whole number, with the stop before in its low bits. So the inner loop is plain
 * minima of ints, which the compiler turns into vector instructions.
 */
final class QRoutes {
    private static final int STOP_BITS = 10;
    private static final int STOP_MASK = (1 << STOP_BITS) - 1;
    private static final int NOWHERE = STOP_MASK;
    private static final int BASE = NOWHERE - 1;
    static final int MOST_STOPS = BASE;

    /** Costs are cut down to this, so that a sum of three fits into an int. */
    private static final int DEAREST = 1 << 19 << STOP_BITS;

    private static final int NO_PATH = DEAREST | NOWHERE;

    /** The units in the longest round trip and the highest price together. */
    private static final double UNITS = 1 << 16;

    private final GivenStops stops;
    private final int[][] legs;

    /** By the most weight before the stop, and the stop: the best path there, and the best by another stop before. */
    private final int[][] best;

    private final int[][] second;
    private double unit;
    private int half;

    QRoutes(GivenStops stops) {
        this.stops = stops;
        int levels = 1
                + stops.kinds.stream().mapToInt(GivenStops.Kind::capacity).max().orElseThrow() / 2;
        legs = new int[stops.count][stops.count];
        best = new int[levels][stops.count];
        second = new int[levels][stops.count];
    }

    /**
     * Finds the paths of one kind. False if some cost fell out of range; they then make trips, but bound nothing.
     *
     * @param prices what each call at a stop earns
     * @param tolls what each leg costs beside its travel
     */
    boolean search(GivenStops.Kind kind, double[] prices, double[][] tolls, Halt halt) {
        double farthest = kind.rate() * Arrays.stream(kind.fromBase()).max().orElseThrow();
        unit = Math.max(
                        Double.MIN_NORMAL,
                        2 * farthest
                                + Arrays.stream(prices).map(Math::abs).max().orElseThrow())
                / UNITS;
        half = kind.capacity() / 2;
        for (int from = 0; from < stops.count; from++) {
            for (int to = 0; to < from; to++) {
                int cost =
                        units(kind.rate() * stops.travel[from][to] + tolls[from][to] - (prices[from] + prices[to]) / 2);
                legs[from][to] = cost | from;
                legs[to][from] = cost | to;
            }
            legs[from][from] = NO_PATH;
            best[0][from] = units(kind.rate() * kind.fromBase()[from] - prices[from] / 2) | BASE;
        }
        Arrays.fill(second[0], NO_PATH);
        boolean inRange = true;
        for (int level = 1; level <= half; level++) {
            Halted.check(halt);
            extend(level);
            inRange &= keepEarlier(level);
        }
        return inRange;
    }

    private int units(double cost) {
        return (int) Math.min(DEAREST >> STOP_BITS, Math.floor(cost / unit)) << STOP_BITS;
    }

    /** Extends the paths that are new at this weight, each stop's once. */
    private void extend(int level) {
        Arrays.fill(best[level], NO_PATH);
        Arrays.fill(second[level], NO_PATH);
        for (int from = 0; from < stops.count; from++) {
            int before = level - stops.weights[from];
            if (before < 0
                    || (before > 0
                            && best[before][from] == best[before - 1][from]
                            && second[before][from] == second[before - 1][from])) {
                continue;
            }
            int cost = best[before][from] & ~STOP_MASK;
            int last = best[before][from] & STOP_MASK;
            int[] onward = legs[from];
            if (last >= BASE) {
                relax(cost, onward, best[level], second[level]);
            } else {
                // The way back to the last stop is open only to the second path.
                int back = onward[last];
                onward[last] += (second[before][from] & ~STOP_MASK) - cost;
                relax(cost, onward, best[level], second[level]);
                onward[last] = back;
            }
        }
    }

    private static void relax(int cost, int[] onward, int[] first, int[] next) {
        for (int to = 0; to < onward.length; to++) {
            int label = cost + onward[to];
            int known = first[to];
            next[to] = Math.min(next[to], Math.max(known, label));
            first[to] = Math.min(known, label);
        }
    }

    /** Merges in the lighter paths. False if a cost had to be raised into range. */
    private boolean keepEarlier(int level) {
        boolean inRange = true;
        for (int stop = 0; stop < stops.count; stop++) {
            int lowest = Math.min(best[level][stop], best[level - 1][stop]);
            int last = lowest & STOP_MASK;
            int other = Math.min(avoiding(level, stop, last), avoiding(level - 1, stop, last));
            inRange &= lowest >= -DEAREST;
            best[level][stop] = Math.max(lowest, -DEAREST | last);
            second[level][stop] = Math.max(other, -DEAREST | (other & STOP_MASK));
        }
        return inRange;
    }

    private int avoiding(int level, int stop, int last) {
        return (best[level][stop] & STOP_MASK) == last ? second[level][stop] : best[level][stop];
    }

    /** Two paths that meet at a stop, by their weights and labels. */
    record Join(int middle, int outLevel, int out, int backLevel, int back, double cost) {}

    /** The cheapest trip of at most this weight with the stop in its middle; null if the stop alone is too heavy. */
    @Nullable
    Join through(int middle, int weight) {
        int sides = weight - stops.weights[middle];
        Join cheapest = null;
        int least = Integer.MAX_VALUE;
        for (int lighter = Math.max(0, sides - half); 2 * lighter <= sides; lighter++) {
            int out = best[lighter][middle];
            int back = best[sides - lighter][middle];
            int last = out & STOP_MASK;
            if (last == (back & STOP_MASK) && last != BASE) {
                if (second[lighter][middle] - out < second[sides - lighter][middle] - back) {
                    out = second[lighter][middle];
                } else {
                    back = second[sides - lighter][middle];
                }
            }
            int cost = (out >> STOP_BITS) + (back >> STOP_BITS);
            if (cost < least) {
                least = cost;
                cheapest = new Join(middle, lighter, out, sides - lighter, back, cost * unit);
            }
        }
        return cheapest;
    }

    /** The stops in order; none if the cost was that of no real path. */
    int[] trip(Join join) {
        IntList out = new IntList();
        IntList back = new IntList();
        if (!trace(join.middle, join.outLevel, join.out, out) || !trace(join.middle, join.backLevel, join.back, back)) {
            return new int[0];
        }
        int[] trip = new int[out.size() + 1 + back.size()];
        Arrays.setAll(
                trip,
                at -> at < out.size()
                        ? out.get(out.size() - 1 - at)
                        : at == out.size() ? join.middle : back.get(at - out.size() - 1));
        return trip;
    }

    private boolean trace(int end, int endLevel, int label, IntList path) {
        int after = end;
        int level = endLevel;
        int stop = label & STOP_MASK;
        while (stop < BASE) {
            path.add(stop);
            level -= stops.weights[stop];
            if (level < 0) {
                return false;
            }
            int before = avoiding(level, stop, after) & STOP_MASK;
            after = stop;
            stop = before;
        }
        return stop == BASE;
    }
}
