package org.queuesplit.internal.engine.history;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.queuesplit.internal.engine.statistics.Sample;

/**
 * How a log's arrivals compare with the random stream that the formulas assume. Each figure is 1 for such a stream, once the
 * hour of the day is allowed for, and NaN if the log is too short to tell.
 *
 * @param gaps those in open time, each in mean gaps of its hour of the day
 * @param dispersion the variance of the counts in whole hours ÷ their mean
 */
public record ArrivalPattern(Sample gaps, double dispersion, Kind kind) {
    private static final int MIN_GAPS = 30;
    private static final int MIN_HOURS = 10;

    /** A figure that is within this factor of 1, or within three standard errors, counts as random. */
    private static final double NEAR = 1.3;

    public enum Kind {
        TOO_FEW,
        RANDOM,
        EVEN,
        BUNCHED,
        /** The gaps are random, but the rate changes from day to day. */
        SWINGING
    }

    static ArrivalPattern of(OpenHours open) {
        double[] arrivals = open.arrivals();
        Sample gaps = new Sample(open.stretches().stream()
                .flatMapToDouble(stretch -> IntStream.rangeClosed(stretch.first() + 1, stretch.last())
                        .mapToDouble(i -> expected(open, arrivals[i - 1], arrivals[i])))
                .toArray());
        List<SummaryStatistics> counts =
                Stream.generate(SummaryStatistics::new).limit(24).toList();
        for (OpenHours.Stretch stretch : open.stretches()) {
            int next = stretch.first();
            for (double hour = Math.ceil(stretch.from() / JobLog.HOUR) * JobLog.HOUR;
                    hour + JobLog.HOUR <= stretch.to();
                    hour += JobLog.HOUR) {
                int count = 0;
                for (; next <= stretch.last() && arrivals[next] < hour + JobLog.HOUR; next++) {
                    count += arrivals[next] >= hour ? 1 : 0;
                }
                counts.get(OpenHours.hourOf(hour)).addValue(count);
            }
        }
        List<SummaryStatistics> told = counts.stream()
                .filter(hour -> hour.getN() > 1 && hour.getMean() > 0)
                .toList();
        double freedom =
                told.stream().mapToDouble(hour -> (double) hour.getN() - 1).sum();
        double dispersion = freedom < MIN_HOURS
                ? Double.NaN
                : told.stream()
                                .mapToDouble(hour -> ((double) hour.getN() - 1) * hour.getVariance() / hour.getMean())
                                .sum()
                        / freedom;
        return new ArrivalPattern(gaps, dispersion, kind(gaps, dispersion, freedom));
    }

    /** Returns how many arrivals the hours between two moments usually have. */
    private static double expected(OpenHours open, double from, double to) {
        double expected = 0;
        for (double now = from; now < to; ) {
            double until = Math.min(to, (Math.floor(now / JobLog.HOUR) + 1) * JobLog.HOUR);
            expected += (until - now) / JobLog.HOUR * open.rateAt(OpenHours.hourOf(now));
            now = until;
        }
        return expected;
    }

    private static Kind kind(Sample gaps, double dispersion, double freedom) {
        if (gaps.size() < MIN_GAPS) {
            return Kind.TOO_FEW;
        }
        // The k of n exponential times has a standard error of 2/√n.
        double factor = Math.max(NEAR, 1 + 6 / Math.sqrt(gaps.size()));
        if (!(gaps.k() <= factor)) {
            return Kind.BUNCHED;
        }
        return gaps.k() < 1 / factor
                ? Kind.EVEN
                : dispersion > Math.max(NEAR * NEAR, 1 + 3 * Math.sqrt(2 / freedom)) ? Kind.SWINGING : Kind.RANDOM;
    }
}
