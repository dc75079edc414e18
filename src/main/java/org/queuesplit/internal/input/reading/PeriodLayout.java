package org.queuesplit.internal.input.reading;

import java.util.List;
import java.util.Map;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.label.UnitOfTime;

/**
 * What the columns of the table of periods are.
 *
 * @param naming the positions that together name a period
 * @param times the positions that say how long each period is
 * @param lengths by line, where it is known
 * @param labels the label of each line's arrivals, whose unit is the period's length if they are a count
 * @param countsJobs whether a bare number is the jobs of a whole period
 * @param servers by position, the index of the station whose servers are there
 */
public record PeriodLayout(
        TwoColumnTable table,
        List<Integer> naming,
        List<Integer> times,
        Map<Integer, UnitOfTime> lengths,
        Map<Integer, Label> labels,
        boolean countsJobs,
        Map<Integer, Integer> servers) {
    public Label label(int line) {
        return labels.getOrDefault(line, table.label());
    }
}
