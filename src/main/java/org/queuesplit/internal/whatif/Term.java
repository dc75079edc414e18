package org.queuesplit.internal.whatif;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.text.Figures;

/** A piece of a formula together with its value, so that every formula can be saved with what it gives. */
final class Term {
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

    Term(String formula, int binding, double[] values, @Nullable String text) {
        this.formula = formula;
        this.binding = binding;
        this.values = values;
        this.text = text;
    }

    static Term of(double number) {
        String digits = number == Math.rint(number) && Math.abs(number) < 1e15
                ? String.valueOf((long) number)
                : String.valueOf(number);
        return new Term(digits, number < 0 ? SUM : ATOM, new double[] {number}, null);
    }

    static Term of(String text) {
        return new Term('"' + text.replace("\"", "\"\"") + '"', ATOM, new double[] {Double.NaN}, text);
    }

    /** Joins strings, and terms for text or for rounded numbers. */
    static Term sentence(Object... parts) {
        List<Term> terms = Arrays.stream(parts)
                .map(part -> part instanceof Term term ? term : of(part.toString()))
                .toList();
        return new Term(
                terms.stream().map(term -> term.within(JOIN)).collect(joining("&")),
                JOIN,
                new double[] {Double.NaN},
                terms.stream()
                        .map(term -> term.text != null ? term.text : Figures.typed(term.value()))
                        .collect(joining()));
    }

    double value() {
        return values[0];
    }

    Term plus(Term other) {
        return combine("+", SUM, other, (a, b) -> a + b);
    }

    Term plus(double other) {
        return plus(of(other));
    }

    Term minus(Term other) {
        return combine("-", SUM, other, (a, b) -> a - b);
    }

    Term times(Term other) {
        return combine("*", PRODUCT, other, (a, b) -> a * b);
    }

    Term times(double other) {
        return other == 1 ? this : times(of(other));
    }

    Term over(Term other) {
        return combine("/", PRODUCT, other, (a, b) -> a / b);
    }

    Term over(double other) {
        return other == 1 ? this : over(of(other));
    }

    Term toThe(Term power) {
        return combine("^", ATOM - 1, power, Math::pow);
    }

    Term below(Term other) {
        return combine("<", COMPARISON, other, (a, b) -> a < b ? 1 : 0);
    }

    Term above(Term other) {
        return combine(">", COMPARISON, other, (a, b) -> a > b ? 1 : 0);
    }

    Term above(double other) {
        return above(of(other));
    }

    Term atLeast(Term other) {
        return combine(">=", COMPARISON, other, (a, b) -> a >= b ? 1 : 0);
    }

    Term is(Term other) {
        return combine(
                "=", COMPARISON, other, (a, b) -> (text != null ? text.equalsIgnoreCase(other.text) : a == b) ? 1 : 0);
    }

    private Term combine(String sign, int strength, Term other, DoubleBinaryOperator operation) {
        double[] result = new double[Math.max(values.length, other.values.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = operation.applyAsDouble(
                    values[values.length == 1 ? 0 : i], other.values[other.values.length == 1 ? 0 : i]);
        }
        return new Term(within(strength) + sign + other.within(strength + 1), strength, result, null);
    }

    private String within(int strength) {
        return binding >= strength ? formula : "(" + formula + ")";
    }
}
