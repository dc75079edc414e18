package org.queuesplit.internal.engine.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/**
 * Pearson's chi-square test of a sample against a distribution, on classes of equal probability.
 *
 * @param pValue the chance of a fit this poor or poorer, if the distribution is right
 */
public record ChiSquareFit(double chiSquare, int degreesOfFreedom, double pValue) {
    public static final double LEVEL = 0.05;

    private static final int MIN_EXPECTED = 5;
    private static final int MAX_CLASSES = 20;

    /**
     * Returns nothing if the sample is too small, or the distribution has next to no spread or too much.
     *
     * @param estimated how many of the distribution's parameters were taken from the sample
     */
    public static Optional<ChiSquareFit> of(Sample sample, GammaTimes distribution, int estimated) {
        int classes = Math.min(MAX_CLASSES, sample.size() / MIN_EXPECTED);
        if (classes < estimated + 2
                || !(distribution.k() > 1e-6 && distribution.k() < 100 && distribution.mean() > 0)) {
            return Optional.empty();
        }
        // Times that were rounded, as to whole minutes, need class edges halfway between their steps.
        double step = sample.resolution();
        double origin = sample.quantile(0) + step / 2;
        List<Double> edges = new ArrayList<>(List.of(0.0));
        for (int i = 1; i < classes; i++) {
            double exact = distribution.quantile((double) i / classes);
            double edge = step == 0 ? exact : origin + step * Math.rint((exact - origin) / step);
            double room = Math.min(
                    distribution.below(edge) - distribution.below(edges.get(edges.size() - 1)),
                    1 - distribution.below(edge));
            if (room * sample.size() >= MIN_EXPECTED - 0.01) {
                edges.add(edge);
            }
        }
        edges.add(Double.POSITIVE_INFINITY);
        int freedom = edges.size() - 2 - estimated;
        if (freedom < 1) {
            return Optional.empty();
        }
        double[] expected = IntStream.range(1, edges.size())
                .mapToDouble(
                        i -> sample.size() * (distribution.below(edges.get(i)) - distribution.below(edges.get(i - 1))))
                .toArray();
        long[] seen = IntStream.range(1, edges.size())
                .mapToLong(i -> (long) sample.countBelow(edges.get(i)) - sample.countBelow(edges.get(i - 1)))
                .toArray();
        double chiSquare = new ChiSquareTest().chiSquare(expected, seen);
        return Optional.of(new ChiSquareFit(chiSquare, freedom, Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2)));
    }

    public static Optional<ChiSquareFit> toExponential(Sample sample) {
        return of(sample, new GammaTimes(sample.mean(), 1), 1);
    }

    public static Optional<ChiSquareFit> toGamma(Sample sample) {
        return of(sample, new GammaTimes(sample.mean(), sample.gammaK()), 2);
    }

    public boolean isRejected() {
        return pValue < LEVEL;
    }
}
