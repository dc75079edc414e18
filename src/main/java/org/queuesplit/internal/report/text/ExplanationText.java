package org.queuesplit.internal.report.text;

import static java.util.stream.Collectors.joining;
import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.engine.analysis.StreamSplits;
import org.queuesplit.internal.engine.analysis.Tradeoffs;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.JobType;
import org.queuesplit.model.Plan;

/** Sentences on what the recommendation costs, and on what it rests on. */
public final class ExplanationText {
    private static final double VERY_BUSY = 0.95;

    private ExplanationText() {}

    public static List<String> tradeoffs(PlanView view) {
        PlanSplits splits = view.splits();
        Tradeoffs tradeoffs = view.analysis().tradeoffs();
        Plan plan = splits.plan();
        ObjectiveText objective = view.objective();

        List<String> sentences = new ArrayList<>();
        if (!tradeoffs.limited().isEmpty()) {
            sentences.add("Limits hold " + PlanText.names(plan, tradeoffs.limited()) + ". Without limits, "
                    + objective.noun()
                    + " would be "
                    + rise(
                            objective::describe,
                            tradeoffs.valueWithoutLimits(),
                            splits.value(Split.RECOMMENDED),
                            "the limits add"));
        }
        if (splits.objective().measure().isEmpty() && !splits.losesJobs()) {

            double time = splits.get(Split.RECOMMENDED).total().timeInSystem();
            sentences.add("With no limits and the least " + ObjectiveText.minimized(splits, Split.TIME_IN_SYSTEM)
                    + " as the only aim, a job would take "
                    + rise(
                            view.units().system()::describe,
                            tradeoffs.leastTimeInSystem(),
                            time,
                            objective.subject() + " adds"));
        }
        if (splits.losesJobs()) {
            sentences.add("About " + figure(splits.lostJobs(Split.RECOMMENDED).total() * plan.totalArrivalRate(), 3)
                    + " " + view.jobs() + " per " + plan.timeUnit() + " are lost."
                    + (splits.load() > 1
                            ? " More arrives than the stations can finish, so no split loses less than "
                                    + percent(1 - 1 / splits.load()) + "."
                            : ""));
        }
        List<Integer> waitLonger = tradeoffs.waitLonger().stream()
                .filter(i -> splits.at(splits.before(), i).arrivals() > 0)
                .toList();
        if (!waitLonger.isEmpty()) {
            int most = waitLonger.get(0);
            TimeScale scale =
                    TimeScale.readable(plan, splits.at(Split.RECOMMENDED, most).timeInQueue());
            sentences.add(EnglishText.capitalize(view.jobs()) + " wait longer than with the "
                    + PlanText.adjective(splits.before()) + " split at "
                    + PlanText.names(plan, waitLonger)
                    + (waitLonger.size() > 1 ? "; most of all at " + PlanText.name(plan, most) : "") + ": "
                    + scale.describe(splits.at(Split.RECOMMENDED, most).timeInQueue())
                    + " instead of "
                    + scale.describe(splits.at(splits.before(), most).timeInQueue()) + ".");
        }
        List<Integer> busy = splits.where(i -> splits.at(Split.RECOMMENDED, i).utilization() > VERY_BUSY
                && !plan.stations().get(i).losesJobs());
        if (!busy.isEmpty()) {
            sentences.add(PlanText.names(plan, busy) + (busy.size() == 1 ? " is" : " are") + " over "
                    + percent(VERY_BUSY) + " busy. There, a small error in the rates changes the waits a lot.");
        }
        return sentences;
    }

    private static String rise(DoubleFunction<String> describe, double from, double to, String cause) {
        double share = -Improvement.of(from, to);
        return describe.apply(from).equals(describe.apply(to))
                ? "about the same."
                : describe.apply(from) + " instead of " + describe.apply(to)
                        + (share >= 0 && share <= 1 ? ", so " + cause + " " + percent(share) : "") + ".";
    }

    public static List<String> assumptions(PlanView view) {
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
                "Each is sent to a station at random, in the shares shown, and waits its turn there. Nobody looks at the queues or moves between them.");
        sentences.add(
                "All figures are long-run means. Time in system is waiting plus service; time in queue is the waiting alone.");
        view.jobTypes().ifPresent(types -> sentences.addAll(new JobTypeText(view, types).assumptions()));
        sentences.addAll(CapacityText.assumptions(splits));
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
        if (splits instanceof StreamSplits stream
                && !splits.where(i -> splits.placement(i).limit() == Limit.DEFAULT_UTILIZATION)
                        .isEmpty()) {
            sentences.add("Where no Max utilization is given, this objective caps it at "
                    + percent(stream.defaultCap())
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
        List<Integer> steady = splits.where(i -> splits.effective(i).servers() > 1
                && splits.effective(i).k() < 1
                && !splits.plan().stations().get(i).losesJobs());
        if (!steady.isEmpty()) {
            sentences.add(
                    "For a team with a k below 1, the mean wait is within 3% if one job in ten has to wait, and up to a fifth too high if hardly any does.");
        }
        if (!splits.where(i -> splits.effective(i).servers() > 1
                        && EffectiveStation.breaksDown(splits.plan().stations().get(i)))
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

    public static List<String> check(PlanView view) {
        return view.splits() instanceof StreamSplits stream
                ? check(view, stream.check())
                : new JobTypeText(view, view.jobTypes().orElseThrow()).check();
    }

    private static List<String> check(PlanView view, OptimalityCheck check) {
        String equal = check.freeStations() < 2
                ? "Moving work to any station that may take more would not help."
                : "The " + view.objective().costNoun() + " is the same at the "
                        + EnglishText.count(check.freeStations(), "station")
                        + " not at a limit: "
                        + Stream.of(check.lowestFreeCost(), check.highestFreeCost())
                                .map(view.objective()::describeCost)
                                .distinct()
                                .collect(joining(" to "))
                        + ". So no shift of work would help.";
        return List.of(
                mark(check.sumsToTotal()) + "The arrivals add up to " + figure(check.sum(), 9) + ", and the total is "
                        + figure(check.total(), 9) + ".",
                withinLimits(view, check.brokenLimits()),
                mark(check.balanced()) + equal);
    }

    static String withinLimits(PlanView view, int broken) {
        return mark(broken == 0) + (broken == 0 ? "No station is" : EnglishText.count(broken, "station"))
                + " overloaded or outside a limit"
                + (view.analysis()
                                .shownPeriod()
                                .filter(period -> !period.isMet())
                                .isPresent()
                        ? " other than the Service level, which this period misses."
                        : ".");
    }

    private static String mark(boolean passed) {
        return passed ? "Passed: " : "FAILED: ";
    }
}
