package org.queuesplit.internal.input.log;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A moment as a log gives it.
 *
 * @param day since 1970; NaN if it has only a time of day
 * @param second of that day, on the local clock; NaN if it has only a date
 * @param offset the seconds that the local clock is ahead of UTC, or 0 if that is not given
 */
public record Timestamp(double day, double second, double offset) {
    static final double DAY = 86_400;

    private static final long LAST_DAY = LocalDate.of(2098, 12, 31).toEpochDay();

    /** A time of day that is earlier than the one before it is on the next day, unless that makes the step longer than this. */
    private static final double MAX_OVER_MIDNIGHT = 12 * 3600;

    /** Converts a spreadsheet's days. Their fraction is not exact in binary, so it is rounded to milliseconds. */
    static double secondsIn(double days) {
        return Math.rint(days * DAY * 1000) / 1000;
    }

    boolean hasDay() {
        return !Double.isNaN(day);
    }

    /** Databases write 1900, 1970 or 9999 for a date that is missing. */
    boolean isAPlaceholder() {
        return day <= 0 || day > LAST_DAY;
    }

    boolean hasTime() {
        return !Double.isNaN(second);
    }

    /** Returns it on another's day, unless it has its own. */
    Timestamp on(@Nullable Timestamp date) {
        return hasDay() || date == null ? this : new Timestamp(date.day, second, offset);
    }

    /** Returns the seconds since 1970 on the local clock, or without a day those since midnight. */
    double local() {
        return (hasDay() ? day * DAY : 0) + second;
    }

    /** Returns the seconds until a later moment, which are negative if that is earlier. */
    double until(Timestamp later) {
        double onTheClock = later.second - later.offset - (second - offset);
        if (hasDay() && later.hasDay()) {
            return (later.day - day) * DAY + onTheClock;
        }
        return onTheClock < 0 && onTheClock + DAY <= MAX_OVER_MIDNIGHT ? onTheClock + DAY : onTheClock;
    }
}
