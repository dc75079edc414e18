package org.queuesplit.internal.input.grid;

/** A rectangle of cells on one sheet. */
public record SheetRange(String sheet, CellRange range) {
    public static SheetRange between(CellAddress first, CellAddress last) {
        return new SheetRange(
                first.sheet(),
                new CellRange(
                        first.row(),
                        Math.min(last.row(), CellAddress.LAST_ROW),
                        first.column(),
                        Math.min(last.column(), CellAddress.LAST_COLUMN)));
    }

    /** Returns it as a formula refers to it. */
    public String reference() {
        return CellAddress.quoted(sheet) + "!" + range;
    }
}
