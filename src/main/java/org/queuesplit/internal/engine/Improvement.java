package org.queuesplit.internal.engine;

/** Compares two figures of which less is better. */
public final class Improvement {
    private Improvement() {}

    /** Returns (baseline − result) ÷ baseline, or NaN where that does not exist. */
    public static double of(double baseline, double result) {
        if (!Double.isFinite(baseline) || !Double.isFinite(result)) {
            return Double.NaN;
        }
        if (Math.abs(baseline - result) <= 1e-13 * baseline) {
            return 0;
        }
        double share = (baseline - result) / baseline;
        return Double.isFinite(100 * share) ? share : Double.NaN;
    }
}
