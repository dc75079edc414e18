package org.queuesplit.internal.report.text;

import java.util.List;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.PlanAnalysis;
import org.queuesplit.internal.engine.analysis.PlanText;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Plan;

/** The rota in sentences. */
public final class RotationText {
    private RotationText() {}

    /** Returns the cycle as an instruction. */
    public static String instruction(PlanAnalysis analysis) {
        Rotation rotation = analysis.rotationAnalysis().rotation();
        Plan plan = analysis.splits().plan();
        if (rotation == null) {
            return "There is no rota. " + analysis.rotationAnalysis().whyNone() + " Dispatch by the shares.";
        }
        List<Integer> used = PlanText.where(plan, i -> rotation.counts()[i] > 0);
        if (used.size() == 1) {
            return "Rota: every job to " + PlanText.name(plan, used.get(0)) + ".";
        }
        return used.size() > 4
                ? "Rota: follow the cycle of " + rotation.length() + " jobs on the Dispatch sheet."
                : "Rota: of every " + rotation.length() + " jobs, send "
                        + EnglishText.list(used.stream()
                                .map(i -> rotation.counts()[i] + " to " + PlanText.name(plan, i))
                                .toList())
                        + ", in turn.";
    }

    /** Returns what following it gives, against a baseline that is dispatched in the same way. */
    public static String effect(PlanAnalysis analysis) {
        if (analysis.rotationAnalysis().rotation() == null) {
            return "";
        }
        ObjectiveText objectiveText = new ObjectiveText(analysis.splits());
        boolean today = analysis.splits().has(Split.CURRENT)
                && !analysis.splits().get(Split.CURRENT).isOverloaded();
        return " " + EnglishText.capitalize(objectiveText.noun()) + " is then "
                + (analysis.rotationAnalysis().isExact(analysis.splits().plan()) ? "" : "an estimated ")
                + objectiveText.describe(analysis.value(DispatchScenario.ROTATION)) + ", against "
                + objectiveText.describe(analysis.value(
                        today ? DispatchScenario.CURRENT_IN_TURN : DispatchScenario.PROPORTIONAL_IN_TURN))
                + " for the "
                + (today ? "current" : "proportional") + " split sent in turn."
                + (analysis.value(DispatchScenario.ROTATION)
                                > 1.001
                                        * analysis.value(
                                                today
                                                        ? DispatchScenario.CURRENT_IN_TURN
                                                        : DispatchScenario.PROPORTIONAL_IN_TURN)
                        ? " That one is better, but is no short cycle within the limits."
                        : "");
    }

    public static String line(PlanAnalysis analysis) {
        return instruction(analysis)
                + effect(analysis)
                + (analysis.rotationAnalysis().rotation() == null
                        ? ""
                        : " All other figures here are for jobs sent at random (by lot).");
    }
}
