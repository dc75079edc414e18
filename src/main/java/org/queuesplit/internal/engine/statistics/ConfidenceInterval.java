package org.queuesplit.internal.engine.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate, and how far its 95% interval reaches either way: NaN if that cannot be told. */
public record ConfidenceInterval(double mean, double halfWidth) {
    private record Quantile(double freedom, double confidence) {}

    private static final Map<Quantile, Double> QUANTILES = new ConcurrentHashMap<>();

    static double student(long count, double confidence) {
        // Beyond some thousands the quantile no longer changes, which bounds the cache.
        double freedom = (double) Math.min(count - 1, 5000);
        return count < 2
                ? Double.NaN
                : QUANTILES.computeIfAbsent(
                        new Quantile(freedom, confidence),
                        key -> new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2));
    }

    public boolean covers(double value) {
        return Math.abs(value - mean) <= halfWidth + 1e-12 * Math.abs(value);
    }
}
