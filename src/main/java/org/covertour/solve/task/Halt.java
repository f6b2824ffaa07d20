package org.covertour.solve.task;

/** The one way to end work, whether time is up or a person asked. It is cheap to ask, from any thread. */
@FunctionalInterface
public interface Halt {
    Halt NEVER = () -> false;

    boolean now();

    default Halt or(Halt other) {
        return () -> now() || other.now();
    }

    /** At a moment of {@link System#nanoTime}. */
    static Halt at(long nanoTime) {
        return () -> System.nanoTime() - nanoTime >= 0;
    }
}
