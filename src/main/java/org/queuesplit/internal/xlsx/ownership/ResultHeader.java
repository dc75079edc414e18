package org.queuesplit.internal.xlsx.ownership;

import java.util.List;
import java.util.Optional;

/** The result columns beside a station table, by how their headers start and go on. The record holds these names. */
public enum ResultHeader {
    STATION("Result for", ""),
    ARRIVALS("Recommended arrivals", " \\(per .+\\)"),
    SHARE("Share of arrivals", ""),
    CHANGE("Change from ", "proportional|current"),
    UTILIZATION("Resulting utilization", ""),
    JOBS_IN_SYSTEM("Jobs in system (Ls", "\\)"),
    TIME_IN_SYSTEM("Time in system (Ws", ", .+\\)"),
    JOBS_IN_QUEUE("Jobs in queue (Lq", "\\)"),
    TIME_IN_QUEUE("Time in queue (Wq", ", .+\\)"),
    LOST_SHARE("Share of jobs lost", ""),
    LATE_SHARE("Jobs that wait over ", "(under )?\\d\\S* .+"),
    PERCENTILE_WAIT("Longest wait for ", "[\\d.]+% of jobs \\(.+\\)");

    private static final List<ResultHeader> ALL = List.of(values());

    private final String start;

    private final String rest;

    ResultHeader(String start, String rest) {
        this.start = start;
        this.rest = rest;
    }

    public String followedBy(String text) {
        return start + text;
    }

    /** Returns the header that a text is, word for word. */
    static Optional<ResultHeader> exactly(String text) {
        return of(text).filter(header -> text.substring(header.start.length()).matches(header.rest));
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
