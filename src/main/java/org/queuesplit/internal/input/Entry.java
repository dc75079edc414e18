package org.queuesplit.internal.input;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.text.Words.quote;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.queuesplit.internal.text.Figures;

/**
 * What a cell holds.
 *
 * @param text tidied text, or the name of an error or a truth value
 * @param caveat what to tell the planner if the entry is used; empty for most
 */
record Entry(XSSFCell cell, Type type, double number, String text, String caveat) {
    private static final Pattern NOT_A_CODE =
            Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\*.|\\[(?![hHmMsS]+])[^]]*]|(?i)general|am/pm|(?<=[0#])e[-+]");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[ /]");
    private static final Pattern CLOCK = Pattern.compile("\\d+:\\d\\d.*");

    enum Type {
        NUMBER,
        TEXT,
        FLAG,
        ERROR,
        /** A formula that has no saved value and cannot be calculated here. */
        UNKNOWN
    }

    /** What a number format makes of a number. */
    record Shape(boolean isDate, boolean isClock, boolean hasSeconds, boolean isPercent, String words) {
        static final Shape PLAIN = new Shape(false, false, false, false, "");

        static Shape of(String format) {
            String section = format.replaceFirst("(?s)^((?:\"[^\"]*+\"|[^;])*+);.*", "$1");
            String codes = NOT_A_CODE.matcher(section).replaceAll("").toLowerCase(Locale.ROOT);
            boolean digits = codes.replaceAll("s\\]?\\.0+", "s").matches(".*[0#?].*");
            boolean clock = !digits && codes.matches(".*([hs]|\\[m).*");
            boolean date = !digits && (codes.matches(".*[dy].*") || (!clock && codes.contains("m")));
            String words = LITERAL.matcher(section)
                    .results()
                    .map(found -> found.group(1) != null
                            ? found.group(1)
                            : found.group(2) != null ? found.group(2) : found.group())
                    .collect(joining());
            return new Shape(
                    date, clock, codes.contains("s"), codes.contains("%"), date || clock ? "" : Spelling.fold(words));
        }
    }

    Place place() {
        return Place.of(cell);
    }

    /** Returns its text, or "" for a number or an error. */
    String words() {
        return type == Type.TEXT ? text : "";
    }

    /** Returns whether it is a number, or text that starts as one. */
    boolean looksNumeric() {
        return type == Type.NUMBER
                || (type == Type.TEXT
                        && (Numerals.split(text) != null || CLOCK.matcher(text).matches()));
    }

    /** Returns it as a message shows it. */
    String shown() {
        return switch (type) {
            case NUMBER -> Figures.typed(number);
            case TEXT -> quote(text);
            default -> text;
        };
    }
}
