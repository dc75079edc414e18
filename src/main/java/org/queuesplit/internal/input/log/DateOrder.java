package org.queuesplit.internal.input.log;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.GridRow;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.wording.Problem;
import org.queuesplit.internal.wording.Warning;

/** Finds out whether a log's dates have the day or the month first, from as many of its rows as that takes. */
public final class DateOrder {

    private final Map<TimestampParser, DoubleSummaryStatistics> days = new EnumMap<>(TimestampParser.class);
    private @Nullable TimestampParser settled;
    private @Nullable CellValue ambiguous;
    private @Nullable CellValue overTwoDates;

    /** Takes a label such as "Date (dd/mm/yyyy)" at its word. */
    public void learnFrom(LogHeader header) {
        LogColumn.MOMENTS.stream()
                .map(role -> header.title(header.position(role)).toLowerCase(Locale.ROOT))
                .forEach(title -> {
                    settled = title.matches(".*\\b(dd?|tt|jj)[-/.]mm?\\b.*") && !title.matches(".*yy[-/.].*")
                            ? TimestampParser.DAY_FIRST
                            : title.matches(".*(?<![-/.\\w])mm?[-/.]dd?\\b.*") ? TimestampParser.MONTH_FIRST : settled;
                });
    }

    /** Returns whether the order can matter to a row. */
    static boolean mattersTo(LogHeader header, GridRow row) {
        return LogColumn.MOMENTS.stream()
                .anyMatch(role -> TimestampParser.dependsOnOrder(row.cell(header.position(role))));
    }

    /** Returns whether the order is still open after this row. */
    public boolean learnFrom(LogHeader header, GridRow row) {
        Set<Double> dates = new HashSet<>();
        for (LogColumn role : LogColumn.MOMENTS) {
            CellValue cell = row.cell(header.position(role));
            if (settled != null || !TimestampParser.dependsOnOrder(cell)) {
                continue;
            }
            Timestamp dayFirst = TimestampParser.DAY_FIRST.parse(cell);
            Timestamp monthFirst = TimestampParser.MONTH_FIRST.parse(cell);
            if (dayFirst != null && monthFirst != null) {
                days.computeIfAbsent(TimestampParser.DAY_FIRST, key -> new DoubleSummaryStatistics())
                        .accept(dayFirst.day());
                days.computeIfAbsent(TimestampParser.MONTH_FIRST, key -> new DoubleSummaryStatistics())
                        .accept(monthFirst.day());
                ambiguous = ambiguous == null && dayFirst.day() != monthFirst.day() ? cell : ambiguous;
                overTwoDates =
                        dates.add(dayFirst.day()) && dates.size() > 1 && overTwoDates == null ? cell : overTwoDates;
            } else if (dayFirst != null || monthFirst != null) {
                settled = dayFirst != null ? TimestampParser.DAY_FIRST : TimestampParser.MONTH_FIRST;
            }
        }
        return settled == null;
    }

    /**
     * Returns the order. Where it stays open, that is a problem if some job's length depends on it. Otherwise the order that
     * puts the dates closer together is taken, with a warning.
     *
     * @param advice how to settle it
     */
    public TimestampParser settle(String advice, Messages messages) {
        if (settled != null || ambiguous == null) {
            return settled != null ? settled : TimestampParser.DAY_FIRST;
        }
        TimestampParser closer = Collections.min(
                        days.entrySet(),
                        Comparator.comparingDouble(order ->
                                order.getValue().getMax() - order.getValue().getMin()))
                .getKey();
        String doubt = ambiguous.shown() + " can have the day or the month first, and no date in the log tells which. ";
        if (overTwoDates != null) {
            messages.add(Problem.DATE_ORDER_UNKNOWN, ambiguous.address(), doubt, overTwoDates.row() + 1, advice);
        } else {
            messages.add(
                    Warning.DATE_ORDER_GUESSED,
                    ambiguous.address(),
                    doubt,
                    closer == TimestampParser.DAY_FIRST ? "day" : "month",
                    advice);
        }
        return closer;
    }
}
