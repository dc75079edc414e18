package org.queuesplit.internal.engine.statistics;

import java.util.stream.DoubleStream;

/** A sample's counts in classes of one round width. The last class is open. */
public record Histogram(Sample sample, double start, double width, int classes) {
    /** Takes the factor to the unit in which the width should be round. The sample must have some spread. */
    public static Histogram of(Sample sample, double factor) {
        double top = sample.quantile(0.98) > sample.quantile(0) ? sample.quantile(0.98) : sample.quantile(1);
        double rough = factor
                * Math.max(
                        sample.resolution(), (top - sample.quantile(0)) / Math.min(12, 1 + Math.sqrt(sample.size())));
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = DoubleStream.of(1, 2, 5, 10)
                        .map(step -> step * decade)
                        .filter(step -> step >= rough * (1 - 1e-9))
                        .findFirst()
                        .orElseThrow()
                / factor;
        double start = width * Math.floor(sample.quantile(0) / width + 1e-9);
        return new Histogram(sample, start, width, 1 + (int) ((top - start) / width + 1e-9));
    }

    public double from(int index) {
        return start + index * width;
    }

    public int count(int index) {
        return sample.countBelow(edge(index + 1)) - sample.countBelow(edge(index));
    }

    public double expected(int index, GammaTimes distribution) {
        return distribution.k() > 1e-6
                ? sample.size() * (distribution.below(edge(index + 1)) - distribution.below(edge(index)))
                : Double.NaN;
    }

    /** A time that lies on an edge belongs to the class that starts there, whatever its rounding. */
    private double edge(int index) {
        return index == classes ? Double.POSITIVE_INFINITY : from(index) - 1e-9 * width;
    }
}
