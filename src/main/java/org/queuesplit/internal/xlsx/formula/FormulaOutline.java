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
     * Outlines an operator, a function in capitals, a whole number or a single cell, and returns where it ends; for anything else,
     * where it starts. Our own formulas hold little else, and the pattern takes ten times as long.
     */
    private static int appendPlain(String text, int start, StringBuilder outline) {
        if (OPERATORS.indexOf(text.charAt(start)) >= 0) {
            outline.append(text.charAt(start));
            return start + 1;
        }
        int column = skip(text, start, '$', '$', 1);
        int letters = skip(text, column, 'A', 'Z', Integer.MAX_VALUE);
        int row = skip(text, letters, '$', '$', 1);
        int end = skip(text, row, '0', '9', 7);
        char next = end < text.length() ? text.charAt(end) : ' ';
        boolean endsInDigits = end > row && next != '(' && OPERATORS.indexOf(next) >= 0;
        if (next == '(' && column == start && end == letters) {
            outline.append(text, start, end);
        } else if (endsInDigits && row == start) {
            outline.append(Integer.parseInt(text, start, end, 10)).append(".0");
        } else if (endsInDigits && letters > column && letters - column <= 3) {
            outline.append('@');
        } else {
            return start;
        }
        return end;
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
