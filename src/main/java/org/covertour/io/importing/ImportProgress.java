package org.covertour.io.importing;

import org.covertour.io.read.Faults;
import org.covertour.io.read.InputPlace;
import org.covertour.model.fault.Message;

/** Follows the slow parts of an import: extracts and grids. */
public interface ImportProgress {
    ImportProgress NONE = new ImportProgress() {};

    /** A sentence on what has just been read, or was assumed. */
    default void step(Message words) {}

    /** Asked often. Once it holds, the import ends with the fault {@code import-stopped}. */
    default boolean stopRequested() {
        return false;
    }

    default void checkStop() {
        if (stopRequested() || Thread.currentThread().isInterrupted()) {
            throw Faults.refusal(InputPlace.NOWHERE, "import-stopped", "Reading was stopped, and nothing was kept.");
        }
    }
}
