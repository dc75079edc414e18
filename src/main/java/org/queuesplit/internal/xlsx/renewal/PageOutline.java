package org.queuesplit.internal.xlsx.renewal;

import java.util.List;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.record.CellRows;

/**
 * The room that a page takes on its sheet.
 *
 * @param charts the cells under each of its charts
 */
public record PageOutline(String name, CellRows cells, List<CellRange> charts) {
    boolean covers(CellRange range) {
        return cells.reaches(range) || hasChartOver(range);
    }

    boolean hasChartOver(CellRange range) {
        return charts.stream().anyMatch(range::overlaps);
    }
}
