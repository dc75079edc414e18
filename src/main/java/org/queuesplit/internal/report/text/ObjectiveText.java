package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.Locale;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.objective.ObjectiveTraits;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** How a plan's objective and its marginal cost are named and shown. */
public final class ObjectiveText {
    private static final String COST = "cost of one more job";
    private static final String ADDS_TIME =
            "One more job adds %s to %s, summed over all jobs: its own time, and the delay that it causes others.";
    private static final String ADDS_JOBS = "One more job adds %s, counting itself and those that it delays.";

    /**
     * All the words of one objective.
     *
     * @param subject what a sentence on its price calls it
     * @param nextJob a format, which is given the marginal cost and then the noun
     */
    private record Words(String noun, String subject, String costNoun, String costMeaning, String nextJob) {
        static Words of(Plan plan) {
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
                            "share of jobs that wait over " + target(plan),
                            "its chance of being late plus the other jobs that it makes late",
                            ADDS_JOBS);
                case PERCENTILE_WAIT ->
                    marginal(
                            "wait that " + percent(plan.percentile()) + " of jobs stay within",
                            "the number of jobs that it pushes past the percentile wait, itself included",
                            ADDS_JOBS);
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
        };
    }

    private final String name;
    private final ObjectiveTraits traits;
    private final boolean weighted;
    private final TimeScale scale;
    private final Words words;

    ObjectiveText(PlanSplits splits, DisplayUnits units) {
        name = splits.plan().objective().label();
        traits = splits.objective();
        weighted = splits.isWeighted();
        scale = traits.countsService() ? units.system() : units.queue();
        words = Words.of(splits.plan());
    }

    /** Returns it as a noun, such as "the time in the system". */
    public String noun() {
        return "the " + (weighted ? "weighted " : "") + words.noun();
    }

    String subject() {
        return words.subject();
    }

    /** Returns it as the label of a row or a column, with its unit. */
    public String label() {
        return (weighted ? "Weighted " + name.toLowerCase(Locale.ROOT) : name)
                + (isShare() ? "" : " (" + scale.plural() + ")");
    }

    /** Returns whether one of the four measures already shows it. */
    public boolean isAMeasure() {
        return !weighted && traits.measure().isPresent();
    }

    public boolean isShare() {
        return traits.isShare();
    }

    public String describe(double value) {
        return isShare() ? percent(value) : scale.describe(value);
    }

    public double show(double value) {
        return isShare() ? value : scale.of(value);
    }

    public String costNoun() {
        return words.costNoun();
    }

    public String costUnit() {
        return traits.countsLongWaits() ? "late jobs" : scale.plural();
    }

    public double showCost(double cost) {
        return traits.countsLongWaits() ? cost : scale.of(cost);
    }

    String describeCost(double cost) {
        return figure(showCost(cost)) + " " + costUnit();
    }

    public String costMeaning() {
        return words.costMeaning() + " The best split makes it equal at all stations that are not at a limit.";
    }

    /** Says what one more job would do, at the lowest marginal cost of any station that can take it. */
    public String nextJob(double cost) {
        return Double.isFinite(cost)
                ? words.nextJob().formatted(describeCost(cost), noun())
                : "Every station is at a limit, so there is no room for one more job.";
    }

    public static String target(Plan plan) {
        return TimeScale.describe(plan, plan.targetWait().orElseThrow());
    }
}
