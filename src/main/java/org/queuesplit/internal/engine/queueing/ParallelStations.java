package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Station;

/** All of a plan's stations, and the measures of any split over them. */
public final class ParallelStations {
    private final StationModel[] queues;

    public ParallelStations(List<Station> stations) {
        queues = stations.stream().map(StationModel::new).toArray(StationModel[]::new);
    }

    private ParallelStations(StationModel[] queues) {
        this.queues = queues;
    }

    /** Returns these stations with one replaced. */
    public ParallelStations with(int index, Station station) {
        StationModel[] changed = queues.clone();
        changed[index] = new StationModel(station);
        return new ParallelStations(changed);
    }

    public int size() {
        return queues.length;
    }

    public StationModel get(int station) {
        return queues[station];
    }

    public boolean isApproximate() {
        return Arrays.stream(queues).anyMatch(StationModel::isApproximate);
    }

    /** Returns the split in proportion to capacity, which ignores limits. */
    public double[] proportional(double total) {
        double capacity = sum(i -> queues[i].capacity());
        return Arrays.stream(queues)
                .mapToDouble(queue -> total * queue.capacity() / capacity)
                .toArray();
    }

    public Allocation allocation(double[] rates) {
        return allocation(rates, i -> queues[i].meanWait(rates[i]));
    }

    /** Returns the measures that follow from each station's mean wait. */
    Allocation allocation(double[] rates, IntToDoubleFunction wait) {
        List<Measures> each = IntStream.range(0, size())
                .mapToObj(i -> queues[i].measures(rates[i], wait.applyAsDouble(i)))
                .toList();
        double total = sum(i -> rates[i]);
        double inSystem = sum(i -> each.get(i).jobsInSystem());
        double inQueue = sum(i -> each.get(i).jobsInQueue());
        double utilization = total / sum(i -> queues[i].capacity());
        return new Allocation(
                each, new Measures(total, utilization, inSystem, inSystem / total, inQueue, inQueue / total));
    }

    /** Returns the share of all jobs that wait longer than the target. */
    public double lateShare(double[] rates, double target) {
        return sum(i -> rates[i] * queues[i].lateShare(rates[i], target)) / sum(i -> rates[i]);
    }

    /** Returns the wait that the given share of all jobs stay within; infinite if a station is overloaded. */
    public double percentileWait(double[] rates, double share) {
        double longest = max(i -> queues[i].percentileWait(rates[i], share));
        if (longest == 0 || Double.isInfinite(longest)) {
            return longest;
        }
        double[] delayed = new double[size()];
        Arrays.setAll(delayed, i -> rates[i] * queues[i].lateShare(rates[i], 0));
        double allowed = (1 - share) * sum(i -> rates[i]);
        UnivariateFunction excess =
                wait -> 1 - sum(i -> delayed[i] * Math.exp(-wait * queues[i].tailDecay(rates[i]))) / allowed;
        return RootFinder.ofIncreasing(excess, 0, longest, Double.MIN_NORMAL);
    }

    /** Returns the longest mean wait of any station. */
    public double worstWait(double[] rates) {
        return max(i -> queues[i].meanWait(rates[i]));
    }

    /** Returns a compensated sum over the stations. */
    public double sum(IntToDoubleFunction term) {
        return IntStream.range(0, size()).mapToDouble(term).sum();
    }

    private double max(IntToDoubleFunction term) {
        return IntStream.range(0, size()).mapToDouble(term).max().orElseThrow();
    }
}
