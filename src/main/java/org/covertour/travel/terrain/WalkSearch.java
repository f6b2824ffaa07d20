package org.covertour.travel.terrain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.covertour.travel.road.StopCheck;
import org.locationtech.jts.geom.Coordinate;

/**
 * The minutes from every node to the nearest of some sites, up to a limit. It searches outward from the sites, against the
 * direction of walking, with Dial's buckets (1969) in place of a heap. A node that is bettered is queued again, so the width
 * of a bucket bears only on speed. It serves one thread, and holds times only for the cells that are in reach.
 */
final class WalkSearch {
    /** A week. Who needs longer has no way. */
    static final float LONGEST_MINUTES = 10_080;

    private static final int MOST_BUCKETS = 1 << 16;
    private static final float UNREACHED = Float.POSITIVE_INFINITY;
    /** A search from several sites goes so many cells farther in one round, in squares of so many cells a side. */
    private static final int ROUND_CELLS = 24;

    private static final int SQUARE_CELLS = 128;
    /** The widest window whose steps are kept, which then take 4 MB. */
    private static final int MOST_KEPT_SIDE = 256;

    private static final long[] EMPTY = new long[0];

    private final WalkSurface surface;
    private final float[] paces;
    private final float[] heights;
    private final char[] closedSteps;
    private final int width;
    private final int roadNodes;
    private final GroundWindow window;
    private final float limit;
    private final int[] offsets = new int[Steps.COUNT];
    private final int[] firstBeside = new int[Steps.COUNT];
    private final int[] secondBeside = new int[Steps.COUNT];
    private final float[] stepMetres;
    private final float[] perStepMetres;
    /** By slot: the roads' nodes, and then the cells of the window. */
    private final float[] times;

    private final int[] sites;
    /** A little less than any, to rule steps out before their time is worked out. */
    private final float leastPace;

    /**
     * Where sites lie close, each cell is searched from dozens of them. So the minutes of its steps are kept, at its column
     * and row modulo this side; 0 if the window is too large for that to pay.
     */
    private final int keptSide;

    private final int[] keptCells;
    private final float[] keptMinutes;

    private final float bucketsAMinute;
    private final long[][] buckets;
    private final int[] bucketSizes;
    private final Deque<long[]> spare = new ArrayDeque<>();

    /** Entries from this time on wait for a later round. */
    private float horizon = UNREACHED;

    private long[] waiting = EMPTY;
    private int waitingCount;

    private int west;
    private int east = -1;
    private int north;
    private int south = -1;

    /** One that starts from several sites at once holds all rows, and says which site is nearest. */
    WalkSearch(WalkSurface surface, double minutes, boolean several) {
        this.surface = surface;
        WalkFrame frame = surface.frame;
        roadNodes = surface.roadNodes;
        limit = (float) Math.min(minutes, LONGEST_MINUTES);
        window = new GroundWindow(surface.ground, several ? Double.POSITIVE_INFINITY : surface.reachInCells(limit));
        paces = window.paces;
        heights = window.heights;
        closedSteps = window.closedSteps;
        width = window.width;
        stepMetres = new float[frame.height * Steps.COUNT];
        perStepMetres = new float[stepMetres.length];
        for (int step = 0; step < Steps.COUNT; step++) {
            offsets[step] = Steps.offset(step, width);
            firstBeside[step] = Steps.beside(step, false, width);
            secondBeside[step] = Steps.beside(step, true, width);
            for (int row = 0; row < frame.height; row++) {
                stepMetres[row * Steps.COUNT + step] = (float)
                        Math.hypot(Steps.COLUMNS[step] * frame.eastMetres(row), Steps.ROWS[step] * frame.northMetres);
                perStepMetres[row * Steps.COUNT + step] = 1 / stepMetres[row * Steps.COUNT + step];
            }
        }
        int side = Math.max(window.width, window.height);
        keptSide = several || side > MOST_KEPT_SIDE ? 0 : Integer.highestOneBit(2 * side - 1);
        keptCells = new int[keptSide * keptSide];
        keptMinutes = new float[keptCells.length * Steps.COUNT];
        times = new float[roadNodes + window.height * width];
        Arrays.fill(times, UNREACHED);
        sites = new int[several ? times.length : 0];
        leastPace = (float) (0.999 * surface.ground.leastPace);
        bucketsAMinute =
                (float) Math.min(1 / (surface.ground.leastPace * frame.narrowestMetres()), MOST_BUCKETS / (limit + 1));
        buckets = new long[(int) (limit * bucketsAMinute) + 1][];
        Arrays.fill(buckets, EMPTY);
        bucketSizes = new int[buckets.length];
    }

