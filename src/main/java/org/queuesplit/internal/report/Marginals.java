package org.queuesplit.internal.report;

import static org.queuesplit.internal.text.Figures.figure;

import org.queuesplit.internal.analysis.Solution;
import org.queuesplit.internal.analysis.Tails;
import org.queuesplit.internal.present.Scales;
import org.queuesplit.internal.text.TimeScale;
import org.queuesplit.model.Objective;

/** How the quantity that the optimizer makes equal is named and shown. */
final class Marginals {
    private final Objective objective;
    private final TimeScale scale;

    Marginals(Solution solution) {
        objective = solution.plan().objective();
        scale = objective == Objective.TIME_IN_SYSTEM
                ? Scales.of(solution).system()
                : Scales.of(solution).queue();
    }

    private boolean countsJobs() {
        return Tails.areMinimizedBy(objective);
    }

    String noun() {
        return objective == Objective.WORST_WAIT ? "mean wait" : "cost of one more job";
    }

    String unit() {
        return countsJobs() ? "late jobs" : scale.plural();
    }

    double show(double cost) {
        return countsJobs() ? cost : scale.of(cost);
    }

    String describe(double cost) {
        return figure(show(cost)) + " " + unit();
    }

    String meaning() {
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
