package org.covertour.store;

import java.time.Instant;

/**
 * A stored district without its places.
 *
 * @param problemFile whether it came as a problem file, which need not lie on the earth
 * @param example whether it is the district that a new store starts with
 */
public record DistrictSummary(
        String id,
        String name,
        boolean problemFile,
        int sites,
        int demand,
        int roads,
        boolean example,
        String owner,
        Instant createdAt) {}
