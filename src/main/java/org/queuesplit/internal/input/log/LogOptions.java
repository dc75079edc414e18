package org.queuesplit.internal.input.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.input.correction.Correction;
import org.queuesplit.internal.input.label.UnitOfTime;

/**
 * What the command line says about a log.
 *
 * @param station the label of the stations' column
 * @param where by a column's label, the values of the rows to take
 * @param unit that of the lengths of time that name none
 * @param corrections each at the header of a column
 */
public record LogOptions(
        Optional<String> station,
        Map<String, List<String>> where,
        Optional<TimestampParser> dates,
        Optional<UnitOfTime> unit,
        List<Correction> corrections) {
    public static final LogOptions NONE =
            new LogOptions(Optional.empty(), Map.of(), Optional.empty(), Optional.empty(), List.of());

    public LogOptions with(List<Correction> others) {
        return new LogOptions(station, where, dates, unit, others);
    }
}
