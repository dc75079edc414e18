package org.queuesplit.internal.xlsx.page;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A native chart whose series are tied to cells.
 *
 * @param description its alternative text
 */
public record Chart(Type type, String title, String description, Axis x, Axis y, List<Series> series) {
    private static final double NEAR_ALL = 0.75;

    /** A spreadsheet would let an axis of shares that come near 100% run on to 120%. */
    Axis yWithinShares() {
        DoubleSummaryStatistics values = series.stream()
                .flatMap(each -> Arrays.stream(each.y().numbers()))
                .filter(Objects::nonNull)
                .mapToDouble(value -> value)
                .summaryStatistics();
        boolean areShares = y.format().endsWith("%");
        return new Axis(
                y.title(),
                y.format(),
                areShares && Double.isNaN(y.minimum()) && values.getMin() < -NEAR_ALL ? -1 : y.minimum(),
                areShares && Double.isNaN(y.maximum()) && values.getMax() > NEAR_ALL && values.getMax() <= 1 + 1e-9
                        ? 1
                        : y.maximum());
    }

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
