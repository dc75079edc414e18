package org.queuesplit.internal.engine.queueing;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.queuesplit.internal.engine.Cancellation;

/** Root finding on increasing functions, by Brent's method. */
public final class RootFinder {
    private static final int MAX_STEPS = 5000;
    private static final double RELATIVE_ACCURACY = 4e-16;

    private RootFinder() {}

    /** Returns where the function crosses zero, or the end of the interval that is nearer to doing so. */
    public static double ofIncreasing(UnivariateFunction function, double low, double high, double accuracy) {
        return ofIncreasing(function, low, high, accuracy, 0);
    }

    /** Also stops at a value within nearZero of zero. */
    static double ofIncreasing(UnivariateFunction function, double low, double high, double accuracy, double nearZero) {
        Cancellation.check();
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
}
