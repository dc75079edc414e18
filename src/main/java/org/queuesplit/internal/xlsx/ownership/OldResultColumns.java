package org.queuesplit.internal.xlsx.ownership;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFTableColumn;
import org.queuesplit.internal.xlsx.file.CellText;

/** The result columns that an earlier run left on a planner's sheet. */
public final class OldResultColumns {
    /** Stands for a value that does not exist. */
    public static final String NONE = "–";

    /** So many of our labels in one line are ours even without their colour, which a text file loses. */
    private static final int UNMISTAKABLE = 8;

    private OldResultColumns() {}

    /** Returns their headers and values. Formulas, notes and numbers in the planner's own font are not among them. */
    static Set<XSSFCell> find(XSSFSheet sheet) {
        List<XSSFCell> labels = new ArrayList<>();
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (ResultHeader.of(CellText.of(cell)).isPresent()) {
                    labels.add((XSSFCell) cell);
                }
            }
        }
        Map<Integer, Long> inRow =
                labels.stream().collect(Collectors.groupingBy(Cell::getRowIndex, Collectors.counting()));
        Map<Integer, Long> inColumn =
                labels.stream().collect(Collectors.groupingBy(Cell::getColumnIndex, Collectors.counting()));
        Predicate<XSSFCell> hasOwnColour = OwnFontColour.detector();
        Set<XSSFCell> found = new LinkedHashSet<>();
        for (XSSFCell label : labels) {
            long beside = inRow.getOrDefault(label.getRowIndex(), 0L);
            long below = inColumn.getOrDefault(label.getColumnIndex(), 0L);
            if (hasOwnColour.test(label) || Math.max(beside, below) >= UNMISTAKABLE) {
                found.add(label);
                collect(label, beside >= below, hasOwnColour, found);
            }
        }
        return found;
    }

    private static void collect(XSSFCell label, boolean down, Predicate<XSSFCell> hasOwnColour, Set<XSSFCell> found) {
        XSSFSheet sheet = label.getSheet();
        int last = down
                ? sheet.getLastRowNum() - label.getRowIndex()
                : label.getRow().getLastCellNum() - label.getColumnIndex();
        boolean unbroken = !hasOwnColour.test(label);
        for (int step = 1; step <= last; step++) {
            XSSFCell cell = CellText.cell(
                    sheet, label.getRowIndex() + (down ? step : 0), label.getColumnIndex() + (down ? 0 : step));
            boolean isValue = cell != null
                    && (cell.getCellType() == CellType.NUMERIC
                            || CellText.of(cell).matches("–|[-+]?[\\d.,]+ ?%?"));
            unbroken &= isValue;
            if (cell != null && (unbroken || ((isValue || !CellText.isFilled(cell)) && hasOwnColour.test(cell)))) {
                found.add(cell);
            }
        }
    }

    /** Gives an Excel table that was stretched over our columns its headers back. Excel would call it damaged without them. */
    public static void restoreTableHeaders(XSSFSheet sheet) {
        for (XSSFTable table : sheet.getTables()) {
            int row = table.getStartRowIndex();
            int column = table.getStartColIndex();
            for (XSSFTableColumn header :
                    table.getHeaderRowCount() > 0 ? table.getColumns() : List.<XSSFTableColumn>of()) {
                if (ResultHeader.of(header.getName()).isPresent()
                        && !CellText.isFilled(CellText.cell(sheet, row, column))) {
                    CellUtil.createCell(CellUtil.getRow(row, sheet), column, header.getName());
                }
                column++;
            }
        }
    }
}
