package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.wording.NumberText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** Sentences on how good the answer is: whether the split is the best, and which figures come from a simulation. */
public record QualityText(PlanView view) {

    /** Returns whether the answer is proven best, near a bound, or the best found. */
    public String quality() {
        PlanSplits splits = view.splits();
        Performance recommended = splits.performance(Split.RECOMMENDED);
        if (recommended.method() == EvaluationMethod.SIMULATED) {
            return "This is the best split found. No formula is exact for this plan, so the figures come from a simulation: "
                    + withMargin(recommended) + ".";
        }
        if (!splits.formulasHold()) {
            return "This is the best split found, by formulas that are approximate for this plan.";
        }
        if (splits.gap().isEmpty()) {
            return "This is the best split found. "
                    + (splits.where(i -> !splits.operation().hasOneTime(i)).isEmpty()
                            ? "The search could not rule out a better one."
                            : "With types that take different times at one station, no search can rule out a better one.");
        }
        double gap = splits.gap().getAsDouble();

        return (gap == 0
                        ? "This split is proven best"
                        : "No split can beat this one by more than "
                                + NumberText.exact(new BigDecimal(100 * gap, new MathContext(2, RoundingMode.UP)))
                                + "%, not even one that divides every type")
                + (splits.hasApproximateValue() ? ", by formulas that are approximate for this plan." : ".");
    }

    /** Returns the simulated figure that is nearest to the objective, with its 95% interval, as a clause. */
    public String withMargin(Performance performance) {
        Plan plan = view.plan();
        if (performance.halfWidthOfLostShare() > 0) {
            return percent(performance.lostShare()) + " ± " + percent(performance.halfWidthOfLostShare()) + " of "
                    + view.jobs() + " are lost";
        }
        boolean hasWait = performance.halfWidth(Measure.TIME_IN_QUEUE) > 0;
        if (plan.targetWait().isPresent()
                && performance.halfWidthOfLateShare() > 0
                && (plan.objective() == Objective.LATE_SHARE || !hasWait)) {
            return percent(performance.lateShare(plan.targetWait().orElseThrow())) + " ± "
                    + percent(performance.halfWidthOfLateShare()) + " of " + view.jobs() + " wait over "
                    + ObjectiveText.target(plan);
        }
        TimeScale scale = view.units().queue();
        return hasWait
                ? "the mean wait of all " + view.jobs() + " is "
                        + figure(scale.of(performance.allocation().total().timeInQueue()), 3) + " ± "
                        + figure(scale.of(performance.halfWidth(Measure.TIME_IN_QUEUE)), 2) + " " + scale.plural()
                : "it gives the long waits, and the mean wait is by formula";
    }

    /** Says at which stations the formulas do not hold, and what the figures there rest on. */
    List<String> assumptions() {
        PlanSplits splits = view.splits();
        if (splits.formulasHold()) {
            return List.of();
        }
        String why = splits.losesJobs()
                ? "The formulas for lost jobs are exact only where k is 1"
                        + (view.hasJobTypes() ? " and all job types take one time. " : ". ")
                : "The formulas for waiting are not exact where job types take different times. ";
        if (splits.simulated().isEmpty()) {
            return List.of(why
                    + (splits.maySimulate()
                            ? "This plan has too many such stations, or queues too long or losses too rare, for a quick simulation, so its figures are estimates. Simulate = yes checks them."
                            : "It was solved with formulas only, so its figures are estimates."));
        }
        Performance recommended = splits.performance(Split.RECOMMENDED);
        List<Integer> simulated = splits.where(recommended::isSimulated);
        List<Integer> others = splits.where(i -> recommended.rates()[i] > 0 && !recommended.isSimulated(i));
        return List.of(
                why + "So they only guide the search, and a simulation gives the figures"
                        + (others.isEmpty() || simulated.isEmpty()
                                ? ""
                                : " at " + PlanText.names(view.plan(), simulated))
                        + ". It is the same each time, and \"±\" gives its 95% interval."
                        + (others.isEmpty()
                                ? ""
                                : " The figures at " + PlanText.names(view.plan(), others)
                                        + " are by formula, and \"±\" leaves their error out. That is so where a formula is exact, a station is nearly overloaded, or too few jobs wait to count."));
    }
}
