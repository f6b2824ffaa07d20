package org.covertour.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** Districts from a host's own feature store. Their features are checked and reported on as those of a file are. */
public interface LayerReader {
    /**
     * A site, a demand point, a road or a boundary.
     *
     * @param geometry in longitude and latitude on WGS 84
     * @param properties as in a district file: {@code role}, {@code id}, {@code name}, {@code population} and so on.
     *     Numbers and booleans stay what they are, and anything else becomes text
     */
    record Feature(Geometry geometry, Map<String, ?> properties) {}

    /** All the features of one district, or empty if this reader has no layer of that name. The name is a user's. */
    Optional<List<Feature>> read(String name);
}
