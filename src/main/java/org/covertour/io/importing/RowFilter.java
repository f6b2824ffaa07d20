package org.covertour.io.importing;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.FeatureKind;
import org.covertour.io.columns.FileRole;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.Row;
import org.covertour.io.text.Names;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/** The user's {@code where}: a feature stays if, in each named column that its layer has, it holds one of the values. */
final class RowFilter {
    private final Map<String, List<String>> conditions;
    private final DistrictFiles files;
    private final Set<String> used = new HashSet<>();

    RowFilter(Map<String, List<String>> conditions, DistrictFiles files) {
        this.conditions = conditions;
        this.files = files;
    }

    List<Integer> columnsIn(FeatureTable table, FileRole role) {
        return conditions.keySet().stream()
                .map(ScopedName::parse)
                .filter(scoped -> scoped.reaches(role, files))
                .map(scoped -> Columns.find(table, scoped.name()))
                .filter(column -> column != Columns.NONE)
                .distinct()
                .toList();
    }

    /** The kind, where it is known, tells apart the layers that share a district file. */
    List<Row> apply(FeatureTable table, FileRole role, Function<Row, @Nullable FeatureKind> kinds, Faults faults) {
        List<Row> rows = table.rows();
        for (Map.Entry<String, List<String>> condition : conditions.entrySet()) {
            ScopedName scoped = ScopedName.parse(condition.getKey());
            int column = scoped.reaches(role, files) ? Columns.find(table, scoped.name()) : Columns.NONE;
            if (column == Columns.NONE) {
                continue;
            }
            used.add(condition.getKey());
            Predicate<Row> exempt =
                    role == FileRole.DISTRICT ? exempt(table, column, scoped.role(), kinds) : row -> false;
            List<Row> kept = rows.stream()
                    .filter(row -> exempt.test(row)
                            || condition.getValue().stream().anyMatch(value -> matches(row.value(column), value)))
                    .toList();
            if (kept.stream().allMatch(exempt) && kept.size() < rows.size()) {
                List<String> values = rows.stream()
                        .map(row -> row.text(column))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
                faults.add(
                        InputPlace.of(table.file())
                                .field(table.columns().get(column), String.join(", ", condition.getValue())),
                        "no-match",
                        Message.of(
                                "no-match",
                                "no feature has this value. {offer}{hint}",
                                offer(values, condition.getValue()),
                                scoped.role() == null && files.byRole().size() > 1
                                        ? Message.of(
                                                "no-match.hint",
                                                " To filter one layer only, put its role in front, as in boundary.{column}.",
                                                scoped.name())
                                        : ""));
            }
            rows = kept;
        }
        return rows;
    }

    private static Message offer(List<String> values, List<String> wanted) {
        List<String> parts = wanted.stream()
                .map(Names::letters)
                .filter(part -> !part.isEmpty())
                .toList();
        List<String> similar = values.stream()
                .filter(value -> parts.stream().anyMatch(Names.letters(value)::contains))
                .toList();
        return similar.isEmpty()
                ? Message.of("no-match.values", "There are {values}.", Names.listed(values, "and"))
                : Message.of("did-you-mean", "Did you mean {choices}?", Names.listed(similar, "or"));
    }

    void reportUnused(Map<FileRole, FeatureTable> tables, Faults faults) {
        for (String key : conditions.keySet()) {
            if (!used.contains(key)) {
                faults.add(
                        InputPlace.NOWHERE.field("where", key),
                        "no-such-column",
                        FieldChoices.noSuchColumn(
                                tables, role -> ScopedName.parse(key).reaches(role, files)));
            }
        }
    }

    /** A kind of feature that never has a value in the column is like a layer without it. */
    private static Predicate<Row> exempt(
            FeatureTable table, int column, @Nullable FileRole scope, Function<Row, @Nullable FeatureKind> kinds) {
        Set<@Nullable FeatureKind> filtered = new HashSet<>();
        for (Row row : table.rows()) {
            FeatureKind kind = kinds.apply(row);
            if (row.value(column) != null && (scope == null || kind == null || kind.belongsIn(scope))) {
                filtered.add(kind);
            }
        }
        return row -> !filtered.contains(kinds.apply(row));
    }

    /** Text is compared without regard to case, so 007 is not 7; a number is compared as one. */
    private static boolean matches(@Nullable Object held, String wanted) {
        if (held == null || held.toString().strip().equalsIgnoreCase(wanted.strip())) {
            return held != null || wanted.isEmpty();
        }
        try {
            return held instanceof Numeral numeral
                    && new BigDecimal(numeral.text()).compareTo(new BigDecimal(wanted)) == 0;
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }
}
