package org.queuesplit.internal.input.sheet;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellRange;
import org.queuesplit.internal.input.grid.CellValue;

/**
 * A sheet in the direction of a table. A line is one station and a position is one field, so a line is a row unless
 * the stations run across.
 */
public record GridView(LabelledGrid grid, boolean across) {
    /** Returns a sheet by rows, and then by columns. */
    public static List<GridView> bothWays(LabelledGrid grid) {
        return List.of(new GridView(grid, false), new GridView(grid, true));
    }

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
        CellRange region = merged(line, position);
        return own(region == null ? line : across ? region.firstColumn() : region.firstRow(), position);
    }

    /** Returns the entries that some lines have {@link #at} a position. */
    public List<CellValue> cells(Collection<Integer> lines, int position) {
        return lines.stream()
                .map(line -> at(line, position))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the entry that is seen here, from whichever direction its merged cell reaches. */
    public @Nullable CellValue seen(int line, int position) {
        CellRange region = merged(line, position);
        return at(line, region == null ? position : across ? region.firstRow() : region.firstColumn());
    }

    public @Nullable CellRange merged(int line, int position) {
        return across ? grid.mergedAt(position, line) : grid.mergedAt(line, position);
    }

    public CellAddress place(int line, int position) {
        return new CellAddress(grid.name(), across ? position : line, across ? line : position);
    }

    public int lineOf(CellValue cell) {
        return across ? cell.column() : cell.row();
    }

    public int positionOf(CellValue cell) {
        return across ? cell.row() : cell.column();
    }

    public boolean isHidden(int line) {
        return (across ? grid.sheet().hiddenColumns() : grid.sheet().hiddenRows()).get(line);
    }

    public GridView turned() {
        return new GridView(grid, !across);
    }

    /** Returns what the planner calls a line. */
    public String lineWord() {
        return across ? "column" : "row";
    }

    /** Returns the text {@link #at} a place, or "". */
    public String words(int line, int position) {
        CellValue cell = at(line, position);
        return cell == null ? "" : cell.words();
    }

    /** Returns whether the planner has corrected a cell in a given way. */
    public boolean isPinned(int line, int position, Pin.Kind kind) {
        return grid.isPinned(place(line, position), kind);
    }
}
