package org.queuesplit.internal.report.whatif;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.NumberText;

/** A piece of a formula together with its value, so that every formula can be saved with what it gives. */
final class Formula {
    static final int ATOM = 9;

    private static final int COMPARISON = 1;
    private static final int JOIN = 2;
    private static final int SUM = 3;
    private static final int PRODUCT = 4;

    final String formula;

    /** One number, or one for each cell of a range. NaN stands for an empty cell or for text; 1 and 0 for true and false. */
    final double[] values;

    /** The value, if that is text. */
    final @Nullable String text;

    private final int binding;

    Formula(String formula, int binding, double[] values, @Nullable String text) {
        this.formula = formula;
        this.binding = binding;
        this.values = values;
        this.text = text;
    }

    static Formula of(double number) {
        String digits = number == Math.rint(number) && Math.abs(number) < 1e15
                ? String.valueOf((long) number)
                : String.valueOf(number);
        return new Formula(digits, number < 0 ? SUM : ATOM, new double[] {number}, null);
    }

    static Formula of(String text) {
        return new Formula('"' + text.replace("\"", "\"\"") + '"', ATOM, new double[] {Double.NaN}, text);
    }

    /** Joins strings, and formulas for text or for rounded numbers. */
    static Formula sentence(Object... parts) {
        List<Formula> formulas = Arrays.stream(parts)
                .map(part -> part instanceof Formula formula ? formula : of(part.toString()))
                .toList();
        return new Formula(
                formulas.stream().map(formula -> formula.within(JOIN)).collect(joining("&")),
                JOIN,
                new double[] {Double.NaN},
                formulas.stream()
                        .map(formula -> formula.text != null ? formula.text : NumberText.typed(formula.value()))
                        .collect(joining()));
    }

    double value() {
        return values[0];
    }

    Formula plus(Formula other) {
        return combine("+", SUM, other, (a, b) -> a + b);
    }

    Formula plus(double other) {
        return plus(of(other));
    }

    Formula minus(Formula other) {
        return combine("-", SUM, other, (a, b) -> a - b);
    }

    Formula times(Formula other) {
        return combine("*", PRODUCT, other, (a, b) -> a * b);
    }

    Formula times(double other) {
        return other == 1 ? this : times(of(other));
    }

    Formula over(Formula other) {
        return combine("/", PRODUCT, other, (a, b) -> a / b);
    }

    Formula over(double other) {
        return other == 1 ? this : over(of(other));
    }

    Formula toThe(Formula power) {
        return combine("^", ATOM - 1, power, Math::pow);
    }

    Formula below(Formula other) {
        return combine("<", COMPARISON, other, (a, b) -> a < b ? 1 : 0);
    }

    Formula above(Formula other) {
        return combine(">", COMPARISON, other, (a, b) -> a > b ? 1 : 0);
    }

    Formula above(double other) {
        return above(of(other));
    }

    Formula atLeast(Formula other) {
        return combine(">=", COMPARISON, other, (a, b) -> a >= b ? 1 : 0);
    }

    Formula is(Formula other) {
        return combine(
                "=", COMPARISON, other, (a, b) -> (text != null ? text.equalsIgnoreCase(other.text) : a == b) ? 1 : 0);
    }

    private Formula combine(String sign, int strength, Formula other, DoubleBinaryOperator operation) {
        double[] result = new double[Math.max(values.length, other.values.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = operation.applyAsDouble(
                    values[values.length == 1 ? 0 : i], other.values[other.values.length == 1 ? 0 : i]);
        }
        return new Formula(within(strength) + sign + other.within(strength + 1), strength, result, null);
    }

    private String within(int strength) {
        return binding >= strength ? formula : "(" + formula + ")";
    }
}
