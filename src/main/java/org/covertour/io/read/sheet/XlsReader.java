package org.covertour.io.read.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.covertour.io.read.Faults;
import org.covertour.io.read.Format;
import org.covertour.io.read.InputFile;
import org.covertour.io.read.Layer;
import org.covertour.io.read.Reading;
import org.covertour.model.fault.Message;
import org.jspecify.annotations.Nullable;

/** Reads a workbook of Excel 97 to 2003 with Apache POI. A formula counts as the value last saved with it. */
public final class XlsReader {
    /** POI holds the whole workbook, with two objects or more for each cell. */
    private static final int MEMORY_PER_FILE_BYTE = 12;

    private XlsReader() {}

    public static List<Layer> layers(InputFile file, Reading reading) throws IOException {
        reading.budget().addMemory(file.name(), MEMORY_PER_FILE_BYTE * Files.size(file.path()));
        HSSFWorkbook book = open(file);
        List<Worksheet> sheets = new ArrayList<>();
        for (int index = 0; index < book.getNumberOfSheets(); index++) {
            Sheet sheet = book.getSheetAt(index);
            if (book.getSheetVisibility(index) == SheetVisibility.VISIBLE) {
                sheets.add(new Worksheet(sheet.getSheetName(), into -> read(file.name(), sheet, into)));
            }
        }
        return Workbooks.layers(file, Format.XLS, sheets, reading);
    }

    private static HSSFWorkbook open(InputFile file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path());
                POIFSFileSystem container = new POIFSFileSystem(in)) {
            return new HSSFWorkbook(container.getRoot(), false);
        } catch (EncryptedDocumentException e) {
            throw Faults.refusal(
                    file.name(), Message.of("workbook-locked", "is protected by a password. Save it without one."));
        } catch (OldExcelFormatException e) {
            throw Faults.refusal(
                    file.name(),
                    Message.of("workbook-old", "is a workbook of Excel 95 or before. Save it as xlsx or CSV."));
        }
    }

    private static void read(String file, Sheet sheet, Worksheet.Cells into) {
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            into.merge(range.getFirstRow() + 1, range.getFirstColumn(), range.getLastRow() + 1, range.getLastColumn());
        }
        for (Row row : sheet) {
            List<@Nullable Object> cells = new ArrayList<>();
            row.forEach(cell -> Workbooks.put(file, cells, cell.getColumnIndex(), value(cell)));
            into.add(row.getRowNum() + 1, cells);
        }
    }

    private static @Nullable Object value(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                Workbooks.number(
                        BigDecimal.valueOf(cell.getNumericCellValue()),
                        cell.getCellStyle().getDataFormatString());
            case STRING -> cell.getStringCellValue().replace("\r\n", "\n");
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> null;
        };
    }
}
