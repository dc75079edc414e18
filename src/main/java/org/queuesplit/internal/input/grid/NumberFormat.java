package org.queuesplit.internal.input.grid;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a number format makes of a number.
 *
 * @param words the text that it adds, such as a unit
 */
public record NumberFormat(
        String pattern, boolean isDate, boolean isClock, boolean hasSeconds, boolean isPercent, String words) {
    public static final NumberFormat GENERAL = new NumberFormat("General", false, false, false, false, "");

    private static final Pattern NOT_A_CODE =
            Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\*.|\\[(?![hHmMsS]+])[^]]*]|(?i)general|am/pm|(?<=[0#])e[-+]");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[ /]");

    public static NumberFormat of(String pattern) {
        String section = pattern.replaceFirst("(?s)^((?:\"[^\"]*+\"|[^;])*+);.*", "$1");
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
                pattern, date, clock, codes.contains("s"), codes.contains("%"), date || clock ? "" : words.strip());
    }
}
