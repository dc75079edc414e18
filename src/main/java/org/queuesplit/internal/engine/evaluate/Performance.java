package org.queuesplit.internal.engine.evaluate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RootFinder;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;

/** What follows from running an operation by one rule: the figures of each station and of all, and how they were found. */
public final class Performance {
    private static final List<Limit> PLANNERS_LIMITS =
            List.of(Limit.MIN_ARRIVALS, Limit.MAX_ARRIVALS, Limit.MAX_UTILIZATION, Limit.MAX_WAIT, Limit.SERVICE_LEVEL);

    private record Percentile(double share, double time) {}

    private final ParallelStations stations;
    private final double[] rates;
    private final double total;
    private final IntFunction<StationWaits> waits;

    /** Whether the jobs are sent at random, which leaves the stations independent. */
    private final boolean areIndependent;

    // Both are immutable, so a race between threads only works one out twice.
    private @Nullable Allocation allocation;
    private @Nullable Percentile percentile;

    private Performance(
            ParallelStations stations, double[] rates, IntFunction<StationWaits> waits, boolean areIndependent) {
        this.areIndependent = areIndependent;
        this.stations = stations;
        this.rates = rates;
        this.waits = waits;
        total = Arrays.stream(rates).sum();
    }

    /** Returns what the formulas give for jobs that are sent at random. */
    public static Performance atRandom(ParallelStations stations, double[] rates) {
        return new Performance(stations, rates, i -> stations.get(i).atRandom(rates[i]), true);
    }

    /** Estimates the figures for jobs that are dealt out in turn, from the rates alone. */
    public static Performance inTurn(ParallelStations stations, double[] rates) {
        double total = Arrays.stream(rates).sum();
        return of(stations, rates, i -> stations.get(i).inTurn(rates[i], rates[i] / total));
    }

    /** Works each station's waits out once. */
    static Performance of(ParallelStations stations, double[] rates, IntFunction<StationWaits> waits) {
        List<StationWaits> each =
                IntStream.range(0, rates.length).mapToObj(waits).toList();
        return new Performance(stations, rates, each::get, false);
    }

    /** Returns the same split with other waits at its stations. */
    Performance with(IntFunction<StationWaits> other) {
        List<StationWaits> each =
                IntStream.range(0, rates.length).mapToObj(other).toList();
        return new Performance(stations, rates, each::get, areIndependent);
    }

    /** Returns the stations, each with the speed and the k of the mix of job types that it gets. */
    public ParallelStations stations() {
        return stations;
    }

    public double[] rates() {
        return rates;
    }

    public StationWaits at(int station) {
        return waits.apply(station);
    }

    /** Returns how the figures of the stations that get jobs were worked out. */
    public EvaluationMethod method() {
        return stations.where(i -> rates[i] > 0).stream()
                .map(i -> at(i).method())
                .max(Comparator.naturalOrder())
                .orElse(EvaluationMethod.EXACT);
    }

    public boolean isSimulated(int station) {
        return at(station).method() == EvaluationMethod.SIMULATED;
    }

    /** Returns the errors of one station's simulated figures. */
    public StationWaits.HalfWidths halfWidths(int station) {
        return at(station).halfWidths();
    }

    /** Returns the half-width of the 95% interval of a time over all jobs. */
    public double halfWidth(Measure time) {
        return halfWidth(i -> halfWidths(i).meanWait()
                + (time == Measure.TIME_IN_SYSTEM
                        ? halfWidths(i).lostShare()
                                * stations.get(i).effective().meanService()
                        : 0));
    }

    public double halfWidthOfLateShare() {
        return halfWidth(i -> halfWidths(i).lateShare());
    }

    public double halfWidthOfLostShare() {
        return halfWidth(i -> halfWidths(i).lostShare());
    }

    /** Stations that take turns see the same bursts, so their errors may all go one way. */
    private double halfWidth(IntToDoubleFunction atStation) {
        return areIndependent
                ? Math.sqrt(stations.sum(i -> Math.pow(rates[i] * atStation.applyAsDouble(i), 2))) / total
                : stations.sum(i -> rates[i] * atStation.applyAsDouble(i)) / total;
    }

    public Allocation allocation() {
        Allocation known = allocation;
        if (known == null) {
            List<Measures> each = IntStream.range(0, rates.length)
                    .mapToObj(i -> stations.get(i).measures(rates[i], at(i)))
                    .toList();
            double inSystem = stations.sum(i -> each.get(i).jobsInSystem());
            double inQueue = stations.sum(i -> each.get(i).jobsInQueue());
            double served = total - stations.sum(i -> rates[i] * lostShare(i));
            known = new Allocation(
                    each,
                    new Measures(
                            total, served / stations.capacity(), inSystem, inSystem / total, inQueue, inQueue / total));
            allocation = known;
        }
        return known;
    }

