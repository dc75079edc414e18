package org.queuesplit.internal.input.log;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.grid.NumberFormat;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.label.Vocabulary;

/** Reads dates and times in their usual spellings, with the day either before or after the month. */
public enum TimestampParser {
    DAY_FIRST,
    MONTH_FIRST;

    private static final double DAYS_FROM_1900_TO_1970 = 25_569;
    private static final Pattern NUMBERS =
            Pattern.compile("(\\d{1,4})([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d?)(?![\\d:])\\.?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?=$|[ T]\\d)");
    private static final Pattern NAMED = Pattern.compile(
            "(?:(\\d\\d?)(?:st|nd|rd|th|\\.)?(?: de)?[-/ ]?(\\p{L}{3,})\\.?|(\\p{L}{3,})\\.?[-/ ](\\d\\d?)(?:st|nd|rd|th)?)(?:,| de)?[-/ ]?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern WEEKDAY = Pattern.compile("\\p{L}{2,}\\.?,? (?=\\S+ ?\\S* ?\\S*[ ,]+\\d\\d?:|\\d)");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:,? (?:at )?|[T:_])?(\\d\\d?)[:h](\\d\\d)(?::(\\d\\d)([.,]\\d{1,9})?)? ?(?:([ap])\\.? ?m\\.?)? ?(?:Z|UTC|GMT|Uhr|(?!am|pm)[a-z]{3,4})?(?:([-+])(\\d\\d):?(\\d\\d)?)?");
    private static final Map<String, Integer> MONTHS = months();

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : Vocabulary.LANGUAGES) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT)
                        .map(style -> Spelling.fold(month.getDisplayName(style, Locale.forLanguageTag(language)))
                                .replace(".", ""))
                        .forEach(name -> months.putIfAbsent(name, month.getValue()));
            }
        }
        return months;
    }

    /** Returns null unless the cell holds a date, a time or both. */
    public @Nullable Timestamp parse(@Nullable CellValue cell) {
        if (cell == null) {
            return null;
        }
        try {
            return cell.type() == CellValue.Type.NUMBER ? number(cell) : text(cell.words());
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A bare number may be a spreadsheet's date, a date such as 20260302 or 260302, or Unix time. */
    private static @Nullable Timestamp number(CellValue cell) {
        double number = cell.number();
        NumberFormat format = cell.format();
        if (format.isDate() || format.isClock()) {
            return number < 0 ? null : serial(number, format.isClock());
        }
        if (number == Math.rint(number) && number >= 100_101 && number < 21_000_000) {
            int whole = (int) number;
            return new Timestamp(day(whole / 10_000, whole / 100 % 100, whole % 100), Double.NaN, 0);
        }
        return bare(number);
    }

    private static @Nullable Timestamp bare(double number) {
        double seconds = number >= 1e12 ? number / 1000 : number;
        if (seconds >= 5e8 && seconds < 4e9) {
            return new Timestamp(Math.floor(seconds / Timestamp.DAY), seconds % Timestamp.DAY, 0);
        }
        return number > 30_000 && number < 70_000 && number != Math.rint(number) ? serial(number, true) : null;
    }

    private static Timestamp serial(double number, boolean showsTime) {
        double seconds = Timestamp.secondsIn(number);
        double days = Math.floor(seconds / Timestamp.DAY);
        double rest = seconds - days * Timestamp.DAY;
        return new Timestamp(
                number < 2 ? Double.NaN : days - DAYS_FROM_1900_TO_1970,
                showsTime || rest > 0 ? (number < 2 ? seconds : rest) : Double.NaN,
                0);
    }

    private @Nullable Timestamp text(String text) {
        Matcher date = NUMBERS.matcher(text);
        if (date.lookingAt()) {
            int first = Integer.parseInt(date.group(1));
            int second = Integer.parseInt(date.group(3));
            int third = Integer.parseInt(date.group(4));
            boolean isDayFirst = this == DAY_FIRST || date.group(2).equals(".");
            return withTime(
                    date.group(1).length() == 4
                            ? day(first, second, third)
                            : isDayFirst ? day(third, second, first) : day(third, first, second),
                    text,
                    date.end());
        }
        Timestamp time = text.isEmpty() ? null : withTime(Double.NaN, text, 0);
        if (time != null) {
            return time;
        }
        if (date.usePattern(COMPACT).lookingAt()) {
            return withTime(
                    day(
                            Integer.parseInt(date.group(1)),
                            Integer.parseInt(date.group(2)),
                            Integer.parseInt(date.group(3))),
                    text,
                    date.end());
        }
        if (date.usePattern(NAMED).lookingAt()) {
            String name = date.group(2) != null ? date.group(2) : date.group(3);
            Integer month = Optional.ofNullable(MONTHS.get(name.toLowerCase(Locale.ROOT)))
                    .orElseGet(() -> MONTHS.get(Spelling.fold(name)));
            if (month != null) {
                return withTime(
                        day(
                                Integer.parseInt(date.group(5)),
                                month,
                                Integer.parseInt(date.group(date.group(1) != null ? 1 : 4))),
                        text,
                        date.end());
            }
        }
        if (date.usePattern(WEEKDAY).lookingAt()) {
            return text(text.substring(date.end()));
        }
        return text.matches("\\d{5,13}([.,]\\d+)?") ? bare(Double.parseDouble(text.replace(',', '.'))) : null;
    }

    private static double day(int year, int month, int day) {
        return (double) LocalDate.of(year >= 100 ? year : year + (year < 70 ? 2000 : 1900), month, day)
                .toEpochDay();
    }

    private static @Nullable Timestamp withTime(double day, String text, int from) {
        if (from == text.length()) {
            return new Timestamp(day, Double.NaN, 0);
        }
        Matcher time = TIME.matcher(text).region(from, text.length());
        if (!time.matches()) {
            return null;
        }
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(time.group(2));
        int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
        if (hour > (time.group(5) == null ? 24 : 12) || minute > 59 || second > 60) {
            return null;
        }
        hour = time.group(5) == null ? hour : hour % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        double offset = time.group(6) == null
                ? 0
                : (time.group(6).equals("-") ? -60.0 : 60.0)
                        * (60 * Integer.parseInt(time.group(7))
                                + (time.group(8) == null ? 0 : Integer.parseInt(time.group(8))));
        return new Timestamp(
                day,
                3600.0 * hour
                        + 60 * minute
                        + second
                        + (time.group(4) == null
                                ? 0
                                : Double.parseDouble(time.group(4).replace(',', '.'))),
                offset);
    }

    /** Returns the moment in whichever order reads it. */
    static @Nullable Timestamp inAnyOrder(@Nullable CellValue cell) {
        Timestamp moment = DAY_FIRST.parse(cell);
        return moment != null ? moment : MONTH_FIRST.parse(cell);
    }

    /** Returns whether the order can matter to a cell. */
    static boolean dependsOnOrder(@Nullable CellValue cell) {
        if (cell == null) {
            return false;
        }
        Matcher date = NUMBERS.matcher(
                cell.words().isEmpty() || Character.isDigit(cell.words().charAt(0))
                        ? cell.words()
                        : WEEKDAY.matcher(cell.words()).replaceFirst(""));
        return date.lookingAt() && date.group(1).length() < 4 && !date.group(2).equals(".");
    }
}
