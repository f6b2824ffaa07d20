package org.covertour;

/** Why there is no district or no plan. The message is for people: it names the place, the cause and the cure. */
public final class PlanningException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The kinds of failure. They match the command line's exit statuses 2, 3 and 4. */
    public enum Reason {
        /** The input or the settings cannot be used. The message has one line for each fault. */
        BAD_INPUT,
        /** It is proven that no plan meets the rules. */
        INFEASIBLE,
        /** No plan was found before the time ran out, or before the thread was interrupted. */
        NO_PLAN_IN_TIME
    }

    /** The kind of failure. */
    private final Reason reason;

    PlanningException(Reason reason, RuntimeException cause) {
        super(cause.getMessage(), cause);
        this.reason = reason;
    }

    /** The kind of failure. */
    public Reason reason() {
        return reason;
    }
}
