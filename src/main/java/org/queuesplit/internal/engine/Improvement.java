package org.queuesplit.internal.engine;

/** Compares two figures of which less is better. */
public final class Improvement {
    /** A result so many times its baseline says only that the baseline was next to nothing. */
    public static final double MAX_SHOWN_RATIO = 100;

    private Improvement() {}

    /** Returns an improvement to show as a percentage, or NaN if the result is more than twice its baseline. */
    public static double shown(double improvement) {
        return improvement < -1 ? Double.NaN : improvement;
    }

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
