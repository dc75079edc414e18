package org.queuesplit.internal.engine.optimize.split;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.Placement.Position;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The interval that all limits together leave for each station's arrival rate. */
public final class ArrivalBounds {
    /** Limits that miss by less than this share count as met: they differ only by rounding. */
    private static final double ROUNDING = 1e-12;

    private final double[] low;
    private final double[] high;
    private final Limit[] limits;

    private ArrivalBounds(double[] low, double[] high, Limit[] limits) {
        this.low = low;
        this.high = high;
        this.limits = limits;
    }

    public static ArrivalBounds of(Plan plan, ParallelStations stationModels) {
        return of(
                stationModels,
                i -> StationLimits.of(plan, stationModels.get(i).station()),
                plan.targetWait().orElse(0));
    }

    /**
     * Returns the intervals that some limits leave.
     *
     * @param target the wait to which a service level refers
     */
    public static ArrivalBounds of(ParallelStations stationModels, IntFunction<StationLimits> limits, double target) {
        int size = stationModels.size();
        ArrivalBounds bounds = new ArrivalBounds(new double[size], new double[size], new Limit[size]);
        IntStream.range(0, size).forEach(i -> bounds.set(i, stationModels.get(i), limits.apply(i), target));
        return bounds;
    }

    private void set(int i, StationModel queue, StationLimits own, double target) {
        low[i] = own.minArrivals();
        high[i] = queue.stableLimit();
        limits[i] = high[i] == 0 ? Limit.CLOSED : Limit.CAPACITY;
        tighten(i, own.maxArrivals(), Limit.MAX_ARRIVALS);
        if (own.maxUtilization() < 1) {
            tighten(i, queue.mostAtUtilization(own.maxUtilization()), Limit.MAX_UTILIZATION);
        }
        if (high[i] > 0 && Double.isFinite(own.maxWait())) {
            tighten(i, queue.mostWithin(queue::logWait, Math.log(own.maxWait()), high[i]), Limit.MAX_WAIT);
        }
        if (high[i] > 0 && own.serviceLevel() > 0) {
            double allowed = Math.log1p(-own.serviceLevel());
            tighten(
                    i,
                    queue.mostWithin(rate -> queue.logLateShare(rate, target), allowed, high[i]),
                    Limit.SERVICE_LEVEL);
        }
    }

    /** Returns the interval, at index 0, that a station would have in this plan. */
    public static ArrivalBounds of(Plan plan, Station station) {
        return of(plan, new ParallelStations(List.of(station)));
    }

    /** Returns these bounds with a utilization cap on each station that has none, or whose own an uncertainty would overrun. One that loses jobs needs none. */
    public ArrivalBounds withDefaultCap(ParallelStations stationModels, IntFunction<StationLimits> own, double cap) {
        ArrivalBounds capped = new ArrivalBounds(low, high.clone(), limits.clone());
        for (int i = 0; i < low.length; i++) {
            if (own.apply(i).cappedAt(cap, stationModels.get(i).station()).maxUtilization()
                            < own.apply(i).maxUtilization()
                    || (limits[i] == Limit.CAPACITY && Double.isFinite(high[i]))) {
                capped.tighten(
                        i, Math.max(low[i], cap * stationModels.get(i).stableLimit()), Limit.DEFAULT_UTILIZATION);
            }
        }
        return capped;
    }

    /** Returns these bounds for stations that are overloaded sooner. */
    ArrivalBounds stableAt(ParallelStations stationModels) {
        ArrivalBounds stable = new ArrivalBounds(low, high.clone(), limits.clone());
        IntStream.range(0, low.length)
                .forEach(i -> stable.tighten(i, stationModels.get(i).stableLimit(), Limit.CAPACITY));
        return stable;
    }

    /** Returns these bounds with the intervals of some stations worked out anew. */
    ArrivalBounds renewing(
            IntPredicate isChanged, ParallelStations stationModels, IntFunction<StationLimits> own, double target) {
        ArrivalBounds changed = new ArrivalBounds(low.clone(), high.clone(), limits.clone());
        IntStream.range(0, low.length)
                .filter(isChanged)
                .forEach(i -> changed.set(i, stationModels.get(i), own.apply(i), target));
        return changed;
    }

    /** Returns these bounds with some stations fixed at their bottoms or their tops. */
    ArrivalBounds fixing(List<Integer> stations, boolean atTop) {
        ArrivalBounds fixed = new ArrivalBounds(low.clone(), high.clone(), limits);
        stations.forEach(i -> fixed.low[i] = fixed.high[i] = atTop ? Math.max(low[i], high[i]) : low[i]);
        return fixed;
    }

    private void tighten(int station, double most, Limit limit) {
        if (most < high[station]) {
            high[station] = most;
            limits[station] = limit;
        }
    }

    public double low(int station) {
        return low[station];
    }

    public double high(int station) {
        return high[station];
    }

    public Limit limit(int station) {
        return limits[station];
    }

    double[] lows() {
        return low.clone();
    }

    /** Returns the tops, raised to the bottoms where rounding left them below. A station without one can take the total. */
    double[] highs(double total) {
        double[] tops = new double[high.length];
        Arrays.setAll(tops, i -> Math.max(low[i], Double.isInfinite(high[i]) ? total : high[i]));
        return tops;
    }

    public double least() {
        return Arrays.stream(low).sum();
    }

    public double most() {
        return Arrays.stream(high).sum();
    }

    /** Returns whether a total must stay below {@link #most()}, because that takes some station to 100%. */
    public boolean isOpenAtTop() {
        return Arrays.asList(limits).contains(Limit.CAPACITY);
    }

    /** Returns whether a station's minimum is above what it can or may take. */
    public boolean isEmpty(int station) {
        return !fitsUnder(low[station], high[station], limits[station] == Limit.CAPACITY);
    }

    public boolean isTooMuch(double total) {
        return !fitsUnder(total, most(), isOpenAtTop());
    }

    public boolean isTooLittle(double total) {
        return !fitsUnder(least(), total, false);
    }

    /** Returns whether some split of the total keeps every interval. */
    public boolean admits(double total) {
        return !isTooMuch(total)
                && !isTooLittle(total)
                && IntStream.range(0, low.length).noneMatch(this::isEmpty);
    }

    /** Returns whether a station may be sent this rate. */
    public boolean allows(int station, double rate) {
        return rate >= low[station] * (1 - 1e-9)
                && (limits[station] == Limit.CAPACITY ? rate < high[station] : rate <= high[station] * (1 + 1e-9));
    }

    Placement place(int station, double rate) {
        return place(station, rate, ROUNDING);
    }

    /**
     * Returns where a rate lies in a station's interval.
     *
     * @param tolerance the share by which it may miss an end, and still count as held there
     */
    public Placement place(int station, double rate, double tolerance) {
        boolean atLow = rate <= low[station] * (1 + tolerance);
        Position position = Position.FREE;
        if (limits[station] != Limit.CAPACITY && rate >= high[station] * (1 - tolerance)) {
            position = atLow && rate > 0 ? Position.FIXED : Position.AT_MAXIMUM;
        } else if (atLow) {
            position = rate == 0 ? Position.IDLE : Position.AT_MINIMUM;
        }
        return new Placement(low[station], high[station], limits[station], position);
    }

    private static boolean fitsUnder(double value, double top, boolean open) {
        return value <= top * (open ? 1 - ROUNDING : 1 + ROUNDING);
    }
}
