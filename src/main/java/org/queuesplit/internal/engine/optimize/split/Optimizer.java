package org.queuesplit.internal.engine.optimize.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds a plan's best split under any objective. */
public final class Optimizer {
    /** The utilization cap of the objectives that need one. */
    public static final double DEFAULT_CAP = 0.98;

    private static final int MAX_ROUNDS = 200;

    private final Plan plan;
    private final ParallelStations stationModels;
    private final ArrivalBounds bounds;
    private final IntFunction<StationLimits> limits;

    /** The optimizer that allows for no uncertainty, which may be this one. */
    private final Optimizer typed;

    public Optimizer(Plan plan) {
        this(plan, i -> StationLimits.of(plan, plan.stations().get(i)));
    }

    /** Keeps other limits in place of the plan's. */
    public Optimizer(Plan plan, IntFunction<StationLimits> limits) {
        this.plan = plan;
        this.limits = limits;
        typed = this;
        stationModels = new ParallelStations(plan.stations());
        bounds = ArrivalBounds.of(stationModels, limits, plan.targetWait().orElse(0));
    }

    private Optimizer(Optimizer similar, Plan plan, IntFunction<StationLimits> limits) {
        this.plan = plan;
        this.limits = limits;
        typed = this;
        stationModels = similar.stationModels.changedTo(plan.stations());
        bounds = similar.bounds.renewing(
                i -> !stationModels.get(i).equals(similar.stationModels.get(i))
                        || !limits.apply(i).equals(similar.limits.apply(i)),
                stationModels,
                limits,
                plan.targetWait().orElse(0));
    }

    private Optimizer(Optimizer typed, ParallelStations uncertain) {
        this.typed = typed;
        plan = typed.plan;
        limits = typed.limits;
        stationModels = uncertain;
        bounds = typed.bounds.stableAt(uncertain);
    }

    /** Returns an optimizer that minimizes the mean over the cases that a search allows for. The limits hold at the typed figures. */
    public Optimizer allowingFor(Operation searched) {
        return searched.allowance() == 0 ? typed : new Optimizer(typed, typed.stationModels.allowingFor(searched));
    }

    /** Returns the optimizer that goes by the typed figures alone. */
    public Optimizer typed() {
        return typed;
    }

    /** Returns an optimizer for an operation with as many stations and the same target wait. It reuses what is the same. */
    public Optimizer changedTo(Operation other) {
        return new Optimizer(typed, other.plan(), other::limits);
    }

    /** Returns why the plan's total cannot be split; nothing if it can. */
    public List<Finding> whyUnsolvable() {
        double total = plan.totalArrivalRate();
        List<Finding> findings = new ArrayList<>();
        for (int i : stationModels.where(bounds::isEmpty)) {
            findings.add(new Finding.MinimumTooHigh(i, bounds.low(i), bounds.high(i), bounds.limit(i)));
        }
        if (bounds.isTooMuch(total)) {
            List<Limit> tops = IntStream.range(0, stationModels.size())
                    .mapToObj(bounds::limit)
                    .distinct()
                    .toList();
            findings.add(new Finding.TooMuch(total, bounds.most(), stationModels.capacity(), tops, hasShareLimits()));
        }
        if (bounds.isTooLittle(total)) {
            findings.add(new Finding.TooLittle(total, bounds.least()));
        }
        return findings;
    }

    /** Returns an optimizer for another total. Only limits that are shares of the total make it a different one. */
    public Optimizer forTotal(double total) {
        return hasShareLimits()
                ? new Optimizer(plan.toBuilder()
                        .totalArrivalRate(InputRanges.clamp(total))
                        .build())
                : this;
    }

    private boolean hasShareLimits() {
        return plan.stations().stream().anyMatch(station -> station.minShare() > 0 || station.maxShare() < 1);
    }

    public Plan plan() {
        return plan;
    }

    /** Returns the plan's own objective. */
    public ObjectiveFunction objective() {
        return ObjectiveFunction.of(plan);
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
        return ObjectiveFunction.of(objective, plan).value(Performance.atRandom(stationModels, rates));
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
        return objective().needsDefaultCap()
                ? own.withDefaultCap(alone, i -> StationLimits.of(plan, station), cap)
                : own;
    }

    private ArrivalBounds capped(double cap) {
        return bounds.withDefaultCap(stationModels, limits, cap);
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
            next = percentile.value(Performance.atRandom(stationModels, optimum.rates()));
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
                return new Optimum(this, proportional, cost, within, check);
            }
        }
        return new Optimum(this, rates, cost, within, Optimum.check(stationModels, cost, within, total, rates));
    }

    private Optimum equalize(MarginalCost cost, ArrivalBounds within, double total, List<Optimum> similar) {
        double[] rates = MarginalCostSolver.solve(stationModels, cost, within, total, similar);
        return new Optimum(this, rates, cost, within, Optimum.check(stationModels, cost, within, total, rates));
    }
}
