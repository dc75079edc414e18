package org.queuesplit.internal.xlsx.calculation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;

/**
 * What a function or an operator is given: one value, a range, or an array that operators have made of ranges.
 *
 * @param tokens the part of a formula that gives it, in POI's form
 * @param value null unless it is one value
 * @param areas one for each sheet, if it is a reference
 * @param kinds those of all its values
 */
record Argument(
        List<Ptg> tokens,
        @Nullable ValueEval value,
        List<SheetArea> areas,
        int rows,
        int columns,
        Set<OperandKind> kinds) {
    /** The result of a call that is not allowed. It has no size, so no other call takes it. */
    static final Argument UNKNOWN = new Argument(List.of(), null, List.of(), 0, 0, Set.of());

    static Argument of(List<Ptg> tokens, ValueEval value) {
        return new Argument(tokens, value, List.of(), 1, 1, Set.of(OperandKind.of(value)));
    }

    boolean isSingle() {
        return value != null;
    }

    boolean isRange() {
        return areas.size() == 1;
    }

    boolean isLine() {
        return isRange() && (rows == 1 || columns == 1);
    }

    boolean hasShapeOf(Argument other) {
        return rows == other.rows && columns == other.columns;
    }

    boolean has(OperandKind... any) {
        return Arrays.stream(any).anyMatch(kinds::contains);
    }

    boolean hasOnly(OperandKind... all) {
        return Arrays.asList(all).containsAll(kinds);
    }

    boolean hasText() {
        return has(
                OperandKind.EMPTY_TEXT,
                OperandKind.WORDS,
                OperandKind.LABEL,
                OperandKind.DIGITS,
                OperandKind.CONVERTIBLE);
    }

    /** Returns whether it is one number that passes the test, or an error, which the function only passes on. */
    boolean isNumber(DoublePredicate test) {
        return isSingle() && !hasText() && !has(OperandKind.FLAG) && (has(OperandKind.ERROR) || test.test(number()));
    }

    /** Returns 0 for anything but a number or TRUE. */
    double number() {
        return value instanceof NumericValueEval number ? number.getNumberValue() : 0;
    }

    /** Returns "" for an empty cell or an error. */
    String text() {
        return value instanceof StringValueEval text ? text.getStringValue() : "";
    }
}