    /** How many rows a search from one site must hold. */
    static int rows(WalkSurface surface, double minutes) {
        return (int) Math.min(surface.frame.height, 2 * surface.reachInCells(minutes) + 8);
    }

    /** Forgets the last search. */
    void run(List<Anchorage> from, StopCheck stop) {
        forget();
        horizon = sites.length > 0 ? 0 : UNREACHED;
        Coordinate first = from.isEmpty() ? null : from.get(0).position();
        if (first != null) {
            window.centreOn(first);
        }
        for (int site = 0; site < from.size(); site++) {
            Anchorage anchorage = from.get(site);
            for (int at = 0; at < anchorage.nodes().length; at++) {
                offer(slot(anchorage.nodes()[at]), anchorage.minutes()[at], site);
            }
        }
        if (sites.length == 0) {
            empty(0, buckets.length - 1, stop);
        }
        while (waitingCount > 0) {
            round(stop);
        }
    }

    /**
     * Goes a little farther from every site, one square of ground after the other. In strict order of time, the search would
     * leap between thousands of fronts, and wait for memory at each cell.
     */
    private void round(StopCheck stop) {
        float start = UNREACHED;
        for (int at = 0; at < waitingCount; at++) {
            start = Math.min(start, timeOf(waiting[at]));
        }
        horizon = start + ROUND_CELLS / bucketsAMinute;
        long[] due = takeDue();
        for (int at = 0; at < due.length; at++) {
            enqueue((int) due[at]);
            if (at + 1 == due.length || due[at + 1] >> 32 != due[at] >> 32) {
                empty(bucket(start), bucket(Math.min(horizon, limit)), stop);
            }
        }
    }

    /** The waiting slots that lie before the horizon, each under the number of its square, in order. */
    private long[] takeDue() {
        long[] due = new long[waitingCount];
        int count = 0;
        int left = 0;
        for (int at = 0; at < waitingCount; at++) {
            long entry = waiting[at];
            int slot = (int) entry;
            if (timeOf(entry) >= horizon) {
                waiting[left++] = entry;
            } else if (timeOf(entry) == times[slot]) {
                int cell = surface.cellOf(slot);
                int square = cell / width / SQUARE_CELLS * (width / SQUARE_CELLS + 1) + cell % width / SQUARE_CELLS;
                due[count++] = (long) square << 32 | slot;
            }
        }
        waitingCount = left;
        Arrays.sort(due, 0, count);
        return Arrays.copyOf(due, count);
    }

    private void empty(int firstBucket, int lastBucket, StopCheck stop) {
        for (int bucket = firstBucket; bucket <= lastBucket; bucket++) {
            for (int at = 0; at < bucketSizes[bucket]; at++) {
                long entry = buckets[bucket][at];
                if (timeOf(entry) == times[(int) entry]) {
                    expand((int) entry);
                }
            }
            if (bucketSizes[bucket] > 0) {
                spare.push(buckets[bucket]);
                buckets[bucket] = EMPTY;
                bucketSizes[bucket] = 0;
                stop.check();
            }
        }
    }

    private void forget() {
        Arrays.fill(times, 0, roadNodes, UNREACHED);
        for (int row = north; row <= south; row++) {
            int start = roadNodes + row * width;
            Arrays.fill(times, start + west, start + east + 1, UNREACHED);
        }
        west = Integer.MAX_VALUE;
        north = Integer.MAX_VALUE;
        east = -1;
        south = -1;
    }

    /** -1 for a cell outside the window, which is out of reach. */
    private int slot(int node) {
        if (node < roadNodes) {
            return node;
        }
        int cell = window.number(node - roadNodes);
        return cell < 0 ? -1 : roadNodes + cell;
    }

    private void offer(int slot, float time, int site) {
        if (time < times[slot] && time <= limit) {
            times[slot] = time;
            if (sites.length > 0) {
                sites[slot] = site;
            }
            if (time < horizon) {
                enqueue(slot);
            } else {
                postpone(slot);
            }
        }
    }

    private void enqueue(int slot) {
        int bucket = bucket(times[slot]);
        if (bucketSizes[bucket] == buckets[bucket].length) {
            buckets[bucket] = bucketSizes[bucket] == 0 && !spare.isEmpty()
                    ? spare.pop()
                    : Arrays.copyOf(buckets[bucket], 2 * bucketSizes[bucket] + 16);
        }
        buckets[bucket][bucketSizes[bucket]++] = entry(slot);
    }

    private void postpone(int slot) {
        if (waitingCount == waiting.length) {
            waiting = Arrays.copyOf(waiting, 2 * waitingCount + 16);
        }
        waiting[waitingCount++] = entry(slot);
    }

