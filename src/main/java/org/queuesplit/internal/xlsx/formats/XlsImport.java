package org.queuesplit.internal.xlsx.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.FileKind;
import org.queuesplit.internal.xlsx.file.LocalFormats;
import org.queuesplit.internal.xlsx.file.SizeLimits;
import org.queuesplit.internal.xlsx.file.UnreadableFileException;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** Copies the cells of an Excel 97 workbook, with their formulas and looks, into a new .xlsx. */
final class XlsImport {
    private final HSSFWorkbook from;
    private final XSSFWorkbook to = new XSSFWorkbook();
    private final Map<Short, CellStyle> styles = new HashMap<>();
    private int frozenFormulas;

    private XlsImport(HSSFWorkbook from) {
        this.from = from;
    }

    static WorkbookFile read(byte[] bytes) throws IOException, UnreadableFileException {
        try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            Set<String> names = files.getRoot().getEntryNames().stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
            if (names.contains("encryptedpackage")) {
                throw locked();
            }
            if (!names.contains("workbook") && !names.contains("book")) {
                throw new UnreadableFileException(
                        "This is an Office document, but not an Excel workbook. Save the plan as an Excel Workbook (.xlsx).");
            }
            SizeLimits.checkHeap(8L * bytes.length, 1);
            return new XlsImport(new HSSFWorkbook(files)).copy();
        } catch (EncryptedDocumentException e) {
            throw locked();
        } catch (OldExcelFormatException e) {
            throw tooOld();
        }
    }

    static UnreadableFileException tooOld() {
        return new UnreadableFileException(
                "This workbook is from Excel 95 or earlier. " + UnreadableFileException.SAVE_AS);
    }

    private static UnreadableFileException locked() {
        return new UnreadableFileException(
                "The workbook is password-protected. In Excel, remove the password under File, Info, Protect Workbook, and save a copy.");
    }

    private WorkbookFile copy() throws UnreadableFileException {
        long cells = 0;
        for (Sheet sheet : from) {
            for (Row row : sheet) {
                cells += row.getPhysicalNumberOfCells();
            }
            SizeLimits.checkHeap(cells * SizeLimits.BYTES_PER_CELL, sheet.getPhysicalNumberOfRows());
            to.createSheet(sheet.getSheetName());
        }
        to.getCTWorkbook()
                .getWorkbookPr()
                .setDate1904(from.getInternalWorkbook().isUsing1904DateWindowing());
        from.getAllNames().forEach(this::copy);
        for (int i = 0; i < from.getNumberOfSheets(); i++) {
            copy(from.getSheetAt(i), to.getSheetAt(i));
            to.setSheetVisibility(i, from.getSheetVisibility(i));
        }
        return new WorkbookFile(
                to,
                FileKind.XLS,
                false,
                frozenFormulas == 0
                        ? List.of()
                        : List.of("The saved values stand in for " + EnglishText.count(frozenFormulas, "formula")
                                + " that could not be copied from the .xls file."));
    }

    private void copy(HSSFName name) {
        if (name.isFunctionName() || name.isDeleted() || name.getNameName().matches("Print_.*|_.*")) {
            return;
        }
        XSSFName copy = to.createName();
        try {
            copy.setSheetIndex(name.getSheetIndex());
            copy.setNameName(name.getNameName());
            copy.setRefersToFormula(local(name.getRefersToFormula()));
        } catch (RuntimeException e) {
            // Formulas that use the name then fail to copy, and are counted there.
            to.removeName(copy);
        }
    }

    private void copy(HSSFSheet sheet, XSSFSheet copy) {
        int columns = 0;
        for (Row row : sheet) {
            Row rowCopy = copy.createRow(row.getRowNum());
            if (row.getZeroHeight()) {
                rowCopy.setZeroHeight(true);
            }
            for (Cell cell : row) {
                copy(cell, rowCopy.createCell(cell.getColumnIndex()));
            }
            columns = Math.max(columns, row.getLastCellNum());
        }
        for (int column = 0; column < columns; column++) {
            copy.setColumnWidth(column, Math.min(255 * 256, sheet.getColumnWidth(column)));
            copy.setColumnHidden(column, sheet.isColumnHidden(column));
        }
        sheet.getMergedRegions().stream()
                .filter(region -> region.getNumberOfCells() > 1)
                .forEach(copy::addMergedRegionUnsafe);
    }

    private void copy(Cell cell, Cell copy) {
        copy.setCellStyle(
                styles.computeIfAbsent(cell.getCellStyle().getIndex(), index -> copy(from.getCellStyleAt(index))));
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA) {
            type = cell.getCachedFormulaResultType();
            try {
                if (cell.isPartOfArrayFormulaGroup()) {
                    frozenFormulas++;
                } else {
                    copy.setCellFormula(local(cell.getCellFormula()));
                }
            } catch (RuntimeException e) {
                frozenFormulas++;
            }
        }
        switch (type) {
            case NUMERIC -> copy.setCellValue(cell.getNumericCellValue());
            case STRING -> copy.setCellValue(CellText.escape(cell.getStringCellValue()));
            case BOOLEAN -> copy.setCellValue(cell.getBooleanCellValue());
            case ERROR -> copy.setCellErrorValue(cell.getErrorCellValue());
            default -> {}
        }
    }

    private static String local(String formula) {
        if (formula.contains("[")) {
            throw new IllegalArgumentException("A link to another workbook");
        }
        return formula;
    }

    private CellStyle copy(HSSFCellStyle style) {
        HSSFFont font = style.getFont(from);
        // POI writes a font's parts in the order in which they are set, and the schema wants this one.
        XSSFFont fontCopy = new XSSFFont(CTFont.Factory.newInstance());
        fontCopy.setBold(font.getBold());
        fontCopy.setItalic(font.getItalic());
        fontCopy.setStrikeout(font.getStrikeout());
        fontCopy.setFontHeight(font.getFontHeight());
        fontCopy.setColor(font.getColor());
        fontCopy.setFontName(font.getFontName());
        fontCopy.registerTo(to.getStylesSource());
        CellStyle copy = to.createCellStyle();
        copy.setFont(fontCopy);
        String pattern = style.getDataFormatString();
        copy.setDataFormat(
                LocalFormats.isLocal(style.getDataFormat(), pattern)
                        ? style.getDataFormat()
                        : to.createDataFormat().getFormat(Objects.requireNonNullElse(pattern, "General")));
        copy.setAlignment(style.getAlignment());
        copy.setVerticalAlignment(style.getVerticalAlignment());
        copy.setWrapText(style.getWrapText());
        copy.setBorderTop(style.getBorderTop());
        copy.setBorderBottom(style.getBorderBottom());
        copy.setBorderLeft(style.getBorderLeft());
        copy.setBorderRight(style.getBorderRight());
        if (style.getFillPattern() != FillPatternType.NO_FILL) {
            copy.setFillForegroundColor(style.getFillForegroundColor());
            copy.setFillPattern(style.getFillPattern());
        }
        return copy;
    }
}
