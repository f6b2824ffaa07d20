package org.covertour.solve;

import java.util.Locale;

/** Which solver to use. */
public enum SolverChoice {
    /** By the problem's size. */
    AUTO,
    /** To a proof, or to a bound when time runs out. */
    EXACT,
    HEURISTIC;

    /** The choice's name in files and options. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
