package org.queuesplit.internal.xlsx.record;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.xlsx.formula.CellFormulas;

/** The cells that we put on a sheet, row by row. Null stands where we have none. */
public record CellRows(List<? extends List<? extends @Nullable CellContent>> rows) {
    public static CellRows of(Collection<XSSFCell> cells, CellFormulas formulas) {
        List<List<@Nullable CellContent>> rows = new ArrayList<>();
        for (XSSFCell cell : cells) {
            while (rows.size() <= cell.getRowIndex()) {
                rows.add(new ArrayList<>());
            }
            List<@Nullable CellContent> row = rows.get(cell.getRowIndex());
            while (row.size() <= cell.getColumnIndex()) {
                row.add(null);
            }
            row.set(cell.getColumnIndex(), SavedCell.of(cell, formulas.text(cell)));
        }
        return new CellRows(rows);
    }

    public int height() {
        return rows.size();
    }

    public int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    public @Nullable CellContent get(int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : null;
    }

    /** Returns the columns in which a row holds something. */
    public int[] filled(int row) {
        return IntStream.range(0, row < rows.size() ? rows.get(row).size() : 0)
                .filter(column -> {
                    CellContent cell = get(row, column);
                    return cell != null && !cell.isEmpty();
                })
                .toArray();
    }

    /** Returns whether the range has one of these cells, be it only shaded. */
    public boolean reaches(CellRange range) {
        for (int row = range.firstRow(); row <= Math.min(range.lastRow(), rows.size() - 1); row++) {
            for (int column = range.firstColumn();
                    column <= Math.min(range.lastColumn(), rows.get(row).size() - 1);
                    column++) {
                if (get(row, column) != null) {
                    return true;
                }
            }
        }
        return false;
    }
}
