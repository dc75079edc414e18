package org.queuesplit.internal.report.text;

import java.util.Map;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/**
 * An analysis, with the choices of how to show it that every sentence and sheet shares.
 *
 * @param jobs the planner's word for them, in the plural
 */
public record PlanView(
        PlanAnalysis analysis, DisplayUnits units, ObjectiveText objective, StationShortlist shortlist, String jobs) {
    public static PlanView of(PlanAnalysis analysis) {
        return of(analysis, Map.of(), "jobs");
    }

    /** Takes the units in which to show Ws and Wq, by those symbols, where they are not free to choose. */
    public static PlanView of(PlanAnalysis analysis, Map<String, String> timeUnits, String jobs) {
        PlanSplits splits = analysis.splits();
        DisplayUnits units = DisplayUnits.of(splits, timeUnits);
        return new PlanView(analysis, units, new ObjectiveText(splits, units, jobs), StationShortlist.of(splits), jobs);
    }

    public PlanSplits splits() {
        return analysis.splits();
    }

    public Plan plan() {
        return splits().plan();
    }

    /** Returns whether jobs are sent at random, today and from now on, so that the advice is only about the split. */
    public boolean advisesASplit() {
        return analysis.rules().advice().action() == RuleAdvice.Action.SPLIT;
    }

    /** Returns whether the advice is to send the jobs at random, whatever today's rule is. */
    public boolean advisesShares() {
        return analysis.rules().advice().rule() == DispatchRule.AT_RANDOM;
    }

    public boolean hasJobTypes() {
        return splits().operation().hasJobTypes();
    }

    public String job() {
        return jobs.replaceFirst("(?<=x|ch|sh)es$|s$", "");
    }

    /** Returns "240 calls" for the figure "240". */
    public String count(String figure) {
        return figure + " " + (figure.equals("1") ? job() : jobs);
    }
}
