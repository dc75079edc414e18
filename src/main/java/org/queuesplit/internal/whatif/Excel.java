package org.queuesplit.internal.whatif;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.Precision;

/** The spreadsheet functions that the What-if sheet uses. Excel 2010 and LibreOffice have them all. */
final class Excel {
    static final Term ZERO = Term.of(0);
    static final Term ONE = Term.of(1);
    static final Term NOTHING = Term.of("");

    private Excel() {}

    static Term when(Term test, Term then, Term otherwise) {
        Term chosen = test.value() != 0 ? then : otherwise;
        return new Term(call("IF", test, then, otherwise), Term.ATOM, chosen.values, chosen.text);
    }

    static Term any(Term... tests) {
        return scalar("OR", numbers(tests).anyMatch(test -> test != 0) ? 1 : 0, tests);
    }

    static Term isNumber(Term cell) {
        return scalar("ISNUMBER", Double.isNaN(cell.value()) ? 0 : 1, cell);
    }

    /** Returns a cell's number, or 0. */
    static Term number(Term cell) {
        return scalar("N", Double.isNaN(cell.value()) ? 0 : cell.value(), cell);
    }

    /** Returns whether a range holds text or a negative number. As we write it, it holds no text. */
    static Term hasBadInput(Term range) {
        Term count = scalar("COUNT", (double) numbers(range).count(), range);
        return any(
                scalar("COUNTA", count.value(), range).above(count), min(range).below(ZERO));
    }

    static Term min(Term... terms) {
        return scalar("MIN", numbers(terms).min().orElse(0), terms);
    }

    static Term max(Term... terms) {
        return scalar("MAX", numbers(terms).max().orElse(0), terms);
    }

    static Term sum(Term range) {
        return scalar("SUM", numbers(range).sum(), range);
    }

    /** Empty cells count as 0. No range may hold text. */
    static Term sumProduct(Term... ranges) {
        Term products = Arrays.stream(ranges).reduce(Term::times).orElseThrow();
        return scalar("SUMPRODUCT", numbers(products).sum(), products);
    }

    static Term round(Term term, int decimals) {
        return scalar(
                "ROUND",
                Double.isFinite(term.value()) ? Precision.round(term.value(), decimals) + 0.0 : Double.NaN,
                term,
                Term.of(decimals));
    }

    static Term abs(Term term) {
        return each("ABS", Math::abs, term);
    }

    static Term sqrt(Term term) {
        return each("SQRT", Math::sqrt, term);
    }

    static Term exp(Term term) {
        return each("EXP", Math::exp, term);
    }

    static Term ln(Term term) {
        return each("LN", Math::log, term);
    }

    static Term poisson(Term count, Term mean, boolean cumulative) {
        double value = Double.NaN;
        if (mean.value() > 0 && mean.value() < count.value()) {
            PoissonDistribution distribution = new PoissonDistribution(null, mean.value(), 1e-15, Integer.MAX_VALUE);
            value = cumulative
                    ? distribution.cumulativeProbability((int) count.value())
                    : distribution.probability((int) count.value());
        }
        return scalar("POISSON", value, count, mean, cumulative ? ONE : ZERO);
    }

    private static DoubleStream numbers(Term... terms) {
        return Arrays.stream(terms)
                .flatMapToDouble(term -> Arrays.stream(term.values))
                .filter(value -> !Double.isNaN(value));
    }

    private static Term each(String name, DoubleUnaryOperator function, Term term) {
        double[] values = new double[term.values.length];
        Arrays.setAll(values, i -> function.applyAsDouble(term.values[i]));
        return new Term(call(name, term), Term.ATOM, values, null);
    }

    private static Term scalar(String name, double value, Term... arguments) {
        return new Term(call(name, arguments), Term.ATOM, new double[] {value}, null);
    }

    private static String call(String name, Term... arguments) {
        StringJoiner call = new StringJoiner(",", name + "(", ")");
        for (Term argument : arguments) {
            call.add(argument.formula);
        }
        return call.toString();
    }
}
