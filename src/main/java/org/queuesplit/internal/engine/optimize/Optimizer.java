package org.queuesplit.internal.engine.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds a plan's best split under any objective. */
public final class Optimizer {
    /** Fewest late jobs can mean giving up on one station and filling it, so those objectives get a cap. */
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
                bounds.with(index, ArrivalBounds.of(plan, new ParallelStations(List.of(station)))),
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

    public ParallelStations stationModels() {
        return stationModels;
    }

    public ArrivalBounds bounds() {
        return bounds;
    }

    /** Returns the checked optimum for a total that {@link #bounds()} admits. */
    public Optimum solve(Objective objective, double total) {
        if (!bounds.admits(total)) {
            throw new IllegalArgumentException("No split of " + total + " keeps the limits");
        }
        Optimum optimum = switch (objective) {
            case TIME_IN_SYSTEM -> equalize(MarginalCost.TIME_IN_SYSTEM, bounds, total);
            case TIME_IN_QUEUE -> equalize(MarginalCost.TIME_IN_QUEUE, bounds, total);
            case WORST_WAIT -> equalize(MarginalCost.WAIT, bounds, total);
            case LATE_SHARE ->
                equalize(MarginalCost.lateJobs(plan.targetWait().orElseThrow(), true), capped(total), total);
            case PERCENTILE_WAIT -> leastPercentile(capped(total), total);
        };
        if (!optimum.check().passed()) {
            throw new IllegalStateException("The split failed its own check: " + optimum.check());
        }
        return optimum;
    }

    /** Returns the objective's value for any split, in the units of a time or, for late share, of a share. */
    public double value(Objective objective, double[] rates) {
        return switch (objective) {
            case TIME_IN_SYSTEM ->
                weightedMean(rates, i -> stationModels.get(i).measures(rates[i]).timeInSystem());
            case TIME_IN_QUEUE -> weightedMean(rates, i -> stationModels.get(i).meanWait(rates[i]));
            case LATE_SHARE ->
                weightedMean(
                        rates,
                        i -> stationModels
                                .get(i)
                                .lateShare(rates[i], plan.targetWait().orElseThrow()));
            case PERCENTILE_WAIT -> stationModels.percentileWait(rates, plan.percentile());
            case WORST_WAIT -> stationModels.worstWait(rates);
        };
    }

    /** Returns the default utilization cap: 98%, or nearer to 100% where the total would not fit under that. */
    public double defaultCap(double total) {
        double cap = DEFAULT_CAP;
        while (cap < 1 && bounds.withDefaultCap(plan, cap, limitsLifted).isTooMuch(total)) {
            cap = Math.max(Math.nextUp(cap), (1 + cap) / 2);
        }
        return cap;
    }

    private ArrivalBounds capped(double total) {
        return bounds.withDefaultCap(plan, defaultCap(total), limitsLifted);
    }

    private double weightedMean(double[] rates, IntToDoubleFunction perJob) {
        return stationModels.sum(i -> stationModels.get(i).station().weight() * rates[i] * perJob.applyAsDouble(i))
                / stationModels.sum(i -> rates[i]);
    }

    /**
     * Alternates between the split with the fewest jobs later than t and that split's own percentile. Each round
     * lowers t, and t stops falling only at the least one that any split can reach.
     */
    private Optimum leastPercentile(ArrivalBounds within, double total) {
        double wait = value(
                Objective.PERCENTILE_WAIT, MarginalCostSolver.solve(stationModels, MarginalCost.WAIT, within, total));
        for (int round = 1; ; round++) {
            Optimum optimum = equalize(MarginalCost.lateJobs(wait, false), within, total);
            double next = value(Objective.PERCENTILE_WAIT, optimum.rates());
            if (next >= wait * (1 - 1e-11) || round == MAX_ROUNDS) {
                return optimum;
            }
            wait = next;
        }
    }

    private Optimum equalize(MarginalCost cost, ArrivalBounds within, double total) {
        double[] rates = MarginalCostSolver.solve(stationModels, cost, within, total);
        return new Optimum(rates, cost, within, OptimalityCheck.of(stationModels, cost, within, total, rates));
    }
}
