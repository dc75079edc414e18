package org.queuesplit.internal.engine.optimize.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.queueing.MixedQueue;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Station;

/** An operation with job types as numbers: where each type may go, and each station's limits and cost. */
public final class FlowProblem {
    /** A station within this share of a limit counts as held by it. */
    public static final double NEAR_A_LIMIT = 1e-5;

    /** A limit that is missed by less than this share counts as kept. */
    static final double TOLERANCE = 2e-10;

    /** A station counts as overloaded from this utilization. */
    static final double FULL = 1 - 1e-10;

    private static final double MAX_MISS = 50;

    /** The utilization that a station may reach in the worst case of an uncertainty. */
    private static final double MOST_IN_THE_WORST_CASE = 0.98;

    /**
     * A limit that depends on the station's mix of long and short jobs, and so is no bound on one of its sums.
     *
     * @param logMiss the logarithm of the figure over the most that it may be
     */
    record MixLimit(Limit kind, MixFigure logMiss) {}

    final Operation operation;
    final int types;
    final int stations;

    /** For each type, the stations that can do it and may take work. */
    final int[][] options;

    final double[] low;
    final double[] high;

    /** The most servers that a Max utilization lets be busy; infinite without one. */
    final double[] maxBusy;

    /** The work that overloads a station: its servers, or infinity if it loses what it cannot do. */
    final double[] servers;

    final double[] weights;
    final List<List<MixLimit>> mixLimits = new ArrayList<>();

    /** What a busy server costs: 1 where service counts, or else 0. */
    final double serviceCost;

    /** The size of a cost at ordinary loads, against which a small one is judged. */
    final double usualCost;

    private final StationCost[] costs;
    private final Limit[] highLimits;
    private final boolean[] hasOneTime;

    /** Minimizes the time in the system if that is the objective, and else the time in the queue. Lost jobs count too. */
    public FlowProblem(Operation operation) {
        this(operation, Optional.empty());
    }

