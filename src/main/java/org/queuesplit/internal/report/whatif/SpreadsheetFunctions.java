package org.queuesplit.internal.report.whatif;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.Precision;

/** The spreadsheet functions that the What-if sheet uses. Excel 2010 and LibreOffice have them all. */
final class SpreadsheetFunctions {
    static final Formula ZERO = Formula.of(0);
    static final Formula ONE = Formula.of(1);
    static final Formula NOTHING = Formula.of("");

    private SpreadsheetFunctions() {}

    static Formula when(Formula test, Formula then, Formula otherwise) {
        Formula chosen = test.value() != 0 ? then : otherwise;
        return new Formula(call("IF", test, then, otherwise), Formula.ATOM, chosen.values, chosen.text);
    }

    static Formula any(Formula... tests) {
        return scalar("OR", numbers(tests).anyMatch(test -> test != 0) ? 1 : 0, tests);
    }

    static Formula isNumber(Formula cell) {
        return scalar("ISNUMBER", Double.isNaN(cell.value()) ? 0 : 1, cell);
    }

    /** Returns a cell's number, or 0. */
    static Formula number(Formula cell) {
        return scalar("N", Double.isNaN(cell.value()) ? 0 : cell.value(), cell);
    }

    /** Returns whether a range holds text or a negative number. As we write it, it holds no text. */
    static Formula hasBadInput(Formula range) {
        Formula count = scalar("COUNT", (double) numbers(range).count(), range);
        return any(
                scalar("COUNTA", count.value(), range).above(count), min(range).below(ZERO));
    }

    static Formula min(Formula... formulas) {
        return scalar("MIN", numbers(formulas).min().orElse(0), formulas);
    }

    static Formula max(Formula... formulas) {
        return scalar("MAX", numbers(formulas).max().orElse(0), formulas);
    }

    static Formula sum(Formula range) {
        return scalar("SUM", numbers(range).sum(), range);
    }

    /** Empty cells count as 0. No range may hold text. */
    static Formula sumProduct(Formula... ranges) {
        Formula products = Arrays.stream(ranges).reduce(Formula::times).orElseThrow();
        return scalar("SUMPRODUCT", numbers(products).sum(), products);
    }

    static Formula round(Formula formula, int decimals) {
        return scalar(
                "ROUND",
                Double.isFinite(formula.value()) ? Precision.round(formula.value(), decimals) + 0.0 : Double.NaN,
                formula,
                Formula.of(decimals));
    }

    static Formula abs(Formula formula) {
        return each("ABS", Math::abs, formula);
    }

    static Formula sqrt(Formula formula) {
        return each("SQRT", Math::sqrt, formula);
    }

    static Formula exp(Formula formula) {
        return each("EXP", Math::exp, formula);
    }

    static Formula ln(Formula formula) {
        return each("LN", Math::log, formula);
    }

    static Formula poisson(Formula count, Formula mean, boolean cumulative) {
        double value = Double.NaN;
        if (mean.value() > 0 && mean.value() < count.value()) {
            PoissonDistribution distribution = new PoissonDistribution(null, mean.value(), 1e-15, Integer.MAX_VALUE);
            value = cumulative
                    ? distribution.cumulativeProbability((int) count.value())
                    : distribution.probability((int) count.value());
        }
        return scalar("POISSON", value, count, mean, cumulative ? ONE : ZERO);
    }

    /** Returns the gamma distribution of scale 1. */
    static Formula gamma(Formula x, Formula shape, boolean cumulative) {
        double value = Double.NaN;
        if (x.value() > 0 && x.value() < shape.value()) {
            GammaDistribution distribution = new GammaDistribution(null, shape.value(), 1, 1e-9);
            value = cumulative ? distribution.cumulativeProbability(x.value()) : distribution.density(x.value());
        }
        return scalar("GAMMADIST", value, x, shape, ONE, cumulative ? ONE : ZERO);
    }

    private static DoubleStream numbers(Formula... formulas) {
        return Arrays.stream(formulas)
                .flatMapToDouble(formula -> Arrays.stream(formula.values))
                .filter(value -> !Double.isNaN(value));
    }

    private static Formula each(String name, DoubleUnaryOperator function, Formula formula) {
        double[] values = new double[formula.values.length];
        Arrays.setAll(values, i -> function.applyAsDouble(formula.values[i]));
        return new Formula(call(name, formula), Formula.ATOM, values, null);
    }

    private static Formula scalar(String name, double value, Formula... arguments) {
        return new Formula(call(name, arguments), Formula.ATOM, new double[] {value}, null);
    }

    private static String call(String name, Formula... arguments) {
        StringJoiner call = new StringJoiner(",", name + "(", ")");
        for (Formula argument : arguments) {
            call.add(argument.formula);
        }
        return call.toString();
    }
}
