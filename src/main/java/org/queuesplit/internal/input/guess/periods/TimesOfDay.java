package org.queuesplit.internal.input.guess.periods;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;
import org.queuesplit.internal.input.value.ClockSpan;

/** Reads times of day as minutes since midnight, and gives the lengths between them. */
final class TimesOfDay {
    private static final int DAY = 24 * 60;
    private static final Pattern CLOCK =
            Pattern.compile("(?:.*[ t])?(\\d\\d?)(?:[:h.]([0-5]\\d)(?::00)?|h|(?= ?[ap]m)) ?([ap]m)?(?: ?uhr)?");

    private TimesOfDay() {}

    /** Returns -1 if the cell holds none. A whole number counts only as an hour. */
    static int time(@Nullable CellValue cell, boolean countsHours) {
        if (cell == null) {
            return -1;
        }
        if (cell.type() == CellValue.Type.NUMBER) {
            return cell.format().isClock()
                    ? (int) (Math.round(cell.number() * DAY) % DAY)
                    : countsHours && cell.number() == Math.rint(cell.number()) ? 60 * ((int) cell.number() % 24) : -1;
        }
        Matcher clock = CLOCK.matcher(Spelling.fold(cell.words()));
        return clock.matches() ? ClockSpan.minuteOfDay(clock, 1) : -1;
    }

    /** Reads 830 as 08:30. */
    static int military(@Nullable CellValue cell) {
        double number = cell == null || cell.format().isDate() || cell.format().isClock()
                ? -1
                : cell.type() == CellValue.Type.NUMBER
                        ? cell.number()
                        : cell.words().matches("\\d{3,4}") ? Integer.parseInt(cell.words()) : -1;
        return number >= 0 && number < 2400 && number % 5 == 0 && number % 100 < 60
                ? (int) number / 100 * 60 + (int) number % 100
                : -1;
    }

    /** Returns a period's length, which is the shorter one where its times leave the half of the day open. */
    static UnitOfTime onItsClock(int length, String times) {
        return minutes(ClockSpan.shortest(length, times));
    }

    /** Some reports end a period on its last minute, as in 09:00-09:29. */
    static UnitOfTime minutes(int count) {
        return ClockSpan.asUnit(count % 15 == 14 ? count + 1 : count);
    }
}
