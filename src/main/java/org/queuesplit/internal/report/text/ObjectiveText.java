package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.Locale;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.objective.ObjectiveTraits;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/**
 * How a plan's objective and its marginal cost are named and shown. With weights, its value is neither a time nor a share,
 * so it is shown as a score on which the proportional split has 100.
 */
public final class ObjectiveText {
    private static final String SCORE = "weighted score";
    private static final String COST = "cost of one more job";
    private static final String ADDS_TIME =
            "One more job adds %s to %s, summed over all jobs: its own time, and the delay that it causes others.";
    private static final String ADDS_JOBS = "One more job adds %s, counting itself and those that it delays.";
    private static final String ADDS_POINTS =
            "One more job costs %s, counting the delay that it causes others. The mean of all jobs' points is %s.";

    /**
     * All the words of one objective.
     *
     * @param subject what a sentence on its price calls it
     * @param nextJob a format, which is given the marginal cost and then the noun
     */
    private record Words(String noun, String subject, String costNoun, String costMeaning, String nextJob) {
        static Words of(Plan plan, String jobs) {
            return switch (plan.objective()) {
                case TIME_IN_SYSTEM ->
                    marginal(
                            "time in the system",
                            "its own time in the system plus the delay that it causes others",
                            ADDS_TIME);
                case TIME_IN_QUEUE ->
                    marginal("time in the queue", "its own wait plus the delay that it causes others", ADDS_TIME);
                case LATE_SHARE ->
                    marginal(
                            "share of " + jobs + " that wait over " + target(plan),
                            "its chance of being late plus the other jobs that it makes late",
                            ADDS_JOBS);
                case PERCENTILE_WAIT ->
                    marginal(
                            "wait that " + percent(plan.percentile()) + " of " + jobs + " stay within",
                            "the number of jobs that it pushes past the percentile wait, itself included",
                            ADDS_JOBS);
                case LOST_SHARE ->
                    marginal(
                            "share of " + jobs + " that are lost",
                            "its chance of being lost plus the other jobs that are lost because of it",
                            "One more job adds %s, counting itself and those that are lost because of it.");
                case WORST_WAIT ->
                    new Words(
                            "mean wait at the worst station",
                            "the fair split",
                            "mean wait",
                            "The fair split compares mean waits, where the other objectives compare marginal costs.",
                            "One more job would go to a station whose mean wait is %s.");
            };
        }

        private static Words marginal(String noun, String cost, String nextJob) {
            return new Words(
                    noun, "this objective", COST, "The " + COST + " (the marginal cost) is " + cost + ".", nextJob);
        }
    }

    /** Says what an objective aims at, for a planner who has to choose one. */
    public static String aim(Objective objective) {
        return switch (objective) {
            case TIME_IN_SYSTEM -> "The shortest mean time from arrival to finish. A slow station may get nothing.";
            case TIME_IN_QUEUE -> "The shortest mean wait before service starts.";
            case LATE_SHARE -> "The fewest jobs that wait longer than the Target wait.";
            case PERCENTILE_WAIT -> "The shortest wait that nearly all jobs (95%, or your Percentile) stay within.";
            case WORST_WAIT -> "The fair split: the same mean wait at every station.";
            case LOST_SHARE ->
                "The fewest jobs that give up or are turned away. A plan with a Patience or a Waiting room always has this one.";
        };
    }

    private final String name;
    private final ObjectiveTraits traits;
    private final boolean weighted;
    private final TimeScale scale;
    private final Words words;

    /** The value that scores 100. Where the proportional split has no cost at all, any value will do. */
    private final double par;

    /** The proportional split, unless that overloads a station. */
    private final Split parSplit;

    /** Returns what one of the plan's optima minimizes, such as "time in queue", to go with a percentage. */
    public static String minimized(PlanSplits splits, Split optimum) {
        String name = optimum.objective(splits.plan()).label().toLowerCase(Locale.ROOT);
        return !splits.isWeighted(optimum) ? name : optimum == Split.RECOMMENDED ? SCORE : SCORE + " for " + name;
    }

