package org.queuesplit.internal.input.log;

import static org.queuesplit.internal.input.label.WordRole.ARRIVAL;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuesplit.internal.input.correction.Meanings;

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

    /** Those that hold a date or a time of day. {@link RowTimes} depends on their order. */
    static final List<LogColumn> MOMENTS = List.of(DATE, END_DATE, ARRIVAL, START, END);

    private final String label;

    LogColumn(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Returns the column that a correction names. Start, Duration and Talk time are short for some. */
    static Optional<LogColumn> named(String meaning) {
        String name = Meanings.withoutUnit(meaning).toLowerCase(Locale.ROOT);
        return switch (name) {
            case "start" -> Optional.of(START);
            case "duration", "talk time" -> Optional.of(DURATION);
            default ->
                Arrays.stream(values())
                        .filter(column -> column.label.equalsIgnoreCase(name))
                        .findFirst();
        };
    }

    /** Returns whether a correction names a column that no plan has. */
    public static boolean isOnlyInLogs(String meaning) {
        return named(meaning).isPresent() && Meanings.column(meaning) == null && Meanings.setting(meaning) == null;
    }
}
