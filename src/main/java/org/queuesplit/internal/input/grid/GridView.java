package org.queuesplit.internal.input.grid;

import java.util.Collections;
import java.util.NavigableMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.jspecify.annotations.Nullable;

/**
 * A sheet in the direction of a table. A line is one station and a position is one field, so a line is a row unless
 * the stations run across.
 */
public record GridView(Grid grid, boolean across) {
    public NavigableMap<Integer, NavigableMap<Integer, CellValue>> lines() {
        return grid.lines(across);
    }

    public NavigableMap<Integer, CellValue> line(int line) {
        return lines().getOrDefault(line, Collections.emptyNavigableMap());
    }

    public @Nullable CellValue own(int line, int position) {
        return line(line).get(position);
    }

    /** Returns the entry, or that of a merged cell which reaches here from an earlier line. */
    public @Nullable CellValue at(int line, int position) {
        CellRangeAddress region = merged(line, position);
        return own(region == null ? line : across ? region.getFirstColumn() : region.getFirstRow(), position);
    }

    /** Returns the entry that is seen here, from whichever direction its merged cell reaches. */
    public @Nullable CellValue seen(int line, int position) {
        CellRangeAddress region = merged(line, position);
        return at(line, region == null ? position : across ? region.getFirstRow() : region.getFirstColumn());
    }

    public @Nullable CellRangeAddress merged(int line, int position) {
        return across ? grid.mergedAt(position, line) : grid.mergedAt(line, position);
    }

    public CellAddress place(int line, int position) {
        return new CellAddress(grid.name(), across ? position : line, across ? line : position);
    }

    public int lineOf(CellValue entry) {
        return across ? entry.cell().getColumnIndex() : entry.cell().getRowIndex();
    }

    public boolean isHidden(int line) {
        if (across) {
            return grid.sheet().isColumnHidden(line);
        }
        XSSFRow row = grid.sheet().getRow(line);
        return row != null && row.getZeroHeight();
    }

    public GridView turned() {
        return new GridView(grid, !across);
    }

    /** Returns what the planner calls a line. */
    public String lineWord() {
        return across ? "column" : "row";
    }
}
