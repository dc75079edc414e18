package org.queuesplit.internal.input.log;

import java.util.List;

/** What a column of a log may hold. */
public enum LogColumn {
    STATION("Station"),
    DATE("Date"),
    END_DATE("Date of the end"),
    ARRIVAL("Arrival"),
    START("Start of service"),
    END("End"),
    DURATION("Service time"),
    SETUP("Setup time"),
    HOLD("Hold time"),
    WRAP("Wrap time"),
    WAIT("Wait"),
    OUTCOME("Outcome");

    /** Those that may come on top of a job's length. */
    public static final List<LogColumn> PARTS = List.of(SETUP, HOLD, WRAP);

    private final String label;

    LogColumn(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
