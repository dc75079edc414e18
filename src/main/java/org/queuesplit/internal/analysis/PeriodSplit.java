package org.queuesplit.internal.analysis;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.queuesplit.model.Plan;

/**
 * The split for one period.
 *
 * @param solution null if nothing arrives, or the total cannot be split
 * @param problem why it cannot; empty if it can
 */
public record PeriodSplit(
        String name, double total, @Nullable Solution solution, String problem) {
    public static PeriodSplit of(Plan plan, String name, double total) {
        try {
            return new PeriodSplit(
                    name,
                    total,
                    total == 0
                            ? null
                            : Solution.of(
                                    plan.toBuilder().totalArrivalRate(total).build()),
                    "");
        } catch (Unsolvable e) {
            return new PeriodSplit(name, total, null, requireNonNull(e.getMessage()));
        }
    }

    /** Returns NaN if the period cannot be met. */
    public double arrivals(int station) {
        return solution != null ? solution.at(Split.RECOMMENDED, station).arrivals() : total == 0 ? 0 : Double.NaN;
    }
}
