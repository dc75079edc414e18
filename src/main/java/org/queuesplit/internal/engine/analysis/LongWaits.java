package org.queuesplit.internal.engine.analysis;

import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The long waits of one split: how many jobs are late, and how long nearly all wait at most. */
public final class LongWaits {
    private final Plan plan;
    private final ParallelStations stationModels;
    private final double[] rates;

    public LongWaits(PlanSplits splits, Allocation allocation) {
        plan = splits.plan();
        stationModels = splits.stationModels();
        rates = allocation.arrivals();
    }

    /** Returns whether an objective counts long waits, and not means. */
    public static boolean areMinimizedBy(Objective objective) {
        return objective == Objective.LATE_SHARE || objective == Objective.PERCENTILE_WAIT;
    }

    /** Returns whether the plan asks about long waits at all. */
    public static boolean applyTo(Plan plan) {
        return plan.targetWait().isPresent() || plan.objective() == Objective.PERCENTILE_WAIT;
    }

    /** Takes a station's index, or the number of stations for all together. Needs a target wait. */
    public double lateShare(int station) {
        double target = plan.targetWait().orElseThrow();
        return station == rates.length
                ? stationModels.lateShare(rates, target)
                : stationModels.get(station).lateShare(rates[station], target);
    }

    /** Takes a station's index, or the number of stations for all together. */
    public double percentileWait(int station) {
        return station == rates.length
                ? stationModels.percentileWait(rates, plan.percentile())
                : stationModels.get(station).percentileWait(rates[station], plan.percentile());
    }
}
