package org.queuesplit.internal.xlsx.renewal;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.wording.Product;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.SheetRanges;
import org.queuesplit.internal.xlsx.formula.DefinedNames;
import org.queuesplit.internal.xlsx.formula.ExcelTables;
import org.queuesplit.internal.xlsx.ownership.OwnFontColour;
import org.queuesplit.internal.xlsx.ownership.OwnSheet;
import org.queuesplit.internal.xlsx.ownership.OwnSheets;
import org.queuesplit.internal.xlsx.record.CellContent;
import org.queuesplit.internal.xlsx.record.CellRows;
import org.queuesplit.internal.xlsx.record.SavedCell;

/** Makes sure that a sheet which stays without being renewed does not look current. */
final class OutdatedSheet {
    private static final int GREY = 0x9AA5AF;

    private final OwnSheet own;
    private final XSSFSheet sheet;

    OutdatedSheet(OwnSheet own) {
        this.own = own;
        sheet = own.sheet();
    }

    /** Renames it and greys our figures, which become plain values. An empty sheet takes its place if it has a successor. */
    void setAside(String oldName, boolean hasSuccessor) {
        XSSFWorkbook workbook = sheet.getWorkbook();
        String name = own.name();
        int index = workbook.getSheetIndex(sheet);
        Map<Long, Long> faded = new HashMap<>();
        for (XSSFCell cell : own.cells()) {
            freeze(cell);
            cell.getCTCell()
                    .setS(faded.computeIfAbsent(
                            cell.getCTCell().getS(), style -> recoloured(style, OwnFontColour.MUTED)));
        }
        topLines(
                        "Old result, no longer current",
                        " and set aside with your changes."
                                + (hasSuccessor ? " Sheet " + quote(name) + " has the current result." : ""))
                .forEach(cell ->
                        cell.getCTCell().setS(recoloured(cell.getCTCell().getS(), OwnFontColour.ALERT)));
        sheet.setTabColor(colour(GREY));
        workbook.getAllNames().stream()
                .filter(each ->
                        each.getSheetIndex() == index && each.getNameName().startsWith("_xlnm."))
                .forEach(each -> DefinedNames.change(each, reference -> reference.on(oldName)));
        // POI's own renaming would send every reference after the sheet.
        workbook.getCTWorkbook().getSheets().getSheetArray(index).setName(oldName);
        workbook.setSheetOrder(oldName, workbook.getNumberOfSheets() - 1);
        if (hasSuccessor) {
            workbook.createSheet(name);
            workbook.setSheetOrder(name, index);
        }
    }

    /** Puts dashes for its figures. The labels stay, so that references can follow them to the next result. Returns our cells. */
    CellRows clearFigures() {
        FigureLabels labels = new FigureLabels(own.content());
        Set<XSSFCell> cells = new LinkedHashSet<>(own.cells());
        cells.forEach(this::freeze);
        List<XSSFCell> top = topLines(
                "No result",
                ". The last run left nothing for this sheet. It stays because you have added to it or refer to it.");
        cells.addAll(top);
        for (XSSFCell cell : own.cells()) {
            if (!top.contains(cell)
                    && !labels.isLabel(cell.getRowIndex(), cell.getColumnIndex())
                    && !ExcelTables.isHeader(cell)) {
                set(cell, CellContent.NONE);
            }
        }
        return CellRows.of(cells, own.formulas());
    }

    private void freeze(XSSFCell cell) {
        if (cell.getCellType() == CellType.FORMULA) {
            own.formulas().unshare(cell);
            String text = SavedCell.of(cell).text();
            boolean isText = text != null && cell.getCachedFormulaResultType() == CellType.STRING;
            cell.removeFormula();
            if (isText) {
                set(cell, requireNonNull(text));
            }
        }
    }

    private static void set(XSSFCell cell, String text) {
        cell.setBlank();
        cell.setCellValue(CellText.escape(text));
    }

    /** Returns the title and the stamp, where they are still ours. */
    private List<XSSFCell> titleAndStamp() {
        XSSFCell stamp = OwnSheets.stamp(sheet).filter(own::owns).orElse(null);
        XSSFCell title = stamp == null ? CellText.cell(sheet, 0, 0) : OwnSheets.titleAbove(stamp);
        return Stream.of(title, stamp)
                .filter(cell -> cell != null && own.owns(cell))
                .toList();
    }

    /** Writes over the title and the stamp, or beside what the planner has put in their place. */
    private List<XSSFCell> topLines(String title, String stamp) {
        List<XSSFCell> ours = titleAndStamp();
        Predicate<XSSFCell> isStamp = cell -> CellText.of(cell).startsWith(Product.SHEET_STAMP);
        XSSFCell first = ours.stream().filter(isStamp.negate()).findFirst().orElseGet(() -> freeCell(0));
        XSSFCell second = ours.stream().filter(isStamp).findFirst().orElseGet(() -> freeCell(1));
        set(first, title);
        set(second, Product.SHEET_STAMP + " " + Product.VERSION + stamp);
        return List.of(first, second);
    }

    private XSSFCell freeCell(int row) {
        List<CellRange> taken = Stream.of(
                        SheetRanges.merged(sheet),
                        SheetRanges.tables(sheet),
                        own.formulas().arrays())
                .flatMap(List::stream)
                .toList();
        int column = IntStream.range(0, CellAddress.LAST_COLUMN)
                .filter(each -> !CellText.isFilled(CellText.cell(sheet, row, each))
                        && taken.stream().noneMatch(range -> range.contains(row, each)))
                .findFirst()
                .orElse(CellAddress.LAST_COLUMN);
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }

    /** Returns a style like another, in a font colour and with no fill. */
    private long recoloured(long style, OwnFontColour colour) {
        StylesTable styles = sheet.getWorkbook().getStylesSource();
        if (styles.getNumCellStyles() >= SpreadsheetVersion.EXCEL2007.getMaxCellStyles()) {
            return style;
        }
        CTXf xf = (CTXf) styles.getCellXfAt((int) style).copy();
        XSSFFont font = new XSSFFont(
                (CTFont) styles.getFontAt((int) xf.getFontId()).getCTFont().copy());
        font.setColor(colour(colour.rgb()));
        xf.setFontId(styles.putFont(font));
        xf.setFillId(0);
        xf.setApplyFont(true);
        return styles.putCellXf(xf) - 1L;
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(
                ByteBuffer.allocate(Integer.BYTES).putInt(0xFF000000 | rgb).array());
    }
}
