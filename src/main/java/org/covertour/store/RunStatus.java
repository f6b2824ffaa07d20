package org.covertour.store;

import java.util.Locale;

/** Where a run stands. The last three are final. */
public enum RunStatus {
    QUEUED,
    RUNNING,
    DONE,
    STOPPED,
    FAILED;

    /** The status's name in the API and in the database. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean finished() {
        return this != QUEUED && this != RUNNING;
    }

    static RunStatus ofKey(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT));
    }
}
