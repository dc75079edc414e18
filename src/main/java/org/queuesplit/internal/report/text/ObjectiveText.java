package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.internal.xlsx.page.Column;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** How a plan's objective is named and shown. */
public record ObjectiveText(PlanSplits splits) {
    private Plan plan() {
        return splits.plan();
    }

    /** Returns it as a noun, such as "the time in the system". */
    public String noun() {
        return "the " + (splits.isWeighted() ? "weighted " : "")
                + switch (plan().objective()) {
                    case TIME_IN_SYSTEM -> "time in the system";
                    case TIME_IN_QUEUE -> "time in the queue";
                    case LATE_SHARE -> "share of jobs that wait over " + target(plan());
                    case PERCENTILE_WAIT -> "wait that " + percent(plan().percentile()) + " of jobs stay within";
                    case WORST_WAIT -> "mean wait at the worst station";
                };
    }

    /** Returns it as the label of a row or a column, with its unit. */
    public String label() {
        String name = splits.isWeighted()
                ? "Weighted " + plan().objective().label().toLowerCase(Locale.ROOT)
                : plan().objective().label();
        return isShare() ? name : name + " (" + scale().plural() + ")";
    }

    /** Returns whether one of the four measures already shows it. */
    public boolean isAMeasure() {
        return !splits.isWeighted()
                && (plan().objective() == Objective.TIME_IN_SYSTEM || plan().objective() == Objective.TIME_IN_QUEUE);
    }

    public boolean isShare() {
        return plan().objective() == Objective.LATE_SHARE;
    }

    public String describe(double value) {
        return isShare() ? percent(value) : scale().describe(value);
    }

    public double show(double value) {
        return isShare() ? value : scale().of(value);
    }

    /** Returns a column of the objective's values. */
    public Column column(String header, int rows, IntToDoubleFunction value) {
        return isShare()
                ? Column.percent(header, rows, value)
                : Column.fitted(header, rows, row -> show(value.applyAsDouble(row)));
    }

    private TimeScale scale() {
        return plan().objective() == Objective.TIME_IN_SYSTEM
                ? DisplayUnits.of(splits).system()
                : DisplayUnits.of(splits).queue();
    }

    public static String target(Plan plan) {
        return TimeScale.describe(plan, plan.targetWait().orElseThrow());
    }
}
