package org.queuesplit.internal.xlsx.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.NamedFormats;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** The new workbook that takes the cells of an HTML or XML file. It keeps them within Excel's limits and ours. */
final class ImportedWorkbook {
    static final int MAX_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();
    static final int MAX_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();

    /** A workbook has room for 250, and the results need some. */
    private static final int MAX_FORMATS = 200;

    private static final int LONGEST_NAME = 31;
    private static final Pattern ROW_TAG = Pattern.compile("(?i)<(tr|(ss:)?row)[\\s>]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    /** As much of a cell's look as bears on its meaning. */
    record Look(String format, boolean isBold, boolean isItalic, boolean isStruck) {
        static final Look PLAIN = new Look(NamedFormats.GENERAL, false, false, false);

        Look withFormat(String pattern) {
            return new Look(pattern, isBold, isItalic, isStruck);
        }
    }

    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final Map<Look, CellStyle> styles = new HashMap<>();
    private final Set<String> formats = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long heap;
    private long rows;
    private int frozenFormulas;

    XSSFWorkbook workbook() {
        return workbook;
    }

    Set<String> warnings() {
        return warnings;
    }

    /** Counts what parsing some markup will take against the heap. */
    void reserveFor(String markup) throws UnreadableFileException {
        long nodes = markup.chars().filter(next -> next == '<' || next == '=').count();
        heap += 4L * markup.length() + nodes * SizeLimits.BYTES_PER_NODE;
        SizeLimits.checkHeap(
                heap, Math.max(1, rows + ROW_TAG.matcher(markup).results().count()));
    }

    private void reserve(long bytes) throws UnreadableFileException {
        heap += bytes;
        SizeLimits.checkHeap(heap, Math.max(1, rows));
    }

    /** Adds a sheet, under the nearest name that Excel allows. */
    XSSFSheet addSheet(String wanted) throws UnreadableFileException {
        reserve(100 * SizeLimits.BYTES_PER_CELL);
        String safe =
                WorkbookUtil.createSafeSheetName(wanted.isBlank() ? "Plan" : wanted.replaceAll("\\p{Cntrl}", " "));
        String name = safe;
        for (int copy = 2; workbook.getSheet(name) != null; copy++) {
            String suffix = " (" + copy + ")";
            name = safe.substring(0, Math.min(safe.length(), LONGEST_NAME - suffix.length())) + suffix;
        }
        XSSFSheet sheet = workbook.createSheet(name);
        sheet.setDefaultColumnWidth(14);
        return sheet;
    }

    static void checkPlace(long row, long column) throws UnreadableFileException {
        if (row >= MAX_ROWS || column >= MAX_COLUMNS) {
            throw UnreadableFileException.tooLarge("it has more rows or columns than a sheet");
        }
    }

    XSSFRow row(XSSFSheet sheet, int row) throws UnreadableFileException {
        XSSFRow found = sheet.getRow(row);
        if (found != null) {
            return found;
        }
        checkPlace(row, 0);
        rows++;
        reserve(SizeLimits.BYTES_PER_CELL);
        return sheet.createRow(row);
    }

    XSSFCell addCell(XSSFSheet sheet, int row, int column, Look look) throws UnreadableFileException {
        checkPlace(row, column);
        reserve(SizeLimits.BYTES_PER_CELL);
        if (formats.add(look.format()) && formats.size() > MAX_FORMATS) {
            throw UnreadableFileException.tooLarge("it has more than " + MAX_FORMATS + " number formats");
        }
        XSSFCell cell = row(sheet, row).createCell(column);
        if (!look.equals(Look.PLAIN)) {
            cell.setCellStyle(styles.computeIfAbsent(look, this::style));
        }
        return cell;
    }

    /** Stores text as text, whatever it looks like. */
    void setText(XSSFCell cell, String text) {
        if (text.length() > SpreadsheetVersion.EXCEL2007.getMaxTextLength()) {
            warnings.add("The text in "
                    + new CellAddress(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex())
                    + " is longer than a cell can hold, and was cut.");
        }
        cell.setCellValue(CellText.escape(text));
    }

    /** Reads a finite number as programs write it. */
    static OptionalDouble number(String text) {
        double value = text.length() < 400 && NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    static void setError(XSSFCell cell, String name) {
        try {
            cell.setCellErrorValue(name.startsWith("#") ? FormulaError.forString(name) : FormulaError.NA);
        } catch (IllegalArgumentException e) {
            cell.setCellErrorValue(FormulaError.NA);
        }
    }

    /** Merges a range, which must overlap no earlier one. POI's own method takes longer with every range. */
    void merge(XSSFSheet sheet, CellRangeAddress range) throws UnreadableFileException {
        checkPlace(range.getLastRow(), range.getLastColumn());
        if (range.getFirstRow() < range.getLastRow() || range.getFirstColumn() < range.getLastColumn()) {
            reserve(2 * SizeLimits.BYTES_PER_NODE);
            CTWorksheet xml = sheet.getCTWorksheet();
            (xml.isSetMergeCells() ? xml.getMergeCells() : xml.addNewMergeCells())
                    .addNewMergeCell()
                    .setRef(range.formatAsString());
        }
    }

    /** Notes a formula of which only the saved value is kept. */
    void countFrozenFormula() {
        frozenFormulas++;
    }

    WorkbookFile finish(FileKind kind, String source) {
        if (frozenFormulas > 0) {
            warnings.add("The saved values stand in for " + EnglishText.count(frozenFormulas, "formula")
                    + " that could not be copied from the " + source + ".");
        }
        return new WorkbookFile(workbook, kind, false, List.copyOf(warnings));
    }

    private CellStyle style(Look look) {
        // POI writes a font's parts in the order in which they are set, and the schema wants this one.
        XSSFFont font = new XSSFFont(CTFont.Factory.newInstance());
        font.setBold(look.isBold());
        font.setItalic(look.isItalic());
        font.setStrikeout(look.isStruck());
        font.setFontHeightInPoints(XSSFFont.DEFAULT_FONT_SIZE);
        font.setFontName(XSSFFont.DEFAULT_FONT_NAME);
        font.registerTo(workbook.getStylesSource());
        CellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
        return style;
    }
}
