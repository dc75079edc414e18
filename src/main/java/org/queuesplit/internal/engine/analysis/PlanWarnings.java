package org.queuesplit.internal.engine.analysis;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.Limit;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.model.Plan;

/** Finds what a planner should know before trusting a solution. */
final class PlanWarnings {
    private static final double SUSPICIOUSLY_IDLE = 0.01;

    private final PlanSplits splits;
    private final Plan plan;
    private final List<Finding> notes = new ArrayList<>();

    private PlanWarnings(PlanSplits splits) {
        this.splits = splits;
        plan = splits.plan();
    }

    static List<Finding> of(PlanSplits splits) {
        PlanWarnings cautions = new PlanWarnings(splits);
        cautions.nearlyIdle();
        cautions.worseThan(Split.PROPORTIONAL, "the proportional split");
        if (splits.has(Split.CURRENT)) {
            cautions.current();
            cautions.worseThan(Split.CURRENT, "the current split");
        }
        cautions.objective();
        return List.copyOf(cautions.notes);
    }

    private void nearlyIdle() {
        double busy = plan.totalArrivalRate() / plan.capacity();
        if (busy < SUSPICIOUSLY_IDLE) {
            notes.add(new Finding(
                    Finding.About.TOTAL,
                    "The stations are only " + percent(busy)
                            + " busy. Check that the total and the service rates are all in jobs per " + plan.timeUnit()
                            + ": a time may have been typed where a rate belongs."));
        }
    }

    private void worseThan(Split baseline, String name) {
        if (splits.value(Split.RECOMMENDED) > splits.value(baseline) * (1 + 1e-9)) {
            ArrivalBounds bounds = splits.optimum().bounds();
            List<Integer> broken = PlanText.where(
                    plan, i -> !bounds.allows(i, splits.at(baseline, i).arrivals()));
            if (!broken.isEmpty()) {
                notes.add(new Finding(
                        Finding.About.PLAN,
                        "The recommended split does worse than " + name + ", because that one breaks the limits at "
                                + PlanText.names(plan, broken)
                                + ". No split that keeps the limits does better than the recommended one."));
            }
        }
    }

    private void current() {
        if (splits.currentIsScaled()) {
            notes.add(new Finding(
                    Finding.About.CURRENT_ARRIVALS,
                    "Current arrivals add up to " + figure(splits.typedCurrent(), 9) + ", not to the total of "
                            + figure(plan.totalArrivalRate(), 9) + ", so they are taken as shares of the total."));
        }
        List<Integer> overloaded = PlanText.where(
                plan, i -> Double.isInfinite(splits.at(Split.CURRENT, i).jobsInSystem()));
        if (!overloaded.isEmpty()) {
            notes.add(
                    new Finding(
                            Finding.About.CURRENT_ARRIVALS,
                            overloaded.get(0),
                            "The current split overloads " + PlanText.names(plan, overloaded)
                                    + ": work arrives at least as fast as it is finished, so the queue grows without end and has no mean wait to compare with."));
        }
    }

    private void objective() {
        Optimum optimum = splits.optimum();
        List<Integer> capped = PlanText.where(
                plan,
                i -> optimum.position(i) == Optimum.Position.AT_MAXIMUM
                        && optimum.bounds().limit(i) == Limit.DEFAULT_UTILIZATION);
        if (!capped.isEmpty()) {
            notes.add(new Finding(
                    Finding.About.OBJECTIVE,
                    plan.objective().label() + " would fill " + PlanText.names(plan, capped)
                            + " to spare the other stations, so utilization is capped at "
                            + percent(splits.optimizer().defaultCap(plan.totalArrivalRate()))
                            + ". Set Max utilization to choose the cap yourself."));
        }
        List<Integer> unsure = PlanText.where(
                plan,
                i -> optimum.position(i) == Optimum.Position.AT_MAXIMUM
                        && optimum.bounds().limit(i) == Limit.SERVICE_LEVEL
                        && plan.stations().get(i).k() != 1);
        if (!unsure.isEmpty()) {
            notes.add(
                    new Finding(
                            Finding.About.PLAN,
                            "The Service level is only just met at " + PlanText.names(plan, unsure)
                                    + ", by a formula that can be some points off where k is not 1. Simulate = yes checks it."));
        }
        if (splits.hasWeights() && !splits.isWeighted()) {
            notes.add(new Finding(
                    Finding.About.OBJECTIVE,
                    "Weights do not count under the objective "
                            + plan.objective().label() + "."));
        }
    }
}
