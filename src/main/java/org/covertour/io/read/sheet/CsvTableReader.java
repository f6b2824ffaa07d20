package org.covertour.io.read.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.covertour.io.read.Faults;
import org.covertour.io.read.FeatureTable;
import org.covertour.io.read.Format;
import org.covertour.io.read.InputPlace;
import org.covertour.io.read.ReadBudget;
import org.covertour.io.read.ReadLimits;
import org.covertour.io.read.Reading;
import org.covertour.model.fault.Message;

/** Reads delimited text. The separator is the one that splits the first lines most evenly. */
public final class CsvTableReader {
    /** On a tie the earlier wins: a comma between semicolons is likelier a decimal comma than the other way round. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SAMPLE_LENGTH = 65_536;
    private static final String EXCEL_HINT = "sep=";
    private static final String TOO_WIDE = "surpassed the maximum limit";

    /** GeoNames quotes nothing, so a quotation mark in a name is text. */
    private static final Pattern GEONAMES_LINE =
            Pattern.compile("\\d+(\\t[^\\t\\n]*+){5}\\t[A-Z]\\t[A-Z0-9]*\\t[A-Z]{2}\\t");

    private CsvTableReader() {}

    public static FeatureTable read(String file, Reader text, Reading reading) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String sample = sample(buffered);
        boolean hinted = sample.startsWith(EXCEL_HINT)
                && sample.length() > EXCEL_HINT.length()
                && SEPARATORS.indexOf(sample.charAt(EXCEL_HINT.length())) >= 0;
        boolean geoNames = GEONAMES_LINE.matcher(sample).lookingAt();
        char separator = geoNames ? '\t' : hinted ? sample.charAt(EXCEL_HINT.length()) : separator(sample);
        int longest = reading.budget().textLength();
        CsvRecordHandler handler = CsvRecordHandler.of(limits ->
                limits.maxFields(ReadLimits.COLUMNS).maxFieldSize(longest).maxRecordSize(longest));
        SheetBuilder sheet = new SheetBuilder(file, reading);
        int line = 0;
        try (CsvReader<CsvRecord> records = builder(separator)
                .quoteCharacter(geoNames ? '\uffff' : '"')
                .allowUnclosedQuote(false)
                .maxBufferSize(longest)
                .build(handler, buffered)) {
            for (CsvRecord record : records) {
                line++;
                if (line > 1 || !hinted) {
                    sheet.add(line, record.getFields());
                }
            }
        } catch (CsvParseException e) {
            throw explain(e, InputPlace.of(file).atRow(line + 1L), file, reading.budget());
        }
        return sheet.build(Format.CSV, separator == ';');
    }

    private static RuntimeException explain(CsvParseException e, InputPlace place, String file, ReadBudget budget) {
        String cause = cause(e);
        if (cause.contains(TOO_WIDE)) {
            return ReadBudget.tooWide(file);
        }
        if (cause.contains("after closing quote")) {
            return Faults.refusal(
                    place,
                    "bad-quotes",
                    Message.of(
                            "bad-quotes.text",
                            "text follows a closing quotation mark. Put the whole value between quotation marks, and write those inside it twice."));
        }
        return cause.contains("size") || cause.contains("length")
                ? budget.textTooLong(file)
                : Faults.refusal(
                        place,
                        "bad-quotes",
                        Message.of(
                                "bad-quotes.open",
                                "a quotation mark is never closed. Close it, or write it twice if it is text."));
    }

    private static String cause(CsvParseException e) {
        return String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
    }

    private static String sample(BufferedReader text) throws IOException {
        char[] start = new char[SAMPLE_LENGTH];
        text.mark(SAMPLE_LENGTH + 1);
        int length = Math.max(0, text.read(start));
        text.reset();
        return new String(start, 0, length);
    }

    private static char separator(String sample) {
        char best = ',';
        int bestEvenness = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            int evenness = evenness(sample, SEPARATORS.charAt(i));
            if (evenness > bestEvenness) {
                best = SEPARATORS.charAt(i);
                bestEvenness = evenness;
            }
        }
        return best;
    }

    /** The most lines that it splits into the same number of values, plus the lines that it splits at all. */
    private static int evenness(String sample, char separator) {
        Map<Integer, Integer> linesByWidth = new HashMap<>();
        try {
            builder(separator).skipEmptyLines(true).ofCsvRecord(sample).stream()
                    .limit(SheetBuilder.LINES_SEARCHED)
                    .filter(record -> record.getFieldCount() > 1)
                    .forEach(record -> linesByWidth.merge(record.getFieldCount(), 1, Integer::sum));
        } catch (CsvParseException e) {
            // The lines before the one that this separator cannot split still count.
            if (cause(e).contains(TOO_WIDE)) {
                return Integer.MAX_VALUE;
            }
        }
        return linesByWidth.values().stream().reduce(0, Math::max)
                + linesByWidth.values().stream().reduce(0, Integer::sum);
    }

    /** Empty lines are kept, so that rows are counted as a spreadsheet shows them. */
    private static CsvReader.CsvReaderBuilder builder(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true);
    }
}
