package org.queuesplit.internal.input.reading;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.label.Field;

/**
 * Where a plan's inputs are. A line is a row and a position is a column, unless the stations run across.
 *
 * @param totalLine the planner's own total line, or -1
 */
public record PlanLayout(
        String sheet,
        boolean across,
        int headerLine,
        List<Integer> stationLines,
        int totalLine,
        Map<Field, Integer> positions,
        Map<Field, CellAddress> settings) {
    public CellAddress place(int line, int position) {
        return new CellAddress(sheet, across ? position : line, across ? line : position);
    }

    /** Returns the cell of a setting or of a column's label; null if there is none. */
    public @Nullable CellAddress placeOf(Field field) {
        Integer position = positions.get(field);
        return position == null ? settings.get(field) : place(headerLine, position);
    }

    /** Returns the cell of a station's value, or null if the table lacks that column. */
    public @Nullable CellAddress placeOf(Field field, int station) {
        Integer position = positions.get(field);
        return position == null ? null : place(stationLines.get(station), position);
    }
}