    ObjectiveText(PlanSplits splits, DisplayUnits units, String jobs) {
        name = splits.plan().objective().label();
        traits = splits.objective();
        weighted = splits.isWeighted();
        scale = traits.countsService() ? units.system() : units.queue();
        words = Words.of(splits.plan(), jobs);
        parSplit = splits.get(Split.PROPORTIONAL).isOverloaded() ? Split.RECOMMENDED : Split.PROPORTIONAL;
        par = splits.value(parSplit) > 1e-300 ? splits.value(parSplit) : 1;
    }

    /** Returns it as a noun, such as "the time in the system". */
    public String noun() {
        return "the " + (weighted ? SCORE : words.noun());
    }

    /** Returns it as a title, without a unit. */
    public String name() {
        return weighted ? EnglishText.capitalize(SCORE) : name;
    }

    public boolean isScore() {
        return weighted;
    }

    /** Returns a sentence on what the score is, after a space, or nothing if the objective is none. */
    public String scoreMeaning() {
        return weighted
                ? " The " + SCORE + " counts the " + words.noun()
                        + " by each station's Weight. It has no unit: lower is better, and your plan's "
                        + PlanText.adjective(parSplit) + " split, sent at random, scores 100."
                : "";
    }

    /** Returns the real time to show beside a score. */
    public Measure realTime() {
        return traits.countsService() ? Measure.TIME_IN_SYSTEM : Measure.TIME_IN_QUEUE;
    }

    /** Returns a sentence on that time under two splits, after a space, or nothing if the objective is no score. */
    String realTimes(Measures recommended, Measures before) {
        String after = scale.describe(realTime().of(recommended));
        String other = scale.describe(realTime().of(before));
        return !weighted
                ? ""
                : " The real mean " + DisplayUnits.name(realTime()).toLowerCase(Locale.ROOT) + " is " + after
                        + (after.equals(other) || Double.isInfinite(realTime().of(before))
                                ? ""
                                : " instead of " + other)
                        + ".";
    }

    String subject() {
        return words.subject();
    }

    /** Returns it as the label of a row or a column, with its unit. */
    public String label() {
        return name() + (weighted || isShare() ? "" : " (" + scale.plural() + ")");
    }

    /** Returns whether one of the four measures already shows it. */
    public boolean isAMeasure() {
        return !weighted && traits.measure().isPresent();
    }

    public boolean isShare() {
        return !weighted && traits.isShare();
    }

    public String describe(double value) {
        return weighted ? figure(show(value), 3) : isShare() ? percent(value) : scale.describe(value);
    }

    /** Returns a rule's value, with "about" unless it is exact. */
    String describe(RuleFigures rule) {
        return (rule.method() == EvaluationMethod.EXACT ? "" : "about ") + describe(rule.value());
    }

    public double show(double value) {
        return weighted ? 100 * value / par : isShare() ? value : scale.of(value);
    }

    /** Returns the score of a weighted sum that comes to 1 when it is made of shares, or of times as they are shown. */
    public double scorePerUnit() {
        return show(traits.isShare() ? 1 : 1 / scale.factor());
    }

    public String costNoun() {
        return words.costNoun();
    }

    public String costUnit() {
        return weighted
                ? "points"
                : traits.countsLostJobs() ? "lost jobs" : traits.countsLongWaits() ? "late jobs" : scale.plural();
    }

    public double showCost(double cost) {
        return weighted ? show(cost) : traits.countsLongWaits() || traits.countsLostJobs() ? cost : scale.of(cost);
    }

    String describeCost(double cost) {
        return figure(showCost(cost)) + " " + costUnit();
    }

    public String costMeaning() {
        return words.costMeaning() + (weighted ? " It is multiplied by the station's Weight, and given in points." : "")
                + " The best split makes it equal at all stations that are not at a limit.";
    }

    /** Says what one more job would do, at the lowest marginal cost of any station that can take it. */
    public String nextJob(double cost) {
        return Double.isFinite(cost)
                ? (weighted ? ADDS_POINTS : words.nextJob()).formatted(describeCost(cost), noun())
                : "Every station is at a limit, so there is no room for one more job.";
    }

    public static String target(Plan plan) {
        return TimeScale.describe(plan, plan.targetWait().orElseThrow());
    }
}
