package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;

/** Sentences on what the figures rest on. */
public final class AssumptionText {
    private AssumptionText() {}

    public static List<String> of(PlanView view) {
        PlanSplits splits = view.splits();
        Plan plan = splits.plan();
        List<String> sentences = new ArrayList<>();
        sentences.add(view.count(figure(plan.totalArrivalRate())) + " per " + plan.timeUnit()
                + " arrive at random, at a steady rate. Together the stations can finish " + figure(splits.capacity())
                + (plan.jobTypes().stream().anyMatch(JobType::hasOwnTimes)
                        ? " of the mix that they get"
                        : CapacityText.onPaper(plan))
                + (splits.losesJobs()
                        ? ", so the load is " + percent(splits.load()) + "."
                        : ", so they are " + percent(splits.load()) + " busy."));
        sentences.add(
                "Under a split, each is sent to a station at random, in the shares shown, and waits its turn there. Nobody moves between the queues.");
        if (!view.analysis().rules().hasAChoice()) {
            sentences.addAll(new RuleText(view).leftOut());
        }
        sentences.add(
                "All figures are long-run means. Time in system is waiting plus service; time in queue is the waiting alone.");
        if (!splits.losesJobs() && plan.stations().stream().allMatch(station -> station.k() == 1)) {
            sentences.add(
                    "The time for one job varies widely, as a phone call's does (k = 1, the default). Steadier work waits less than shown; a column k says how steady yours is.");
        }
        if (view.hasJobTypes()) {
            sentences.addAll(new JobTypeText(view).assumptions());
        }
        sentences.addAll(CapacityText.assumptions(splits));
        sentences.addAll(new QualityText(view).assumptions());
        sentences.addAll(teamErrors(splits));
        if (splits.hasApproximateLongWaits()) {
            sentences.add(
                    "Late shares and percentile waits are approximate where k is not 1: they take the wait of a job that has to wait as exponentially distributed.");
        }
        if (plan.serviceLevel() > 0) {
            sentences.add((splits.hasApproximateLongWaits() ? "By that approximation, at" : "At")
                    + " every station at least " + percent(plan.serviceLevel()) + " of jobs wait no longer than "
                    + ObjectiveText.target(plan) + ".");
        }
        if (!splits.where(i -> splits.placement(i).limit() == Limit.DEFAULT_UTILIZATION)
                .isEmpty()) {
            sentences.add("Where no Max utilization is given, this objective caps it at "
                    + percent(splits.defaultCap())
                    + ", since it could otherwise give up on one station and fill it.");
        }
        if (splits.isWeighted()) {
            sentences.add(view.objective().scoreMeaning().strip() + " The four queue measures are not weighted.");
        }
        if (splits.isWeighted(Split.TIME_IN_SYSTEM) && !splits.losesJobs()) {
            sentences.add(
                    "The splits named \"Least time\" count the Weights, so another split may have a lower real time.");
        }
        return sentences;
    }

    /** States the errors of the mean waits of teams whose k is not 1. */
    private static List<String> teamErrors(PlanSplits splits) {
        List<String> sentences = new ArrayList<>();
        Performance recommended = splits.performance(Split.RECOMMENDED);
        List<Integer> steady = splits.where(i -> splits.effective(i).servers() > 1
                && splits.effective(i).k() < 1
                && !splits.plan().stations().get(i).losesJobs()
                && !recommended.isSimulated(i));
        if (!steady.isEmpty()) {
            sentences.add(
                    "For a team with a k below 1, the mean wait is within 3% if one job in ten has to wait, and up to a fifth too high if hardly any does.");
        }
        if (!splits.where(i -> splits.effective(i).servers() > 1
                        && EffectiveStation.breaksDown(splits.plan().stations().get(i))
                        && !recommended.isSimulated(i))
                .isEmpty()) {
            sentences.add(
                    "For a team whose servers break down, the mean wait can be far off either way. Simulate = yes plays the breakdowns out.");
        }
        splits.where(i -> splits.waitError(i) > 0).stream()
                .max(Comparator.comparingDouble(
                        i -> splits.at(Split.RECOMMENDED, i).jobsInQueue()))
                .ifPresent(i -> sentences.add(
                        "For a team with a k above 1, the mean wait is too low, the more so the fewer jobs have to wait. At "
                                + PlanText.name(splits.plan(), i) + " it is " + tooLow(splits.waitError(i)) + "."));
        return sentences;
    }

    static String tooLow(double error) {
        return "about " + percent(Math.max(1, Math.rint(100 * error)) / 100) + " too low";
    }
}
