package org.covertour.io.columns;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.Row;
import org.covertour.io.text.Amounts;
import org.covertour.io.text.NumberText;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of some columns. Text such as 1,200 or 1.200 can be read two ways, so the decimal mark is taken from
 * the values that can be read only one way: first those of the same columns, then the coordinates. Where they disagree,
 * or none says, the value is refused.
 */
public final class NumberColumn {
    private enum Mark {
        POINT,
        COMMA
    }

    private static final Pattern ESTIMATE =
            Pattern.compile("(?i)(?:about|around|approx(?:\\.|imately)?|ca?\\.|over|under|(?:more|less) than|[~<>])? ?"
                    + "(\\d(?:[\\d., ]{0,20}\\d)?)\\+?(?: (?:people|persons|inhabitants|residents))?");

    private final FeatureTable table;
    private final Faults faults;
    private final List<Integer> columns;
    private final List<Integer> coordinateColumns;
    private final boolean headCount;
    private @Nullable Set<Mark> ownMarks;
    private @Nullable Set<Mark> allMarks;

    private NumberColumn(
            FeatureTable table,
            List<Integer> columns,
            List<Integer> coordinateColumns,
            boolean headCount,
            Faults faults) {
        this.table = table;
        this.columns = columns;
        this.coordinateColumns = coordinateColumns;
        this.headCount = headCount;
        this.faults = faults;
    }

    public static NumberColumn of(FeatureTable table, Columns columns, Property property, Faults faults) {
        List<Integer> coordinates = List.of(columns.of(Property.X), columns.of(Property.Y));
        boolean headCount = property == Property.POPULATION || property == Property.CAPACITY;
        return new NumberColumn(table, List.of(columns.of(property)), coordinates, headCount, faults);
    }

    public static NumberColumn ofDistances(FeatureTable table, List<Integer> columns, Faults faults) {
        return new NumberColumn(table, columns, List.of(), false, faults);
    }

    static boolean isHeadCount(String text) {
        return NumberText.of(text).isNumber() || ESTIMATE.matcher(text).matches();
    }

    /** Whether the value is a head count in words that {@link #amount} takes the number from. */
    public boolean isEstimate(Row row, int column) {
        return row.value(column) instanceof String text && !withoutWords(text).equals(text);
    }

    private String withoutWords(String text) {
        if (!headCount) {
            return text;
        }
        Matcher estimate = ESTIMATE.matcher(text);
        return estimate.matches() ? estimate.group(1) : text;
    }

    /** A number that is 0 or more. Null if the value is blank, or is at fault. */
    public @Nullable Double amount(Row row, int column) {
        Object value = row.value(column);
        if (value == null) {
            return null;
        }
        double amount;
        if (value instanceof Numeral numeral) {
            amount = Double.parseDouble(numeral.text());
        } else {
            NumberText text = NumberText.of(withoutWords(value.toString()));
            amount = text.isAmbiguous() ? settle(text) : text.inJson();
            if (text.isAmbiguous() && Double.isNaN(amount)) {
                faults.add(
                        table.place(row, column),
                        "ambiguous-number",
                        Message.of(
                                "ambiguous-number",
                                "this could mean {one} or {other}. Write it without a thousands separator, or with a fourth decimal.",
                                text.withPoint(),
                                text.withComma()));
                return null;
            }
        }
        if (!Amounts.isSound(amount)) {
            faults.add(table.place(row, column), "bad-number", Amounts.complaint(amount));
            return null;
        }
        return amount + 0.0;
    }

    private double settle(NumberText text) {
        if (ownMarks == null || allMarks == null) {
            ownMarks = marks(columns);
            allMarks = marks(coordinateColumns);
            allMarks.addAll(ownMarks);
        }
        if (allMarks.size() > 1 || (allMarks.isEmpty() && table.semicolons())) {
            return Double.NaN;
        }
        double value = allMarks.contains(Mark.COMMA) ? text.withComma() : text.withPoint();
        // Nobody counts people to three decimals unless the column shows it elsewhere.
        boolean fraction = Math.abs(value) < Math.max(Math.abs(text.withPoint()), Math.abs(text.withComma()));
        return headCount && fraction && ownMarks.isEmpty() ? Double.NaN : value;
    }

    private Set<Mark> marks(List<Integer> searched) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        for (Row row : table.rows()) {
            for (int column : searched) {
                if (row.value(column) instanceof String value) {
                    NumberText text = NumberText.of(value);
                    if (text.needsPoint() || text.needsComma()) {
                        marks.add(text.needsPoint() ? Mark.POINT : Mark.COMMA);
                    }
                }
            }
        }
        return marks;
    }
}
