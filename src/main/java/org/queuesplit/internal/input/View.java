package org.queuesplit.internal.input;

import java.util.Collections;
import java.util.NavigableMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.jspecify.annotations.Nullable;

/**
 * A sheet in the direction of a table. A line is one station and a position is one field, so a line is a row unless
 * the stations run across.
 */
record View(Grid grid, boolean across) {
    NavigableMap<Integer, NavigableMap<Integer, Entry>> lines() {
        return grid.lines(across);
    }

    NavigableMap<Integer, Entry> line(int line) {
        return lines().getOrDefault(line, Collections.emptyNavigableMap());
    }

    @Nullable
    Entry own(int line, int position) {
        return line(line).get(position);
    }

    /** Returns the entry, or that of a merged cell which reaches here from an earlier line. */
    @Nullable
    Entry at(int line, int position) {
        CellRangeAddress region = merged(line, position);
        return own(region == null ? line : across ? region.getFirstColumn() : region.getFirstRow(), position);
    }

    /** Returns the entry that is seen here, from whichever direction its merged cell reaches. */
    @Nullable
    Entry seen(int line, int position) {
        CellRangeAddress region = merged(line, position);
        return at(line, region == null ? position : across ? region.getFirstRow() : region.getFirstColumn());
    }

    @Nullable
    CellRangeAddress merged(int line, int position) {
        return across ? grid.mergedAt(position, line) : grid.mergedAt(line, position);
    }

    Place place(int line, int position) {
        return new Place(grid.name(), across ? position : line, across ? line : position);
    }

    int lineOf(Entry entry) {
        return across ? entry.cell().getColumnIndex() : entry.cell().getRowIndex();
    }

    boolean isHidden(int line) {
        if (across) {
            return grid.sheet().isColumnHidden(line);
        }
        XSSFRow row = grid.sheet().getRow(line);
        return row != null && row.getZeroHeight();
    }

    View turned() {
        return new View(grid, !across);
    }

    /** Returns what the planner calls a line. */
    String lineWord() {
        return across ? "column" : "row";
    }
}
