package org.queuesplit.internal.xlsx.record;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.file.StreamedCell;

/**
 * One sheet or result column in the record.
 *
 * @param plan the number that ties a plan's sheets together; 0 for none
 * @param range where it is now; null if that has been deleted
 * @param objects the fingerprints of its charts, validations and links
 * @param cells those of its cells, by row; a column has one row, which starts with its header
 */
public record RecordEntry(
        String role, int plan, String sheet, @Nullable CellRange range, int[] objects, int[][] cells) {
    /** Whole columns, which outlast any deleting of rows. */
    private static final CellRange SHEET = new CellRange(0, CellAddress.LAST_ROW, 0, 25);

    /** Returns it with the cells of so many rows at most. */
    public RecordEntry firstRows(int rows) {
        return new RecordEntry(role, plan, sheet, range, objects, Arrays.copyOf(cells, Math.min(rows, cells.length)));
    }

    /** Returns whether a sheet's cell is where it was recorded, and as it was. */
    public boolean holds(StreamedCell cell) {
        return cell.row() < cells.length
                && cell.column() < cells[cell.row()].length
                && Fingerprint.matches(
                        cells[cell.row()][cell.column()], new SavedCell(cell.text(), cell.number(), cell.formula()));
    }

    public static RecordEntry ofSheet(String role, int plan, String sheet, int[] objects, int[][] cells) {
        return new RecordEntry(role, plan, sheet, SHEET, objects, cells);
    }
}
