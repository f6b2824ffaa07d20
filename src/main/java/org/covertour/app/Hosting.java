package org.covertour.app;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.covertour.api.ApiSettings;
import org.covertour.formats.DistrictJson;
import org.covertour.geo.District;
import org.covertour.runs.RunQueue;
import org.covertour.store.Database;
import org.covertour.store.DistrictStore;

/** Gives the API what any host must give it, and sees to the first and last steps of the server's life. */
@Dependent
class Hosting {
    private static final String EXAMPLE = "/org/covertour/geodata/chiapas.geojson";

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

    static void start(@Observes StartupEvent event, ServerSettings settings, DistrictStore districts) {
        if (settings.example()) {
            districts.addExampleOnce(Hosting::example);
        }
    }

    /** The JVM ends with its shutdown hooks, so the store cannot wait for the main thread to close it. */
    static void stop(@Observes ShutdownEvent event, RunQueue queue) {
        queue.close();
        Server.launch().store().close();
    }

    private static District example() {
        try (InputStream json = Objects.requireNonNull(Hosting.class.getResourceAsStream(EXAMPLE), EXAMPLE)) {
            return DistrictJson.read(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
