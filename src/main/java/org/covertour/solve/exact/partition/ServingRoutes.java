package org.covertour.solve.exact.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covertour.solve.exact.lp.Halted;
import org.covertour.solve.exact.lp.IntList;
import org.covertour.solve.task.Halt;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest trips where each stop has a choice of whom to serve, and the legs use the limit too. As in {@link QRoutes}, a
 * trip may call at a stop again but not straight after the next, and paths are grown to half the capacity and joined. Here
 * a leg's weight depends on both its ends, so the search is scalar and many times slower.
 *
 * <p>Labels come in pairs, the best and the best by another stop before. Each is a cost with that stop in its low bits.
 */
public final class ServingRoutes {
    /**
     * The stops in order, and the choices of their patterns.
     *
     * @param cycle whether it leads back to its first stop and weighs nothing, in place of being a trip from the base
     */
    @SuppressWarnings("ArrayRecordComponent") // Routes are never compared.
    public record ServingRoute(int[] stops, int[] choices, boolean cycle) {}

    private static final int STOP_BITS = 10;
    private static final int STOP_MASK = (1 << STOP_BITS) - 1;
    private static final int NOWHERE = STOP_MASK;
    private static final int BASE = NOWHERE - 1;
    private static final long NO_PATH = (1L << 58) | NOWHERE;

    /** Labels above this are of no real path. */
    private static final long DEAREST = NO_PATH / 2;

    private static final double MOST_UNITS = 1e12;

    /** Over one level. Steps that weigh nothing need more than one, and never end if they make a cycle that pays. */
    private static final int MOST_PASSES = 5;

    private static final int LONGEST_TRACE = 60;

    /** A path that has served the middle stop within so many levels, and one that leads there within the rest. */
    private record Meeting(int middle, int outLevel, int backLevel, int next, double cost) {}

    private final int capacity;

    /** By the most weight used on arriving, then in pairs by stop. */
    private final long[][] arriving;

    /** By stop, then in pairs by the most weight used on leaving. */
    private final long[][] leaving;

    private StopPatterns[] patterns = {};
    private long[][] patternCosts = {};
    private long[][] legs = {};
    private int[][] weights = {};
    private double unit;

    /** For at most 1,022 stops. */
    public ServingRoutes(int mostStops, int capacity) {
        this.capacity = capacity;
        arriving = new long[capacity + 1][2 * mostStops];
        leaving = new long[mostStops][2 * capacity + 2];
    }

