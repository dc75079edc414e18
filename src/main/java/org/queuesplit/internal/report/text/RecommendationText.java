package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.GainVerdict;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

/** What the recommendation gains and costs, in a planner's words, the same on the Summary, on the console and in mail. */
public final class RecommendationText {

    private final PlanView view;
    private final PlanSplits splits;
    private final Plan plan;
    private final ObjectiveText objective;

    public RecommendationText(PlanView view) {
        this.view = view;
        splits = view.splits();
        plan = splits.plan();
        objective = view.objective();
    }

    /** Returns the gain on today's split, or else on the proportional one, and its price. */
    public String gain() {
        if (!view.advisesASplit()) {
            return new RuleText(view).gain();
        }
        GainVerdict verdict = splits.verdict();
        return comparison(verdict)
                + objective.realTimes(
                        splits.get(Split.RECOMMENDED).total(),
                        splits.get(verdict.baseline()).total())
                + verdict.price()
                        .map(price -> " The price" + (verdict.keepsCurrent() ? " of a change" : "") + ": "
                                + new FindingText(view).growth(price)
                                + (splits.losesJobs()
                                        ? "."
                                        : ". The split with the least wait is shown beside it below."))
                        .orElse("");
    }

    private String comparison(GainVerdict verdict) {
        List<Integer> overloaded = splits.has(Split.CURRENT) ? splits.overloaded(Split.CURRENT) : List.of();
        if (!overloaded.isEmpty()) {
            return "Today's split must change: it overloads " + PlanText.names(plan, overloaded)
                    + ", where the queue grows without end. With the new one, " + objective.noun() + " is "
                    + objective.describe(splits.value(Split.RECOMMENDED)) + ".";
        }
        if (splits.get(verdict.baseline()).isOverloaded()) {
            return EnglishText.capitalize(objective.noun()) + " is then "
                    + objective.describe(splits.value(Split.RECOMMENDED)) + ". "
                    + EnglishText.capitalize(name(verdict.baseline())) + " would overload "
                    + PlanText.names(plan, splits.overloaded(verdict.baseline())) + ".";
        }
        if (splits.allowance() > 0) {
            return underUncertainty(verdict);
        }
        return verdict.isTooSmall() ? tooSmall(verdict.baseline()) : against(verdict.baseline());
    }

    private String name(Split baseline) {
        return baseline == Split.CURRENT
                ? "today's split"
                : "a split in proportion to "
                        + (splits.where(i -> splits.effective(i).servers() > 1).isEmpty()
                                        && !CapacityText.isAdjusted(plan)
                                ? "speed"
                                : "capacity");
    }

    /** A split that allows for an uncertainty is judged by its mean over all cases, and may lose at the typed figures. */
    private String underUncertainty(GainVerdict verdict) {
        Split baseline = verdict.baseline();
        double before = splits.judgedValue(baseline);
        double after = splits.judgedValue(Split.RECOMMENDED);
        return "Over all cases of your uncertainty, the best split makes " + objective.noun() + " "
                + objective.describe(after) + " on average"
                + (Double.isInfinite(before)
                        ? ", while " + name(baseline) + " overloads a station in the worst case."
                        : ", against " + objective.describe(before) + " with " + name(baseline)
                                + (verdict.isTooSmall() ? ": too close to be worth a change." : "."))
                + " The tables are for the typed figures, at which the two give "
                + objective.describe(splits.value(Split.RECOMMENDED)) + " and "
                + objective.describe(splits.value(baseline)) + ".";
    }

    private String tooSmall(Split baseline) {
        double share = splits.gain(baseline, Split.RECOMMENDED);
        String value = EnglishText.capitalize(objective.noun()) + " is "
                + objective.describe(splits.value(baseline == Split.CURRENT ? baseline : Split.RECOMMENDED)) + ".";
        if (splits.where(i -> !splits.effective(i).isClosed()).size() == 1) {
            return value;
        }
        if (!(share >= GainText.NEGLIGIBLE)) {
            return value
                    + (baseline == Split.CURRENT
                            ? " No split does noticeably better."
                            : " If you have " + name(baseline)
                                    + " now, that is as good, and a change is not worth it.");
        }
        return value
                + (baseline == Split.CURRENT
                        ? " The best split, below, would gain only " + percent(share)
                        : " If you have " + name(baseline) + " now, you gain only " + percent(share))
                + ": too little to be worth a change.";
    }

