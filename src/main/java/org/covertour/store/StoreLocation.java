package org.covertour.store;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a stand-alone Covertour keeps its data. */
public sealed interface StoreLocation {
    /** An embedded H2 file in a folder that one process uses at a time. */
    record Folder(Path path) implements StoreLocation {
        @Override
        public String toString() {
            return path.toAbsolutePath().normalize().toString();
        }
    }

    /** A PostgreSQL database that any number of nodes share. */
    record Postgres(String url, @Nullable String password) implements StoreLocation {
        /** The URL without the parts that can hold a password. */
        @Override
        public String toString() {
            return url.replaceFirst("//.*@", "//").replaceFirst("[?;&].*", "");
        }
    }
}
