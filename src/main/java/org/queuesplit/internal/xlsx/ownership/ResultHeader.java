package org.queuesplit.internal.xlsx.ownership;

import java.util.List;
import java.util.Optional;

/** How the headers of the result columns beside a station table start. Saved workbooks depend on them. */
public enum ResultHeader {
    ARRIVALS("Recommended arrivals"),
    SHARE("Share of arrivals"),
    CHANGE("Change from "),
    UTILIZATION("Resulting utilization"),
    JOBS_IN_SYSTEM("Jobs in system (Ls"),
    TIME_IN_SYSTEM("Time in system (Ws"),
    JOBS_IN_QUEUE("Jobs in queue (Lq"),
    TIME_IN_QUEUE("Time in queue (Wq"),
    LATE_SHARE("Jobs that wait over "),
    PERCENTILE_WAIT("Longest wait for ");

    private static final List<ResultHeader> ALL = List.of(values());

    private final String start;

    ResultHeader(String start) {
        this.start = start;
    }

    public String followedBy(String rest) {
        return start + rest;
    }

    /** Returns the header that a text starts with. */
    public static Optional<ResultHeader> of(String text) {
        // A loop, since this is asked of every cell in a workbook.
        for (ResultHeader header : ALL) {
            if (text.startsWith(header.start)) {
                return Optional.of(header);
            }
        }
        return Optional.empty();
    }
}
