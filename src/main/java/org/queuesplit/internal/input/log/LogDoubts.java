package org.queuesplit.internal.input.log;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.Warning;

/** Warns where the first rows of a log suggest that another column is the right one, or that its dates are spoilt. */
record LogDoubts(LogTable table, Messages messages) {
    /** A duration may be off from the time between start and end by this factor. */
    private static final double NEAR = 1.15;

    /** Takes the moments of those rows. */
    void report(List<RowTimes> times, LogOptions options) {
        if (options.station().isEmpty()) {
            sharedQueue();
        }
        if (table.header.has(LogColumn.DURATION)) {
            otherLengths(times);
        }
        Stream.of(LogColumn.DATE, LogColumn.ARRIVAL, LogColumn.START)
                .filter(role -> table.cells(role).stream()
                        .anyMatch(cell -> cell.format().isDate()))
                .flatMap(role -> table.cells(role).stream().filter(TimestampParser::dependsOnOrder))
                .findFirst()
                .ifPresent(text -> messages.add(Warning.MIXED_DATES, text.address()));
    }

    private void sharedQueue() {
        CellValue own = table.header.titleCell(LogColumn.STATION);
        table.header.rivals(LogColumn.STATION).stream()
                .filter(title -> names(title) < names(own) && names(title) > 0)
                .findFirst()
                .ifPresent(group -> messages.add(
                        Warning.MAY_SHARE_A_QUEUE, own.address(), own.shown(), group.shown(), group.shown()));
    }

    private long names(CellValue title) {
        return table.cells(title.column()).stream()
                .map(CellValue::shown)
                .distinct()
                .count();
    }

    private void otherLengths(List<RowTimes> times) {
        CellValue own = table.header.titleCell(LogColumn.DURATION);
        List<CellValue> others = table.header.rivals(LogColumn.DURATION);
        if (!others.isEmpty()) {
            messages.add(
                    Warning.OTHER_DURATIONS,
                    own.address(),
                    own.shown(),
                    EnglishText.list(others.stream().map(CellValue::shown).toList()));
        }
        double[] ratios = IntStream.range(0, times.size())
                .mapToDouble(i -> times.get(i).length()
                        / (table.seconds(table.sample.get(i), LogColumn.DURATION) + table.extra(table.sample.get(i))))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .toArray();
        double ratio = ratios.length == 0 ? 1 : StatUtils.geometricMean(ratios);
        if (table.header.has(LogColumn.START)
                && (ratio > NEAR || (ratio < 1 / NEAR && !table.header.has(LogColumn.WRAP)))) {
            messages.add(Warning.DURATION_DIFFERS, own.address(), figure(ratio, 2), own.shown());
        }
    }
}
