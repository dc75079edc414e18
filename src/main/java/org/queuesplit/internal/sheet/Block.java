package org.queuesplit.internal.sheet;

import java.util.ArrayList;
import java.util.List;

/** The rows of a table on a page. */
public record Block(Page page, int firstRow, int count) {
    /** Adds a header and so many rows. */
    public static Block table(Page page, List<Column> columns, int count) {
        header(page, columns);
        return rows(page, columns, count);
    }

    public static void header(Page page, List<Column> columns) {
        page.row(columns.stream()
                .map(column -> column.headerItem(column.isKey() ? Look.RESULT_HEADER : Look.HEADER))
                .toList());
    }

    public static Block rows(Page page, List<Column> columns, int count) {
        int first = page.nextRow();
        for (int row = 0; row < count; row++) {
            List<Item> items = new ArrayList<>(columns.size());
            for (Column column : columns) {
                items.add(column.item(row, column.isKey() ? Look.KEY : Look.CELL));
            }
            page.row(items);
        }
        return new Block(page, first, count);
    }

    /** Adds the columns' values for one more row, as a total. */
    public static void total(Page page, List<Column> columns, int row) {
        page.row(columns.stream().map(column -> column.item(row, Look.TOTAL)).toList());
    }

    public Range column(int column) {
        return new Range(page, column, firstRow, count);
    }
}
