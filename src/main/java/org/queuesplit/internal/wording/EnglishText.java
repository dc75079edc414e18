package org.queuesplit.internal.wording;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Small pieces of English. */
public final class EnglishText {
    private static final int MAX_QUOTE_LENGTH = 60;
    private static final int MAX_LISTED = 5;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private EnglishText() {}

    /** Returns a user's text on one line, with no control characters. */
    public static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** Returns a user's text on one line, cut to a length that suits a sentence. */
    public static String brief(String text) {
        String line = oneLine(text);
        return line.codePointCount(0, line.length()) <= MAX_QUOTE_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_QUOTE_LENGTH - 1)) + "…";
    }

    public static String quote(String text) {
        return '"' + brief(text) + '"';
    }

    /** Returns "A, B and C", or the first few and how many more there are. */
    public static String list(List<String> entries) {
        return list(entries, MAX_LISTED);
    }

    public static String list(List<String> entries, int most) {
        int shown = entries.size() > most ? most - 1 : entries.size();
        List<String> parts = new ArrayList<>(entries.subList(0, shown));
        if (shown < entries.size()) {
            parts.add(figure(entries.size() - shown) + " more");
        }
        return parts.size() < 2
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.get(parts.size() - 1);
    }

    /** Returns "1 station" or "2 stations". */
    public static String count(long number, String noun) {
        return amount((double) number, noun);
    }

    /** Returns "1 hour" or "7.5 hours". */
    public static String amount(double number, String noun) {
        return figure(number) + " " + (number == 1 ? noun : plural(noun));
    }

    public static String plural(String noun) {
        return noun.matches(".*[a-z]") && !noun.matches("(.*[^s])?s")
                ? noun + (noun.matches(".*(ch|sh|ss|x)") ? "es" : "s")
                : noun;
    }

    public static String capitalize(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
