package org.queuesplit.internal.input.grid;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.EnglishText.quote;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.queuesplit.internal.input.label.Spelling;
import org.queuesplit.internal.input.value.NumberParser;
import org.queuesplit.internal.wording.NumberText;

/**
 * What a cell holds.
 *
 * @param text tidied text, or the name of an error or a truth value
 * @param caveat what to tell the planner if the entry is used; empty for most
 */
public record CellValue(XSSFCell cell, Type type, double number, String text, String caveat) {
    private static final Pattern NOT_A_CODE =
            Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\*.|\\[(?![hHmMsS]+])[^]]*]|(?i)general|am/pm|(?<=[0#])e[-+]");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[ /]");
    private static final Pattern CLOCK = Pattern.compile("\\d+:\\d\\d.*");

    public enum Type {
        NUMBER,
        TEXT,
        FLAG,
        ERROR,
        /** A formula that has no saved value and cannot be calculated here. */
        UNKNOWN
    }

    /** What a number format makes of a number. */
    public record NumberFormat(boolean isDate, boolean isClock, boolean hasSeconds, boolean isPercent, String words) {
        static final NumberFormat PLAIN = new NumberFormat(false, false, false, false, "");

        static NumberFormat of(String format) {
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
            return new NumberFormat(
                    date, clock, codes.contains("s"), codes.contains("%"), date || clock ? "" : Spelling.fold(words));
        }
    }

    public CellAddress address() {
        return CellAddress.of(cell);
    }

    /** Returns its text, or "" for a number or an error. */
    public String words() {
        return type == Type.TEXT ? text : "";
    }

    /** Returns whether it is a number, or text that starts as one. */
    public boolean looksNumeric() {
        return type == Type.NUMBER
                || (type == Type.TEXT
                        && (NumberParser.split(text) != null
                                || CLOCK.matcher(text).matches()));
    }

    /** Returns it as a message shows it. */
    public String shown() {
        return switch (type) {
            case NUMBER -> NumberText.typed(number);
            case TEXT -> quote(text);
            default -> text;
        };
    }
}
