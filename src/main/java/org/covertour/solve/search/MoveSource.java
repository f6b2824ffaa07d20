package org.covertour.solve.search;

import org.jspecify.annotations.Nullable;

/** Works out large moves for Timefold, one at a time. */
interface MoveSource {
    /** The plan that the next move leads to, or null when the search should end. */
    @Nullable
    Draft propose();

    /** Timefold refused the last move and kept this tour. */
    void refused(int[] tour);
}
