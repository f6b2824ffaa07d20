package org.covertour.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Distances from a host's own routing engine, in place of straight lines and the district's roads.
 *
 * <p>It is asked once, when a district is read, and its answers become part of the district. It is not asked for
 * distances that the district's files give in a table, nor for a district that is not in longitude and latitude.
 */
public interface DistanceSource {
    /**
     * A site or a demand point.
     *
     * @param id as in the input; sites and points have separate ids
     * @param longitude degrees east, on WGS 84
     * @param latitude degrees north
     */
    record Location(String id, double longitude, double latitude) {}

    /** The metres that a team drives from each site (the row) to each other. They must be finite, and may be one-way. */
    double[][] travel(List<Location> sites);

    /**
     * The metres that people go from one point to each site, with infinity where there is no way. Null, the default,
     * leaves this point to Covertour's own measure.
     */
    default double @Nullable [] access(Location point, List<Location> sites) {
        return null;
    }
}