    private int bucket(float time) {
        return (int) (time * bucketsAMinute);
    }

    /** A slot with its time, by which an entry shows that it has been overtaken. */
    private long entry(int slot) {
        return (long) Float.floatToRawIntBits(times[slot]) << 32 | slot;
    }

    private static float timeOf(long entry) {
        return Float.intBitsToFloat((int) (entry >>> 32));
    }

    private void expand(int slot) {
        float time = times[slot];
        int site = sites.length > 0 ? sites[slot] : 0;
        int row = (slot - roadNodes) / width;
        int column = slot - roadNodes - row * width;
        int arcs = surface.arcIndex(slot < roadNodes ? slot : roadNodes + window.groundCell(column, row));
        if (arcs >= 0) {
            for (int arc = surface.firstArcs[arcs]; arc < surface.firstArcs[arcs + 1]; arc++) {
                offer(slot(surface.tails[arc]), time + surface.arcMinutes[arc], site);
            }
        }
        if (slot < roadNodes) {
            return;
        }
        int cell = slot - roadNodes + window.offset;
        int steps = (window.firstRow + row) * Steps.COUNT;
        west = Math.min(west, column);
        east = Math.max(east, column);
        north = Math.min(north, row);
        south = Math.max(south, row);
        if (keptSide > 0) {
            int kept = kept(column, row, cell, steps);
            for (int step = 0; step < Steps.COUNT; step++) {
                offer(slot + offsets[step], time + keptMinutes[kept + step], site);
            }
            return;
        }
        int closed = closedSteps[cell];
        for (int step = 0; step < Steps.COUNT; step++) {
            float metres = stepMetres[steps + step];
            if (times[slot + offsets[step]] > time + metres * leastPace && (closed >> step & 1) == 0) {
                offer(slot + offsets[step], time + minutes(cell, step, metres, perStepMetres[steps + step]), site);
            }
        }
    }

    /** Where the minutes of a cell's steps stand among those kept. Cell 0 is of the border, and so marks a free place. */
    private int kept(int column, int row, int cell, int steps) {
        int place = ((window.firstRow + row) & (keptSide - 1)) * keptSide
                + ((window.firstColumn + column) & (keptSide - 1));
        if (keptCells[place] != window.groundCell(column, row)) {
            keptCells[place] = window.groundCell(column, row);
            for (int step = 0; step < Steps.COUNT; step++) {
                keptMinutes[place * Steps.COUNT + step] = (closedSteps[cell] >> step & 1) == 0
                        ? minutes(cell, step, stepMetres[steps + step], perStepMetres[steps + step])
                        : UNREACHED;
            }
        }
        return place * Steps.COUNT;
    }

    /** To the cell, from the one that the step leads to. */
    private float minutes(int cell, int step, float metres, float perMetre) {
        int from = cell + offsets[step];
        int one = cell + firstBeside[step];
        int other = cell + secondBeside[step];
        if (step < Steps.FIRST_KNIGHT) {
            if (step >= Steps.FIRST_DIAGONAL && paces[one] == UNREACHED && paces[other] == UNREACHED) {
                return UNREACHED;
            }
            float flat = metres * 0.5f * (paces[cell] + paces[from]);
            return heights.length == 0 ? flat : flat * Tobler.factor((heights[cell] - heights[from]) * perMetre);
        }
        float flat = metres * 0.25f * (paces[cell] + paces[from] + paces[one] + paces[other]);
        if (heights.length == 0) {
            return flat;
        }
        // In two halves, so that it leaps no gorge.
        float middle = 0.5f * (heights[one] + heights[other]);
        float perHalf = 2 * perMetre;
        return flat
                * 0.5f
                * (Tobler.factor((middle - heights[from]) * perHalf)
                        + Tobler.factor((heights[cell] - middle) * perHalf));
    }

    /** Infinite if it was not reached. */
    float time(int node) {
        int slot = slot(node);
        return slot < 0 ? UNREACHED : times[slot];
    }

    /** Which of several sites a node that was reached is nearest to. */
    int site(int node) {
        return sites[slot(node)];
    }

    /** Which of a point's anchors its quickest way leads through; -1 if none was reached. */
    int bestAnchor(Anchorage point) {
        int best = -1;
        float least = UNREACHED;
        for (int at = 0; at < point.nodes().length; at++) {
            float time = time(point.nodes()[at]) + point.minutes()[at];
            if (time < least) {
                least = time;
                best = at;
            }
        }
        return best;
    }

    float time(Anchorage point) {
        int best = bestAnchor(point);
        return best < 0 ? UNREACHED : time(point.nodes()[best]) + point.minutes()[best];
    }
}
