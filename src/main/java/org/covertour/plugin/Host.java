package org.covertour.plugin;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

/** What the hosting server decides. Implement it in one CDI bean; it is asked at start-up. */
public interface Host {
    /**
     * The map under the plans.
     *
     * @param url a raster tile template or a MapLibre style
     * @param attribution the credit to show on it
     * @param otherOrigins further servers from which a style takes tiles, fonts or icons
     */
    record BaseMap(String url, String attribution, List<String> otherOrigins) {}

    /**
     * A PostgreSQL or H2 database. Covertour makes its own tables there, all named {@code covertour_...}, and commits
     * its own transactions. Servers that share their runs need PostgreSQL.
     */
    DataSource dataSource();

    /** How many runs this server solves at once: 2 by default. With 0 it leaves them to other servers. */
    default int workers() {
        return 2;
    }

    /** How many runs may wait: 1,000 by default. */
    default int maxQueuedRuns() {
        return 1_000;
    }

    /** The longest time limit that a run may ask for: an hour by default. */
    default Duration maxTimeLimit() {
        return Duration.ofHours(1);
    }

    /** The size of the largest upload: 256 MB by default. The server's own limit holds too. */
    default long maxUploadBytes() {
        return 256L << 20;
    }

    /** None by default: the page then draws country outlines, and asks no other server for anything. */
    default Optional<BaseMap> baseMap() {
        return Optional.empty();
    }
}
