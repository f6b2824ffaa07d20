package org.covertour.io.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.Numeral;
import org.covertour.io.read.Row;
import org.covertour.io.text.Angle;
import org.covertour.io.text.Cells;
import org.covertour.io.text.Hemisphere;
import org.covertour.io.text.Names;
import org.covertour.io.text.NumberText;
import org.covertour.io.text.Vocabulary;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/** Reads one coordinate of each row: from its column, any columns of minutes, seconds and hemisphere, and its heading. */
final class AxisReader {
    private static final Vocabulary UNITS =
            new Vocabulary("d|dd|dms|deg|degrees?|degrés?|grados?|graus?|dec|decimal\\w*|wgs|84|geo|lat|lon$");
    /** In German and Dutch, O is east. */
    private static final Vocabulary O_IS_EAST = new Vocabulary("(länge|laenge)(ngrad)?|lengte(graad)?");

    private static final Pattern METRES = Pattern.compile("(?i)(?<=\\d{5}|\\d{3}[.,]\\d{1,6}) ?m ?[EN]?$");

    private final FeatureTable table;
    private final Columns columns;
    private final Axis axis;
    private final boolean metres;
    private final boolean germanic;
    private final Faults faults;
    private final @Nullable Hemisphere headingSide;

    AxisReader(FeatureTable table, Columns columns, Axis axis, boolean metres, Faults faults) {
        this.table = table;
        this.columns = columns;
        this.axis = axis;
        this.metres = metres;
        this.faults = faults;
        this.germanic = O_IS_EAST.isIn(Vocabulary.words(heading(axis)));
        this.headingSide = metres || columns.has(axis.hemisphere) ? null : headingSide();
    }

    /** Null if the row has none, or it is at fault. The side is set only if the cell itself names one. */
    @Nullable
    Angle read(Row row) {
        int column = columns.of(axis.main);
        if (Cells.isMissing(row.text(column))) {
            return null;
        }
        Angle angle = parse(row, column);
        if (angle == null) {
            return refuse(
                    row,
                    column,
                    Message.of(
                            "bad-coordinate.text",
                            "this is not a coordinate. Write a number, such as 34.56, or 34°33'36\"N."));
        }
        double degrees = angle.degrees();
        if (columns.has(axis.minutes) || columns.has(axis.seconds)) {
            degrees = Angle.of(degrees, sixtieths(row, axis.minutes), sixtieths(row, axis.seconds));
            if (Double.isNaN(degrees)) {
                return refuse(
                        row,
                        column,
                        Message.of(
                                "bad-coordinate.minutes",
                                "its minutes and seconds do not fit. Write whole degrees, and 0 to 59 of each."));
            }
        }
        String letter = row.text(columns.of(axis.hemisphere));
        if (letter != null) {
            Hemisphere side = AxisParts.side(eastern(letter), axis);
            degrees = side == null ? Double.NaN : side.signed(degrees);
            if (Double.isNaN(degrees)) {
                Message sides = Names.listed(axis == Axis.Y ? List.of("N", "S") : List.of("E", "W"), "or");
                return refuse(
                        row,
                        columns.of(axis.hemisphere),
                        Message.of(
                                "bad-coordinate.side",
                                "this does not fit the coordinate. Write {sides}, and no minus sign.",
                                sides));
            }
        } else if (angle.side() == null && columns.has(axis.hemisphere) && degrees > 0) {
            return refuse(
                    row,
                    columns.of(axis.hemisphere),
                    Message.of("bad-coordinate.no-side", "the hemisphere is missing. Write it in each row."));
        } else if (angle.side() == null && headingSide != null) {
            degrees = headingSide.signed(degrees);
        }
        return new Angle(degrees, angle.side());
    }

    private double sixtieths(Row row, Property part) {
        int column = columns.of(part);
        if (Cells.isMissing(row.text(column))) {
            return 0;
        }
        Angle size = parse(row, column);
        return size == null ? Double.NaN : size.degrees();
    }

    /** 76.125 is degrees with three decimals, unless the other values show that the file is in metres. */
    private @Nullable Angle parse(Row row, int column) {
        String text = String.valueOf(row.text(column));
        double value;
        if (row.value(column) instanceof Numeral) {
            value = Double.parseDouble(text);
        } else {
            NumberText number = NumberText.of(text);
            number = number.isNumber()
                    ? number
                    : NumberText.of(METRES.matcher(text).replaceFirst(""));
            if (!number.isNumber()) {
                return Angle.parse(eastern(text));
            }
            boolean pointIsSmaller = Math.abs(number.withPoint()) < Math.abs(number.withComma());
            value = !number.isAmbiguous()
                    ? number.inJson()
                    : pointIsSmaller != metres ? number.withPoint() : number.withComma();
        }
        return Double.isFinite(value) ? new Angle(value, null) : null;
    }

    private String eastern(String text) {
        return germanic ? text.replaceFirst("^O\\b|^O(?=\\d)|O$", "E") : text;
    }

    /** South or west, where the heading says so: "Longitude (W)". North and east leave the signs as they are. */
    private @Nullable Hemisphere headingSide() {
        List<String> words = sideWords(axis);
        List<Hemisphere> sides = words.stream()
                .map(word -> Hemisphere.named(word.equals("o") && germanic ? "e" : word))
                .filter(side -> side != null && axis.has(side))
                .distinct()
                .toList();
        if (sides.size() != 1 || !sides.get(0).isNegative()) {
            return null;
        }
        String last = words.get(words.size() - 1);
        boolean spelt = words.stream().anyMatch(word -> word.length() > 2 && sides.get(0) == Hemisphere.named(word));
        // In lat_s and lon_s the letter stands for something else.
        boolean lettered = sides.get(0) == Hemisphere.named(last)
                && !sideWords(axis.other()).contains(last);
        if (!spelt && !lettered) {
            return null;
        }
        checkSigns();
        return sides.get(0);
    }

    private List<String> sideWords(Axis of) {
        String heading = heading(of).replaceAll("(?i)['’]s\\b|(?<=\\p{L})\\(s\\)| \\(column \\d+\\)$", "");
        String words = UNITS.removeFrom(Vocabulary.words(heading.replace('º', '°')));
        return Stream.of(words.split(" ")).toList();
    }

    /** Under "west", -1.3 beside 1.3 is west too; but -0.1 beside 0.1 may be east. */
    private void checkSigns() {
        int column = columns.of(axis.main);
        List<Double> values = table.rows().stream()
                .filter(row -> row.value(column) != null)
                .map(row -> parse(row, column))
                .filter(Objects::nonNull)
                .filter(angle -> angle.side() == null && angle.degrees() != 0)
                .map(Angle::degrees)
                .toList();
        DoubleSummaryStatistics range =
                values.stream().mapToDouble(value -> value).summaryStatistics();
        if (range.getMin() < 0 && range.getMax() > 0 && values.stream().anyMatch(value -> Math.abs(value) < 0.5)) {
            faults.add(
                    InputPlace.of(table.file()).field(heading(axis), null),
                    "hemisphere-unclear",
                    "the heading names a hemisphere, but some values have a minus sign and others have none. Take the"
                            + " hemisphere out of the heading, and give south and west a minus sign.");
        }
    }

    private String heading(Axis of) {
        return table.columns().get(columns.of(of.main));
    }

    private @Nullable Angle refuse(Row row, int column, CharSequence message) {
        faults.add(table.place(row, column), "bad-coordinate", message);
        return null;
    }
}
