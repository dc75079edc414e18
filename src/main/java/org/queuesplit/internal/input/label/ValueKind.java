package org.queuesplit.internal.input.label;

/** What a field's value is. */
public enum ValueKind {
    TEXT,
    /** Jobs per time unit. */
    RATE,
    /** A rate, or a percentage of the total. */
    RATE_OR_SHARE,
    TIME,
    /** A plain number, which may be written as a percentage. */
    RATIO,
    /** From 0 to 100%, written as 85, 85% or 0.85. */
    SHARE,
    WHOLE,
    /** A plain number, such as a count of days. */
    NUMBER,
    HOURS;

    public boolean hasUnit() {
        return this == RATE || this == RATE_OR_SHARE || this == TIME;
    }
}
