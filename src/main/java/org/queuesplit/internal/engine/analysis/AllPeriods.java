package org.queuesplit.internal.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.Split;

/** The periods together, each counting by its arrivals. Where a length is unknown, all are taken as equally long. */
public record AllPeriods(List<PeriodAnalysis> periods) {
    /** Returns the busiest period that can be met, or else the busiest that has a split, or else the busiest. */
    public PeriodAnalysis headline() {
        return periods.stream()
                .max(Comparator.comparing((PeriodAnalysis each) -> each.splits().isPresent())
                        .thenComparing(each -> each.best().isPresent())
                        .thenComparingDouble(PeriodAnalysis::total))
                .orElseThrow();
    }

    public boolean hasLengths() {
        return periods.stream().allMatch(each -> each.period().length().isPresent());
    }

    private double sum(ToDoubleFunction<PeriodAnalysis> rate) {
        boolean hasLengths = hasLengths();
        return periods.stream()
                .mapToDouble(each -> rate.applyAsDouble(each)
                        * (hasLengths ? each.period().length().orElseThrow() : 1))
                .sum();
    }

    /** Returns the jobs that a rate comes to over all periods, whose lengths must be known. One that lacks it has none. */
    public double jobs(ToDoubleFunction<PeriodAnalysis> rate) {
        return sum(each -> Double.isNaN(rate.applyAsDouble(each)) ? 0 : rate.applyAsDouble(each));
    }

    /** Returns the share of all arrivals that come in periods with a split. */
    public double coveredShare() {
        return sum(each -> each.best().isPresent() ? each.total() : 0) / sum(PeriodAnalysis::total);
    }

    /** Returns the mean of a figure per job, over the jobs of the periods with a split. */
    public double mean(ToDoubleFunction<PlanSplits> perJob) {
        return sum(each -> each.best()
                        .map(splits -> each.total() * perJob.applyAsDouble(splits))
                        .orElse(0.0))
                / sum(each -> each.best().isPresent() ? each.total() : 0);
    }

    /** Returns the share of jobs that are late, if the plan has a target wait. */
    public double lateShare() {
        return mean(splits -> splits.lateShare(Split.RECOMMENDED));
    }

    public boolean losesJobs() {
        return periods.stream().flatMap(each -> each.best().stream()).anyMatch(PlanSplits::losesJobs);
    }

    public boolean hasSplits() {
        return periods.stream().anyMatch(each -> each.best().isPresent());
    }

    public double lostShare() {
        return mean(splits -> splits.lostShare(Split.RECOMMENDED));
    }
}
