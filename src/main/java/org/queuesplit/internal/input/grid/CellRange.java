package org.queuesplit.internal.input.grid;

/** A rectangle of cells, counted from 0, with both ends included. */
public record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    public static CellRange cell(int row, int column) {
        return new CellRange(row, row, column, column);
    }
}
