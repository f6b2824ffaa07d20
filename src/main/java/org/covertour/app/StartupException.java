package org.covertour.app;

/** The server cannot start as it was told to. The message says why and what to do, and holds no secret. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StartupException(String message) {
        super(message);
    }
}
