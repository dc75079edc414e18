package org.queuesplit.internal.xlsx.formula;

import static org.queuesplit.internal.xlsx.formula.FormulaText.AREA;
import static org.queuesplit.internal.xlsx.formula.FormulaText.SHEET;
import static org.queuesplit.internal.xlsx.formula.FormulaText.TOKEN;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stays of a formula when rows are inserted or deleted, sheets are renamed or another program saves it: its functions,
 * operators and constants. Saved workbooks hold fingerprints of it.
 */
public final class FormulaOutline {
    /** What is left of a reference to another sheet once its cells, or that sheet, are deleted. */
    private static final Pattern DELETED = Pattern.compile("(?:(?:" + SHEET + ")!)?#REF!(?:#REF!|" + AREA + ")?");

    /** No token starts with one of these. */
    private static final String OPERATORS = "(),*-+/<>=^&% ";

    private static final String LAYOUT = "() \t\n\u000B\f\r";

    private FormulaOutline() {}

    public static String of(String formula) {
        String text = formula.contains("#REF!") ? DELETED.matcher(formula).replaceAll("x!A1") : formula;
        StringBuilder outline = new StringBuilder(text.length());
        Matcher token = TOKEN.matcher(text);
        for (int at = 0; at < text.length(); ) {
            int end = appendPlain(text, at, outline);
            if (end > at) {
                at = end;
            } else if (token.find(at)) {
                outline.append(text, at, token.start()).append(of(token));
                at = token.end();
            } else {
                outline.append(text, at, text.length());
                break;
            }
        }
        return withoutLayout(outline.toString().toUpperCase(Locale.ROOT).replace("_XLFN.", ""));
    }

    private static String of(Matcher token) {
        if (token.group("number") != null) {
            return String.valueOf(Float.parseFloat(token.group()));
        }
        if (token.group("area") != null) {
            return "@";
        }
        return token.group("sheet") != null ? "!@" : token.group();
    }

    /**
     * Outlines an operator, a function in capitals, a whole number or plain cells, and returns where it ends; for anything else,
     * where it starts. Our own formulas hold little else, and the pattern takes ten times as long.
     */
    private static int appendPlain(String text, int start, StringBuilder outline) {
        if (OPERATORS.indexOf(text.charAt(start)) >= 0) {
            outline.append(text.charAt(start));
            return start + 1;
        }
        int word = skip(text, start, 'A', 'Z', Integer.MAX_VALUE);
        int number = skip(text, start, '0', '9', 7);
        int area = afterArea(text, afterSheet(text, start));
        if (word > start && text.startsWith("(", word)) {
            outline.append(text, start, word);
            return word;
        } else if (number > start && isBreak(text, number)) {
            outline.append(Integer.parseInt(text, start, number, 10)).append(".0");
            return number;
        } else if (area > 0 && isBreak(text, area)) {
            outline.append(text.charAt(start) == '\'' ? "!@" : "@");
            return area;
        }
        return start;
    }

    private static boolean isBreak(String text, int at) {
        return at == text.length() || (text.charAt(at) != '(' && OPERATORS.indexOf(text.charAt(at)) >= 0);
    }

    /** Passes over a sheet's name in quotes, if one starts here and holds none. */
    private static int afterSheet(String text, int start) {
        int close = text.charAt(start) == '\'' ? text.indexOf('\'', start + 1) : -1;
        return close > start + 1 && text.startsWith("!", close + 1) ? close + 2 : start;
    }

    /** Returns -1 unless a cell or a range of cells starts here. */
    private static int afterArea(String text, int start) {
        int first = afterCell(text, start);
        return first > 0 && text.startsWith(":", first) ? afterCell(text, first + 1) : first;
    }

    private static int afterCell(String text, int start) {
        int column = skip(text, start, '$', '$', 1);
        int letters = skip(text, column, 'A', 'Z', 3);
        int row = skip(text, letters, '$', '$', 1);
        int end = skip(text, row, '0', '9', 7);
        return letters > column && end > row ? end : -1;
    }

    /** Returns the index after at most so many characters of a range. */
    private static int skip(String text, int start, char first, char last, int most) {
        int at = start;
        while (at < text.length() && at - start < most && text.charAt(at) >= first && text.charAt(at) <= last) {
            at++;
        }
        return at;
    }

    private static String withoutLayout(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (LAYOUT.indexOf(text.charAt(i)) < 0) {
                kept.append(text.charAt(i));
            }
        }
        return kept.toString();
    }
}
