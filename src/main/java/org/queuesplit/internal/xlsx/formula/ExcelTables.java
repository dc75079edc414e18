package org.queuesplit.internal.xlsx.formula;

import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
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
}
