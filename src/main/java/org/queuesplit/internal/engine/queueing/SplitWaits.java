package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measures;

/** The waits under one split, whether its jobs are sent at random or in rotation. */
public abstract sealed class SplitWaits permits RandomWaits, RotationWaits, MeasuredWaits {
    final ParallelStations stations;
    final double[] rates;
    final double total;

    SplitWaits(ParallelStations stations, double[] rates) {
        this.stations = stations;
        this.rates = rates;
        total = Arrays.stream(rates).sum();
    }

    public double[] rates() {
        return rates;
    }

    public abstract StationWaits at(int station);

    /** Returns the wait that the given share of all jobs stay within; infinite if a station is overloaded. */
    public abstract double percentileWait(double share);

    /** Returns the measures that follow from each station's mean wait. */
    public Allocation allocation() {
        List<Measures> each = IntStream.range(0, rates.length)
                .mapToObj(i -> stations.get(i).measures(rates[i], at(i).meanWait()))
                .toList();
        double inSystem = stations.sum(i -> each.get(i).jobsInSystem());
        double inQueue = stations.sum(i -> each.get(i).jobsInQueue());
        double served = total - stations.sum(i -> rates[i] * at(i).lostShare());
        return new Allocation(
                each,
                new Measures(
                        total, served / stations.capacity(), inSystem, inSystem / total, inQueue, inQueue / total));
    }

    public double timeInSystem(int station) {
        return at(station).meanWait() + stations.get(station).effective().meanService();
    }

    /** Returns the share of all jobs that wait longer than the target. */
    public double lateShare(double target) {
        return stations.sum(i -> rates[i] * at(i).lateShare(target)) / total;
    }

    /** Returns a station's lost share. It is infinite where jobs are neither lost nor ever served, which is worse. */
    public double lostOrStuck(int station) {
        return rates[station] > 0 && !stations.get(station).isStableAt(rates[station])
                ? Double.POSITIVE_INFINITY
                : at(station).lostShare();
    }

    /** Returns the largest of a figure that each station has. */
    public double worst(IntToDoubleFunction perJob) {
        return stations.max(perJob);
    }

    /** Returns the mean over all jobs of a figure that each station has, times that station's weight. */
    public double weightedMean(IntToDoubleFunction perJob) {
        return stations.sum(i -> weightedRate(i) * perJob.applyAsDouble(i)) / total;
    }

    public double weightedWait() {
        return stations.sum(i -> weightedRate(i) * at(i).meanWait()) / total;
    }

    double weightedRate(int station) {
        return stations.get(station).station().weight() * rates[station];
    }
}
