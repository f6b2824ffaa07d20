package org.covertour.solve.search;

/** A {@link Draft} at one moment. */
final class Snapshot {
    final int[] tour;
    final int unserved;
    final long cost;

    Snapshot(int[] tour, int unserved, long cost) {
        this.tour = tour;
        this.unserved = unserved;
        this.cost = cost;
    }

    /** Serving everyone comes before cost. */
    boolean worseThan(Draft draft) {
        return unserved != draft.unserved() ? unserved > draft.unserved() : cost > draft.cost();
    }
}
