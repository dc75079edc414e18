package org.queuesplit.internal.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** An estimate, and how far its 95% interval reaches either way. */
public record Interval(double mean, double halfWidth) {
    private static final Map<List<Double>, Double> QUANTILES = new ConcurrentHashMap<>();

    /** Returns Student's interval for the mean of independent values. With one value, its width is NaN. */
    public static Interval of(double[] values) {
        double mean = StatUtils.mean(values);
        return new Interval(mean, student(values.length, 0.95) * Math.sqrt(StatUtils.variance(values, mean) / values.length));
    }

    /** Returns the interval for Σ numerators ÷ Σ denominators over independent pairs, by the delta method. */
    public static Interval ofRatio(double[] numerators, double[] denominators) {
        double scale = StatUtils.mean(denominators);
        double ratio = StatUtils.mean(numerators) / scale;
        return new Interval(ratio, of(IntStream.range(0, numerators.length).mapToDouble(i -> (numerators[i] - ratio * denominators[i]) / scale).toArray()).halfWidth);
    }

    

    static double student(int count, double confidence) {
        // Beyond some thousands the quantile no longer changes, which bounds the cache.
        double freedom = Math.min(count - 1, 5000);
        return count < 2 ? Double.NaN : QUANTILES.computeIfAbsent(List.of(freedom, confidence), key -> new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2));
    }

    public Interval times(double factor) {
        return new Interval(factor * mean, Math.abs(factor) * halfWidth);
    }

    public boolean covers(double value) {
        return Math.abs(value - mean) <= halfWidth + 1e-12 * Math.abs(value);
    }
}
