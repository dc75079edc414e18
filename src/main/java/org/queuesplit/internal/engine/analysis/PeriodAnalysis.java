package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.queuesplit.model.Plan;

/**
 * The split for one period.
 *
 * @param solution null if nothing arrives, or the total cannot be split
 * @param problem why it cannot; empty if it can
 */
public record PeriodAnalysis(
        String name, double total, @Nullable PlanSplits splits, String problem) {
    public static PeriodAnalysis of(Plan plan, String name, double total) {
        try {
            return new PeriodAnalysis(
                    name,
                    total,
                    total == 0
                            ? null
                            : PlanSplits.of(
                                    plan.toBuilder().totalArrivalRate(total).build()),
                    "");
        } catch (UnsolvablePlanException e) {
            return new PeriodAnalysis(name, total, null, requireNonNull(e.getMessage()));
        }
    }

    /** Returns NaN if the period cannot be met. */
    public double arrivals(int station) {
        return splits != null ? splits.at(Split.RECOMMENDED, station).arrivals() : total == 0 ? 0 : Double.NaN;
    }
}
