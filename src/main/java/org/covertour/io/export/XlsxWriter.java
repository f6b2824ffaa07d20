package org.covertour.io.export;

import static org.covertour.io.export.ExportTable.ALLOCATION;
import static org.covertour.io.export.ExportTable.BUDGET;
import static org.covertour.io.export.ExportTable.CHANGES;
import static org.covertour.io.export.ExportTable.DAYS;
import static org.covertour.io.export.ExportTable.ROUTES;
import static org.covertour.io.export.ExportTable.SESSIONS;
import static org.covertour.io.export.ExportTable.STOPS;
import static org.covertour.io.export.ExportTable.SUMMARY;
import static org.covertour.io.export.ExportTable.VILLAGES;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.covertour.io.language.Language;
import org.covertour.model.fault.Fault;
import org.covertour.model.fault.LimitException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A workbook with a sheet for each table. Text goes into text cells, which no spreadsheet evaluates or reformats. */
final class XlsxWriter {
    private static final int ROWS_IN_MEMORY = 2000;
    private static final int LONGEST_CELL = 32_767;

    private static final Pattern WORDY = Pattern.compile("(?i).*names?|dates|note");

    /** Columns of small numbers, which would read as 0 if they were rounded. */
    private static final Pattern FINE = Pattern.compile("(?i).*(chance|weight)|score|bound|gap|longitude|latitude|x|y");

    private static final Pattern WHOLE = Pattern.compile("(?i).*(people|population|minutes)|capacity");

    private XlsxWriter() {}

    /** @param language null for keys in place of words, which programs can rely on */
    static void write(ExportedPlans selection, @Nullable Language language, OutputStream out) throws IOException {
        PlanTables tables = new PlanTables(selection, Objects.requireNonNullElse(language, Language.EN));
        WorkbookWords words = language == null ? null : new WorkbookWords(selection, language);
        // Programs may read the first sheet of a plan with no fleet, which has always been the summary.
        List<Table<?>> sheets =
                tables.used(SESSIONS, VILLAGES, BUDGET, CHANGES, DAYS, SUMMARY, ROUTES, STOPS, ALLOCATION);
        sheets.forEach(XlsxWriter::checkSize);
        Workbook workbook = new Workbook(out, "Covertour", "1.0");
        for (Table<?> table : sheets) {
            writeSheet(
                    table.flat(selection.district().onEarth()),
                    workbook.newWorksheet(words == null ? table.name() : words.sheet(table.name())),
                    words);
        }
        workbook.finish();
    }

    private static void checkSize(Table<?> table) {
        if (table.size() >= Worksheet.MAX_ROWS) {
            String message = String.format(
                    Locale.ROOT,
                    "the %s would take %,d rows, and a sheet holds %,d. Export one plan at a time, or as csv or gpkg.",
                    table.name(),
                    table.size(),
                    Worksheet.MAX_ROWS - 1);
            throw new LimitException(Fault.inSetting("format", "xlsx", message));
        }
    }

    private static void writeHead(Table<?> table, Worksheet sheet, @Nullable WorkbookWords words) {
        int last = table.columns().size() - 1;
        for (int column = 0; column <= last; column++) {
            String key = table.columns().get(column).name();
            String heading = words == null ? key : words.heading(table.name(), key);
            sheet.value(0, column, heading);
            sheet.width(column, WORDY.matcher(key).matches() ? 32 : Math.max(12, heading.length() + 4));
        }
        sheet.range(0, 0, 0, last).style().bold().set();
        sheet.freezePane(0, 1);
        if (words != null) {
            sheet.setAutoFilter(0, 0, last);
        }
    }

    private static void writeSheet(Table<?> table, Worksheet sheet, @Nullable WorkbookWords words) throws IOException {
        writeHead(table, sheet, words);
        int columns = table.columns().size();
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < columns; column++) {
                Object cell = table.cell(row, column);
                String key = table.columns().get(column).name();
                if (cell instanceof String given) {
                    String text = words == null ? given : words.cell(key, given);
                    sheet.value(row + 1, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
                } else if (cell instanceof Number number) {
                    sheet.value(row + 1, column, number);
                    if (words != null
                            && cell instanceof Double real
                            && !FINE.matcher(key).matches()) {
                        sheet.style(row + 1, column)
                                .format(WHOLE.matcher(key).matches() || Math.abs(real) >= 100 ? "#,##0" : "0.0")
                                .set();
                    }
                } else if (cell instanceof Boolean flag) {
                    sheet.value(row + 1, column, flag);
                } else if (cell instanceof LocalDate date) {
                    sheet.value(row + 1, column, date);
                    sheet.style(row + 1, column)
                            .format(words == null ? "yyyy-mm-dd" : words.dateFormat())
                            .set();
                }
            }
            if ((row + 1) % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        }
        if (words != null && table.name().equals(SUMMARY.key())) {
            sheet.value(table.size() + 2, 0, words.credit());
        }
        sheet.finish();
    }
}
