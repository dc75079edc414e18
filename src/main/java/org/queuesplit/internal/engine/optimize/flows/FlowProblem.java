package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.queueing.MixedQueue;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** A plan with job types as numbers: where each type may go, and each station's limits and cost. */
public final class FlowProblem {
    /** A limit that is missed by less than this share counts as kept. */
    static final double TOLERANCE = 2e-10;

    /** A station counts as overloaded from this utilization. */
    static final double FULL = 1 - 1e-10;

    final Operation operation;
    final int types;
    final int stations;
    /** For each type, the stations that can do it and may take work. */
    final int[][] options;

    final double[] low;
    final double[] high;
    /** The most servers that a Max utilization lets be busy; infinite without one. */
    final double[] maxBusy;

    final double[] servers;
    final double[] weights;
    /** What a busy server costs: 1 where service counts, or else 0. */
    final double serviceCost;

    /** The size of a cost at ordinary loads, against which a small one is judged. */
    final double usualCost;

    private final MixedQueue[] queues;
    private final Limit[] highLimits;
    private final boolean[] hasOneTime;

    /** The objective must be one of the two times. A limit on waiting is kept only where all types take one time. */
    public FlowProblem(Operation operation) {
        this.operation = operation;
        Plan plan = operation.plan();
        types = operation.types();
        stations = operation.stations();
        low = new double[stations];
        high = new double[stations];
        maxBusy = new double[stations];
        servers = new double[stations];
        weights = plan.stations().stream().mapToDouble(Station::weight).toArray();
        queues = new MixedQueue[stations];
        highLimits = new Limit[stations];
        hasOneTime = new boolean[stations];
        IntStream.range(0, stations).forEach(i -> setUp(plan, i));
        options = IntStream.range(0, types)
                .mapToObj(j -> IntStream.range(0, stations)
                        .filter(i -> operation.canDo(j, i) && high[i] > 0 && maxBusy[i] > 0)
                        .toArray())
                .toArray(int[][]::new);
        serviceCost = plan.objective() == Objective.TIME_IN_SYSTEM ? 1 : 0;
        usualCost = Arrays.stream(weights).average().orElseThrow();
    }

    private void setUp(Plan plan, int i) {
        Station station = plan.stations().get(i);
        StationLimits limits = operation.limits(i);
        double cap = limits.maxUtilization();
        servers[i] = EffectiveStation.of(station).servers();
        queues[i] = new MixedQueue(Math.max(1, servers[i]));
        hasOneTime[i] = operation.hasOneTime(i);
        maxBusy[i] = cap < 1 ? cap * servers[i] : Double.POSITIVE_INFINITY;
        low[i] = limits.minArrivals();
        high[i] = limits.maxArrivals();
        highLimits[i] = Limit.MAX_ARRIVALS;
        List<Integer> own = operation.typesAt(i);
        if (hasOneTime[i] && !own.isEmpty()) {
            ArrivalBounds bounds = ArrivalBounds.of(
                    new ParallelStations(List.of(operation.working(own.get(0), i))),
                    only -> limits,
                    plan.targetWait().orElse(0));
            if (bounds.limit(0) == Limit.MAX_WAIT || bounds.limit(0) == Limit.SERVICE_LEVEL) {
                high[i] = bounds.high(0);
                highLimits[i] = bounds.limit(0);
            }
        }
    }

    public Operation operation() {
        return operation;
    }

    /** Returns whether a type must go whole to one station, and has a choice of them. */
    public boolean isWhole(int type) {
        return options[type].length > 1 && operation.plan().jobTypes().get(type).keepTogether();
    }

    boolean isOption(int type, int station) {
        return Arrays.binarySearch(options[type], station) >= 0;
    }

    int[] wholeTypes() {
        return IntStream.range(0, types).filter(this::isWhole).toArray();
    }

    int[] largestFirst(int[] some) {
        return Arrays.stream(some)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        j -> -operation.arrivals(j) * operation.meanService(j, options[j][0])))
                .mapToInt(j -> j)
                .toArray();
    }

    /** Returns the types that may be divided among several stations. */
    int[] divisibleTypes() {
        return IntStream.range(0, types)
                .filter(j -> options[j].length > 1 && !isWhole(j))
                .toArray();
    }

    /** Returns whether the cost is convex in the flows. It is where each station has one time for all its types. */
    public boolean isConvex() {
        return IntStream.range(0, stations).allMatch(i -> hasOneTime[i]);
    }

    /** Returns whether no job that is added can shorten a station's queue. The formula for a team's mix allows that. */
    boolean onlyGrows(int station) {
        return hasOneTime[station] || servers[station] <= 1;
    }

    /** Returns a station's part of the objective, in weighted jobs, and puts its slopes into an array. See {@link MixedQueue}. */
    double cost(int station, double rate, double busy, double square, double knee, double[] slopes) {
        double weight = weights[station];
        double queue = queues[station].length(rate, busy, square, knee, slopes);
        slopes[0] *= weight;
        slopes[1] = weight * (slopes[1] + serviceCost);
        slopes[2] *= weight;
        return weight * (queue + serviceCost * busy);
    }

    /** Returns by what share a station is above its upper limits or its capacity; 0 if it is within them. */
    double excess(int station, double rate, double busy) {
        double load = busy <= 0 ? 0 : busy / servers[station];
        return (rate > high[station] * (1 + TOLERANCE) ? rate / high[station] - 1 : 0)
                + (busy > maxBusy[station] * (1 + TOLERANCE) ? busy / maxBusy[station] - 1 : 0)
                + (load >= FULL ? load - FULL + 1e-6 : 0);
    }

    /** Returns the {@link #excess}, and the share by which a station is below its minimum. */
    double violation(int station, double rate, double busy) {
        return excess(station, rate, busy)
                + (low[station] > 0 && rate < low[station] * (1 - TOLERANCE) ? 1 - rate / low[station] : 0);
    }

    /** Returns the most that a station may take of jobs that need a given time. */
    double most(int station, double meanService) {
        return Math.min(high[station], Math.min(maxBusy[station], servers[station]) / meanService);
    }

    /** Returns what limits how busy a station may be. */
    Limit busyLimit(int station) {
        return servers[station] == 0
                ? Limit.CLOSED
                : Double.isFinite(maxBusy[station]) ? Limit.MAX_UTILIZATION : Limit.CAPACITY;
    }

    Limit highLimit(int station) {
        return highLimits[station];
    }
}
