package org.queuesplit;

import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.analysis.ExtraServers;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.internal.report.text.StaffingText;
import org.queuesplit.model.InfeasiblePlanException;
import org.queuesplit.model.Plan;

/**
 * Finds the best split of a plan. Safe to call from several threads.
 *
 * <pre>{@code
 * Plan plan = Plan.of(240, List.of(Station.of("Fully automated", 240), Station.of("Semi-automated", 60)));
 * double[] split = QueueSplit.analyze(plan).recommended().arrivals(); // 200 and 40
 * }</pre>
 */
public final class QueueSplit {
    private QueueSplit() {}

    /**
     * Returns the best split, checked, beside the proportional and the current one.
     *
     * @throws InfeasiblePlanException if no split takes all arrivals and keeps all limits
     */
    public static Analysis analyze(Plan plan) throws InfeasiblePlanException {
        try {
            return new Analysis(PlanSplits.of(plan));
        } catch (UnsolvablePlanException e) {
            throw new InfeasiblePlanException(
                    new FindingText(plan, "jobs").of(e.reasons())
                            + StaffingText.advice(plan, ExtraServers.of(plan, e.reasons(), true)),
                    e.mostArrivals());
        }
    }
}
