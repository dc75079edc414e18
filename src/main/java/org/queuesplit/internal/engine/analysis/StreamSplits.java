package org.queuesplit.internal.engine.analysis;

import java.util.List;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.engine.advice.InvestmentSearch;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The splits of a plan in which any station can do any job. */
public final class StreamSplits extends PlanSplits {
    final Optimizer optimizer;
    final Optimum optimum;
    final ParallelStations stationModels;
    private final Lazy<Sensitivity> sensitivity = new Lazy<>(() -> Sensitivity.of(this));

    private StreamSplits(Optimizer optimizer, Objective namedObjective) {
        super(optimizer.plan(), namedObjective);
        this.optimizer = optimizer;
        stationModels = optimizer.stationModels();
        double total = plan().totalArrivalRate();
        optimum = optimizer.solve(plan().objective(), total);
        put(Split.RECOMMENDED, figuresOf(stationModels, optimum.rates()));
        put(Split.PROPORTIONAL, figuresOf(stationModels, stationModels.proportional(total)));
        for (Split split : List.of(Split.TIME_IN_SYSTEM, Split.TIME_IN_QUEUE)) {
            put(
                    split,
                    repeatsRecommended(split)
                            ? figures(Split.RECOMMENDED)
                            : figuresOf(
                                    stationModels,
                                    optimizer
                                            .solve(split.objective(plan()), total)
                                            .rates()));
        }
        currentRates().ifPresent(rates -> put(Split.CURRENT, figuresOf(stationModels, rates)));
    }

    /** The plan must have no job types. */
    public static StreamSplits of(Plan plan) throws UnsolvablePlanException {
        return (StreamSplits) PlanSplits.of(plan);
    }

    static StreamSplits solve(Plan plan, Objective namedObjective) throws UnsolvablePlanException {
        List<Finding> tooPatient = PlanFindings.tooPatient(plan);
        if (!tooPatient.isEmpty()) {
            throw new UnsolvablePlanException(tooPatient, Double.POSITIVE_INFINITY);
        }
        Optimizer optimizer = new Optimizer(plan);
        List<Finding> reasons = PlanFindings.whyUnsolvable(optimizer);
        if (!reasons.isEmpty()) {
            throw new UnsolvablePlanException(reasons, optimizer.bounds().most());
        }
        return new StreamSplits(optimizer, namedObjective);
    }

    @Override
    public List<Integer> outsideLimits(Split split) {
        return where(i -> !optimum.bounds().allows(i, at(split, i).arrivals()));
    }

    @Override
    public Placement placement(int station) {
        return optimum.placement(station);
    }

    @Override
    Rule routing(Split split) {
        return Rule.atRandom(get(split).arrivals());
    }

    @Override
    Tradeoffs tradeoffs() {
        return Tradeoffs.of(this);
    }

    @Override
    List<Investment> investments() {
        return new InvestmentSearch(optimizer, optimum).ranked();
    }

    /** Solves the plan at other totals. */
    public Sensitivity sensitivity() {
        return sensitivity.get();
    }

    public OptimalityCheck check() {
        return optimum.check();
    }

    /** Returns the cap on utilization, for an objective that needs one. */
    public double defaultCap() {
        return optimizer.defaultCap(plan().totalArrivalRate());
    }

    /** Returns what the best split makes equal, at one station under any split. */
    public double marginalCost(Split split, int station) {
        return optimum.cost().at(stationModels.get(station), at(split, station).arrivals());
    }
}
