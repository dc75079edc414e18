package org.queuesplit.internal.xlsx.calculation;

import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.ANY_RANGE;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.ARRAY;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.COMPARED;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.CONDITION;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.DAY;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.DECIMALS;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.NOT_NEGATIVE;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.NUMBER;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.NUMBERS;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.OPERAND;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.OPTION;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.POSITION;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.POSITIVE;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.RANGE;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.TEXT;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.TIME;
import static org.queuesplit.internal.xlsx.calculation.ArgumentForm.VALUE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The functions and operators that are calculated. AllowedFunctionsTest compares each with LibreOffice. */
final class AllowedFunctions {
    /** @param repeated how many of the last forms may follow again and again */
    record Signature(int fewest, int repeated, List<ArgumentForm> forms) {
        ArgumentForm form(int index) {
            int size = forms.size();
            return forms.get(index < size ? index : size - repeated + (index - size) % repeated);
        }

        boolean takes(int count) {
            return count >= fewest
                    && (count <= forms.size() || (repeated > 0 && (count - forms.size()) % repeated == 0));
        }

        boolean fits(List<Argument> given) {
            return takes(given.size()) && IntStream.range(0, given.size()).allMatch(i -> form(i).fits(given.get(i)));
        }
    }

    static final Map<String, Signature> ALL = new TreeMap<>();

    static {
        allow("+ -", 1, 0, OPERAND, OPERAND);
        allow("* /", 2, 0, OPERAND, OPERAND);
        allow("= <> < <= > >=", 2, 0, COMPARED, COMPARED);
        allow("&", 2, 0, TEXT, TEXT);
        allow("% ABS SIGN EXP INT", 1, 0, NUMBER);
        allow("^ POWER", 2, 0, NUMBER, NUMBER);
        allow("PI TRUE FALSE NA", 0, 0);
        allow("SQRT", 1, 0, NOT_NEGATIVE);
        allow("LN LOG10", 1, 0, POSITIVE);
        allow("LOG", 1, 0, POSITIVE, POSITIVE);
        allow("ROUND ROUNDUP ROUNDDOWN", 2, 0, NUMBER, DECIMALS);
        allow("TRUNC", 1, 0, NUMBER, DECIMALS);
        allow("MOD", 2, 0, NUMBER, POSITIVE);
        allow("CEILING FLOOR MROUND", 2, 0, NOT_NEGATIVE, POSITIVE);
        allow("CEILING.MATH FLOOR.MATH", 1, 0, NOT_NEGATIVE, POSITIVE);
        allow("SUM PRODUCT SUMSQ AVERAGE MEDIAN MIN MAX COUNT", 1, 1, NUMBERS);
        allow("STDEV STDEV.S STDEVP STDEV.P VAR VAR.S VARP VAR.P", 1, 1, NUMBERS);
        allow("COUNTA", 1, 1, ANY_RANGE);
        allow("COUNTBLANK ROWS COLUMNS", 1, 0, ANY_RANGE);
        allow("ROW COLUMN", 0, 0, ANY_RANGE);
        allow("SMALL LARGE", 2, 0, RANGE, POSITION);
        allow("PERCENTILE", 2, 0, RANGE, NOT_NEGATIVE);
        allow("SUBTOTAL", 2, 1, POSITION, RANGE);
        allow("SUMPRODUCT", 1, 1, ARRAY);
        allow("COUNTIF", 2, 0, RANGE, VALUE);
        allow("COUNTIFS", 2, 2, RANGE, VALUE);
        allow("SUMIF AVERAGEIF", 2, 0, RANGE, VALUE, RANGE);
        allow("SUMIFS AVERAGEIFS MINIFS MAXIFS", 3, 2, RANGE, RANGE, VALUE);
        allow("VLOOKUP HLOOKUP", 3, 0, VALUE, ANY_RANGE, POSITION, OPTION);
        allow("LOOKUP", 3, 0, VALUE, ANY_RANGE, ANY_RANGE);
        allow("XLOOKUP", 3, 0, VALUE, ANY_RANGE, ANY_RANGE, OPTION, OPTION, NUMBER);
        allow("MATCH", 2, 0, VALUE, ANY_RANGE, CONDITION);
        allow("INDEX", 2, 0, ANY_RANGE, POSITION, POSITION);
        allow("IF", 2, 0, CONDITION, VALUE, VALUE);
        allow("IFS", 2, 2, CONDITION, VALUE);
        allow("SWITCH", 3, 1, VALUE, VALUE, VALUE);
        allow("CHOOSE", 2, 1, POSITION, VALUE);
        allow("IFERROR IFNA", 2, 0, VALUE, VALUE);
        allow("AND OR", 1, 1, CONDITION);
        allow("NOT", 1, 0, CONDITION);
        allow("ISNUMBER ISTEXT ISBLANK ISERROR ISNA", 1, 0, VALUE);
        allow("TIME", 3, 0, NOT_NEGATIVE, NOT_NEGATIVE, NOT_NEGATIVE);
        allow("HOUR MINUTE SECOND", 1, 0, TIME);
        allow("DATE", 3, 0, POSITION, POSITION, POSITION);
        allow("YEAR MONTH DAY", 1, 0, DAY);
        allow("WEEKDAY", 1, 0, DAY, POSITION);
        allow("CONCATENATE CONCAT", 1, 1, TEXT);
        allow("LEN TRIM UPPER LOWER VALUE", 1, 0, TEXT);
        allow("LEFT RIGHT", 1, 0, TEXT, POSITION);
        allow("MID", 3, 0, TEXT, POSITION, POSITION);
        allow("FIND SEARCH", 2, 0, TEXT, TEXT);
        allow("SUBSTITUTE", 3, 0, TEXT, TEXT, TEXT);
        allow("TEXT", 2, 0, TIME, TEXT);
    }

    private AllowedFunctions() {}

    private static void allow(String names, int fewest, int repeated, ArgumentForm... forms) {
        for (String name : names.split(" ", -1)) {
            ALL.put(name, new Signature(fewest, repeated, List.of(forms)));
        }
    }
}
