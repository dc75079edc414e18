package org.queuesplit.internal.engine.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds a plan's best split under any objective. */
public final class Optimizer {
    /** The utilization cap of the objectives that need one. */
    private static final double DEFAULT_CAP = 0.98;

    private static final int MAX_ROUNDS = 200;

    private final Plan plan;
    private final ParallelStations stationModels;
    private final ArrivalBounds bounds;
    private final boolean limitsLifted;

    public Optimizer(Plan plan) {
        this.plan = plan;
        stationModels = new ParallelStations(plan.stations());
        bounds = ArrivalBounds.of(plan, stationModels);
        limitsLifted = false;
    }

    private Optimizer(Plan plan, ParallelStations stationModels, ArrivalBounds bounds, boolean limitsLifted) {
        this.limitsLifted = limitsLifted;
        this.plan = plan;
        this.stationModels = stationModels;
        this.bounds = bounds;
    }

    /** Returns an optimizer for the same stations with all the planner's limits lifted. */
    public Optimizer withoutLimits() {
        return new Optimizer(plan, stationModels, ArrivalBounds.none(stationModels), true);
    }

    /** Returns an optimizer for the same plan with one station replaced. */
    public Optimizer with(int index, Station station) {
        List<Station> stations = new ArrayList<>(plan.stations());
        stations.set(index, station);
        return new Optimizer(
                plan.toBuilder().stations(stations).build(),
                stationModels.with(index, station),
                bounds.with(index, ArrivalBounds.of(plan, station)),
                false);
    }

    /** Returns an optimizer for another total. Only limits that are shares of the total make it a different one. */
    public Optimizer forTotal(double total) {
        return hasShareLimits()
                ? new Optimizer(plan.toBuilder()
                        .totalArrivalRate(Math.max(InputRanges.SMALLEST, Math.min(InputRanges.LARGEST, total)))
                        .build())
                : this;
    }

    public boolean hasShareLimits() {
        return plan.stations().stream().anyMatch(station -> station.minShare() > 0 || station.maxShare() < 1);
    }

    public Plan plan() {
        return plan;
    }

    /** Returns the plan's own objective. */
    public ObjectiveFunction objective() {
        return ObjectiveFunction.of(plan.objective(), plan);
    }

    public ParallelStations stationModels() {
        return stationModels;
    }

    public ArrivalBounds bounds() {
        return bounds;
    }

    /** Returns the checked optimum for a total that {@link #bounds()} admits. */
    public Optimum solve(Objective objective, double total) {
        return solve(objective, total, List.of());
    }

    /** Starts from optima under the same objective of plans that differ in a station or two, which saves most of the search. */
    public Optimum solve(Objective objective, double total, List<Optimum> similar) {
        if (!bounds.admits(total)) {
            throw new IllegalArgumentException("No split of " + total + " keeps the limits");
        }
        ObjectiveFunction function = ObjectiveFunction.of(objective, plan);
        ArrivalBounds within = function.needsDefaultCap() ? capped(defaultCap(total)) : bounds;
        DoubleSupplier start =
                () -> value(objective, MarginalCostSolver.solve(stationModels, MarginalCost.WAIT, within, total));
        Optimum optimum;
        if (function.countsLostJobs()) {
            optimum = loseFewest(function, within, total);
        } else if (function.isPercentile()) {
            optimum = descend(function, start.getAsDouble(), within, total);
        } else {
            optimum = equalize(function.marginalCost(start), within, total, similar);
        }
        if (!optimum.check().passed() && !similar.isEmpty()) {
            return solve(objective, total);
        }
        if (!optimum.check().passed()) {
            throw new IllegalStateException("The split failed its own check: " + optimum.check());
        }
        return optimum;
    }

    /** Returns the objective's value for any split, in the units of a time or, for the late and the lost share, of a share. */
    public double value(Objective objective, double[] rates) {
        return ObjectiveFunction.of(objective, plan).value(new RandomWaits(stationModels, rates));
    }

    /** Returns the default utilization cap: 98%, or nearer to 100% where the total would not fit under that. */
    public double defaultCap(double total) {
        double cap = DEFAULT_CAP;
        while (cap < 1 && capped(cap).isTooMuch(total)) {
            cap = Math.max(Math.nextUp(cap), (1 + cap) / 2);
        }
        return cap;
    }

    /** Returns the interval, at index 0, that one more station would have under the plan's objective and a default cap. */
    public ArrivalBounds boundsOf(Station station, double cap) {
        ParallelStations alone = new ParallelStations(List.of(station));
        ArrivalBounds own = ArrivalBounds.of(plan, alone);
        return objective().needsDefaultCap() ? own.withDefaultCap(plan, alone, cap, limitsLifted) : own;
    }

    private ArrivalBounds capped(double cap) {
        return bounds.withDefaultCap(plan, stationModels, cap, limitsLifted);
    }

    /**
     * Alternates between the split with the fewest jobs later than t and that split's own percentile. Each round
     * lowers t, and t stops falling only at the least one that any split can reach.
     */
    private Optimum descend(ObjectiveFunction percentile, double start, ArrivalBounds within, double total) {
        double next = start;
        for (int round = 1; ; round++) {
            double wait = next;
            Optimum optimum = equalize(percentile.marginalCost(() -> wait), within, total, List.of());
            next = percentile.value(new RandomWaits(stationModels, optimum.rates()));
            if (next >= wait * (1 - 1e-11) || round == MAX_ROUNDS) {
                return optimum;
            }
        }
    }

    /**
     * Stations that lose nothing are filled first. If they can take all, they share it for the least time in system.
     * In deep overload every split that keeps all stations busy loses the same, and the proportional one is taken.
     */
    private Optimum loseFewest(ObjectiveFunction lost, ArrivalBounds within, double total) {
        MarginalCost cost = lost.marginalCost(() -> Double.NaN);
        ArrivalBounds noneLost =
                within.fixing(stationModels.where(i -> plan.stations().get(i).losesJobs()), false);
        double[] rates = noneLost.most() >= total
                ? MarginalCostSolver.solve(
                        stationModels,
                        ObjectiveFunction.of(Objective.TIME_IN_SYSTEM, plan).marginalCost(() -> Double.NaN),
                        noneLost,
                        total)
                : MarginalCostSolver.solve(
                        stationModels,
                        cost,
                        within.fixing(
                                stationModels.where(i -> !plan.stations().get(i).losesJobs()), true),
                        total);
        double[] proportional = stationModels.proportional(total);
        double least = value(Objective.LOST_SHARE, rates);
        if (least > 0 && value(Objective.LOST_SHARE, proportional) <= least * (1 + 1e-12)) {
            OptimalityCheck check = Optimum.check(stationModels, cost, within, total, proportional);
            if (check.passed()) {
                return new Optimum(stationModels, proportional, cost, within, check);
            }
        }
        return new Optimum(
                stationModels, rates, cost, within, Optimum.check(stationModels, cost, within, total, rates));
    }

    private Optimum equalize(MarginalCost cost, ArrivalBounds within, double total, List<Optimum> similar) {
        double[] rates = MarginalCostSolver.solve(stationModels, cost, within, total, similar);
        return new Optimum(
                stationModels, rates, cost, within, Optimum.check(stationModels, cost, within, total, rates));
    }
}
