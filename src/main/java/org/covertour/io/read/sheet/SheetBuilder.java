package org.covertour.io.read.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Format;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Reading;
import org.covertour.io.read.TableBuilder;
import org.covertour.io.text.Cells;
import org.jspecify.annotations.Nullable;

/** Turns the lines of a CSV file or worksheet into a table: it finds the header below any title, and skips empty lines. */
final class SheetBuilder {
    static final int LINES_SEARCHED = 30;
    private static final int BYTES_PER_LINE = 48;

    record Range(int firstRow, int firstColumn, int lastRow, int lastColumn) {}

    private final String file;
    private final Reading reading;
    private final List<SheetLine> lines = new ArrayList<>();
    private final List<Range> merged = new ArrayList<>();

    SheetBuilder(String file, Reading reading) {
        this.file = file;
        this.reading = reading;
    }

    /**
     * Notes a merged range, before or after its rows are added. Both ends are inside it. Rows count from 1, as the
     * number given to {@link #add} does, and columns from 0, as its cells do: B3:C4 is (3, 1, 4, 2).
     */
    public void merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        reading.budget().addMemory(file, BYTES_PER_LINE);
        merged.add(new Range(firstRow, firstColumn, lastRow, lastColumn));
    }

    /** Rows are numbered from 1, and come in order. Each cell is a {@code String}, a {@link org.covertour.io.read.Numeral} or null. */
    void add(int number, List<? extends @Nullable Object> cells) {
        @Nullable Object[] trimmed = new Object[cells.size()];
        boolean empty = true;
        for (int column = 0; column < trimmed.length; column++) {
            Object cell = cells.get(column) instanceof String text ? trim(text) : cells.get(column);
            if (cell != null) {
                reading.budget().addText(file, cell.toString().length());
                trimmed[column] = cell;
                empty = false;
            }
        }
        if (!empty) {
            reading.budget().addMemory(file, BYTES_PER_LINE + 4L * trimmed.length);
            lines.add(new SheetLine(number, trimmed));
            // The first lines may be titles, and are counted once the header is known.
            if (lines.size() > LINES_SEARCHED) {
                reading.budget().addFeature(file);
            }
        }
    }

    FeatureTable build(Format format, boolean semicolons) {
        TableBuilder table = new TableBuilder(file, reading.budget());
        if (lines.isEmpty()) {
            return table.buildSheet(format, semicolons, FeatureTable.Header.PLAIN);
        }
        HeaderSearch.Found found = HeaderSearch.in(lines);
        for (SheetLine title : lines.subList(0, found.titles())) {
            reading.warnings()
                    .add(
                            "title-skipped",
                            "Lines above the header were skipped.",
                            place(title).toString());
        }
        for (int index = found.firstRow(); index < Math.min(LINES_SEARCHED, lines.size()); index++) {
            reading.budget().addFeature(file);
        }
        List<SheetLine> rows = lines.subList(found.firstRow(), lines.size());
        List<SheetLine> header = lines.subList(found.titles(), found.firstRow());
        List<Range> inHeader = merged.stream()
                .filter(range -> header.stream().anyMatch(line -> line.number == range.firstRow))
                .toList();
        ColumnNames columns = ColumnNames.of(found, rows, inHeader);
        merged.forEach(range -> fill(range, rows));
        int named = columns.names().size();
        int width = named;
        for (SheetLine row : rows) {
            if (header.stream().anyMatch(line -> Arrays.equals(line.cells, row.cells))) {
                reading.warnings()
                        .add(
                                "header-repeated",
                                "Lines that repeat the header were skipped.",
                                place(row).toString());
                continue;
            }
            if (row.cells.length > named && (format != Format.CSV || isAligned(row, named, found.numeric()))) {
                width = Math.max(width, row.filledColumns().max().orElse(0) + 1);
            }
            table.addRow(row.number, row.cells, row.repeated);
        }
        for (int column = 0; column < width; column++) {
            String name = column < named ? columns.names().get(column) : null;
            table.addColumn(name == null ? "column " + (column + 1) : name);
        }
        return table.buildSheet(format, semicolons, columns.header());
    }

    /** Gives the value of a merged cell to each row that it covers. */
    private void fill(Range range, List<SheetLine> rows) {
        SheetLine key = new SheetLine(range.firstRow, new Object[0]);
        int first = Collections.binarySearch(rows, key, Comparator.comparingInt(line -> line.number));
        if (first < 0 || range.firstColumn < 0 || !rows.get(first).has(range.firstColumn)) {
            return;
        }
        Object value = rows.get(first).cells[range.firstColumn];
        for (int index = first + 1; index < rows.size() && rows.get(index).number <= range.lastRow; index++) {
            SheetLine row = rows.get(index);
            reading.budget().addMemory(file, BYTES_PER_LINE + 4L * Math.max(0, range.firstColumn - row.cells.length));
            if (value != null && !row.has(range.firstColumn)) {
                row.repeat(range.firstColumn, value);
            }
        }
    }

    /** Values beyond the header are notes beside the table, unless a separator inside a value has pushed them there. */
    private boolean isAligned(SheetLine row, int named, BitSet numeric) {
        int extra = row.filledColumns().filter(column -> column >= named).min().orElse(-1);
        boolean apart = extra < 0 || !row.has(extra - 1) || (numeric.get(named - 1) && Cells.isWords(row.text(extra)));
        boolean shifted = extra >= 0
                && numeric.stream().anyMatch(column -> column < named && Cells.isWords(row.text(column)))
                && numeric.stream().anyMatch(column -> column < named && Cells.isFigure(row.text(column + 1)));
        if (apart && (!shifted || extra > named)) {
            return true;
        }
        reading.faults()
                .add(
                        place(row).field("column " + (extra + 1), row.text(extra)),
                        "too-many-values",
                        "has more values than the header has names. Name the column, or put quotation marks"
                                + " round a value that holds the separator.");
        return false;
    }

    private InputPlace place(SheetLine line) {
        return InputPlace.of(file).atRow(line.number);
    }

    private static @Nullable String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? null : text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
