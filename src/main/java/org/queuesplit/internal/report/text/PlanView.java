package org.queuesplit.internal.report.text;

import java.util.Map;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.model.Plan;

/** An analysis, with the choices of how to show it that every sentence and sheet shares. */
public record PlanView(PlanAnalysis analysis, DisplayUnits units, ObjectiveText objective, StationShortlist shortlist) {
    public static PlanView of(PlanAnalysis analysis) {
        return of(analysis, Map.of());
    }

    /** Takes the units in which to show Ws and Wq, by those symbols, where they are not free to choose. */
    public static PlanView of(PlanAnalysis analysis, Map<String, String> timeUnits) {
        PlanSplits splits = analysis.splits();
        DisplayUnits units = DisplayUnits.of(splits, timeUnits);
        return new PlanView(analysis, units, new ObjectiveText(splits, units), StationShortlist.of(splits));
    }

    public PlanSplits splits() {
        return analysis.splits();
    }

    public Plan plan() {
        return splits().plan();
    }
}