    /**
     * Sets a problem up.
     *
     * @param counted the late or the lost jobs to minimize; empty for the time
     */
    FlowProblem(Operation operation, Optional<MarginalCost> counted) {
        this.operation = operation;
        types = operation.types();
        stations = operation.stations();
        low = new double[stations];
        high = new double[stations];
        maxBusy = new double[stations];
        servers = new double[stations];
        weights = operation.plan().stations().stream()
                .mapToDouble(Station::weight)
                .toArray();
        costs = new StationCost[stations];
        highLimits = new Limit[stations];
        hasOneTime = new boolean[stations];
        serviceCost = counted.isEmpty() && operation.plan().objective() == Objective.TIME_IN_SYSTEM ? 1 : 0;
        usualCost = Arrays.stream(weights).average().orElseThrow();
        for (int i = 0; i < stations; i++) {
            hasOneTime[i] = operation.hasOneTime(i);
            List<Integer> own = operation.typesAt(i);
            Station working = own.isEmpty() ? operation.station(i) : operation.working(own.get(0), i);
            setLimits(i, working);
            costs[i] = costAt(i, working, working.losesJobs() ? Optional.of(MarginalCost.LOST_JOBS) : counted);
        }
        options = IntStream.range(0, types)
                .mapToObj(j -> IntStream.range(0, stations)
                        .filter(i -> operation.canDo(j, i) && high[i] > 0 && maxBusy[i] > 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    private StationCost costAt(int i, Station working, Optional<MarginalCost> counted) {
        Uncertainty uncertainty = operation.uncertainty(i);
        if (counted.isEmpty() || servers[i] == 0) {
            return new StationCost.Time(new MixedQueue(Math.max(1, servers[i])), weights[i], serviceCost)
                    .allowingFor(uncertainty);
        }
        MarginalCost cost = counted.get();
        double scale = stations / operation.plan().totalArrivalRate();
        return hasOneTime[i]
                ? new StationCost.OfOneTime(StationModel.of(working).allowingFor(uncertainty), cost, scale)
                : new StationCost.OfMix(new MixFigure(
                                working, (model, rate) -> scale * cost.term(model, rate, model.atRandom(rate))))
                        .allowingFor(uncertainty);
    }

    /** Where all types take one time, every limit comes to a most for the arrivals. */
    private void setLimits(int i, Station working) {
        StationLimits limits = operation.limits(i);
        double target = operation.plan().targetWait().orElse(0);
        double cap = limits.maxUtilization();
        boolean loses = working.losesJobs();
        servers[i] =
                loses ? Double.POSITIVE_INFINITY : EffectiveStation.of(working).servers();
        Uncertainty uncertainty = operation.uncertainty(i);
        double mostLoad =
                uncertainty.isNone() ? cap : Math.min(cap, MOST_IN_THE_WORST_CASE * uncertainty.highestLoad());
        maxBusy[i] = mostLoad < 1 && !loses ? mostLoad * servers[i] : Double.POSITIVE_INFINITY;
        low[i] = limits.minArrivals();
        high[i] = limits.maxArrivals();
        highLimits[i] = Limit.MAX_ARRIVALS;
        List<MixLimit> own = new ArrayList<>();
        mixLimits.add(own);
        if (hasOneTime[i] || cap == 0 || limits.maxWait() == 0) {
            ArrivalBounds bounds = ArrivalBounds.of(new ParallelStations(List.of(working)), only -> limits, target);
            Limit top = bounds.limit(0);
            if (top == Limit.MAX_WAIT || top == Limit.SERVICE_LEVEL || (loses && top == Limit.MAX_UTILIZATION)) {
                high[i] = bounds.high(0);
                highLimits[i] = top;
            }
            return;
        }
        BiConsumer<Limit, MixFigure.Formula> add =
                (kind, logMiss) -> own.add(new MixLimit(kind, new MixFigure(working, logMiss)));
        if (Double.isFinite(limits.maxWait())) {
            add.accept(Limit.MAX_WAIT, (model, rate) -> model.logWait(rate) - Math.log(limits.maxWait()));
        }
        if (limits.serviceLevel() > 0) {
            add.accept(
                    Limit.SERVICE_LEVEL,
                    (model, rate) -> model.logLateShare(rate, target) - Math.log1p(-limits.serviceLevel()));
        }
        if (loses && cap < 1) {
            add.accept(
                    Limit.MAX_UTILIZATION,
                    (model, rate) -> Math.log(rate * (1 - model.lostShare(rate)) / model.capacity() / cap));
        }
    }

    public Operation operation() {
        return operation;
    }

    /** Returns whether a type must go whole to one station, and has a choice of them. */
    boolean isWhole(int type) {
        return options[type].length > 1 && operation.isKeptTogether(type);
    }

    boolean isOption(int type, int station) {
        return Arrays.binarySearch(options[type], station) >= 0;
    }

    /** Returns whether a search can start from some flows: they use only stations that may take work. */
    boolean admitsStart(double[][] flows) {
        return IntStream.range(0, types)
                .allMatch(j -> IntStream.range(0, stations).noneMatch(i -> flows[j][i] > 0 && !isOption(j, i)));
    }

    boolean isKeptBy(double[][] flows) {
        return admitsStart(flows) && new Flows(this, flows).score().isFeasible();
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
    boolean isConvex() {
        return IntStream.range(0, stations).allMatch(i -> hasOneTime[i]);
    }

    /** Returns whether no job that is added can lower a station's cost. The formulas for a mix allow that, but for one server's queue. */
    boolean onlyGrows(int station) {
        return hasOneTime[station] || (servers[station] <= 1 && costs[station] instanceof StationCost.Time);
    }

    /** Returns whether a station's slopes come from differences, and so have only about nine digits. */
    boolean hasRoughSlopes(int station) {
        return (costs[station] instanceof StationCost.Mean mean ? mean.typed() : costs[station])
                        instanceof StationCost.OfMix
                || !mixLimits.get(station).isEmpty();
    }

    boolean hasMixLimits() {
        return mixLimits.stream().anyMatch(own -> !own.isEmpty());
    }

    /** Returns a station's part of the objective, and puts its slopes into an array. See {@link StationCost}. */
    double cost(int station, double rate, double busy, double square, double knee, double[] slopes) {
        return costs[station].at(rate, busy, square, knee, slopes);
    }

    /** Returns what working out a station's cost and limits counts for. */
    int effort(int station) {
        return costs[station].effort()
                + 5 * SearchEffort.STATION * mixLimits.get(station).size();
    }

    /** Returns by what share a station is above the bounds on its sums, or its capacity; 0 if it is within them. */
    double excess(int station, double rate, double busy) {
        double load = busy <= 0 ? 0 : busy / servers[station];
        return (rate > high[station] * (1 + TOLERANCE) ? rate / high[station] - 1 : 0)
                + (busy > maxBusy[station] * (1 + TOLERANCE) ? busy / maxBusy[station] - 1 : 0)
                + (load >= FULL ? load - FULL + 1e-6 : 0);
    }

    /** Returns the {@link #excess}, and the share by which a station is below its minimum. */
    double linearViolation(int station, double[] sums) {
        return excess(station, sums[0], sums[1])
                + (low[station] > 0 && sums[0] < low[station] * (1 - TOLERANCE) ? 1 - sums[0] / low[station] : 0);
    }

    /** Returns by how much a station misses all its limits; 0 if it keeps them. */
    double violation(int station, double[] sums) {
        double violation = linearViolation(station, sums);
        for (MixLimit limit : mixLimits.get(station)) {
            violation += Math.max(0, Math.min(MAX_MISS, limit.logMiss().value(sums[0], sums[1], sums[2], 1)));
        }
        return violation;
    }

    /** Returns the most that the bounds on its sums let a station take of jobs that need a given time. */
    double most(int station, double meanService) {
        return Math.min(high[station], Math.min(maxBusy[station], servers[station]) / meanService);
    }

    /** Returns what limits how busy a station may be. */
    Limit busyLimit(int station) {
        if (servers[station] == 0) {
            return Limit.CLOSED;
        }
        return Double.isFinite(maxBusy[station]) ? Limit.MAX_UTILIZATION : Limit.CAPACITY;
    }

    Limit highLimit(int station) {
        return highLimits[station];
    }
}
