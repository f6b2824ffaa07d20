package org.covertour.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, so that the best plan so far is still printed and saved. */
final class Interruption {
    private static final long LONGEST_WAIT_SECONDS = 60;

    private final CountDownLatch finished = new CountDownLatch(1);
    private boolean signalsPending;
    private volatile boolean requested;
    private volatile int status;

    static Interruption byCtrlC() {
        Interruption interruption = new Interruption();
        interruption.signalsPending = true;
        return interruption;
    }

    /** Until this is called there is nothing to save, and Ctrl-C ends the process as usual. */
    void listen() {
        if (signalsPending) {
            signalsPending = false;
            Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "interruption"));
        }
    }

    void request() {
        requested = true;
    }

    boolean requested() {
        return requested;
    }

    void finish(int status) {
        this.status = status;
        finished.countDown();
    }

    /** Only a halt can replace the signal's exit status with the command's. */
    private void awaitCommand() {
        if (finished.getCount() == 0) {
            return;
        }
        request();
        try {
            if (finished.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(status);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
