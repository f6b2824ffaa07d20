package org.covertour.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The store cannot do what was asked. The message is for people, and holds no SQL and no password. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String POSTGRESQL_DISK_FULL = "53100";

    private final boolean diskFull;

    public StoreException(String message, @Nullable Throwable cause) {
        this(message, cause, false);
    }

    private StoreException(String message, @Nullable Throwable cause, boolean diskFull) {
        super(message, cause);
        this.diskFull = diskFull;
    }

    public boolean diskFull() {
        return diskFull;
    }

    /** The driver's or the system's own words, for the log. */
    public String rootCause() {
        return Schema.rootMessage(this).lines().findFirst().orElse("");
    }

    /** Puts a failure of the database or of the disk into words. */
    public static StoreException of(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (meansDiskFull(cause)) {
                return new StoreException(
                        "The disk is full. What was saved earlier is safe. Free some space and try again.",
                        failure,
                        true);
            }
        }
        return new StoreException(
                "The database cannot be reached or did not take the request. What was saved earlier is safe. "
                        + "Try again in a moment.",
                failure);
    }

    private static boolean meansDiskFull(Throwable cause) {
        if (cause instanceof SQLException sql && POSTGRESQL_DISK_FULL.equals(sql.getSQLState())) {
            return true;
        }
        // Java has no type for this, only the operating system's words.
        String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
        return cause instanceof IOException
                && (message.contains("no space left")
                        || message.contains("not enough space")
                        || message.contains("quota exceeded")
                        || message.contains("file too large"));
    }
}
