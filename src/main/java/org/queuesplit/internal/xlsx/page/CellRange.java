package org.queuesplit.internal.xlsx.page;

/** A rectangle of cells on a page, counted from 0. */
public record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    public static CellRange cell(int row, int column) {
        return new CellRange(row, row, column, column);
    }

    /** Returns a column's letters, such as "AB". */
    public static String columnName(int column) {
        return column < 26
                ? String.valueOf((char) ('A' + column))
                : columnName(column / 26 - 1) + columnName(column % 26);
    }
}
