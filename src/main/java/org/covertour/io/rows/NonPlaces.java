package org.covertour.io.rows;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covertour.io.columns.Columns;
import org.covertour.io.columns.Property;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Row;
import org.covertour.io.text.Cells;
import org.covertour.io.text.Headings;
import org.covertour.io.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Finds the totals and the notes among a table's rows. A name alone never decides, since a village may be called Total
 * and may lack coordinates: the row must also add up, or lack what the other rows have.
 */
public final class NonPlaces {
    public enum Kind {
        TOTAL,
        NOTE
    }

    private static final long CHANCES = 5;
    private static final Vocabulary TOTAL = new Vocabulary(
            "(sub|sous|grand)?tot(al|als|aux|ale|ales|ais|aal)|sum|suma|soma|somme|summe|ensemble|cumul|overall|^all",
            "(ins)?gesamt\\w*|zwischensumme|jumla|jumlah|toplam|tổng|итого|всего|合计|总计|小计|合計|المجموع|الإجمالي|कुल|योग");
    private static final Vocabulary SURELY_TOTAL =
            new Vocabulary("(grand|gran|sub|sous) ?totals?|total (général|geral)|gesamtsumme|zwischensumme|jumla kuu");
    private static final Vocabulary STATISTIC =
            new Vocabulary("average|avg|mean|median|moyenne|promedio|media|mittelwert|count|min|max|minimum|maximum");
    private static final Vocabulary REMARK = new Vocabulary(
            "^(sources?|notes?|notas?|nb|n b|fuente|fonte|quelle|remarks?|remarque|legend|key|prepared|compiled|updated|page)");
    private static final Pattern PROSE = Pattern.compile("(?s)[*†#(\\[].*|.*:.*|(\\S+ ){4}.*|\\S+ .*[.!]");

    private final FeatureTable table;
    private final Columns columns;
    private final List<Row> rows;
    private final BitSet placed = new BitSet();
    private final BitSet labelled = new BitSet();
    private final BitSet bySumAlone = new BitSet();
    private final boolean idsAreUsual;
    private final boolean idsHaveDigits;
    private final boolean loneCellIsNote;

