package org.queuesplit.internal.xlsx.page;

import org.apache.poi.util.Units;
import org.queuesplit.internal.input.grid.CellRange;

/** Where a chart lies on its sheet. It fills whole rows. */
record ChartPlace(int firstRow, int rows, Edge left, Edge right) {
    /** In characters, on each side between two charts. */
    private static final double GAP = 0.4;

    /** The offset into the column is in EMU. */
    record Edge(int column, int offset) {
        private static Edge at(double characters, double[] widths) {
            int column = 0;
            double rest = characters;
            while (column < widths.length - 1 && rest >= widths[column]) {
                rest -= widths[column++];
            }
            return new Edge(column, (int) (rest * Units.DEFAULT_CHARACTER_WIDTH * Units.EMU_PER_PIXEL));
        }
    }

    static ChartPlace of(Page.PlacedChart placed, Page page) {
        return new ChartPlace(
                placed.firstRow(),
                placed.rows(),
                Edge.at(placed.left() * page.width() + (placed.left() > 0 ? GAP : 0), page.widths()),
                Edge.at(placed.right() * page.width() - GAP, page.widths()));
    }

    CellRange cells() {
        return new CellRange(firstRow, firstRow + rows - 1, left.column(), right.column());
    }
}
