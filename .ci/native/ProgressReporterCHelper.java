package com.oracle.svm.hosted;

/** For testing only. Replaces the builder's class of this name, which loads a library from a GraalVM's own folder. */
public final class ProgressReporterCHelper {
    public static int getTerminalWindowColumnsClamped() {
        return 120;
    }

    /** Unknown. */
    public static long getPeakRSS() {
        return -1;
    }
}
