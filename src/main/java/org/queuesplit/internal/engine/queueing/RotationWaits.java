package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The waits under a split whose jobs are sent in rotation. */
public final class RotationWaits extends SplitWaits {
    private final StationWaits[] queues;
    private boolean exact;

    /** Estimates them from the rates alone. */
    public RotationWaits(ParallelStations stations, double[] rates) {
        super(stations, rates);
        queues = new StationWaits[rates.length];
        Arrays.setAll(queues, i -> RotationQueue.of(stations.get(i), rates[i], rates[i] / total));
    }

    /** Takes the order of the stations, and works the waits out exactly where that can be done quickly. */
    public RotationWaits(ParallelStations stations, double[] rates, int[] sequence) {
        this(stations, rates);
        exact = true;
        for (int i : Arrays.stream(sequence).distinct().toArray()) {
            Optional<StationWaits> chain = RotationMarkovChain.of(stations.get(i), total, sequence, i);
            exact &= chain.isPresent();
            queues[i] = chain.orElse(queues[i]);
        }
    }

    public boolean isExact() {
        return exact;
    }

    @Override
    public StationWaits at(int station) {
        return queues[station];
    }

    /** The same mean, divided term by term, which keeps the last digit of the figures in saved results. */
    @Override
    public double weightedMean(IntToDoubleFunction perJob) {
        return stations.sum(i -> weightedRate(i) / total * perJob.applyAsDouble(i));
    }

    @Override
    public double percentileWait(double share) {
        double longest = worst(i -> queues[i].meanWait());
        if (Double.isInfinite(longest) || lateShare(0) <= 1 - share) {
            return Double.isInfinite(longest) ? longest : 0;
        }
        for (longest = Math.max(longest, Double.MIN_NORMAL); lateShare(longest) > 1 - share; ) {
            longest *= 2;
        }
        return RootFinder.ofIncreasing(wait -> 1 - share - lateShare(wait), 0, longest, 1e-10 * longest);
    }
}
