package org.queuesplit.internal.input.log;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.Messages;
import org.queuesplit.internal.wording.EnglishText;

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
                .ifPresent(
                        text -> messages.warn(
                                text.address(),
                                "This date is text, while others in its column are real dates. Excel may have swapped day and month in those. Use the exported file as it came, without saving it in Excel."));
    }

    private void sharedQueue() {
        CellValue own = table.header.titleCell(LogColumn.STATION);
        table.header.rivals(LogColumn.STATION).stream()
                .filter(title -> names(title) < names(own) && names(title) > 0)
                .findFirst()
                .ifPresent(group -> messages.warn(
                        own.address(),
                        "Each " + own.shown() + " is taken to have a queue of its own. If those of one " + group.shown()
                                + " share a queue, the plan's waits are far too long: fit the log with --station "
                                + group.shown() + ", or call that column Station."));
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
            messages.warn(
                    own.address(),
                    own.shown() + " is read as the service time, and "
                            + EnglishText.list(
                                    others.stream().map(CellValue::shown).toList())
                            + " not at all. If that is wrong, call the right column \"Service time\", with its unit in brackets.");
        }
        double[] ratios = IntStream.range(0, times.size())
                .mapToDouble(i -> times.get(i).length()
                        / (table.seconds(table.sample.get(i), LogColumn.DURATION) + table.extra(table.sample.get(i))))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .toArray();
        double ratio = ratios.length == 0 ? 1 : StatUtils.geometricMean(ratios);
        if (table.header.has(LogColumn.START)
                && (ratio > NEAR || (ratio < 1 / NEAR && !table.header.has(LogColumn.WRAP)))) {
            messages.warn(
                    own.address(),
                    "The time from start to end is about " + figure(ratio, 2) + " times " + own.shown()
                            + ", which is used. If a station is busy from start to end, delete this column.");
        }
    }
}
