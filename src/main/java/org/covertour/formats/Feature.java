package org.covertour.formats;

import org.covertour.formats.table.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A row with its meaning, and its geometry once that is in longitude and latitude. */
record Feature(Row row, Kind kind, @Nullable Geometry geometry) {
    Feature with(@Nullable Geometry geometry) {
        return new Feature(row, kind, geometry);
    }
}
