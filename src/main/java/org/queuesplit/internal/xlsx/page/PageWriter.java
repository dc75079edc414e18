package org.queuesplit.internal.xlsx.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTPageMargins;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheetView;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.ActiveSheet;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.WhatIfNames;
import org.queuesplit.internal.xlsx.record.CellRows;
import org.queuesplit.internal.xlsx.record.ObjectFingerprints;
import org.queuesplit.internal.xlsx.renewal.PageOutline;

/** Puts pages into a workbook, each on a new sheet or on the emptied sheet of its name. */
public final class PageWriter {
    private final WorkbookFile book;
    private final StyleCache styles;
    private final Map<XSSFCell, PageCell> formulas = new LinkedHashMap<>();

    PageWriter(WorkbookFile book, StyleCache styles) {
        this.book = book;
        this.styles = styles;
    }

    /** Returns a new workbook of the pages, which opens on the first. */
    public static byte[] newWorkbook(List<Page> pages, Optional<WhatIfNames> names) throws IOException {
        WorkbookFile book = WorkbookFile.blank();
        PageWriter writer = new PageWriter(book, new StyleCache(book.workbook()));
        pages.forEach(page -> writer.write(page, !page.hasFormulas));
        names.ifPresent(each -> each.define(book.workbook()));
        ActiveSheet.open(book.workbook(), pages.get(0).name());
        return book.save();
    }

    /** Writes a page. POI holds the cells of a calculable one, so that it can calculate formulas that refer to them. */
    void write(Page page, boolean calculable) {
        XSSFSheet known = book.workbook().getSheet(page.name());
        XSSFSheet sheet = known != null ? known : book.workbook().createSheet(page.name());
        if (calculable || sheet.getPhysicalNumberOfRows() > 0) {
            writeCells(page, sheet);
        } else {
            book.appendRows(sheet, new PageXmlWriter(page, styles));
            sheet.setDimensionOverride(
                    new CellRangeAddress(0, Math.max(0, page.nextRow() - 1), 0, page.columnCount() - 1));
        }
        page.merges.forEach(sheet::addMergedRegionUnsafe);
        page.links.forEach(link -> link(link, sheet));
        page.rules.forEach(rule -> validate(rule, sheet));
        view(page, sheet);
        if (page.visibility != SheetVisibility.VISIBLE) {
            book.workbook().setSheetVisibility(book.workbook().getSheetIndex(sheet), page.visibility);
        }
        print(page, sheet);
        DrawingWriter.addCharts(page, sheet);
    }

    static PageOutline outline(Page page) {
        return new PageOutline(
                page.name(),
                new CellRows(page.rows()),
                page.charts.stream()
                        .map(placed -> ChartPlace.of(placed, page).cells())
                        .toList());
    }

    /** Returns those of a page's charts, validations and links. */
    static int[] objectFingerprints(Page page) {
        return Stream.of(
                        page.charts.stream()
                                .flatMapToInt(placed -> ObjectFingerprints.ofChart(
                                        placed.chart().title(),
                                        placed.chart().series().size(),
                                        ChartPlace.of(placed, page).cells())),
                        page.rules.stream().mapToInt(rule -> ObjectFingerprints.ofValidation(rule.message())),
                        page.links.stream()
                                .mapToInt(link -> ObjectFingerprints.ofLink(
                                        String.valueOf(requireNonNull(page.get(link.row(), link.column()))
                                                .text()))))
                .flatMapToInt(each -> each)
                .toArray();
    }

    /** Turns values into their formulas. Until then, POI takes them as they are, and does not miscalculate them. */
    void addFormulas() {
        formulas.forEach((cell, content) -> {
            cell.getCTCell().addNewF().setStringValue(content.formula());
            if (content.text() != null) {
                cell.getCTCell().setT(STCellType.STR);
                cell.getCTCell().setV(CellText.escape(content.text()));
            }
        });
    }

    private void writeCells(Page page, XSSFSheet sheet) {

        for (int row = 0; row < page.nextRow(); row++) {
            XSSFRow cells = sheet.getRow(row) != null ? sheet.getRow(row) : sheet.createRow(row);
            cells.setHeightInPoints((float) page.height(row));
            if (cells.getZeroHeight()) {
                cells.setZeroHeight(false);
            }
            for (int column = 0; column < page.rows().get(row).size(); column++) {
                PageCell content = page.get(row, column);
                if (content != null && cells.getCell(column) == null) {
                    XSSFCell cell = cells.createCell(column);
                    content.writeTo(cell, styles);
                    if (!content.formula().isEmpty()) {
                        formulas.put(cell, content);
                    }
                }
            }
        }
    }

    private void link(Page.Link link, XSSFSheet sheet) {
        XSSFHyperlink hyperlink = book.workbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        hyperlink.setAddress(link.target());
        hyperlink.setCellReference(new CellAddress(link.row(), link.column()).formatAsString());
        sheet.addHyperlink(hyperlink);
    }

    private static void validate(ValidationRule rule, XSSFSheet sheet) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        CellRange range = rule.cells();
        CellRangeAddressList cells =
                new CellRangeAddressList(range.firstRow(), range.lastRow(), range.firstColumn(), range.lastColumn());
        DataValidation validation = helper.createValidation(constraint(rule.constraint(), helper), cells);
        validation.setErrorStyle(rule.isStrict() ? DataValidation.ErrorStyle.STOP : DataValidation.ErrorStyle.WARNING);
        validation.createErrorBox(rule.title(), rule.message());
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }

    private static DataValidationConstraint constraint(
            ValidationRule.Constraint constraint, DataValidationHelper helper) {
        if (constraint instanceof ValidationRule.OneOf list) {
            return helper.createExplicitListConstraint(list.choices().toArray(String[]::new));
        }
        if (constraint instanceof ValidationRule.NotNegative) {
            return helper.createDecimalConstraint(OperatorType.GREATER_OR_EQUAL, "0", null);
        }
        return helper.createCustomConstraint(((ValidationRule.Satisfies) constraint).formula());
    }

    private static void view(Page page, XSSFSheet sheet) {
        for (int column = 0; column < page.widths().length; column++) {
            sheet.setColumnWidth(column, (int) (256 * page.widths()[column]));
            if (sheet.isColumnHidden(column)) {
                sheet.setColumnHidden(column, false);
            }
        }
        sheet.setDisplayGridlines(false);
        CTSheetView view = sheet.getCTWorksheet().getSheetViews().getSheetViewArray(0);
        if (view.isSetTopLeftCell()) {
            view.unsetTopLeftCell();
        }
        sheet.createFreezePane(0, page.frozenRows);
    }

    private static void print(Page page, XSSFSheet sheet) {
        printOnePageWide(sheet, page.isLandscape());
        sheet.getPrintSetup().setFitHeight((short) (page.isOnOnePage ? 1 : 0));
        for (PageMargin margin : List.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)) {
            sheet.setMargin(margin, 0.5);
        }
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight("Page &P of &N");
        page.breaks.forEach(row -> sheet.setRowBreak(row - 1));
        page.repeatedRow.ifPresent(row -> sheet.setRepeatingRows(new CellRangeAddress(row, row, -1, -1)));
    }

    static void printOnePageWide(XSSFSheet sheet, boolean landscape) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitWidth((short) 1);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(landscape);
        // POI has just added margins, if there were none, but without the values that the schema requires.
        CTPageMargins margins = sheet.getCTWorksheet().getPageMargins();
        if (margins != null && margins.xgetLeft() == null) {
            sheet.getCTWorksheet().unsetPageMargins();
        }
    }
}
