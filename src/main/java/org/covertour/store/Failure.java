package org.covertour.store;

/** Why a run failed, in words for its user. */
public record Failure(Kind kind, String message) {
    /** Stored by name. */
    public enum Kind {
        BAD_INPUT,
        INFEASIBLE,
        NO_PLAN_IN_TIME,
        OUT_OF_MEMORY,
        CRASHES,
        INTERNAL
    }
}
