package org.queuesplit.internal.xlsx.formats;

import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.util.CellReference;

/** Rewrites a formula of an XML Spreadsheet, such as {@code =R[-1]C/2}, in the A1 style of an .xlsx. */
final class R1C1Formula {
    private static final int LONGEST = 8192;
    private static final String PLACE = "(\\[-?\\d{1,7}]|\\d{0,7})";
    private static final Pattern REFERENCE = Pattern.compile("(?:R" + PLACE + ")?(?:C" + PLACE + ")?");

    /** Quoted text, or a word with what follows it. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|'[^'\\[]*+'|(?<word>(?:[\\p{L}\\d_.]|\\[-?\\d++])++)(?<next>[(!]?)|(?<foreign>[\\['|])");

    /** Functions that POI does not list as built in, and that need no prefix in an .xlsx. */
    private static final Set<String> ADDED_IN_2007 = Set.of("IFERROR", "SUMIFS", "COUNTIFS", "AVERAGEIF", "AVERAGEIFS");

    private R1C1Formula() {}

    /** @throws IllegalArgumentException if it is in another dialect, or needs another file or an unknown function */
    static String toA1(String formula, int row, int column) {
        require(formula.startsWith("=") && formula.length() <= LONGEST);
        String body = formula.substring(1);
        StringBuilder result = new StringBuilder();
        Matcher token = TOKEN.matcher(body);
        while (token.find()) {
            require(token.group("foreign") == null);
            String word = token.group("word");
            String text = token.group();
            if (word != null && token.group("next").equals("(")) {
                String name = word.toUpperCase(Locale.ROOT);
                require(FunctionMetadataRegistry.getFunctionByName(name) != null || ADDED_IN_2007.contains(name));
            } else if (word != null) {
                Matcher reference = REFERENCE.matcher(word);
                if (token.group("next").isEmpty() && reference.matches()) {
                    boolean inRange = body.startsWith(":", token.end()) || body.startsWith(":", token.start() - 1);
                    text = reference(reference, row, column, inRange);
                }
                require(!text.contains("["));
            }
            token.appendReplacement(result, Matcher.quoteReplacement(text));
        }
        return token.appendTail(result).toString();
    }

    private static String reference(MatchResult reference, int row, int column, boolean inRange) {
        String down = reference.group(1);
        String across = reference.group(2);
        String letters = across == null
                ? ""
                : dollar(across)
                        + CellReference.convertNumToColString(index(across, column, ImportedWorkbook.MAX_COLUMNS));
        String digits = down == null ? "" : dollar(down) + (index(down, row, ImportedWorkbook.MAX_ROWS) + 1);
        // A whole row or column is always a range in A1.
        return (down == null || across == null) && !inRange
                ? letters + digits + ":" + letters + digits
                : letters + digits;
    }

    private static String dollar(String place) {
        return place.isEmpty() || place.startsWith("[") ? "" : "$";
    }

    private static int index(String place, int own, int count) {
        int index = place.isEmpty()
                ? own
                : place.startsWith("[")
                        ? own + Integer.parseInt(place.substring(1, place.length() - 1))
                        : Integer.parseInt(place) - 1;
        require(index >= 0 && index < count);
        return index;
    }

    private static void require(boolean isFine) {
        if (!isFine) {
            throw new IllegalArgumentException("A formula that cannot be copied");
        }
    }
}
