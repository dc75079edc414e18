package org.queuesplit.internal.input.grid;

import java.util.BitSet;
import java.util.List;

/**
 * A planner's sheet as plain values.
 *
 * @param cells those that hold something, row by row
 * @param tables the ranges of its Excel tables
 */
public record Grid(
        String name,
        List<CellValue> cells,
        List<CellRange> merged,
        List<CellRange> tables,
        boolean isHidden,
        BitSet hiddenRows,
        BitSet hiddenColumns) {
    public Grid with(List<CellValue> others) {
        return new Grid(name, others, merged, tables, isHidden, hiddenRows, hiddenColumns);
    }
}
