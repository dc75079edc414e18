package org.queuesplit.internal.engine.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.Placement.Position;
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
        ArrivalBounds bounds = none(stationModels);
        for (int i = 0; i < stationModels.size(); i++) {
            StationModel queue = stationModels.get(i);
            Station station = queue.station();

            bounds.low[i] = Math.max(station.minArrivals(), station.minShare() * plan.totalArrivalRate());
            bounds.tightenToShare(i, station.maxShare(), plan.totalArrivalRate(), Limit.MAX_ARRIVALS);
            bounds.tighten(i, station.maxArrivals(), Limit.MAX_ARRIVALS);
            bounds.tightenToUtilization(i, station.maxUtilization(), queue, Limit.STATION_UTILIZATION);
            bounds.tightenToUtilization(i, plan.maxUtilization(), queue, Limit.PLAN_UTILIZATION);
            if (bounds.high[i] > 0 && Double.isFinite(station.maxWait())) {
                double most = queue.mostWithin(queue::logWait, Math.log(station.maxWait()), bounds.high[i]);
                bounds.tighten(i, most, Limit.MAX_WAIT);
            }
            if (bounds.high[i] > 0 && plan.serviceLevel() > 0) {
                double target = plan.targetWait().orElseThrow();
                double allowed = Math.log1p(-plan.serviceLevel());
                double most = queue.mostWithin(rate -> queue.logLateShare(rate, target), allowed, bounds.high[i]);
                bounds.tighten(i, most, Limit.SERVICE_LEVEL);
            }
        }
        return bounds;
    }

    /** Returns the interval, at index 0, that a station would have in this plan. */
    public static ArrivalBounds of(Plan plan, Station station) {
        return of(plan, new ParallelStations(List.of(station)));
    }

    /** Returns the intervals of stations that have no limits. */
    public static ArrivalBounds none(ParallelStations stationModels) {
        double[] high = new double[stationModels.size()];
        Limit[] limits = new Limit[stationModels.size()];
        Arrays.setAll(high, i -> stationModels.get(i).stableLimit());
        Arrays.setAll(limits, i -> high[i] == 0 ? Limit.CLOSED : Limit.CAPACITY);
        return new ArrivalBounds(new double[stationModels.size()], high, limits);
    }

    /** Returns these bounds with a utilization cap everywhere, or on each station for which the planner gave none. One that loses jobs needs none. */
    ArrivalBounds withDefaultCap(Plan plan, ParallelStations stationModels, double cap, boolean everywhere) {
        ArrivalBounds capped = new ArrivalBounds(low, high.clone(), limits.clone());
        for (int i = 0; i < low.length; i++) {
            Station station = stationModels.get(i).station();
            if (!station.losesJobs() && (everywhere || (station.maxUtilization() == 1 && plan.maxUtilization() == 1))) {
                capped.tighten(i, Math.max(low[i], cap * stationModels.get(i).capacity()), Limit.DEFAULT_UTILIZATION);
            }
        }
        return capped;
    }

    /** Returns these bounds with one station's interval taken from bounds that hold only that station. */
    ArrivalBounds with(int station, ArrivalBounds single) {
        ArrivalBounds changed = new ArrivalBounds(low.clone(), high.clone(), limits.clone());
        changed.low[station] = single.low[0];
        changed.high[station] = single.high[0];
        changed.limits[station] = single.limits[0];
        return changed;
    }

    /** A share of 1 is no limit. */
    private void tightenToShare(int station, double share, double whole, Limit limit) {
        if (share < 1) {
            tighten(station, share * whole, limit);
        }
    }

    private void tightenToUtilization(int station, double share, StationModel queue, Limit limit) {
        if (share < 1) {
            tighten(station, queue.mostAtUtilization(share), limit);
        }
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
        boolean atLow = rate <= low[station] * (1 + ROUNDING);
        Position position = Position.FREE;
        if (limits[station] != Limit.CAPACITY && rate >= high[station] * (1 - ROUNDING)) {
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
