package org.queuesplit.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import org.queuesplit.model.Plan;

/**
 * The splits of the plan that is derived for one period.
 *
 * @param splits empty if nothing arrives, or the period cannot be met
 * @param problems why it cannot
 */
public record PeriodAnalysis(Period period, Optional<PlanSplits> splits, List<Finding> problems) {
    /** What a period changes in a plan. */
    public record Period(String name, double total) {
        Plan derivedFrom(Plan plan) {
            return plan.toBuilder().totalArrivalRate(total).build();
        }
    }

    static PeriodAnalysis of(Plan plan, Period period) {
        try {
            return new PeriodAnalysis(
                    period,
                    period.total() == 0 ? Optional.empty() : Optional.of(PlanSplits.of(period.derivedFrom(plan))),
                    List.of());
        } catch (UnsolvablePlanException e) {
            return new PeriodAnalysis(period, Optional.empty(), e.reasons());
        }
    }

    public String name() {
        return period.name();
    }

    public double total() {
        return period.total();
    }

    public boolean isMet() {
        return problems.isEmpty();
    }

    public List<Finding> warnings() {
        return splits.map(PlanSplits::warnings).orElse(List.of());
    }

    /** Returns NaN if the period cannot be met. */
    public double arrivals(int station) {
        return splits.map(each -> each.at(Split.RECOMMENDED, station).arrivals())
                .orElse(isMet() ? 0 : Double.NaN);
    }
}
