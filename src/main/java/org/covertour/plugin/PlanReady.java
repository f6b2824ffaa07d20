package org.covertour.plugin;

import org.covertour.Result;

/**
 * A CDI event: a run that was asked for through the page or the HTTP API has ended with a plan, and is saved.
 *
 * <p>It is fired on the server that solved the run, on a thread of Covertour's own, outside any request. It is not
 * fired again if that server dies first. An observer's exception is logged, and does the run no harm.
 */
public interface PlanReady {
    /** The run's id, as in {@code api/runs/ID}. */
    String runId();

    /** The district's id, as in {@code api/districts/ID}. */
    String districtId();

    /** The name of the user who asked for the run. */
    String owner();

    /** Whether a user stopped the run early, and kept its best plan so far. */
    boolean stopped();

    /** The plans. */
    Result result();
}
