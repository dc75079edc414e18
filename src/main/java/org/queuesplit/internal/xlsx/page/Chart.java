package org.queuesplit.internal.xlsx.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A native chart whose series are tied to cells.
 *
 * @param description its alternative text
 */
public record Chart(Type type, String title, String description, Axis x, Axis y, List<Series> series) {
    public enum Type {
        COLUMNS,
        STACKED,
        /** Sideways, for many or long names. */
        BARS,
        LINES
    }

    /** A minimum or maximum of NaN is left to the spreadsheet. */
    public record Axis(String title, String format, double minimum, double maximum) {
        public static Axis of(String title) {
            return new Axis(title, "General", Double.NaN, Double.NaN);
        }

        public static Axis fromZero(String title, String format) {
            return new Axis(title, format, 0, Double.NaN);
        }
    }

    /** One series. Its errors say how far each error bar reaches either way. */
    public record Series(
            String name,
            int colour,
            ColumnRange x,
            ColumnRange y,
            @Nullable ColumnRange errors) {
        public Series(String name, int colour, ColumnRange x, ColumnRange y) {
            this(name, colour, x, y, null);
        }
    }
}
