package org.queuesplit.internal.xlsx.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.SheetNames;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.formula.CellFormulas;
import org.queuesplit.internal.xlsx.formula.FormulaText;
import org.queuesplit.internal.xlsx.formula.RangeReference;

/**
 * The hidden sheet that holds the record, an entry to a row. Cells and formulas are all that every spreadsheet program
 * keeps, and a formula's reference follows renamed sheets and inserted rows and columns.
 */
public final class RecordSheet {
    public static final String NAME = "queuesplit record";
    private static final String MARK =
            Product.SHEET_STAMP + " to tell its own cells from yours. Do not change this sheet.";
    private static final int FIRST_ENTRY = 2;
    private static final int CHUNK = 30_000;

    // The columns. The cells' fingerprints take as many as they need.
    private static final int ROLE = 0;
    private static final int PLAN = 1;
    private static final int PLACE = 2;
    private static final int SHEET = 3;
    private static final int OBJECTS = 4;
    private static final int CELLS = 5;

    private RecordSheet() {}

    public static boolean is(XSSFSheet sheet) {
        return CellText.of(CellText.cell(sheet, 0, 0)).equals(MARK);
    }

    private static Optional<XSSFSheet> find(WorkbookFile book) {
        return book.sheets().stream().filter(RecordSheet::is).findFirst();
    }

    /** Returns nothing if the workbook has no record. */
    public static Optional<List<RecordEntry>> read(WorkbookFile book) throws UnreadableFileException {
        XSSFSheet sheet = find(book).orElse(null);
        if (sheet == null) {
            return Optional.empty();
        }
        // Some programs drop the document property that gives the format.
        WorkbookFile.checkFormat(number(CellText.cell(sheet, 1, 1)));
        CellFormulas formulas = new CellFormulas(sheet);
        List<RecordEntry> entries = new ArrayList<>();
        for (Row row : sheet) {
            if (row.getRowNum() >= FIRST_ENTRY && row.getCell(PLACE) instanceof XSSFCell place) {
                Optional<RangeReference> now =
                        FormulaText.references(formulas.text(place)).stream().findFirst();
                entries.add(new RecordEntry(
                        text(row, ROLE),
                        number(row.getCell(PLAN)),
                        now.map(RangeReference::sheet).orElse(text(row, SHEET)),
                        now.map(RangeReference::range).orElse(null),
                        Arrays.stream(Fingerprint.decode(text(row, OBJECTS)))
                                .flatMapToInt(Arrays::stream)
                                .toArray(),
                        Fingerprint.decode(IntStream.range(CELLS, row.getLastCellNum())
                                .mapToObj(column -> CellText.of(row.getCell(column)))
                                .collect(joining()))));
            }
        }
        return Optional.of(entries);
    }

    private static String text(Row row, int column) {
        return CellText.of(row.getCell(column));
    }

    private static int number(@Nullable Cell cell) {
        return cell != null && cell.getCellType() == CellType.NUMERIC ? (int) cell.getNumericCellValue() : 0;
    }

    /** Replaces the record, and makes it the last sheet. */
    public static void write(WorkbookFile book, List<RecordEntry> entries) {
        XSSFWorkbook workbook = book.workbook();
        XSSFSheet sheet = find(book)
                .orElseGet(() -> workbook.createSheet(SheetNames.free(NAME, name -> workbook.getSheet(name) != null)));
        IntStream.rangeClosed(0, sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .filter(Objects::nonNull)
                .toList()
                .forEach(sheet::removeRow);
        put(sheet.createRow(0).createCell(0), MARK);
        put(sheet.createRow(1).createCell(0), "Format");
        sheet.getRow(1).createCell(1).setCellValue(WorkbookFile.FORMAT);
        for (int i = 0; i < entries.size(); i++) {
            write(entries.get(i), sheet.createRow(FIRST_ENTRY + i));
        }
        workbook.setSheetOrder(sheet.getSheetName(), workbook.getNumberOfSheets() - 1);
        workbook.setSheetVisibility(workbook.getSheetIndex(sheet), SheetVisibility.VERY_HIDDEN);
    }

    private static void write(RecordEntry entry, XSSFRow row) {
        CellRange range = requireNonNull(entry.range());
        put(row.createCell(ROLE), entry.role());
        row.createCell(PLAN).setCellValue(entry.plan());
        XSSFCell place = row.createCell(PLACE);
        place.setCellValue(range.lastRow() - range.firstRow() + 1.0);
        String area = range.lastRow() - range.firstRow() == CellAddress.LAST_ROW
                ? range.toString().replaceAll("\\d", "")
                : range.toString();
        place.getCTCell()
                .addNewF()
                .setStringValue("ROWS(" + CellAddress.quoted(entry.sheet()) + "!"
                        + area.replaceAll("[A-Z]+|\\d+", "\\$$0") + ")");
        put(row.createCell(SHEET), entry.sheet());
        put(row.createCell(OBJECTS), Fingerprint.encode(new int[][] {entry.objects()}));
        String cells = Fingerprint.encode(entry.cells());
        for (int at = 0; at < cells.length(); at += CHUNK) {
            put(row.createCell(CELLS + at / CHUNK), cells.substring(at, Math.min(cells.length(), at + CHUNK)));
        }
    }

    /** Inline, since POI never drops a shared text, and each run's record would stay in the file. */
    private static void put(XSSFCell cell, String text) {
        cell.getCTCell().setT(STCellType.INLINE_STR);
        cell.getCTCell().addNewIs().setT(CellText.escape(text));
    }
}
