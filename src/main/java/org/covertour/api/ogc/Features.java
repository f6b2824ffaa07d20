package org.covertour.api.ogc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.covertour.io.export.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A layer's rows, with their shapes worked out once. A feature's id is its row, counted from 1. */
final class Features {
    private final Table<?> table;
    private final List<@Nullable Geometry> shapes = new ArrayList<>();
    private final @Nullable String attribution;
    private final Envelope extent = new Envelope();

    Features(Table<?> table, @Nullable String attribution) {
        this.table = table;
        this.attribution = attribution;
        for (int row = 0; row < table.size(); row++) {
            Geometry shape = table.geometry(row);
            shapes.add(shape);
            if (shape != null) {
                extent.expandToInclude(shape.getEnvelopeInternal());
            }
        }
    }

    Table<?> table() {
        return table;
    }

    @Nullable
    String attribution() {
        return attribution;
    }

    Envelope extent() {
        return extent;
    }

    int[] matching(ItemQuery query) {
        int plan = table.columns().indexOf(new Table.Column("plan", Table.Type.INTEGER));
        return IntStream.range(0, table.size())
                .filter(row -> query.plan() == ItemQuery.EVERY_PLAN
                        || Integer.valueOf(query.plan()).equals(table.cell(row, plan)))
                .filter(row -> query.inBox(shapes.get(row)))
                .toArray();
    }
}
