package org.queuesplit.internal.xlsx.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.formula.FormulaReferences;
import org.queuesplit.internal.xlsx.formula.FormulaReferences.Operand;

/** Finds the formulas for which POI gives a wrong value and no error, and those that read them. */
final class DoubtfulFormulas {
    /** POI compares a criterion such as ">80%" or "<08:00" as text, and does not work out an array inside LOOKUP. */
    static final Pattern WRONG = Pattern.compile(
            "(COUNT|SUM|AVERAGE|MAX|MIN)IFS?\\(.*\"([<>]=? *([$€£]|[\\d.]+[%/:,-])|=?[\\d.]*%\")|\\bLOOKUP\\([^,]*,[^,]*[/=]");

    /** Those, and what it gets wrong only at times: functions of arrays. A random number is no use either. */
    static final Pattern UNSURE = Pattern.compile(WRONG + "|SUMPRODUCT\\(.*[A-Z]\\(|\\bRAND");

    private final XSSFWorkbook workbook;
    private final Pattern pattern;
    private final FormulaReferences references;

    /** The cells and operands that are known to reach none. */
    private final Set<Object> clean = new HashSet<>();

    DoubtfulFormulas(XSSFWorkbook workbook, Pattern pattern) {
        this.workbook = workbook;
        this.pattern = pattern;
        references = new FormulaReferences(workbook);
    }

    /** Returns whether the cell's formula is such a one, or reads one however indirectly. */
    boolean reach(XSSFCell start) {
        Set<Object> followed = new HashSet<>();
        for (Deque<XSSFCell> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
            XSSFCell cell = pending.remove();
            if (clean.contains(cell) || !followed.add(cell)) {
                continue;
            }
            String text = FormulaCalculator.text(cell);
            if (pattern.matcher(text).find()) {
                return true;
            }
            for (Operand operand : references.of(
                    text, new CellAddress(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex()))) {
                if (!clean.contains(operand) && followed.add(operand)) {
                    addFormulas(workbook.getSheet(operand.sheet()), operand.read(), pending);
                }
            }
        }
        clean.addAll(followed);
        return false;
    }

    private static void addFormulas(@Nullable XSSFSheet sheet, CellRange range, Deque<XSSFCell> formulas) {
        for (int index = range.firstRow();
                sheet != null && index <= Math.min(range.lastRow(), sheet.getLastRowNum());
                index++) {
            XSSFRow row = sheet.getRow(index);
            for (int column = range.firstColumn();
                    row != null && column <= Math.min(range.lastColumn(), row.getLastCellNum());
                    column++) {
                XSSFCell cell = row.getCell(column);
                if (cell != null && cell.getCellType() == CellType.FORMULA) {
                    formulas.add(cell);
                }
            }
        }
    }
}
