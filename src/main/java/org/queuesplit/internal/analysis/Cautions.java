package org.queuesplit.internal.analysis;

import static org.queuesplit.internal.text.Figures.figure;
import static org.queuesplit.internal.text.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import org.queuesplit.internal.optimize.Bounds;
import org.queuesplit.internal.optimize.Limit;
import org.queuesplit.internal.optimize.Optimum;
import org.queuesplit.model.Plan;

/** Finds what a planner should know before trusting a solution. */
final class Cautions {
    private static final double SUSPICIOUSLY_IDLE = 0.01;

    private final Solution solution;
    private final Plan plan;
    private final List<Note> notes = new ArrayList<>();

    private Cautions(Solution solution) {
        this.solution = solution;
        plan = solution.plan();
    }

    static List<Note> of(Solution solution) {
        Cautions cautions = new Cautions(solution);
        cautions.nearlyIdle();
        cautions.worseThan(Split.PROPORTIONAL, "the proportional split");
        if (solution.has(Split.CURRENT)) {
            cautions.current();
            cautions.worseThan(Split.CURRENT, "the current split");
        }
        cautions.objective();
        return List.copyOf(cautions.notes);
    }

    private void nearlyIdle() {
        double busy = plan.totalArrivalRate() / plan.capacity();
        if (busy < SUSPICIOUSLY_IDLE) {
            notes.add(new Note(
                    Note.About.TOTAL,
                    "The stations are only " + percent(busy)
                            + " busy. Check that the total and the service rates are all in jobs per " + plan.timeUnit()
                            + ": a time may have been typed where a rate belongs."));
        }
    }

    private void worseThan(Split baseline, String name) {
        if (solution.value(Split.RECOMMENDED) > solution.value(baseline) * (1 + 1e-9)) {
            Bounds bounds = solution.optimum().bounds();
            List<Integer> broken = Phrases.where(
                    plan, i -> !bounds.allows(i, solution.at(baseline, i).arrivals()));
            if (!broken.isEmpty()) {
                notes.add(new Note(
                        Note.About.PLAN,
                        "The recommended split does worse than " + name + ", because that one breaks the limits at "
                                + Phrases.names(plan, broken)
                                + ". No split that keeps the limits does better than the recommended one."));
            }
        }
    }

    private void current() {
        if (solution.currentIsScaled()) {
            notes.add(new Note(
                    Note.About.CURRENT_ARRIVALS,
                    "Current arrivals add up to " + figure(solution.typedCurrent(), 9) + ", not to the total of "
                            + figure(plan.totalArrivalRate(), 9) + ", so they are taken as shares of the total."));
        }
        List<Integer> overloaded = Phrases.where(
                plan, i -> Double.isInfinite(solution.at(Split.CURRENT, i).jobsInSystem()));
        if (!overloaded.isEmpty()) {
            notes.add(
                    new Note(
                            Note.About.CURRENT_ARRIVALS,
                            overloaded.get(0),
                            "The current split overloads " + Phrases.names(plan, overloaded)
                                    + ": work arrives at least as fast as it is finished, so the queue grows without end and has no mean wait to compare with."));
        }
    }

    private void objective() {
        Optimum optimum = solution.optimum();
        List<Integer> capped = Phrases.where(
                plan,
                i -> optimum.position(i) == Optimum.Position.AT_MAXIMUM
                        && optimum.bounds().limit(i) == Limit.DEFAULT_UTILIZATION);
        if (!capped.isEmpty()) {
            notes.add(new Note(
                    Note.About.OBJECTIVE,
                    plan.objective().label() + " would fill " + Phrases.names(plan, capped)
                            + " to spare the other stations, so utilization is capped at "
                            + percent(solution.optimizer().defaultCap(plan.totalArrivalRate()))
                            + ". Set Max utilization to choose the cap yourself."));
        }
        List<Integer> unsure = Phrases.where(
                plan,
                i -> optimum.position(i) == Optimum.Position.AT_MAXIMUM
                        && optimum.bounds().limit(i) == Limit.SERVICE_LEVEL
                        && plan.stations().get(i).k() != 1);
        if (!unsure.isEmpty()) {
            notes.add(
                    new Note(
                            Note.About.PLAN,
                            "The Service level is only just met at " + Phrases.names(plan, unsure)
                                    + ", by a formula that can be some points off where k is not 1. Simulate = yes checks it."));
        }
        if (solution.hasWeights() && !solution.isWeighted()) {
            notes.add(new Note(
                    Note.About.OBJECTIVE,
                    "Weights do not count under the objective "
                            + plan.objective().label() + "."));
        }
    }
}
