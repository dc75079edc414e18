package org.queuesplit.internal.input.log;

import java.util.List;
import org.queuesplit.internal.engine.history.JobLog;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;

/**
 * The jobs of some logs, and how they were read.
 *
 * @param files their names
 * @param rows all but headers, totals and empty ones
 * @param choices each --where, in words
 */
public record LogReading(
        List<String> files,
        JobLog jobs,
        long rows,
        List<Column> columns,
        LeftOutRows leftOut,
        List<String> choices,
        List<Message> warnings) {
    /** A column's label, and what it was read as; that is empty if it was not used. */
    public record Column(CellAddress cell, String label, String meaning) {}

    /** Returns whether it has no times and one row for each station, as a plan has. */
    public boolean isAListOfStations() {
        return !jobs.hasTimes()
                && jobs.stations().size() > 1
                && jobs.served().count() == jobs.stations().size();
    }
}