    private NonPlaces(FeatureTable table, Columns columns, boolean ofPlaces) {
        this.table = table;
        this.columns = columns;
        this.rows = table.rows();
        List<Integer> coordinates = Stream.of(Property.X, Property.Y, Property.LAT_LON, Property.LON_LAT, Property.WKT)
                .filter(columns::has)
                .map(columns::of)
                .toList();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            placed.set(
                    index,
                    !ofPlaces
                            ? index == 0 || isFullRecord(row)
                            : row.geometry() != null
                                    || (!coordinates.isEmpty()
                                            && coordinates.stream()
                                                    .map(row::text)
                                                    .allMatch(Cells::isFigure)));
        }
        if (placed.isEmpty()) {
            placed.set(0, rows.size());
        }
        List<String> ids = placed.stream()
                .mapToObj(rows::get)
                .map(row -> row.text(columns.of(Property.ID)))
                .filter(Objects::nonNull)
                .toList();
        idsAreUsual = !ids.isEmpty() && 3 * ids.size() >= 2 * placed.cardinality();
        idsHaveDigits = 3 * ids.stream().filter(NonPlaces::hasDigit).count() >= 2L * ids.size();
        for (int index = 0; index < rows.size(); index++) {
            // Small counts add up by chance, so a full record is never a total.
            labelled.set(
                    index, (ofPlaces || !placed.get(index)) && labels(index).anyMatch(TOTAL::isIn));
        }
        loneCellIsNote = !ofPlaces && !rows.isEmpty() && texts(rows.get(0)).count() > 2;
    }

    /** By the row's index. */
    public static Map<Integer, Kind> in(FeatureTable table, Columns columns) {
        return new NonPlaces(table, columns, true).find();
    }

    /** The same for a table of named things that are counted and lie nowhere, such as teams. Either column may be none. */
    public static Map<Integer, Kind> amongRecords(FeatureTable table, int names, int counts) {
        return new NonPlaces(table, new Columns(Map.of(Property.NAME, names, Property.POPULATION, counts)), false)
                .find();
    }

    /** It stands in for having coordinates: the row has a figure, and more to say than a word for a total. */
    private boolean isFullRecord(Row row) {
        List<String> words = texts(row).filter(Cells::isWords).toList();
        return texts(row).anyMatch(Cells::isFigure)
                && !(words.size() == 1 && TOTAL.isIn(Vocabulary.words(words.get(0))));
    }

    private Map<Integer, Kind> find() {
        Map<Integer, Kind> found = new TreeMap<>();
        Sums sums = new Sums(
                rows.stream()
                        .mapToDouble(row -> Cells.count(row.text(summedColumn())))
                        .toArray(),
                labelled,
                placed);
        for (int index = 0; index < rows.size(); index++) {
            Kind kind = rows.get(index).value(columns.of(Property.ROLE)) != null ? null : kind(index, sums);
            if (kind != null) {
                found.put(index, kind);
            }
            sums.pass(index, kind == null);
        }
        // Among many places that lack coordinates, one will equal some sum by chance.
        long unplaced = IntStream.range(0, rows.size())
                .filter(index -> !placed.get(index) && !found.containsKey(index) && hasCount(rows.get(index)))
                .count();
        if (unplaced > CHANCES * bySumAlone.cardinality()) {
            bySumAlone.stream().forEach(found::remove);
        }
        return found.size() == rows.size() ? Map.of() : found;
    }

    private int summedColumn() {
        return Stream.of(Property.POPULATION, Property.CAPACITY, Property.FIXED_COST)
                .filter(columns::has)
                .map(columns::of)
                .findFirst()
                .orElse(Columns.NONE);
    }

    private @Nullable Kind kind(int index, Sums sums) {
        Row row = rows.get(index);
        boolean hasId = hasOwnId(row);
        if (labelled.get(index) ? isTotal(index, hasId, sums) : isUnlabelledTotal(index, hasId, sums)) {
            return Kind.TOTAL;
        }
        return !placed.get(index) && table.format().isSheet() && !hasCount(row) && isNote(row, hasId)
                ? Kind.NOTE
                : null;
    }

    /** Total Care Clinic and Suma are names, so a row that does not add up needs more than such a word. */
    private boolean isTotal(int index, boolean hasId, Sums sums) {
        boolean hasPlace = placed.get(index);
        if ((labels(index).anyMatch(SURELY_TOTAL::isAllOf) && (!hasId || sums.isLargest(index)))
                || sums.addsUp(index, (hasId ? 2 : 1) + (hasPlace ? 1 : 0))) {
            return true;
        }
        if (hasId) {
            return false;
        }
        Row row = rows.get(index);
        boolean bare = labels(index).anyMatch(TOTAL::isAllOf);
        if (hasPlace) {
            return sums.nearlyAddsUp(index) || (idsAreUsual && (bare || hasCount(row)) && sums.isLargest(index));
        }
        boolean labelAlone = texts(row).filter(Cells::isWords).count() == 1;
        return idsAreUsual
                ? bare || labelAlone
                : labels(index).anyMatch(SURELY_TOTAL::isIn)
                        || (sums.isLargest(index)
                                && (hasCount(row) ? bare || sums.nearlyAddsUp(index) : bare && labelAlone));
    }

    private boolean isUnlabelledTotal(int index, boolean hasId, Sums sums) {
        boolean lacksId = idsAreUsual && !hasId;
        if (placed.get(index)
                && !lacksId
                && (hasId || !sums.addsUp(index, 3) || labels(index).noneMatch(Headings.AREA::isIn))) {
            return false;
        }
        boolean anonymous = lacksId || (!hasId && rows.get(index).value(columns.of(Property.NAME)) == null);
        if (sums.addsUp(index, anonymous && !placed.get(index) ? 2 : 3)) {
            bySumAlone.set(index);
            return true;
        }
        return !hasId
                && labels(index).anyMatch(STATISTIC::isAllOf)
                && texts(rows.get(index)).filter(Cells::isWords).count() == 1;
    }

    private boolean hasCount(Row row) {
        return Cells.isFigure(row.text(summedColumn()));
    }

    private boolean isNote(Row row, boolean hasId) {
        List<String> texts = texts(row).toList();
        String name = row.text(columns.of(Property.NAME));
        boolean prose = texts.stream()
                .limit(1)
                .anyMatch(text -> PROSE.matcher(text).matches() || REMARK.isIn(Vocabulary.words(text)));
        if (loneCellIsNote && texts.size() == 1) {
            return true;
        }
        if (hasId) {
            return texts.size() == 1 && prose;
        }
        if (name == null || idsAreUsual) {
            return texts.size() <= 1
                    || (texts.size() == 2 && (name == null || row.value(columns.of(Property.ID)) != null))
                    || prose;
        }
        return texts.size() <= 1
                ? prose || Headings.AREA.isIn(Vocabulary.words(name))
                : texts.get(0).endsWith(":") || REMARK.isAllOf(Vocabulary.words(texts.get(0)));
    }

    /** Not a label or a note that merely stands in the column of ids. */
    private boolean hasOwnId(Row row) {
        String id = row.text(columns.of(Property.ID));
        if (id == null) {
            return row.featureId() != null;
        }
        boolean wordy = id.indexOf(' ') >= 0 || !hasDigit(id);
        return !wordy
                || (!(idsHaveDigits && (!hasDigit(id) || texts(row).count() == 1))
                        && !TOTAL.isIn(Vocabulary.words(id)));
    }

    /** The words that might label a row. Where it has coordinates, only those that stand first or name it. */
    private Stream<String> labels(int index) {
        Row row = rows.get(index);
        Stream<String> texts = placed.get(index)
                ? IntStream.of(0, columns.of(Property.ID), columns.of(Property.NAME))
                        .distinct()
                        .mapToObj(row::text)
                        .filter(Objects::nonNull)
                : texts(row);
        return texts.filter(text -> text.length() < 80 && text.chars().anyMatch(Character::isLetter))
                .map(Vocabulary::words);
    }

    private Stream<String> texts(Row row) {
        return IntStream.range(0, table.columns().size())
                .filter(column -> !row.repeats(column))
                .mapToObj(row::text)
                .filter(Objects::nonNull);
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }
}
