package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;

import org.queuesplit.internal.engine.analysis.LongWaits;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Objective;

/** How the quantity that the optimizer makes equal is named and shown. */
public final class MarginalCostText {
    private final Objective objective;
    private final TimeScale scale;

    public MarginalCostText(PlanSplits splits) {
        objective = splits.plan().objective();
        scale = objective == Objective.TIME_IN_SYSTEM
                ? DisplayUnits.of(splits).system()
                : DisplayUnits.of(splits).queue();
    }

    private boolean countsJobs() {
        return LongWaits.areMinimizedBy(objective);
    }

    public String noun() {
        return objective == Objective.WORST_WAIT ? "mean wait" : "cost of one more job";
    }

    public String unit() {
        return countsJobs() ? "late jobs" : scale.plural();
    }

    public double show(double cost) {
        return countsJobs() ? cost : scale.of(cost);
    }

    public String describe(double cost) {
        return figure(show(cost)) + " " + unit();
    }

    public String meaning() {
        return switch (objective) {
                    case TIME_IN_SYSTEM ->
                        "The cost of one more job (the marginal cost) is its own time in the system plus the delay that it causes others.";
                    case TIME_IN_QUEUE ->
                        "The cost of one more job (the marginal cost) is its own wait plus the delay that it causes others.";
                    case LATE_SHARE ->
                        "The cost of one more job (the marginal cost) is its chance of being late plus the other jobs that it makes late.";
                    case PERCENTILE_WAIT ->
                        "The cost of one more job (the marginal cost) is the number of jobs that it pushes past the percentile wait, itself included.";
                    case WORST_WAIT ->
                        "The fair split compares mean waits, where the other objectives compare marginal costs.";
                }
                + " The best split makes it equal at all stations that are not at a limit.";
    }
}
