package org.queuesplit.internal.xlsx.formula;

import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;

/** A sheet's Excel tables. */
public final class ExcelTables {
    private ExcelTables() {}

    public static CellRange range(XSSFTable table) {
        return new CellRange(
                table.getStartRowIndex(), table.getEndRowIndex(), table.getStartColIndex(), table.getEndColIndex());
    }

    public static Optional<XSSFTable> around(XSSFSheet sheet, CellAddress cell) {
        return sheet.getTables().stream()
                .filter(table -> range(table).contains(cell.row(), cell.column()))
                .findFirst();
    }

    /** Returns whether a table names a column by the cell. Excel would call the file damaged without its text. */
    public static boolean isHeader(XSSFCell cell) {
        return cell.getSheet().getTables().stream()
                .anyMatch(table -> table.getHeaderRowCount() > 0
                        && table.getStartRowIndex() == cell.getRowIndex()
                        && range(table).contains(cell.getRowIndex(), cell.getColumnIndex()));
    }

    public static Stream<XSSFTable> all(XSSFWorkbook workbook) {
        return StreamSupport.stream(workbook.spliterator(), false)
                .flatMap(sheet -> ((XSSFSheet) sheet).getTables().stream());
    }

    /** Returns the name by which formulas refer to it. */
    public static String name(XSSFTable table) {
        return String.valueOf(table.getDisplayName());
    }

    /** Returns its cells without the header and the totals. */
    public static CellRange body(XSSFTable table) {
        CellRange all = range(table);
        return new CellRange(
                all.firstRow() + table.getHeaderRowCount(),
                all.lastRow() - table.getTotalsRowCount(),
                all.firstColumn(),
                all.lastColumn());
    }
}
