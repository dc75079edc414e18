package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** The waits under a split whose jobs are sent in rotation. */
public final class RotationWaits extends SplitWaits {
    private final RotationQueue[] queues;
    private boolean exact;

    /** Estimates them from the rates alone. */
    public RotationWaits(ParallelStations stations, double[] rates) {
        super(stations, rates);
        queues = new RotationQueue[rates.length];
        Arrays.setAll(queues, i -> RotationQueue.of(stations.get(i), rates[i], rates[i] / total));
    }

    /** Takes the order of the stations, and works the means out exactly where that can be done quickly. */
    public RotationWaits(ParallelStations stations, double[] rates, int[] sequence) {
        this(stations, rates);
        exact = true;
        for (int i : Arrays.stream(sequence).distinct().toArray()) {
            OptionalDouble wait = RotationMarkovChain.meanWait(stations.get(i), total, sequence, i);
            exact &= wait.isPresent();
            queues[i] = new RotationQueue(wait.orElse(queues[i].meanWait()), queues[i].delayed(), queues[i].decay());
        }
    }

    /** Returns whether the means are exact. Late shares and percentiles never are. */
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
        double longest = worst(i -> Math.max(0, Math.log(queues[i].delayed() / (1 - share)) / queues[i].decay()));
        return longest == 0 || Double.isInfinite(longest)
                ? longest
                : RootFinder.ofIncreasing(wait -> 1 - share - lateShare(wait), 0, longest, 1e-9 * longest);
    }
}
