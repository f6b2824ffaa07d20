package org.covertour.cli;

import java.nio.file.Path;
import org.covertour.store.StoreLocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where districts and runs are kept. */
final class StoreOptions {
    @Option(
            names = "--data",
            order = 10,
            paramLabel = "DIR",
            description = "The folder of the embedded database. Default: .covertour in your home folder.")
    @Nullable
    Path folder;

    @Option(
            names = "--database",
            order = 11,
            paramLabel = "URL",
            description = "Use PostgreSQL in place of a folder: jdbc:postgresql://HOST:5432/NAME?user=USER. "
                    + "Give the password in COVERTOUR_DATABASE_PASSWORD.")
    @Nullable
    String url;

    StoreLocation location() {
        if (url != null) {
            return new StoreLocation.Postgres(url, Environment.value("DATABASE_PASSWORD"));
        }
        return new StoreLocation.Folder(
                folder != null ? folder : Path.of(System.getProperty("user.home"), ".covertour"));
    }
}
