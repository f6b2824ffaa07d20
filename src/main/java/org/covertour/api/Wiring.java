package org.covertour.api;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.covertour.runs.RunEnded;
import org.covertour.runs.RunQueue;
import org.covertour.store.Database;
import org.covertour.store.DistrictStore;
import org.covertour.store.RunStore;

/** Makes beans of the plain classes below. The host supplies a {@link Database} and {@link ApiSettings}. */
@Dependent
class Wiring {
    @Produces
    @Singleton
    static DistrictStore districts(Database database) {
        return new DistrictStore(database);
    }

    @Produces
    @Singleton
    static RunStore runs(Database database) {
        return new RunStore(database);
    }

    @Produces
    @Singleton
    static RunQueue queue(Database database, DistrictStore districts, ApiSettings settings, Event<RunEnded> ended) {
        RunQueue queue = new RunQueue(database, districts, settings.runs(), ended::fire);
        queue.start();
        return queue;
    }

    /** Asking for the queue makes it, so unfinished runs go on without waiting for a request. */
    static void start(@Observes Startup event, RunQueue queue) {}

    static void close(@Disposes RunQueue queue) {
        queue.close();
    }
}
