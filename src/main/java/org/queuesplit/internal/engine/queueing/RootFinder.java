package org.queuesplit.internal.engine.queueing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding on increasing functions, by Brent's method. */
public final class RootFinder {
    private static final int MAX_STEPS = 5000;
    private static final double RELATIVE_ACCURACY = 4e-16;
    private static final double MIN_UTILIZATION = 1e-200;
    private static final double MAX_UTILIZATION = 1 - 1e-15;

    /** The rounding error of those logarithms. Searching closer only chases it. */
    private static final double NOISE = 1e-13;

    private RootFinder() {}

    /** Returns where the function crosses zero, or the end of the interval that is nearer to doing so. */
    public static double ofIncreasing(UnivariateFunction function, double low, double high, double accuracy) {
        return ofIncreasing(function, low, high, accuracy, 0);
    }

    private static double ofIncreasing(
            UnivariateFunction function, double low, double high, double accuracy, double nearZero) {
        double atLow = function.value(low);
        if (atLow >= -nearZero) {
            return low;
        }
        double atHigh = function.value(high);
        if (atHigh <= nearZero) {
            return high;
        }
        double secant = low + (high - low) * (atLow / (atLow - atHigh));
        double start = secant > low && secant < high ? secant : low + (high - low) / 2;
        if (!(start > low && start < high)) {
            return low;
        }
        UnivariateFunction cached = x -> x == low ? atLow : x == high ? atHigh : function.value(x);
        return new BrentSolver(RELATIVE_ACCURACY, accuracy, nearZero).solve(MAX_STEPS, cached, low, high, start);
    }

    /**
     * Returns the arrival rate from low to high at which one of a station's logarithmic functions reaches a value.
     * It searches on the log-odds of utilization, where those functions are nearly straight at both ends.
     */
    public static double rateAt(
            DoubleUnaryOperator logFunction, double value, double capacity, double low, double high) {
        double from = logOdds(low / capacity);
        double to = logOdds(high / capacity);
        double root = ofIncreasing(
                odds -> logFunction.applyAsDouble(capacity / (1 + Math.exp(-odds))) - value, from, to, 1e-15, NOISE);
        if (root == from) {
            return low;
        }
        return root == to ? high : Math.max(low, Math.min(high, capacity / (1 + Math.exp(-root))));
    }

    private static double logOdds(double utilization) {
        double inside = Math.max(MIN_UTILIZATION, Math.min(MAX_UTILIZATION, utilization));
        return Math.log(inside / (1 - inside));
    }
}
