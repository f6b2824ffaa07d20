package org.covertour.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which Covertour this is. */
public final class Release {
    private Release() {}

    public static String version() {
        Properties build = new Properties();
        try (InputStream in = Release.class.getResourceAsStream("/covertour.properties")) {
            build.load(Objects.requireNonNull(in, "the build has no covertour.properties"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return build.getProperty("version", "");
    }
}
