package org.covertour.app;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.covertour.api.ApiSettings;
import org.covertour.extend.Extensions;
import org.covertour.runs.RunQueue;
import org.covertour.store.Database;

/** Gives the API what any host must give it, and closes it at the end. */
@Dependent
class Hosting {
    @Produces
    @Singleton
    static ServerSettings settings() {
        return Server.launch().settings();
    }

    @Produces
    @Singleton
    static ApiSettings apiSettings(ServerSettings settings) {
        return settings.forApi();
    }

    @Produces
    @Singleton
    static Database database() {
        return Server.launch().store().database();
    }

    @Produces
    @Singleton
    static Extensions extensions() {
        return Extensions.NONE;
    }

    /** Asking for the queue makes it, so unfinished runs go on without waiting for a request. */
    static void start(@Observes StartupEvent event, RunQueue queue) {}

    /** The JVM ends with its shutdown hooks, so the store cannot wait for the main thread to close it. */
    static void stop(@Observes ShutdownEvent event, RunQueue queue) {
        queue.close();
        Server.launch().store().close();
    }
}
