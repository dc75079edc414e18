package org.queuesplit.internal.simulate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.statistics.Fit;
import org.queuesplit.internal.statistics.GammaTimes;
import org.queuesplit.internal.statistics.Interval;
import org.queuesplit.internal.statistics.Ratio;
import org.queuesplit.internal.statistics.Sample;
import org.queuesplit.model.Measure;

/** What all replications have seen of one station, or of all together, under one routing. */
public final class Tally {
    /** The mean and the standard deviation of some times; NaN if there were too few. */
    public record Spread(double mean, double deviation) {
        private static Spread of(double count, double sum, double squares) {
            double variance = (squares - sum * sum / count) / (count - 1);
            return new Spread(sum / count, variance < 1e-10 * squares / count ? 0 : Math.sqrt(variance));
        }
    }

    private final Map<Measure, Ratio> measures = new EnumMap<>(Measure.class);
    private final Desk sums = new Desk(0);
    private final @Nullable Waits waits;
    private @Nullable Desk first;

    Tally(@Nullable Waits waits) {
        this.waits = waits;
        Arrays.stream(Measure.values()).forEach(measure -> measures.put(measure, new Ratio()));
    }

    /** Jobs in system and in queue follow by Little's law from the times of the jobs that arrived in the window. */
    void add(Desk desk, double window) {
        measures.forEach((measure, ratio) -> ratio.add(time(measure, desk), divisor(measure, desk, window)));
        sum(desk, sums);
        first = first == null && desk.firstServices.length > 0 ? desk : first;
    }

    static double time(Measure measure, Desk desk) {
        return desk.waiting
                + (measure == Measure.JOBS_IN_SYSTEM || measure == Measure.TIME_IN_SYSTEM ? desk.service : 0);
    }

    private static double divisor(Measure measure, Desk desk, double window) {
        return measure == Measure.JOBS_IN_SYSTEM || measure == Measure.JOBS_IN_QUEUE ? window : (double) desk.jobs;
    }

    static void sum(Desk desk, Desk into) {
        into.jobs += desk.jobs;
        into.waiting += desk.waiting;
        into.service += desk.service;
        into.serviceSquares += desk.serviceSquares;
        into.gaps += desk.gaps;
        into.gapSum += desk.gapSum;
        into.gapSquares += desk.gapSquares;
    }

    public Interval of(Measure measure) {
        return requireNonNull(measures.get(measure)).interval();
    }

    public long jobs() {
        return sums.jobs;
    }

    /** Returns nothing for a station of a large plan. */
    public Optional<Waits> waits() {
        return Optional.ofNullable(waits);
    }

    public Spread gaps() {
        return Spread.of((double) sums.gaps, sums.gapSum, sums.gapSquares);
    }

    public Spread services() {
        return Spread.of((double) sums.jobs, sums.service, sums.serviceSquares);
    }

    /** Tests the first replication's first gaps between arrivals. */
    public Optional<Fit> fitOfGaps(GammaTimes expected) {
        return Optional.ofNullable(first).flatMap(desk -> fit(desk.firstGaps, desk.gaps, expected));
    }

    public Optional<Fit> fitOfServices(GammaTimes expected) {
        return Optional.ofNullable(first).flatMap(desk -> fit(desk.firstServices, desk.jobs, expected));
    }

    private static Optional<Fit> fit(double[] times, long count, GammaTimes expected) {
        return count < 2
                ? Optional.empty()
                : Fit.of(new Sample(Arrays.copyOf(times, (int) Math.min(count, times.length))), expected, 0);
    }
}
