package org.queuesplit.internal.xlsx.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds and changes the references in a formula, and leaves the rest of its text alone. POI's parser cannot do this: it
 * rejects newer functions and spill references, and rewrites what it accepts.
 */
public final class FormulaText {
    private static final String STRING = "\"[^\"]*+(?:\"\"[^\"]*+)*+\"";
    private static final String WORD = "[\\p{L}\\p{M}\\d_.\\\\]++";
    private static final String CELL = "\\$?[A-Za-z]{1,3}\\$?\\d{1,7}";
    static final String AREA = "(?:" + CELL + "(?::" + CELL
            + ")?|\\$?[A-Za-z]{1,3}:\\$?[A-Za-z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7})(?![\\p{L}\\d_.(\\[!])";
    static final String SHEET = "'(?:[^']|'')++'|(?:\\[\\d+\\])?" + WORD + "(?::" + WORD + ")?";
    private static final String TABLE_PART = "\\[(?:'.|\\[(?:'.|[^\\]])*+\\]|[^\\[\\]])*+\\]";
    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

    static final Pattern TOKEN = Pattern.compile("(?<string>" + STRING + ")|(?<sheet>" + SHEET + ")!(?<on>"
            + AREA + "|" + WORD + ")?|(?<area>" + AREA + ")|(?<number>" + NUMBER + ")|(?<word>" + WORD + ")?(?<part>"
            + TABLE_PART + ")|(?<name>" + WORD + ")|#REF!");

    private FormulaText() {}

    /** Returns its references, but for those to other workbooks and across several sheets. */
    public static List<RangeReference> references(String formula) {
        List<RangeReference> found = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            reference(token).ifPresent(found::add);
        }
        return found;
    }

    static Optional<RangeReference> reference(Matcher token) {
        String sheet = token.group("sheet");
        if (token.group("area") != null) {
            return Optional.of(RangeReference.of(null, token.group("area"))).filter(found -> found.range() != null);
        } else if (sheet == null || token.group("on") == null || sheet.contains(":") || sheet.contains("[")) {
            return Optional.empty();
        }
        String name =
                sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
        return Optional.of(RangeReference.of(name, token.group("on")));
    }

    public static String change(String formula, UnaryOperator<RangeReference> change) {
        return replace(
                formula,
                token -> reference(token)
                        .map(old -> {
                            RangeReference changed = change.apply(old);
                            return old.sheet() != null && old.sheet().equals(changed.sheet())
                                    ? token.group("sheet") + "!" + changed.area()
                                    : changed.toString();
                        })
                        .orElse(token.group()));
    }

    /** Returns it as it reads when filled so far down and right. */
    static String shift(String formula, int down, int right) {
        return replace(
                formula,
                token -> token.group("on") != null
                        ? token.group("sheet") + "!"
                                + RangeReference.of(null, token.group("on")).shifted(down, right)
                        : reference(token)
                                .map(old -> old.shifted(down, right).toString())
                                .orElse(token.group()));
    }

    /** Returns it with another name for a table's column. Inside the table, a reference need not name the table. */
    public static String renameColumn(String formula, String table, boolean isInside, String from, String to) {
        return replace(
                formula,
                token -> token.group("part") != null
                                && (token.group("word") == null
                                        ? isInside
                                        : token.group("word").equalsIgnoreCase(table))
                        ? token.group().replace(bracketed(from), bracketed(to))
                        : token.group());
    }

    static String bracketed(String column) {
        return "[" + column.replaceAll("[\\[\\]#']", "'$0") + "]";
    }

    /** Returns whether it takes all columns of a table, as {@code SUM(Stations)} does. */
    public static boolean usesWholeTable(String formula, String table) {
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            if (table.equalsIgnoreCase(token.group("name"))
                    || (table.equalsIgnoreCase(token.group("word"))
                            && token.group("part")
                                    .replaceAll("\\[#[^\\]]*\\]", "")
                                    .matches("[\\[\\], ]*"))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether each of its references names a sheet, and is fixed by {@code $} signs. */
    static boolean isSameEverywhere(String formula) {
        return shift(formula, 1, 1).equals(shift(formula, 0, 0))
                && references(formula).stream().allMatch(reference -> reference.sheet() != null);
    }

    /** Returns whether it refers to another workbook, as {@code [1]Data!A1} and {@code [1]!Rate} do. */
    public static boolean linksToAnotherFile(String formula) {
        for (Matcher token = TOKEN.matcher(formula); formula.contains("[") && token.find(); ) {
            if (token.group("sheet") != null
                    ? token.group("sheet").contains("[")
                    : token.group("part") != null && formula.startsWith("!", token.end())) {
                return true;
            }
        }
        return false;
    }

    static String replace(String formula, Function<Matcher, String> replacement) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Matcher token = TOKEN.matcher(formula); token.find(); done = token.end()) {
            result.append(formula, done, token.start()).append(replacement.apply(token));
        }
        return result.append(formula, done, formula.length()).toString();
    }
}
