package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Tradeoffs;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Plan;

/** Sentences on what the recommendation costs. */
public final class TradeoffText {
    private static final double VERY_BUSY = 0.95;

    private TradeoffText() {}

    public static List<String> of(PlanView view) {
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
            sentences.add("About " + figure(splits.lostShare(Split.RECOMMENDED) * plan.totalArrivalRate(), 3)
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
}