    /**
     * Finds the paths. False if they did not settle; they then make trips, but bound nothing.
     *
     * @param legCosts the same both ways, with those of the base in a last row
     * @param legWeights likewise
     * @param size of the costs that matter
     */
    public boolean search(StopPatterns[] atStops, double[][] legCosts, int[][] legWeights, double size, Halt halt) {
        patterns = atStops;
        weights = legWeights;
        int count = patterns.length;
        double lowest = Stream.concat(
                        Arrays.stream(legCosts), Arrays.stream(patterns).map(stop -> stop.costs))
                .flatMapToDouble(Arrays::stream)
                .min()
                .orElse(0);
        unit = 1e-10 * Math.max(size, -lowest);
        patternCosts = Arrays.stream(patterns)
                .map(stop -> Arrays.stream(stop.costs).mapToLong(this::units).toArray())
                .toArray(long[][]::new);
        legs = new long[count][count];
        Arrays.stream(arriving).forEach(labels -> Arrays.fill(labels, 0, 2 * count, NO_PATH));
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                legs[from][to] = from == to ? NO_PATH : units(legCosts[from][to]) | from;
            }
            Arrays.fill(leaving[from], NO_PATH);
            if (weights[count][from] <= capacity) {
                keep(arriving[weights[count][from]], 2 * from, units(legCosts[count][from]) | BASE);
            }
        }
        boolean settled = true;
        for (int level = 0; level <= capacity; level++) {
            Halted.check(halt);
            settled &= settle(level);
        }
        return settled;
    }

    private long units(double cost) {
        return (long) Math.floor(Math.min(cost / unit, MOST_UNITS)) << STOP_BITS;
    }

    /** Whether the label is now one of the pair. */
    private static boolean keep(long[] labels, int pair, long label) {
        if (label >= labels[pair + 1]) {
            return false;
        }
        boolean sameStop = ((label ^ labels[pair]) & STOP_MASK) == 0;
        if (label < labels[pair]) {
            labels[pair + 1] = sameStop ? labels[pair + 1] : labels[pair];
            labels[pair] = label;
            return true;
        }
        labels[pair + 1] = sameStop ? labels[pair + 1] : label;
        return !sameStop;
    }

    private boolean settle(int level) {
        BitSet waiting = new BitSet();
        waiting.set(0, patterns.length);
        for (int stop = 0; level > 0 && stop < patterns.length; stop++) {
            for (int at = 0; at < 2; at++) {
                keep(arriving[level], 2 * stop, arriving[level - 1][2 * stop + at]);
                keep(leaving[stop], 2 * level, leaving[stop][2 * level - 2 + at]);
            }
        }
        for (int pass = 0; pass < MOST_PASSES && !waiting.isEmpty(); pass++) {
            for (int stop = waiting.nextSetBit(0); stop >= 0; stop = waiting.nextSetBit(stop + 1)) {
                waiting.clear(stop);
                if ((serve(stop, level) || pass == 0) && 2 * level <= capacity) {
                    drive(stop, level, waiting);
                }
            }
        }
        return waiting.isEmpty();
    }

    /** Gives each pattern to the paths that are new at this level. True if one leaves at the same level. */
    private boolean serve(int stop, int level) {
        int[] levels = patterns[stop].levels;
        long[] costs = patternCosts[stop];
        long[] out = leaving[stop];
        boolean leaves = false;
        for (int at = 2 * stop; at < 2 * stop + 2; at++) {
            long label = arriving[level][at];
            if (label < DEAREST
                    && (level == 0
                            || (label != arriving[level - 1][2 * stop]
                                    && label != arriving[level - 1][2 * stop + 1]))) {
                leaves |= keep(out, 2 * level, label + costs[0]);
                for (int pattern = 1; pattern < levels.length && level + levels[pattern] <= capacity; pattern++) {
                    keep(out, 2 * (level + levels[pattern]), label + costs[pattern]);
                }
            }
        }
        return leaves;
    }

    private boolean newOnLeaving(int stop, int level) {
        long[] out = leaving[stop];
        return out[2 * level] < DEAREST
                && (level == 0 || out[2 * level] != out[2 * level - 2] || out[2 * level + 1] != out[2 * level - 1]);
    }

    private void drive(int stop, int level, BitSet waiting) {
        if (!newOnLeaving(stop, level)) {
            return;
        }
        int last = (int) (leaving[stop][2 * level] & STOP_MASK);
        long best = leaving[stop][2 * level] & ~STOP_MASK;
        long second = leaving[stop][2 * level + 1] & ~STOP_MASK;
        long[] here = arriving[level];
        long[] onward = legs[stop];
        int[] further = weights[stop];
        for (int to = 0; to < onward.length; to++) {
            long label = (to == last ? second : best) + onward[to];
            // What is there with less weight already beats most labels.
            if (label < here[2 * to + 1]
                    && level + further[to] <= capacity
                    && keep(arriving[level + further[to]], 2 * to, label)
                    && further[to] == 0) {
                waiting.set(to);
            }
        }
    }

    /** Up to so many of the trips that save most, each with its own stop in the middle. All go into the savings. */
    public List<ServingRoute> cheapest(int most, TripSavings savings) {
        List<Meeting> meetings = new ArrayList<>();
        for (int stop = 0; stop < patterns.length; stop++) {
            int middle = stop;
            Meeting chosen = savings.add(middle, capacity, weight -> through(middle, weight), Meeting::cost);
            if (chosen != null) {
                meetings.add(chosen);
            }
        }
        return meetings.stream()
                .sorted(Comparator.comparingDouble(Meeting::cost))
                .limit(most)
                .flatMap(meeting -> route(meeting).stream())
                .toList();
    }

    private @Nullable Meeting through(int middle, int weight) {
        long least = 0;
        Meeting cheapest = null;
        long[] outs = leaving[middle];
        for (int level = 0; level <= weight; level++) {
            if (!newOnLeaving(middle, level)) {
                continue;
            }
            long[] backs = arriving[weight - level];
            long out = outs[2 * level];
            long back = backs[2 * middle];
            if (((out ^ back) & STOP_MASK) == 0 && (out & STOP_MASK) != BASE) {
                if (outs[2 * level + 1] - out < backs[2 * middle + 1] - back) {
                    out = outs[2 * level + 1];
                } else {
                    back = backs[2 * middle + 1];
                }
            }
            long cost = (out >> STOP_BITS) + (back >> STOP_BITS);
            if (cost < least && (back & STOP_MASK) != NOWHERE) {
                least = cost;
                cheapest = new Meeting(middle, level, weight - level, (int) (back & STOP_MASK), cost * unit);
            }
        }
        return cheapest;
    }

    /** If a path goes round in circles, that cycle. */
    private Optional<ServingRoute> route(Meeting meeting) {
        IntList out = new IntList();
        IntList choices = new IntList();
        int next = meeting.next;
        if (!trace(meeting.middle, meeting.outLevel, next == BASE ? NOWHERE : next, out, choices)) {
            return cycleAtEnd(out);
        }
        IntList stops = new IntList();
        for (int at = out.size() - 1; at >= 0; at--) {
            stops.add(out.get(at));
        }
        if (next == BASE
                || trace(next, meeting.backLevel - weights[next][meeting.middle], meeting.middle, stops, choices)) {
            return Optional.of(new ServingRoute(stops.toArray(), choices.toArray(), false));
        }
        return cycleAtEnd(stops);
    }

    private Optional<ServingRoute> cycleAtEnd(IntList path) {
        int[] stops = path.toArray();
        for (int first = stops.length - 4; stops.length == LONGEST_TRACE && first >= 0; first--) {
            if (stops[first] == stops[stops.length - 1]) {
                int[] cycle = Arrays.copyOfRange(stops, first, stops.length - 1);
                IntList choices = new IntList();
                Arrays.stream(cycle).forEach(stop -> patterns[stop].addChoices(0, choices));
                return Optional.of(new ServingRoute(cycle, choices.toArray(), true));
            }
        }
        return Optional.empty();
    }

    /** Back to the base, along the best path that leaves the stop within the level and does not come from the avoided one. */
    private boolean trace(int end, int endLevel, int avoided, IntList path, IntList choices) {
        int stop = end;
        int level = endLevel;
        int after = avoided;
        while (path.size() < LONGEST_TRACE) {
            int[] levels = patterns[stop].levels;
            long least = DEAREST;
            int chosen = -1;
            for (int pattern = 0; pattern < levels.length && levels[pattern] <= level; pattern++) {
                long[] labels = arriving[level - levels[pattern]];
                long label = labels[2 * stop + ((labels[2 * stop] & STOP_MASK) == after ? 1 : 0)]
                        + patternCosts[stop][pattern];
                if (label < least) {
                    least = label;
                    chosen = pattern;
                }
            }
            if (chosen < 0) {
                return false;
            }
            path.add(stop);
            patterns[stop].addChoices(chosen, choices);
            int before = (int) (least & STOP_MASK);
            if (before >= BASE) {
                return before == BASE;
            }
            level -= levels[chosen] + weights[before][stop];
            after = stop;
            stop = before;
        }
        return false;
    }
}
