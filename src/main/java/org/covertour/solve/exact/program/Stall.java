package org.covertour.solve.exact.program;

import java.util.ArrayList;
import java.util.List;
import org.covertour.solve.task.Candidate;
import org.covertour.solve.task.Task;

/**
 * Tells when a bound has stopped rising by enough to show, so that its core can go back to the search. It counts rounds of
 * work, and so does not depend on the clock.
 */
public final class Stall {

    /** A gain below this share of the best plan's magnitude does not show in a gap. */
    private static final double UNSEEN = 1e-4;

    /** With a poor plan or none, the gap counts as this share of the bound at most. */
    private static final double WIDEST_GAP = 0.1;

    private final Task task;
    private final int patience;
    private final double leastGain;
    private final List<Double> bounds = new ArrayList<>();

    /**
     * @param patience the fewest rounds over which a gain is measured
     * @param leastGain the share of the gap left that the last third of the rounds must have closed
     */
    public Stall(Task task, int patience, double leastGain) {
        this.leastGain = leastGain;
        this.task = task;
        this.patience = patience;
    }

    /** Takes the bound that one more round has given, as a cost of the task. */
    public boolean after(double bound) {
        int round = bounds.size();
        double highest = round == 0 ? bound : Math.max(bound, bounds.get(round - 1));
        bounds.add(highest);
        if (round < patience) {
            return false;
        }
        Candidate best = task.best();
        double size = best == null ? Math.abs(highest) : task.goal().magnitude(best.values());
        double gap = Math.min(task.bestCost() - highest, WIDEST_GAP * size);
        double gain = highest - bounds.get(round - Math.max(patience, round / 3));
        return gain <= Math.max(leastGain * gap, UNSEEN * size);
    }
}