    public double lostShare(int station) {
        return at(station).lostShare();
    }

    /** Returns the share of all jobs that leave or are turned away. */
    public double lostShare() {
        return stations.sum(i -> rates[i] * lostShare(i)) / total;
    }

    public double lateShare(int station, double target) {
        return at(station).lateShare(target);
    }

    /** Returns the share of all jobs that wait longer than the target, or are lost. */
    public double lateShare(double target) {
        return stations.sum(i -> rates[i] * lateShare(i, target)) / total;
    }

    public double percentileWait(int station, double share) {
        return at(station).percentileWait(share);
    }

    /** Returns the wait that the given share of all jobs stay within; infinite if a station is overloaded. */
    public double percentileWait(double share) {
        Percentile known = percentile;
        if (known == null || known.share() != share) {
            known = new Percentile(share, findPercentile(share));
            percentile = known;
        }
        return known.time();
    }

    private double findPercentile(double share) {
        double longest = worst(i -> percentileWait(i, share));
        if (longest == 0 || Double.isInfinite(longest)) {
            return longest;
        }
        DoubleUnaryOperator[] tails = new DoubleUnaryOperator[rates.length];
        Arrays.setAll(tails, i -> at(i).waitingOver());
        double allowed = (1 - share) * total;
        return RootFinder.ofIncreasing(
                wait -> 1 - stations.sum(i -> rates[i] == 0 ? 0 : rates[i] * tails[i].applyAsDouble(wait)) / allowed,
                0,
                longest,
                Double.MIN_NORMAL);
    }

    public double timeInSystem(int station) {
        return at(station).meanWait() + stations.get(station).effective().meanService();
    }

    /** Returns a station's lost share. It is infinite where jobs are neither lost nor ever served, which is worse. */
    public double lostOrStuck(int station) {
        return isOverloaded(station) ? Double.POSITIVE_INFINITY : lostShare(station);
    }

    boolean isOverloaded(int station) {
        // By chance, a simulated share may come to a little more than a station can do.
        return rates[station] > 0 && !stations.get(station).isStableAt(rates[station]) && !isSimulated(station);
    }

    /**
     * Returns by what share a station misses the worst of some limits; 0 if it keeps them all, but for rounding errors.
     *
     * @param target the wait to which a service level refers
     */
    public double miss(int station, StationLimits limits, double target) {
        if (isOverloaded(station)) {
            return 100 * Math.min(allocation().stations().get(station).utilization(), 1e6);
        }
        return PLANNERS_LIMITS.stream()
                .mapToDouble(limit -> miss(station, limit, limits, target))
                .max()
                .orElseThrow();
    }

    /** Returns the limits that a station misses. */
    public List<Limit> missed(int station, StationLimits limits, double target) {
        return PLANNERS_LIMITS.stream()
                .filter(limit -> miss(station, limit, limits, target) > 0)
                .toList();
    }

    private double miss(int station, Limit limit, StationLimits limits, double target) {
        Measures own = allocation().stations().get(station);
        return switch (limit) {
            case MIN_ARRIVALS -> excess(limits.minArrivals(), own.arrivals(), 1e-9);
            case MAX_ARRIVALS -> excess(own.arrivals(), limits.maxArrivals(), 1e-9);
            case MAX_UTILIZATION ->
                limits.maxUtilization() == 1 ? 0 : excess(own.utilization(), limits.maxUtilization(), 1e-9);
            case MAX_WAIT -> excess(own.timeInQueue(), limits.maxWait(), 1e-7);
            default ->
                limits.serviceLevel() == 0 ? 0 : excess(lateShare(station, target), 1 - limits.serviceLevel(), 1e-7);
        };
    }

    private static double excess(double value, double most, double rounding) {
        return value <= most * (1 + rounding) ? 0 : 1 - most / value;
    }

    /** Returns the largest of a figure that each station has. */
    public double worst(IntToDoubleFunction perJob) {
        return stations.max(perJob);
    }

    /** Returns the mean over all jobs of a figure that each station has, times that station's weight. */
    public double weightedMean(IntToDoubleFunction perJob) {
        return stations.sum(i -> stations.get(i).station().weight() * rates[i] * perJob.applyAsDouble(i)) / total;
    }

    public double weightedWait() {
        return weightedMean(i -> at(i).meanWait());
    }
}
