package org.queuesplit.internal.input;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;

/** A cell, counted from 0. */
public record Place(String sheet, int row, int column) {
    static Place of(Cell cell) {
        return new Place(cell.getSheet().getSheetName(), cell.getRowIndex(), cell.getColumnIndex());
    }

    public CellAddress address() {
        return new CellAddress(row, column);
    }

    /** Returns the cell as Excel writes it, such as {@code Plan!B7}. */
    @Override
    public String toString() {
        return new CellReference(sheet, row, column, false, false).formatAsString();
    }
}
