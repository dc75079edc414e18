package org.queuesplit.internal.xlsx.calculation;

import static org.queuesplit.internal.xlsx.calculation.OperandKind.BLANK;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.CONVERTIBLE;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.ERROR;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.FLAG;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.FRACTION;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.LABEL;
import static org.queuesplit.internal.xlsx.calculation.OperandKind.WHOLE;

import org.apache.poi.ss.formula.eval.MissingArgEval;

/** The forms in which an argument is allowed. */
enum ArgumentForm {
    VALUE,
    /** A value that may be left out between its commas. */
    OPTION,
    /** What becomes the same number, or none, in every language. */
    OPERAND,
    /** One value, or many that hold no error. */
    COMPARED,
    NUMBER,
    POSITIVE,
    NOT_NEGATIVE,
    /** A whole number from 1 up. */
    POSITION,
    DECIMALS,
    /** From March 1900, where the spreadsheets' calendars start to agree. */
    DAY,
    /** A time in whole seconds. */
    TIME,
    CONDITION,
    /** A text, or a number that is written without an exponent. */
    TEXT,
    /** A number, or a reference to numbers and texts, on several sheets too. */
    NUMBERS,
    /** A range of numbers and texts. */
    RANGE,
    ANY_RANGE,
    /** A range, or what operators have made of ranges. */
    ARRAY;

    boolean fits(Argument given) {
        if (given.rows() == 0) {
            return false;
        } else if (given.value() == MissingArgEval.instance) {
            return this == OPTION;
        }
        return switch (this) {
            case VALUE, OPTION -> given.isSingle();
            case OPERAND -> COMPARED.fits(given) && !given.has(LABEL, CONVERTIBLE);
            case COMPARED -> given.isSingle() || !given.has(ERROR);
            case NUMBER -> given.isNumber(x -> true);
            case POSITIVE -> given.isNumber(x -> x > 0);
            case NOT_NEGATIVE -> given.isNumber(x -> x >= 0);
            case POSITION -> given.isNumber(x -> x >= 1 && x == (int) x);
            case DECIMALS -> given.isNumber(x -> Math.abs(x) <= 12 && x == (int) x);
            case DAY -> given.isNumber(x -> x >= 61 && x < 2_958_465 && x % 1 < 0.99999);
            case TIME ->
                given.isNumber(x -> x >= 0 && x < 100_000 && Math.abs(Math.IEEEremainder(x * 86_400, 1)) < 1e-4);
            case CONDITION -> given.isSingle() && !given.hasText();
            case TEXT ->
                (given.isSingle() && given.hasText())
                        || given.isNumber(x -> x == 0 || (Math.abs(x) >= 1e-4 && Math.abs(x) < 1e15));
            case NUMBERS ->
                given.areas().isEmpty()
                        ? given.isNumber(x -> !given.has(BLANK))
                        : !given.has(FLAG) && (given.isSingle() || !given.has(ERROR));
            case RANGE -> given.isRange() && !given.has(FLAG, ERROR);
            case ANY_RANGE -> given.isRange();
            case ARRAY ->
                given.isRange() ? !given.has(FLAG, ERROR) : given.areas().isEmpty() && given.hasOnly(WHOLE, FRACTION);
        };
    }
}
