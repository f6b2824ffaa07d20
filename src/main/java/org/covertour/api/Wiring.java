package org.covertour.api;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.covertour.extend.Extensions;
import org.covertour.runs.RunEnded;
import org.covertour.runs.RunQueue;
import org.covertour.store.Database;
import org.covertour.store.DistrictStore;
import org.covertour.store.RunStore;

/** Makes beans of the plain classes below. The host supplies a {@link Database}, {@link ApiSettings} and {@link Extensions}, and asks for the queue at start-up. */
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
    static RunQueue queue(
            Database database,
            DistrictStore districts,
            ApiSettings settings,
            Event<RunEnded> ended,
            Extensions extensions) {
        RunQueue queue = new RunQueue(database, districts, settings.runs(), ended::fire, extensions);
        queue.start();
        return queue;
    }

    static void close(@Disposes RunQueue queue) {
        queue.close();
    }
}
