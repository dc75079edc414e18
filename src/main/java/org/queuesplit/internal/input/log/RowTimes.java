package org.queuesplit.internal.input.log;

import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.value.EmptyMarkers;

/**
 * The moments in one row of a log; each is null where the row has none.
 *
 * @param unreadable the first cell that should hold one and does not
 */
public record RowTimes(
        @Nullable Timestamp arrival,
        @Nullable Timestamp start,
        @Nullable Timestamp end,
        @Nullable CellValue unreadable) {
    /** The Date column gives the day of the earliest. A later one without a date follows it, over midnight if need be. */
    public static RowTimes of(GridRow row, LogHeader header, TimestampParser parser) {

        @Nullable Timestamp[] read = new Timestamp[LogColumn.MOMENTS.size()];
        CellValue unreadable = null;
        for (int i = 0; i < read.length; i++) {
            CellValue cell = row.cell(header.position(LogColumn.MOMENTS.get(i)));
            Timestamp moment = parser.parse(cell);
            unreadable = unreadable == null && moment == null && !isEmpty(cell) ? cell : unreadable;
            // Some exports drop the time of a moment at midnight.
            read[i] = moment == null || moment.isAPlaceholder()
                    ? null
                    : moment.hasTime() ? moment : new Timestamp(moment.day(), 0, 0);
        }
        Timestamp arrival = read[2];
        Timestamp start = read[3];
        Timestamp end = read[4];
        if (arrival != null) {
            arrival = arrival.on(read[0]);
        } else if (start != null) {
            start = start.on(read[0]);
        }
        if (end != null) {
            end = end.on(read[1] != null || arrival != null || start != null ? read[1] : read[0]);
        }
        return new RowTimes(arrival, start, end, unreadable);
    }

    public static String whyUnreadable(CellValue cell) {
        return "This is " + cell.shown()
                + ", which is no date or time that queuesplit can read. Write it as 2026-03-02 08:15:00.";
    }

    /** Exports write NULL, a dash or a zero for a time that is missing. */
    static boolean isEmpty(@Nullable CellValue cell) {
        return cell == null
                || (cell.type() == CellValue.Type.NUMBER
                        ? cell.number() == 0
                        : EmptyMarkers.isNone(cell.words()) || cell.words().matches("(?i)nan|nat|\\\\n|0000-00-00.*"));
    }

    /** Returns the seconds from start to end, or NaN. */
    public double length() {
        return start == null || end == null ? Double.NaN : start.until(end);
    }
}
