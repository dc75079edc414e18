package org.queuesplit.internal.input.value;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.UnitOfTime;

/** Reads a span between two times of day, such as "8:00-17:30" or "7am to 3pm". */
public final class ClockSpan {
    /** "7-8" may be a range of hours, so one end must be a clock time. */
    private static final Pattern SPAN = Pattern.compile(
            "(?=.*(?:\\d[:h.]\\d\\d|\\dh ?[-–—a]|[ap]m|uhr))(\\d\\d?)(?:[:h.]([0-5]\\d)|h)? ?([ap]m)? ?(?:[-–—]|to|bis|a) ?(\\d\\d?)(?:[:h.]([0-5]\\d)|h)? ?([ap]m)?(?: ?uhr| ?h)?");

    private static final Pattern SEPARATOR = Pattern.compile(" ?(?:[,;&+/]|\\b(?:and|und|et|y)\\b) ?");
    private static final Pattern HOUR = Pattern.compile("(?<![\\d:.]|\\dh)\\d\\d?");
    private static final Pattern HALF = Pattern.compile("(?<![a-z])[ap]m\\b");
    private static final Pattern TIME = Pattern.compile("\\d\\d?[:h][0-5]\\d|\\d\\d?(:[0-5]\\d)? ?[ap]m");

    /** Among other words, both ends must be clock times. */
    private static final Pattern AMONG_WORDS =
            Pattern.compile("(?:" + TIME + "|\\d\\d?h) ?(?:[-–—]|to|bis|a) ?(?:" + TIME + "|\\d\\d?h)");

    private static final int HALF_DAY = 12 * 60;

    private ClockSpan() {}

    /** Takes a folded text. A span may run past midnight, and several add up. */
    public static OptionalInt minutes(String text) {
        List<OptionalInt> parts =
                Arrays.stream(SEPARATOR.split(text, -1)).map(ClockSpan::ofOne).toList();
        return parts.stream().allMatch(OptionalInt::isPresent)
                ? OptionalInt.of(parts.stream().mapToInt(OptionalInt::getAsInt).sum())
                : OptionalInt.empty();
    }

    /** Returns whether a folded text is one time of day. */
    public static boolean isATime(String text) {
        return TIME.matcher(text).matches();
    }

    /** Returns the spans that stand among a label's words, folded. */
    public static List<String> in(String label) {
        return AMONG_WORDS
                .matcher(Spelling.fold(label))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Returns the time that a label such as "Calls, 08:00-12:00" covers. */
    public static Optional<UnitOfTime> covered(String label) {
        return in(label).stream()
                .findFirst()
                .filter(span -> minutes(span).isPresent())
                .map(ClockSpan::shortest)
                .map(ClockSpan::asUnit);
    }

    /** Returns the minutes of a text that {@link #minutes} reads, if it is on a clock of twelve hours. */
    public static int shortest(String text) {
        return SEPARATOR
                .splitAsStream(text)
                .mapToInt(part -> shortest(ofOne(part).orElseThrow(), part))
                .sum();
    }

    /** "12:30-1:00" and "1-2pm" are on a clock of twelve hours, which leaves the half of the day open. */
    public static int shortest(int length, String times) {
        long halves = HALF.matcher(times).results().count();
        boolean isOpen = halves < 2
                && (halves == 1 || length < 2 * HALF_DAY)
                && HOUR.matcher(times)
                        .results()
                        .mapToInt(hour -> Integer.parseInt(hour.group()))
                        .allMatch(hour -> hour >= 1 && hour <= 12);
        return isOpen && length > HALF_DAY ? length - HALF_DAY : length;
    }

    private static OptionalInt ofOne(String text) {
        Matcher span = SPAN.matcher(text);
        return span.matches()
                ? OptionalInt.of(between(minuteOfDay(span, 1), minuteOfDay(span, 4)))
                : OptionalInt.empty();
    }

    /** Returns the minutes from one minute of the day to the next time that it is another. */
    public static int between(int start, int end) {
        return 1 + Math.floorMod(end - start - 1, 24 * 60);
    }

    /** Returns a length in whole hours if it is that. */
    public static UnitOfTime asUnit(int minutes) {
        return minutes % 60 == 0 ? new UnitOfTime("hour", minutes / 60.0) : new UnitOfTime("minute", minutes);
    }

    /** Takes the group of the hour, which those of the minutes and of "am" or "pm" follow. */
    public static int minuteOfDay(Matcher time, int group) {
        int hour = Integer.parseInt(time.group(group));
        String half = time.group(group + 2);
        return 60 * (half == null ? hour : hour % 12 + (half.equals("pm") ? 12 : 0))
                + Integer.parseInt(Objects.requireNonNullElse(time.group(group + 1), "0"));
    }
}
