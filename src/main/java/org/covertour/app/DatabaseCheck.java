package org.covertour.app;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.covertour.store.Database;
import org.covertour.store.StoreException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A node is ready while its database answers. It stays alive meanwhile, since its runs go on. */
@Readiness
@Singleton
class DatabaseCheck implements HealthCheck {
    @Inject
    Database database;

    @Override
    public HealthCheckResponse call() {
        try {
            database.ping();
            return HealthCheckResponse.up("database");
        } catch (StoreException e) {
            return HealthCheckResponse.down("database");
        }
    }
}
