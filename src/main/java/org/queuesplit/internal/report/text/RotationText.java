package org.queuesplit.internal.report.text;

import java.util.List;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.RotationAnalysis;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.Plan;

/** The rotation in sentences. */
public record RotationText(PlanView view) {
    private static final int MAX_NAMED = 4;

    private RotationAnalysis dispatch() {
        return view.analysis().dispatch();
    }

    /**
     * Returns the rotation as an instruction, or why there is none.
     *
     * @param where "below", or the sheet that has the cycle
     */
    public String instruction(String where) {
        Plan plan = view.plan();
        if (dispatch().whyNone().isPresent()) {
            return "There is no rotation. "
                    + new FindingText(view).of(dispatch().whyNone().orElseThrow());
        }
        if (view.hasJobTypes()) {
            return dispatch().rotation().orElseThrow().length() == 1
                    ? "Send each job type to its own station, as listed " + where + "."
                    : "Deal each job type out in its own cycle, as listed " + where + ".";
        }
        Rotation rotation = dispatch().rotation().orElseThrow().cycles().get(0);
        List<Integer> used = view.splits().where(i -> rotation.counts()[i] > 0);
        if (used.size() == 1) {
            return "Send all " + view.jobs() + " to " + PlanText.name(plan, used.get(0)) + ".";
        }
        List<String> parts = used.stream()
                .map(i -> rotation.counts()[i] + " to " + PlanText.name(plan, i))
                .toList();
        return used.size() > MAX_NAMED
                ? "Follow the cycle of " + rotation.length() + " " + view.jobs() + " " + where + "."
                : "Of every " + rotation.length() + " " + view.jobs() + ", send " + EnglishText.list(parts)
                        + ", in the order " + where + ".";
    }

    /** Returns "Housings: of every 5, send 3 to Press and 2 to Lathe". */
    public String ofType(int type, Rotation cycle) {
        List<String> parts = view.splits().where(i -> cycle.counts()[i] > 0).stream()
                .map(i -> cycle.counts()[i] + " to " + PlanText.name(view.plan(), i))
                .toList();
        return PlanText.typeName(view.plan(), type)
                + (parts.size() > MAX_NAMED
                        ? ": a cycle of " + cycle.length()
                        : ": of every " + cycle.length() + ", send " + EnglishText.list(parts));
    }

    /** Returns what following it gives, against a baseline that is also sent in rotation. There must be one. */
    public String effect() {
        ObjectiveText objective = view.objective();
        Split baseline = view.splits().verdict().baseline();
        RotationAnalysis.Figures own = dispatch().get(DispatchScenario.ROTATION);
        RotationAnalysis.Figures other = baselineInTurn();
        String after = objective.describe(own.value());
        String before = objective.describe(other.value());
        String split = "the " + PlanText.adjective(baseline) + " split sent in turn.";
        List<Integer> outside = view.splits().outsideLimits(baseline);
        String start = EnglishText.capitalize(objective.noun()) + " is then "
                + (own.valueIsExact() ? "" : "an estimated ") + after;
        if (other.allocation().isOverloaded()) {
            return start + ". The " + PlanText.adjective(baseline) + " split overloads a station, in turn as well.";
        }
        return start
                + (after.equals(before) ? ", as with " : ", against " + before + " for ")
                + split
                + (own.value() > other.value() && !after.equals(before) && !outside.isEmpty()
                        ? " That one gives " + PlanText.names(view.plan(), outside)
                                + " a share outside the limits, which are worked out for " + view.jobs()
                                + " sent at random."
                        : "");
    }

    /** Says after a space that the rotation breaks a limit, and that the card does clearly better, where that is so. */
    public String againstOtherRules() {
        RuleComparison rules = view.analysis().rules();
        RuleFigures rotation = rules.get(DispatchRule.IN_TURN).orElse(null);
        if (rotation == null) {
            return "";
        }
        return (rotation.breaches().isEmpty()
                        ? ""
                        : " The rotation breaks " + RuleNames.limits(rotation.breaches(), view.plan()) + ".")
                + rules.get(DispatchRule.BY_CARD)
                        .filter(card -> card.isAllowed()
                                && rules.advice().rule() != DispatchRule.BY_CARD
                                && RuleAdvice.isClearlyBetter(card, rotation))
                        .map(card -> " If a dispatcher can see the queues, the card below does better: "
                                + view.objective().describe(card) + ".")
                        .orElse("");
    }

    private RotationAnalysis.Figures baselineInTurn() {
        return dispatch()
                .get(
                        view.splits().verdict().baseline() == Split.CURRENT
                                ? DispatchScenario.CURRENT_ROTATION
                                : DispatchScenario.PROPORTIONAL_ROTATION);
    }
}
