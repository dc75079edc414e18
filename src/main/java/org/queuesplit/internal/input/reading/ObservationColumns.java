package org.queuesplit.internal.input.reading;

import java.util.Map;
import org.queuesplit.internal.input.label.Label;
import org.queuesplit.internal.input.log.LogColumn;
import org.queuesplit.internal.input.log.LogHeader;
import org.queuesplit.internal.input.log.Outcomes;
import org.queuesplit.internal.input.log.TimestampParser;

/**
 * What the columns of the Observations sheet are.
 *
 * @param isByMoments whether a time is that from a start to an end
 * @param parts the labels of the times that come on top of a job's length
 * @param dates the order of day and month
 */
public record ObservationColumns(
        TwoColumnTable table,
        LogHeader header,
        boolean isByMoments,
        Map<LogColumn, Label> parts,
        Outcomes outcomes,
        TimestampParser dates) {}
