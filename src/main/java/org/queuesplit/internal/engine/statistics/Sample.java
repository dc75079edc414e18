package org.queuesplit.internal.engine.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Measured times, and what they say about their mean and their k. */
public final class Sample {
    /** From low to high; NaN where the sample is too small to tell. */
    public record Span(double low, double high) {
        public boolean excludes(double value) {
            return value < low || value > high;
        }
    }

    private final double[] sorted;
    private final double mean;
    private final double variance;

    public Sample(double[] times) {
        sorted = times.clone();
        Arrays.sort(sorted);
        mean = StatUtils.mean(sorted);
        variance = sorted.length < 2
                ? Double.NaN
                : sorted[0] == sorted[sorted.length - 1] ? 0 : StatUtils.variance(sorted, mean);
    }

    public int size() {
        return sorted.length;
    }

    public double mean() {
        return mean;
    }

    public double deviation() {
        return Math.sqrt(variance);
    }

    /** Returns variance ÷ mean²; NaN for a single time. */
    public double k() {
        return variance / (mean * mean);
    }

    /** Returns an interval for 1 ÷ mean. It is taken on the logarithm, since times are skewed and positive. */
    public Span rate(double confidence) {
        return rate(1 / mean, k(), size(), confidence);
    }

    /** Returns the same interval for a rate that comes from so many times of a given k. */
    public static Span rate(double rate, double k, long count, double confidence) {
        return around(rate, Math.sqrt(k / (double) count), count, confidence);
    }

    /** Returns a jackknife interval for k, also on the logarithm. It is somewhat too narrow for few and skewed times. */
    public Span k(double confidence) {
        int n = size();
        if (n < 3 || variance == 0) {
            return n < 3 ? new Span(Double.NaN, Double.NaN) : new Span(0, 0);
        }
        double[] leftOut = Arrays.stream(sorted)
                .map(time -> {
                    double restMean = (n * mean - time) / (n - 1);
                    double restVariance = ((n - 1) * variance - (time - mean) * (time - mean) * n / (n - 1)) / (n - 2);
                    return Math.log(restVariance / (restMean * restMean));
                })
                .toArray();
        return around(k(), (n - 1) * Math.sqrt(StatUtils.variance(leftOut) / n), n, confidence);
    }

    private static Span around(double estimate, double logError, long count, double confidence) {
        double factor = Math.exp(ConfidenceInterval.student(count, confidence) * logError);
        return new Span(estimate / factor, estimate * factor);
    }

    /** Returns the k of the likeliest gamma distribution (Minka's closed form), or the plain k if some time is 0. */
    public double gammaK() {
        double gap = Math.log(mean) - Arrays.stream(sorted).map(Math::log).sum() / size();
        return Double.isFinite(gap) && gap > 1e-9
                ? 12 * gap / (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap))
                : k();
    }

    /** Returns whether the longest time alone more than trebles k. */
    public boolean hasOutlier() {
        return size() >= 10 && k() > 1 && k() > 3 * new Sample(Arrays.copyOf(sorted, size() - 1)).k();
    }

    /** Returns how many times are below a limit. */
    public int countBelow(double limit) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the time that about the given share are below. */
    public double quantile(double share) {
        return sorted[(int) Math.min(size() - 1, share * size())];
    }

    /** Returns the step to which the times were rounded, or 0 if they hardly repeat. */
    public double resolution() {
        double[] steps = IntStream.range(1, size())
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 1e-9 * mean)
                .toArray();
        return steps.length > 0 && steps.length < 0.8 * size() ? StatUtils.min(steps) : 0;
    }
}
