package org.queuesplit.internal.xlsx.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The rows of a table on a page. */
public record TableBlock(Page page, int firstRow, int count) {
    /** Adds a header and so many rows. */
    public static TableBlock table(Page page, List<Column> columns, int count) {
        header(page, columns);
        return rows(page, columns, count);
    }

    /** Adds a table whose header stays in view, with all above it. */
    public static TableBlock frozen(Page page, List<Column> columns, int count) {
        header(page, columns);
        page.freeze();
        return rows(page, columns, count);
    }

    public static void header(Page page, List<Column> columns) {
        page.row(columns.stream()
                .map(column -> column.headerCell(column.isKey() ? CellStyle.RESULT_HEADER : CellStyle.HEADER))
                .toList());
    }

    public static TableBlock rows(Page page, List<Column> columns, int count) {
        int first = page.nextRow();
        List<IntFunction<PageCell>> bodies = columns.stream().map(Column::body).toList();
        for (int row = 0; row < count; row++) {
            List<PageCell> cells = new ArrayList<>(bodies.size());
            for (IntFunction<PageCell> body : bodies) {
                cells.add(body.apply(row));
            }
            page.row(cells);
        }
        return new TableBlock(page, first, count);
    }

    /** Adds the columns' values for one more row, as a total. */
    public static void total(Page page, List<Column> columns, int row) {
        page.row(columns.stream()
                .map(column -> column.item(row, CellStyle.TOTAL))
                .toList());
    }

    public ColumnRange column(int column) {
        return new ColumnRange(page, column, firstRow, count);
    }
}
