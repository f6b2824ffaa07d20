package org.covertour.plugin;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import org.covertour.Result;
import org.covertour.runs.RunEnded;
import org.covertour.store.RunStatus;
import org.covertour.store.RunStore;

/** Turns the queue's own event into the public one. */
@Dependent
class Announcer {
    private static final System.Logger LOG = System.getLogger(Announcer.class.getName());

    private record Ready(String runId, String districtId, String owner, boolean stopped, Result result)
            implements PlanReady {}

    /** The plan is taken from the store: a run that was stopped while it waited again may have an earlier one. */
    static void announce(@Observes RunEnded ended, RunStore runs, Event<PlanReady> observers) {
        if (ended.status() == RunStatus.FAILED) {
            return;
        }
        String id = ended.run().id();
        try {
            runs.resultDocument(id)
                    .ifPresent(saved -> observers.fire(new Ready(
                            id,
                            ended.run().districtId(),
                            ended.run().owner(),
                            ended.status() == RunStatus.STOPPED,
                            Result.fromJson(saved.json()))));
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.WARNING, "Run " + id + " is saved, but announcing its plan failed", e);
        }
    }
}
