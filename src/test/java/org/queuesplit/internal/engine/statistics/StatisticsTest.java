package org.queuesplit.internal.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    private static final int ROUNDS = 600;

    private final Well19937c random = new Well19937c(1);

    private double shareOf(int size, double k, DoubleUnaryOperator recording, Predicate<Sample> test) {
        GammaDistribution times = new GammaDistribution(random, 1 / k, 10 * k);
        return IntStream.range(0, ROUNDS)
                        .filter(round -> test.test(new Sample(
                                Arrays.stream(times.sample(size)).map(recording).toArray())))
                        .count()
                / (double) ROUNDS;
    }

    private double rejected(double k, Function<Sample, Optional<ChiSquareFit>> test) {
        return shareOf(
                200, k, time -> time, sample -> test.apply(sample).orElseThrow().isRejected());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 3})
    void aRightDistributionIsRejectedAboutOneTimeInTwenty(double k) {
        assertThat(rejected(k, sample -> ChiSquareFit.of(sample, new GammaTimes(10, k), 0)))
                .isBetween(0.025, 0.08);
        assertThat(rejected(k, ChiSquareFit::toGamma)).isBetween(0.025, 0.08);
    }

    @Test
    void aWrongDistributionIsRejected() {
        assertThat(rejected(1, ChiSquareFit::toExponential)).isBetween(0.025, 0.08);
        assertThat(rejected(0.4, ChiSquareFit::toExponential)).isGreaterThan(0.99);
        assertThat(shareOf(
                        400,
                        1,
                        time -> 10 + Math.exp(-time / 10),
                        sample -> ChiSquareFit.toGamma(sample).orElseThrow().isRejected()))
                .isGreaterThan(0.95);
    }

    @Test
    void roundedTimesStillFit() {
        assertThat(shareOf(
                        300,
                        0.25,
                        Math::rint,
                        sample -> ChiSquareFit.toGamma(sample).orElseThrow().isRejected()))
                .isLessThan(0.09);
    }

    @Test
    void theRangesOfRateAndKCoverTheTruth() {
        assertThat(shareOf(100, 1, time -> time, sample -> !sample.rate(0.95).excludes(0.1)))
                .isBetween(0.92, 0.98);
        assertThat(shareOf(100, 1, time -> time, sample -> !sample.k(0.95).excludes(1)))
                .isBetween(0.88, 0.98);
    }

    @Test
    void aHistogramHoldsEveryTime() {
        Histogram histogram = Histogram.of(new Sample(new double[] {0.1, 0.2, 0.3, 0.3, 0.4, 0.9}), 10);
        assertThat(IntStream.range(0, histogram.classes()).map(histogram::count).toArray())
                .containsExactly(5, 1);
        assertThat(IntStream.range(0, histogram.classes())
                        .mapToDouble(i -> histogram.expected(i, new GammaTimes(0.3, 1)))
                        .sum())
                .isCloseTo(6, within(1e-9));
    }
}
