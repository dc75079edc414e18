package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Plan;

/** The measures of a split that is dealt out in even turns. */
public final class RotationMeasures {
    private final ParallelStations stationModels;
    private final double[] rates;
    private final RotationQueue[] queues;
    private final double total;
    private boolean exact;

    /** Estimates them from the rates alone. */
    public RotationMeasures(ParallelStations stationModels, double[] rates) {
        this.stationModels = stationModels;
        this.rates = rates;
        total = Arrays.stream(rates).sum();
        queues = new RotationQueue[rates.length];
        Arrays.setAll(queues, i -> RotationQueue.of(stationModels.get(i), rates[i], rates[i] / total));
    }

    /** Takes a cycle, and works the means out exactly where service is exponential and that is quick. */
    public RotationMeasures(ParallelStations stationModels, double[] rates, int[] sequence) {
        this(stationModels, rates);
        exact = true;
        for (int i : Arrays.stream(sequence).distinct().toArray()) {
            double wait = stationModels.get(i).station().k() == 1
                    ? RotationMarkovChain.meanWait(stationModels.get(i), total, sequence, i)
                    : Double.NaN;
            exact &= !Double.isNaN(wait);
            queues[i] =
                    Double.isNaN(wait) ? queues[i] : new RotationQueue(wait, queues[i].delayed(), queues[i].decay());
        }
    }

    /** Returns one station's mean wait or, for a target that is a number, its late share. */
    public static double atStation(StationModel queue, double rate, double share, double target) {
        RotationQueue turns = RotationQueue.of(queue, rate, share);
        return Double.isNaN(target) ? turns.meanWait() : turns.lateShare(target);
    }

    /** Returns whether the means are exact. Late shares and percentiles never are. */
    public boolean isExact() {
        return exact;
    }

    public Allocation allocation() {
        return stationModels.allocation(rates, i -> queues[i].meanWait());
    }

    /** Returns the value of a plan's objective. */
    public double value(Plan plan) {
        IntToDoubleFunction share = i -> stationModels.get(i).station().weight() * rates[i] / total;
        return switch (plan.objective()) {
            case TIME_IN_SYSTEM ->
                stationModels.sum(i -> share.applyAsDouble(i)
                        * (queues[i].meanWait()
                                + 1 / stationModels.get(i).station().serviceRate()));
            case TIME_IN_QUEUE -> weightedWait();
            case LATE_SHARE ->
                stationModels.sum(i -> share.applyAsDouble(i)
                        * queues[i].lateShare(plan.targetWait().orElseThrow()));
            case PERCENTILE_WAIT -> percentileWait(plan.percentile());
            case WORST_WAIT ->
                Arrays.stream(queues).mapToDouble(RotationQueue::meanWait).max().orElseThrow();
        };
    }

    public double weightedWait() {
        return stationModels.sum(i -> stationModels.get(i).station().weight() * rates[i] * queues[i].meanWait())
                / total;
    }

    private double percentileWait(double share) {
        double longest = Arrays.stream(queues)
                .mapToDouble(queue -> Math.max(0, Math.log(queue.delayed() / (1 - share)) / queue.decay()))
                .max()
                .orElseThrow();
        return longest == 0 || Double.isInfinite(longest)
                ? longest
                : RootFinder.ofIncreasing(
                        wait -> 1 - share - stationModels.sum(i -> rates[i] * queues[i].lateShare(wait)) / total,
                        0,
                        longest,
                        1e-9 * longest);
    }
}
