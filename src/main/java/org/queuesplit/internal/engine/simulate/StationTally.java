package org.queuesplit.internal.engine.simulate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.statistics.ChiSquareFit;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.GammaTimes;
import org.queuesplit.internal.engine.statistics.RatioEstimator;
import org.queuesplit.internal.engine.statistics.Sample;
import org.queuesplit.model.Measure;

/** What all replications have seen of one station, or of all together, under one rule. */
public final class StationTally {
    /** The mean and the standard deviation of some times; NaN if there were too few. */
    public record Spread(double mean, double deviation) {
        private static Spread of(double count, double sum, double squares) {
            double variance = (squares - sum * sum / count) / (count - 1);
            return new Spread(sum / count, variance < 1e-10 * squares / count ? 0 : Math.sqrt(variance));
        }
    }

    private final Map<Measure, RatioEstimator> measures = new EnumMap<>(Measure.class);
    private final RatioEstimator lost = new RatioEstimator();
    private final RatioEstimator late = new RatioEstimator();
    private final JobCounts sums = new JobCounts();
    private final @Nullable WaitHistogram waits;
    private @Nullable JobCounts first;

    StationTally(@Nullable WaitHistogram waits) {
        this.waits = waits;
        Arrays.stream(Measure.values()).forEach(measure -> measures.put(measure, new RatioEstimator()));
    }

    /** Jobs in system and in queue follow by Little's law from the times of the jobs that arrived in the window. */
    void add(JobCounts simulated, double window) {
        measures.forEach((measure, ratio) -> ratio.add(simulated.time(measure), divisor(measure, simulated, window)));
        lost.add((double) simulated.lost, (double) simulated.jobs);
        late.add((double) simulated.late, (double) simulated.jobs);
        sums.addAll(simulated);
        if (waits != null && simulated.waits != null) {
            waits.addAll(simulated.waits);
        }
        first = first == null && simulated.firstServices.length > 0 ? simulated : first;
    }

    private static double divisor(Measure measure, JobCounts simulated, double window) {
        return measure == Measure.JOBS_IN_SYSTEM || measure == Measure.JOBS_IN_QUEUE ? window : (double) simulated.jobs;
    }

    public ConfidenceInterval of(Measure measure) {
        return requireNonNull(measures.get(measure)).interval();
    }

    public ConfidenceInterval lostShare() {
        return lost.interval();
    }

    public ConfidenceInterval lateShare() {
        return late.interval();
    }

    public long jobs() {
        return sums.jobs;
    }

    /** Returns nothing for a station of a large plan. */
    public Optional<WaitHistogram> waits() {
        return Optional.ofNullable(waits);
    }

    public Spread gaps() {
        return Spread.of((double) sums.gaps, sums.gapSum, sums.gapSquares);
    }

    public Spread services() {
        return Spread.of((double) sums.served(), sums.service, sums.serviceSquares);
    }

    /** Tests the first replication's first gaps between arrivals. */
    public Optional<ChiSquareFit> fitOfGaps(GammaTimes expected) {
        return Optional.ofNullable(first).flatMap(simulated -> fit(simulated.firstGaps, simulated.gaps, expected));
    }

    public Optional<ChiSquareFit> fitOfServices(GammaTimes expected) {
        return Optional.ofNullable(first)
                .flatMap(simulated -> fit(simulated.firstServices, simulated.served(), expected));
    }

    private static Optional<ChiSquareFit> fit(double[] times, long count, GammaTimes expected) {
        return count < 2
                ? Optional.empty()
                : ChiSquareFit.of(new Sample(Arrays.copyOf(times, (int) Math.min(count, times.length))), expected, 0);
    }
}
