package org.queuesplit.internal.xlsx.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesplit.internal.input.grid.CellRange;

/**
 * The call in whose brackets a part of a formula stands.
 *
 * @param function in capitals; "" for plain brackets, and outside all
 * @param arguments as they are written
 * @param index of the argument that holds the part
 */
record FormulaCall(String function, List<String> arguments, int index) {
    private static final Pattern TAKES_ALL = Pattern.compile(
            "SUM|SUMPRODUCT|SUMSQ|PRODUCT|MAX|MIN|AVERAGE|MEDIAN|LARGE|SMALL|COUNTA?|(STDEV|VAR|PERCENTILE).*");
    private static final Pattern LINE_NUMBER = Pattern.compile("[1-9]\\d{0,4}");

    /** A bracket that is open at some point of the text. Its list of arguments is filled as they end. */
    private static final class Bracket {
        final String function;
        final List<String> arguments = new ArrayList<>();
        int start;

        Bracket(String function, int start) {
            this.function = function;
            this.start = start;
        }
    }

    /** Returns the call around each of a formula's tokens, by the index at which the token starts. */
    static Map<Integer, FormulaCall> aroundTokens(String formula) {
        Map<Integer, FormulaCall> calls = new HashMap<>();
        Deque<Bracket> open = new ArrayDeque<>(List.of(new Bracket("", 0)));
        Matcher token = FormulaText.TOKEN.matcher(formula);
        boolean hasToken = token.find();
        String word = "";
        for (int at = 0; at < formula.length(); ) {
            Bracket inner = open.element();
            if (hasToken && token.start() == at) {
                calls.put(at, new FormulaCall(inner.function, inner.arguments, inner.arguments.size()));
                word = token.group();
                at = token.end();
                hasToken = token.find();
                continue;
            }
            char sign = formula.charAt(at++);
            if (sign == '(' || sign == '{') {
                open.push(new Bracket(word.toUpperCase(Locale.ROOT).replace("_XLFN.", ""), at));
            } else if (",)}".indexOf(sign) >= 0 && open.size() > 1) {
                inner.arguments.add(formula.substring(inner.start, at - 1).strip());
                inner.start = at;
                if (sign != ',') {
                    open.pop();
                }
            }
            word = "";
        }
        return calls;
    }

    /** Returns whether its value depends on every cell of a range that it is given. */
    boolean takesAll() {
        return TAKES_ALL.matcher(function).matches();
    }

    /** Returns the row or column of a table from which it takes its value, if it is a lookup that names one by a number. */
    Optional<CellRange> lineOf(CellRange table) {
        boolean isRow = function.equals("HLOOKUP");
        boolean isTable = function.equals("INDEX") ? index == 0 : index == 1 && (isRow || function.equals("VLOOKUP"));
        if (!isTable
                || arguments.size() < 3
                || !LINE_NUMBER.matcher(arguments.get(2)).matches()) {
            return Optional.empty();
        }
        CellRange upright = isRow ? table.transposed() : table;
        int column = upright.firstColumn() + Integer.parseInt(arguments.get(2)) - 1;
        CellRange line = new CellRange(upright.firstRow(), upright.lastRow(), column, column);
        return Optional.of(isRow ? line.transposed() : line);
    }
}
