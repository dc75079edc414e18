package org.queuesplit.internal.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a plan's inputs are. A line is a row and a position is a column, unless the stations run across.
 *
 * @param totalLine the planner's own total line, or -1
 */
public record Layout(
        String sheet,
        boolean across,
        int headerLine,
        List<Integer> stationLines,
        int totalLine,
        Map<Field, Integer> positions,
        Map<Field, Place> settings) {
    public Place place(int line, int position) {
        return new Place(sheet, across ? position : line, across ? line : position);
    }

    /** Returns the cell of a setting, of a station's value, or for station -1 of a column's label; null if there is none. */
    public @Nullable Place place(Field field, int station) {
        Integer position = positions.get(field);
        return position == null
                ? settings.get(field)
                : place(station < 0 ? headerLine : stationLines.get(station), position);
    }
}
