package org.queuesplit.internal.report.text;

import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.model.Plan;

/** An analysis, with the choices of how to show it that every sentence and sheet shares. */
public record PlanView(PlanAnalysis analysis, DisplayUnits units, ObjectiveText objective, StationShortlist shortlist) {
    public static PlanView of(PlanAnalysis analysis) {
        PlanSplits splits = analysis.splits();
        DisplayUnits units = DisplayUnits.of(splits);
        return new PlanView(analysis, units, new ObjectiveText(splits, units), StationShortlist.of(splits));
    }

    public PlanSplits splits() {
        return analysis.splits();
    }

    public Plan plan() {
        return splits().plan();
    }
}
