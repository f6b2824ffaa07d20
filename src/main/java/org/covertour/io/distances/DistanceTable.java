package org.covertour.io.distances;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.NumberColumn;
import org.covertour.io.columns.Property;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Reading;
import org.covertour.io.read.Row;
import org.covertour.io.text.Cells;
import org.covertour.io.text.LengthUnit;
import org.covertour.io.text.Names;
import org.covertour.model.fault.Message;
import org.covertour.model.fault.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * A table of distances from another tool, in one of three layouts: a row for each pair; a matrix with ids along its top
 * and left; or a bare matrix in the order of the places.
 */
public final class DistanceTable {
    interface Visitor {
        void accept(int from, int to, double metres, Row row);
    }

    private static final Pattern KILOMETRES = Pattern.compile("\\b(km|kilomet(re|er)s?)\\b");
    private static final Pattern MILES = Pattern.compile("\\b(mi|miles?)\\b");

    private final FeatureTable table;
    private final Columns columns;
    private final List<Row> rows;
    private final @Nullable LengthUnit chosenUnit;
    private final Reading reading;

    public DistanceTable(
            FeatureTable table, Columns columns, List<Row> rows, @Nullable LengthUnit chosenUnit, Reading reading) {
        this.table = table;
        this.columns = columns;
        this.rows = rows;
        this.chosenUnit = chosenUnit;
        this.reading = reading;
    }

    FeatureTable table() {
        return table;
    }

    /** Gives each distance with the indexes of its two places. A blank cell is no distance. */
    void forEach(PlaceIndex origins, PlaceIndex destinations, Visitor visitor) {
        int width = table.columns().size();
        if (columns.has(Property.ORIGIN) && columns.has(Property.DESTINATION) && columns.has(Property.DISTANCE)) {
            pairs(
                    columns.of(Property.ORIGIN),
                    columns.of(Property.DESTINATION),
                    columns.of(Property.DISTANCE),
                    origins,
                    destinations,
                    visitor);
        } else if (isBareMatrix(origins, destinations)) {
            bareMatrix(visitor);
        } else if (isBareList(origins, destinations)) {
            pairs(0, 1, 2, origins, destinations, visitor);
        } else if (width > 1
                && heads().stream().skip(1).anyMatch(name -> origins.has(name) || destinations.has(name))) {
            labelledMatrix(origins, destinations, visitor);
        } else {
            throw Faults.refusal(
                    InputPlace.of(table.file()),
                    "no-distance-columns",
                    Message.of(
                            "no-distance-columns",
                            "its columns, {columns}, are neither origin, destination and distance nor the ids of sites.",
                            Names.listed(table.columns(), "and")),
                    Remedy.example("field", "origin=COLUMN"));
        }
    }

    /** Ids that are numbers look like no header, and are the first row then. */
    private List<String> heads() {
        return table.header().present() || rows.isEmpty()
                ? table.columns()
                : IntStream.range(0, table.columns().size())
                        .mapToObj(
                                column -> Objects.requireNonNullElse(rows.get(0).text(column), ""))
                        .toList();
    }

    private List<Row> belowHeads() {
        return table.header().present() || rows.isEmpty() ? rows : rows.subList(1, rows.size());
    }

    /** Origin, destination and distance, with no header. The first row of a matrix has no id in its corner. */
    private boolean isBareList(PlaceIndex origins, PlaceIndex destinations) {
        return !table.header().present()
                && table.columns().size() == 3
                && heads().stream().limit(2).allMatch(id -> origins.has(id) || destinations.has(id));
    }

    private void pairs(int from, int to, int distance, PlaceIndex origins, PlaceIndex destinations, Visitor visitor) {
        boolean flipped = isFlipped(texts(from), texts(to), origins, destinations);
        NumberColumn numbers = NumberColumn.ofDistances(table, List.of(distance), reading.faults());
        LengthUnit unit = unit(table.columns().get(distance));
        for (Row row : rows) {
            int origin = find(origins, row.text(flipped ? to : from));
            int destination = find(destinations, row.text(flipped ? from : to));
            Double amount = origin < 0 || destination < 0 ? null : numbers.amount(row, distance);
            if (amount != null) {
                visitor.accept(origin, destination, unit.toMetres(amount), row);
            }
        }
    }

    private void labelledMatrix(PlaceIndex origins, PlaceIndex destinations, Visitor visitor) {
        List<String> heads = heads().subList(1, table.columns().size());
        boolean flipped = isFlipped(texts(0), heads, origins, destinations);
        int[] tops = heads.stream()
                .mapToInt(head -> find(flipped ? origins : destinations, head))
                .toArray();
        NumberColumn numbers = NumberColumn.ofDistances(
                table, IntStream.rangeClosed(1, tops.length).boxed().toList(), reading.faults());
        LengthUnit unit = unit(heads().get(0));
        for (Row row : belowHeads()) {
            int left = find(flipped ? destinations : origins, row.text(0));
            for (int top = 0; top < tops.length && left >= 0; top++) {
                Double amount = tops[top] < 0 ? null : numbers.amount(row, top + 1);
                if (amount != null) {
                    visitor.accept(flipped ? tops[top] : left, flipped ? left : tops[top], unit.toMetres(amount), row);
                }
            }
        }
    }

    private boolean isBareMatrix(PlaceIndex origins, PlaceIndex destinations) {
        return !table.header().present()
                && table.columns().size() == destinations.size()
                && rows.size() == origins.size()
                && heads().stream().allMatch(Cells::isFigure);
    }

    private void bareMatrix(Visitor visitor) {
        int width = table.columns().size();
        NumberColumn numbers = NumberColumn.ofDistances(
                table, IntStream.range(0, width).boxed().toList(), reading.faults());
        LengthUnit unit = unit("");
        for (int from = 0; from < rows.size(); from++) {
            for (int to = 0; to < width; to++) {
                Double amount = numbers.amount(rows.get(from), to);
                if (amount != null) {
                    visitor.accept(from, to, unit.toMetres(amount), rows.get(from));
                }
            }
        }
    }

    /** Tools differ in whether sites or demand points are the origins. */
    private static boolean isFlipped(List<String> from, List<String> to, PlaceIndex origins, PlaceIndex destinations) {
        return destinations.countIn(from) + origins.countIn(to) > origins.countIn(from) + destinations.countIn(to);
    }

    private List<String> texts(int column) {
        return rows.stream()
                .map(row -> row.text(column))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private int find(PlaceIndex places, @Nullable String label) {
        int index = places.find(label);
        if (index < 0 && places.isFirstMiss(String.valueOf(label))) {
            reading.warnings()
                    .add(
                            "unknown-place",
                            "Distances to places that are not in the district were left out.",
                            table.file() + " (" + (label == null ? "blank id" : label) + ")");
        }
        return index;
    }

    private LengthUnit unit(String heading) {
        String words = Names.words(heading);
        if (chosenUnit != null) {
            return chosenUnit;
        }
        return KILOMETRES.matcher(words).find()
                ? LengthUnit.KILOMETRE
                : MILES.matcher(words).find() ? LengthUnit.MILE : LengthUnit.METRE;
    }
}
