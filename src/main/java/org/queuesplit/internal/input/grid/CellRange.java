package org.queuesplit.internal.input.grid;

/** A rectangle of cells, counted from 0, with both ends included. */
public record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    public static CellRange cell(int row, int column) {
        return new CellRange(row, row, column, column);
    }

    public boolean contains(int row, int column) {
        return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }

    public boolean overlaps(CellRange other) {
        return firstRow <= other.lastRow
                && other.firstRow <= lastRow
                && firstColumn <= other.lastColumn
                && other.firstColumn <= lastColumn;
    }

    public boolean isCell() {
        return firstRow == lastRow && firstColumn == lastColumn;
    }

    /** Returns it with rows and columns swapped. */
    public CellRange transposed() {
        return new CellRange(firstColumn, lastColumn, firstRow, lastRow);
    }

    /** Returns it as Excel writes it, such as {@code B7} or {@code B7:C9}. */
    @Override
    public String toString() {
        String first = CellAddress.letters(firstColumn) + (firstRow + 1);
        return isCell() ? first : first + ":" + CellAddress.letters(lastColumn) + (lastRow + 1);
    }
}
