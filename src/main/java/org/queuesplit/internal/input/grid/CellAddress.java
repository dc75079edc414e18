package org.queuesplit.internal.input.grid;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellReference;

/** A cell, counted from 0. */
public record CellAddress(String sheet, int row, int column) {
    static CellAddress of(Cell cell) {
        return new CellAddress(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
    }

    public org.apache.poi.ss.util.CellAddress address() {
        return new org.apache.poi.ss.util.CellAddress(row, column);
    }

    /** Returns the cell as Excel writes it, such as {@code Plan!B7}. */
    @Override
    public String toString() {
        return new CellReference(sheet, row, column, false, false).formatAsString();
    }
}
