package org.queuesplit.internal.queueing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Plan;

/** The measures of a split that is dealt out in even turns. */
public final class InTurn {
    private final Network network;
    private final double[] rates;
    private final TurnQueue[] queues;
    private final double total;
    private boolean exact;

    /** Estimates them from the rates alone. */
    public InTurn(Network network, double[] rates) {
        this.network = network;
        this.rates = rates;
        total = Arrays.stream(rates).sum();
        queues = new TurnQueue[rates.length];
        Arrays.setAll(queues, i -> TurnQueue.of(network.get(i), rates[i], rates[i] / total));
    }

    /** Takes a cycle, and works the means out exactly where service is exponential and that is quick. */
    public InTurn(Network network, double[] rates, int[] sequence) {
        this(network, rates);
        exact = true;
        for (int i : Arrays.stream(sequence).distinct().toArray()) {
            double wait = network.get(i).station().k() == 1
                    ? CycleChain.meanWait(network.get(i), total, sequence, i)
                    : Double.NaN;
            exact &= !Double.isNaN(wait);
            queues[i] = Double.isNaN(wait) ? queues[i] : new TurnQueue(wait, queues[i].delayed(), queues[i].decay());
        }
    }

    /** Returns one station's mean wait or, for a target that is a number, its late share. */
    public static double atStation(StationQueue queue, double rate, double share, double target) {
        TurnQueue turns = TurnQueue.of(queue, rate, share);
        return Double.isNaN(target) ? turns.meanWait() : turns.lateShare(target);
    }

    /** Returns whether the means are exact. Late shares and percentiles never are. */
    public boolean isExact() {
        return exact;
    }

    public Allocation allocation() {
        return network.allocation(rates, i -> queues[i].meanWait());
    }

    /** Returns the value of a plan's objective. */
    public double value(Plan plan) {
        IntToDoubleFunction share = i -> network.get(i).station().weight() * rates[i] / total;
        return switch (plan.objective()) {
            case TIME_IN_SYSTEM ->
                network.sum(i -> share.applyAsDouble(i)
                        * (queues[i].meanWait() + 1 / network.get(i).station().serviceRate()));
            case TIME_IN_QUEUE -> weightedWait();
            case LATE_SHARE ->
                network.sum(i -> share.applyAsDouble(i)
                        * queues[i].lateShare(plan.targetWait().orElseThrow()));
            case PERCENTILE_WAIT -> percentileWait(plan.percentile());
            case WORST_WAIT ->
                Arrays.stream(queues).mapToDouble(TurnQueue::meanWait).max().orElseThrow();
        };
    }

    public double weightedWait() {
        return network.sum(i -> network.get(i).station().weight() * rates[i] * queues[i].meanWait()) / total;
    }

    private double percentileWait(double share) {
        double longest = Arrays.stream(queues)
                .mapToDouble(queue -> Math.max(0, Math.log(queue.delayed() / (1 - share)) / queue.decay()))
                .max()
                .orElseThrow();
        return longest == 0 || Double.isInfinite(longest)
                ? longest
                : Roots.ofIncreasing(
                        wait -> 1 - share - network.sum(i -> rates[i] * queues[i].lateShare(wait)) / total,
                        0,
                        longest,
                        1e-9 * longest);
    }
}
