package org.queuesplit.internal.xlsx.record;

import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;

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

    public static RecordEntry ofSheet(String role, int plan, String sheet, int[] objects, int[][] cells) {
        return new RecordEntry(role, plan, sheet, SHEET, objects, cells);
    }
}