    private String against(Split baseline) {
        double share = splits.gain(baseline, Split.RECOMMENDED);
        String after = objective.describe(splits.value(Split.RECOMMENDED));
        String before = objective.describe(splits.value(baseline));
        String noun = EnglishText.capitalize(objective.noun());
        List<Integer> outside = splits.outsideLimits(baseline);
        boolean isSmall = !(share >= GainVerdict.SMALL_GAIN);
        String why = !outside.isEmpty() && (isSmall || baseline == Split.CURRENT)
                ? " " + EnglishText.capitalize(name(baseline)) + " breaks the limits at "
                        + PlanText.names(plan, outside) + "."
                : isSmall ? waiting(baseline) + new JobTypeText(view).dividedBy(baseline) : "";
        if (!(Math.abs(share) >= GainText.NEGLIGIBLE)) {
            return noun + " is then " + after + "." + why;
        }
        String figures = after.equals(before) ? ", at " + after + "." : ": " + after + " instead of " + before + ".";
        return (objective.isAMeasure() && share > 0
                        ? EnglishText.capitalize(view.jobs()) + " then spend " + GainText.size(share) + " less "
                                + objective.noun().substring("the ".length()) + " than"
                        : noun + " is then " + GainText.comparison(share))
                + " with " + name(baseline) + figures + why;
    }

    /** Says why a small gain is worth having, after a space; or nothing. */
    private String waiting(Split baseline) {
        double share = splits.improvement(Measure.TIME_IN_QUEUE, baseline, Split.RECOMMENDED);
        return share >= GainVerdict.SMALL_GAIN_IN_WAITING ? " The mean wait is " + GainText.change(share) + "." : "";
    }

    /** Returns the line after the gain: how good the split is, which rule would gain most and what a replay shows. It may be empty. */
    public String aside() {

        String line = (splits.mayNotBeBest() && view.advisesShares() ? new QualityText(view).quality() + " " : "")
                + new RuleText(view).worthMost();
        return (line.strip()
                        + view.analysis()
                                .replay()
                                .map(replay -> " " + new ReplayText(view, replay).answer())
                                .orElse(""))
                .strip();
    }

    /** Returns a sentence for each reason why some station gets nothing. */
    public List<String> idle() {

        List<String> sentences = new ArrayList<>();
        if (!view.advisesShares()) {
            return sentences;
        }
        IntPredicate hasNoSkill = i ->
                !splits.effective(i).isClosed() && splits.operation().typesAt(i).isEmpty();
        nothing(sentences, hasNoSkill, "none of the job types can be done there.");
        nothing(
                sentences,
                i -> splits.placement(i).position() == Placement.Position.IDLE && !hasNoSkill.test(i),
                splits.losesJobs()
                        ? "at this load, a job is less likely to be lost at another station."
                        : splits.isWeighted()
                                ? "at this load, a job costs less at another station, even if it waits there."
                                : "at this load, a job is finished sooner at a faster station, even if it waits there.");
        nothing(sentences, i -> arrivals(i) > 0 && isNextToNothing(i), "its best share is under a millionth.");
        nothing(sentences, i -> splits.effective(i).isClosed(), "0 Servers means closed.");
        nothing(
                sentences,
                i -> !splits.effective(i).isClosed() && splits.placement(i).high() == 0,
                "a limit of 0 allows no work.");
        return sentences;
    }

    private boolean isNextToNothing(int station) {
        return arrivals(station)
                < 1e-6 * plan.totalArrivalRate() / plan.stations().size();
    }

    private void nothing(List<String> sentences, IntPredicate test, String reason) {
        List<Integer> stations = splits.where(test);
        if (!stations.isEmpty()) {
            sentences.add(
                    PlanText.names(plan, stations) + (stations.size() == 1 ? " gets" : " get") + " nothing: " + reason);
        }
    }

    private double arrivals(int station) {
        return splits.at(Split.RECOMMENDED, station).arrivals();
    }
}
