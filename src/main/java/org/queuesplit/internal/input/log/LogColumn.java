package org.queuesplit.internal.input.log;

/** What a column of a log may hold. */
public enum LogColumn {
    STATION("Station"),
    DATE("Date"),
    END_DATE("Date of the end"),
    ARRIVAL("Arrival"),
    START("Start of service"),
    END("End"),
    DURATION("Service time"),
    HOLD("Hold time"),
    WRAP("Wrap time"),
    WAIT("Wait"),
    OUTCOME("Outcome");

    private final String label;

    LogColumn(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
