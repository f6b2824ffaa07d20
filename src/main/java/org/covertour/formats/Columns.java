package org.covertour.formats;

import java.util.EnumMap;
import java.util.Map;
import org.covertour.formats.table.FeatureTable;

/** Which column of a table holds each property. */
record Columns(Map<Property, Integer> indexes) {
    static final int NONE = -1;

    /** Only columns that bear a property's own key. */
    static Columns exactly(FeatureTable table) {
        Map<Property, Integer> indexes = new EnumMap<>(Property.class);
        for (Property property : Property.values()) {
            indexes.put(property, table.columns().indexOf(property.key()));
        }
        return new Columns(indexes);
    }

    /** The column that a user means by a name. */
    static int find(FeatureTable table, String name) {
        return Names.alike(name, table.columns()).map(table.columns()::indexOf).orElse(NONE);
    }

    int of(Property property) {
        return indexes.getOrDefault(property, NONE);
    }

    boolean has(Property property) {
        return of(property) != NONE;
    }

    boolean holdGeometry() {
        return has(Property.WKT) || (has(Property.X) && has(Property.Y));
    }
}
