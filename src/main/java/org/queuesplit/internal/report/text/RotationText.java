package org.queuesplit.internal.report.text;

import java.util.List;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.RotationAnalysis;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Plan;

/** The rotation in sentences. */
public record RotationText(PlanView view) {
    private RotationAnalysis dispatch() {
        return view.analysis().dispatch();
    }

    /** Returns the rotation as an instruction. */
    public String instruction() {
        Plan plan = view.plan();
        if (dispatch().whyNone().isPresent()) {
            return "There is no rota. "
                    + new FindingText(plan).of(dispatch().whyNone().orElseThrow()) + " Dispatch by the shares.";
        }
        Rotation rotation = dispatch().rotation().orElseThrow();
        List<Integer> used = view.splits().where(i -> rotation.counts()[i] > 0);
        if (used.size() == 1) {
            return "Rota: every job to " + PlanText.name(plan, used.get(0)) + ".";
        }
        List<String> parts = used.stream()
                .map(i -> rotation.counts()[i] + " to " + PlanText.name(plan, i))
                .toList();
        return used.size() > 4
                ? "Rota: follow the cycle of " + rotation.length() + " jobs on the Dispatch sheet."
                : "Rota: of every " + rotation.length() + " jobs, send " + EnglishText.list(parts) + ", in turn.";
    }

    /** Returns what following it gives, against a baseline that is also sent in rotation. There must be one. */
    public String effect() {
        ObjectiveText objective = view.objective();
        boolean today = view.splits().has(Split.CURRENT)
                && !view.splits().get(Split.CURRENT).isOverloaded();
        DispatchScenario baseline = today ? DispatchScenario.CURRENT_ROTATION : DispatchScenario.PROPORTIONAL_ROTATION;
        double after = dispatch().get(DispatchScenario.ROTATION).value();
        double before = dispatch().get(baseline).value();
        boolean exact = dispatch().scenarios().stream()
                .filter(DispatchScenario::isRotation)
                .allMatch(scenario -> dispatch().get(scenario).valueIsExact());
        return EnglishText.capitalize(objective.noun()) + " is then " + (exact ? "" : "an estimated ")
                + objective.describe(after) + ", against " + objective.describe(before) + " for the "
                + PlanText.adjective(baseline.split()) + " split sent in turn."
                + (after > 1.001 * before ? " That one is better, but is no short cycle within the limits." : "");
    }

    public String line() {
        return dispatch().rotation().isEmpty()
                ? instruction()
                : instruction() + " " + effect() + " All other figures here are for jobs sent at random (by lot).";
    }
}
