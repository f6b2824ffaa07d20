package org.covertour.api;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Lets few requests at a time read files or work out distances. Each has its own limit on memory, but many at once
 * would fill the heap all the same.
 */
@ApplicationScoped
public class HeavyWork {
    private static final int AT_ONCE = 2;
    /** Well under the server's request threads, so that readers always find one. */
    private static final int MOST_WAITING = 100;

    private static final int WAIT_SECONDS = 60;

    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    public <T> T inTurn(Supplier<T> work) {
        try {
            if (turns.getQueueLength() >= MOST_WAITING || !turns.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                throw new ApiException(
                        429,
                        "The server reads " + AT_ONCE + " districts at a time, and too many wait. Try again soon.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ApiException(503, "The server is shutting down.");
        }
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new ApiException(
                    413,
                    "This does not fit in the server's %d MB of memory just now. Send less, or give the server more."
                            .formatted(Runtime.getRuntime().maxMemory() >> 20));
        } finally {
            turns.release();
        }
    }
}
