package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.List;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.DispatchScenario;
import org.queuesplit.internal.engine.analysis.RotationAnalysis;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Plan;

/** The rotation in sentences. */
public record RotationText(PlanView view) {
    private static final int MAX_NAMED = 4;
    private static final double NEXT_TO_NOTHING = 0.005;

    /** Losing one job less in 10,000 is not worth a change, whatever share of the losses that is. */
    private static final double FEW_LOST = 1e-4;

    private RotationAnalysis dispatch() {
        return view.analysis().dispatch();
    }

    /** Returns the rotation as an instruction, or why there is none. */
    public String instruction() {
        Plan plan = view.plan();
        if (dispatch().whyNone().isPresent()) {
            return "There is no rotation. "
                    + new FindingText(view).of(dispatch().whyNone().orElseThrow());
        }
        if (view.hasJobTypes()) {
            return dispatch().rotation().orElseThrow().length() == 1
                    ? "Send each job type to its own station, as listed below."
                    : "Deal each job type out in its own cycle, as listed below.";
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
                ? "Follow this cycle of " + rotation.length() + " " + view.jobs() + "."
                : "Of every " + rotation.length() + " " + view.jobs() + ", send " + EnglishText.list(parts)
                        + ", in the order below.";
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

    /** Returns one line on when to use it and what it adds; nothing if all goes to one station anyway. */
    public String line() {
        Rule.InTurn rotation = dispatch().rotation().orElse(null);
        if (rotation == null) {
            return instruction();
        }
        if (rotation.length() == 1) {
            return "";
        }
        boolean keeps = view.splits().verdict().keepsCurrent();
        RotationAnalysis.Figures own = dispatch().get(DispatchScenario.ROTATION);
        double atRandom = dispatch()
                .get(keeps ? DispatchScenario.CURRENT : DispatchScenario.RECOMMENDED)
                .value();
        boolean isFelt = !view.splits().losesJobs() || atRandom - own.value() >= FEW_LOST;
        double gain = isFelt ? Improvement.of(atRandom, own.value()) : 0;
        String jobs = view.hasJobTypes() ? "each job type" : view.jobs();
        return gain >= NEXT_TO_NOTHING
                ? "If you can deal " + jobs + " out in a fixed order, the rotation on the Dispatch sheet cuts "
                        + (keeps || gain > 0.999 ? "" : "a further ")
                        + (own.valueIsExact() || gain > 0.995
                                ? GainText.size(gain)
                                : percent(Math.rint(100 * gain) / 100) + " or so")
                        + " off "
                        + view.objective().noun() + "." + ifAlreadyInTurn()
                : "If you deal " + jobs
                        + " out in a fixed order, the Dispatch sheet has a rotation. It adds next to nothing here.";
    }

    /** Much of that gain comes from taking turns, which a planner may do already. */
    private String ifAlreadyInTurn() {
        double gain = Improvement.of(
                baselineInTurn().value(),
                dispatch().get(DispatchScenario.ROTATION).value());
        Split baseline = view.splits().verdict().baseline();
        List<Integer> outside = view.splits().outsideLimits(baseline);
        if (baselineInTurn().allocation().isOverloaded()
                || !view.splits().divided(baseline).isEmpty()) {
            return "";
        }
        if (gain < -NEXT_TO_NOTHING && !outside.isEmpty()) {
            return " The " + PlanText.adjective(baseline)
                    + " shares in turn do better still, but lie outside the limits at "
                    + PlanText.names(view.plan(), outside) + ".";
        }
        return " If you already take turns in the " + PlanText.adjective(baseline) + " shares, it gains "
                + (gain >= NEXT_TO_NOTHING ? GainText.size(gain) + " on that." : "nothing.");
    }

    private RotationAnalysis.Figures baselineInTurn() {
        return dispatch()
                .get(
                        view.splits().verdict().baseline() == Split.CURRENT
                                ? DispatchScenario.CURRENT_ROTATION
                                : DispatchScenario.PROPORTIONAL_ROTATION);
    }
}
