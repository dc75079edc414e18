package org.queuesplit.internal.analysis;

import org.queuesplit.internal.queueing.Network;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** The long waits of one split: how many jobs are late, and how long nearly all wait at most. */
public final class Tails {
    private final Plan plan;
    private final Network network;
    private final double[] rates;

    public Tails(Solution solution, Allocation allocation) {
        plan = solution.plan();
        network = solution.network();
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
                ? network.lateShare(rates, target)
                : network.get(station).lateShare(rates[station], target);
    }

    /** Takes a station's index, or the number of stations for all together. */
    public double percentileWait(int station) {
        return station == rates.length
                ? network.percentileWait(rates, plan.percentile())
                : network.get(station).percentileWait(rates[station], plan.percentile());
    }
}
