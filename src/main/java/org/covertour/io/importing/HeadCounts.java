package org.covertour.io.importing;

import java.util.List;
import org.covertour.district.District;
import org.covertour.district.Settlement;
import org.covertour.io.columns.ColumnGuesser;
import org.covertour.io.columns.Property;
import org.covertour.io.read.Warnings;
import org.covertour.io.text.Names;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;

/** Tells how many people a layer gave, or that it gave none. */
final class HeadCounts {
    private HeadCounts() {}

    /** Null if the layer has no populations. Only one layer of an import holds demand points. */
    static @Nullable Double people(@Nullable FeatureLayer layer, District district) {
        return layer == null || !hasPopulations(layer)
                ? null
                : district.demand().stream().mapToDouble(Settlement::population).sum();
    }

    static void warnIfNone(FeatureLayer layer, Warnings warnings) {
        if (hasPopulations(layer)
                || layer.features().stream().noneMatch(feature -> feature.kind().isDemand())) {
            return;
        }
        List<String> unread = ColumnGuesser.unreadCounts(layer.table(), layer.role(), layer.columns());
        Message message = Message.of(
                "no-population", "No populations were read, so each place counts as 1, and totals are of places.");
        warnings.add(
                "no-population",
                unread.isEmpty()
                        ? message
                        : message.then(Message.of(
                                "no-population.unread",
                                "Not taken for a count of all the people: {columns}.",
                                Names.listed(unread, "and"))),
                layer.table().file(),
                Remedy.example("field", "population=COLUMN"));
    }

    private static boolean hasPopulations(FeatureLayer layer) {
        return layer.features().stream()
                .anyMatch(
                        feature -> feature.kind().isDemand() && layer.text(feature.row(), Property.POPULATION) != null);
    }
}
