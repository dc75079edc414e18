package org.queuesplit.internal.engine.analysis;

/**
 * A warning or a reason to refuse, tied to the input that it concerns.
 *
 * @param station the station's index, or -1 where the input is a setting or a whole column
 */
public record Finding(About about, int station, String message) {
    public enum About {
        PLAN,
        TOTAL,
        OBJECTIVE,

        CURRENT_ARRIVALS,
        MIN_ARRIVALS
    }

    Finding(About about, String message) {
        this(about, -1, message);
    }
}
