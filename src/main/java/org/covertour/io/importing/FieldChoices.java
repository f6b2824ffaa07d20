package org.covertour.io.importing;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.FileRole;
import org.covertour.io.columns.Property;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.InputPlace;
import org.covertour.io.text.Names;
import org.covertour.model.fault.Message;

/** The user's own choice of columns. One that fits no layer is a fault, never ignored. */
final class FieldChoices {
    private final Map<String, String> choices;
    private final DistrictFiles files;
    private final Set<String> used = new HashSet<>();

    FieldChoices(Map<String, String> choices, DistrictFiles files) {
        this.choices = choices;
        this.files = files;
    }

    /** Without a sites layer the demand points are sites too, and have their properties. */
    boolean wants(FileRole role, Property property) {
        return property.appliesTo(role)
                || (role == FileRole.DEMAND && !files.has(FileRole.SITES) && property.appliesTo(FileRole.SITES));
    }

    /** A choice for this role goes before one for all layers. */
    Map<Property, Integer> in(FeatureTable table, FileRole role) {
        Map<Property, Integer> chosen = new EnumMap<>(Property.class);
        choices.forEach((key, name) -> {
            ScopedName scoped = ScopedName.parse(key);
            Property property = Property.named(scoped.name()).orElse(null);
            int column = name.isEmpty() ? Columns.NONE : Columns.find(table, name);
            if (property != null
                    && scoped.reaches(role, files)
                    && wants(role, property)
                    && (name.isEmpty() || column != Columns.NONE)) {
                used.add(key);
                if (scoped.role() != null || !chosen.containsKey(property)) {
                    chosen.put(property, column);
                }
            }
        });
        return chosen;
    }

    void reportUnused(Map<FileRole, FeatureTable> tables, Faults faults) {
        choices.forEach((key, name) -> {
            ScopedName scoped = ScopedName.parse(key);
            Property property = Property.named(scoped.name()).orElse(null);
            InputPlace place = InputPlace.NOWHERE.field("field " + key, name);
            if (property == null) {
                List<String> known =
                        Stream.of(Property.values()).map(Property::key).toList();
                faults.add(
                        place, "no-such-property", "there is no such property. Use " + Names.list(known, "or") + ".");
            } else if (!used.contains(key) && !name.isEmpty()) {
                faults.add(
                        place,
                        "no-such-column",
                        noSuchColumn(tables, role -> scoped.reaches(role, files) && wants(role, property)));
            }
        });
    }

    static Message noSuchColumn(Map<FileRole, FeatureTable> tables, Predicate<FileRole> searched) {
        Map<String, Message> offers = new LinkedHashMap<>();
        tables.forEach((role, table) -> {
            if (searched.test(role)) {
                Message offer = Message.of(
                        "no-such-column.offer",
                        "{file} has {columns}.",
                        table.file(),
                        Names.listed(table.columns(), "and"));
                offers.put(offer.toString(), offer);
            }
        });
        return offers.isEmpty()
                ? Message.of("no-such-column.layer", "it is for a layer that is not given. Remove it.")
                : offers.values().stream()
                        .reduce(Message.of("no-such-column", "there is no such column."), Message::then);
    }
}
