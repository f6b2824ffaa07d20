package org.covertour.formats;

import java.util.List;
import java.util.Map;
import org.covertour.formats.table.FeatureTable;
import org.covertour.formats.table.InputFile;
import org.covertour.formats.table.Layer;
import org.covertour.formats.table.Row;
import org.covertour.geo.Crs;
import org.jspecify.annotations.Nullable;

/** What is known of one role's files so far. It fills up as they are read, so that a preview can show how far that got. */
final class Source {
    final Role role;
    final List<InputFile> files;
    List<String> layerNames = List.of();

    @Nullable
    Layer layer;

    @Nullable
    FeatureTable table;

    Columns columns = new Columns(Map.of());
    List<Row> rows = List.of();

    @Nullable
    Crs crs;

    /** Set once the features are in longitude and latitude. */
    @Nullable
    FeatureLayer placed;

    Source(Role role, List<InputFile> files) {
        this.role = role;
        this.files = files;
    }

    /** The rows that are left after filtering and clipping. */
    List<Row> keptRows() {
        return placed == null
                ? rows
                : placed.features().stream().map(Feature::row).toList();
    }
}
