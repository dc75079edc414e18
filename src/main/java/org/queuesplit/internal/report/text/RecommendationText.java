package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.Split;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.model.Plan;

/** The recommendation in a planner's words, the same on the Summary, on the console and in mail. */
public final class RecommendationText {
    private static final int MAX_NAMED = 5;
    private static final double NEGLIGIBLE = 0.0005;

    private final PlanSplits splits;
    private final Plan plan;
    private final ObjectiveText objective;

    public RecommendationText(PlanView view) {
        splits = view.splits();
        plan = splits.plan();
        objective = view.objective();
    }

    /** Returns what to do. */
    public String action() {
        List<Integer> used = splits.where(i -> !isNextToNothing(i));
        if (used.size() == 1) {
            return "Send all " + PlanText.jobs(plan, plan.totalArrivalRate()) + " to "
                    + PlanText.name(plan, used.get(0)) + ".";
        }
        boolean many = used.size() > MAX_NAMED;
        List<Integer> named = many
                ? used.stream()
                        .sorted(Comparator.comparingDouble(this::arrivals).reversed())
                        .limit(3)
                        .toList()
                : used;
        List<String> parts = new ArrayList<>();
        for (int i : named) {
            parts.add(amount(i) + (parts.isEmpty() ? " jobs per " + plan.timeUnit() : "") + " to "
                    + PlanText.name(plan, i));
        }
        if (many) {
            parts.add("the other "
                    + figure(plan.totalArrivalRate()
                            - named.stream().mapToDouble(this::arrivals).sum()) + " to "
                    + EnglishText.count(used.size() - named.size(), "more station") + ", as listed");
        }
        return "Send " + EnglishText.list(parts)
                + (used.size() == 2 ? ratio(arrivals(used.get(0)), arrivals(used.get(1))) : "") + ".";
    }

    /** Gives more digits near full load, where a rounded figure would overload the station. */
    private String amount(int station) {
        int nines = plan.stations().get(station).losesJobs()
                ? 0
                : (int) -Math.log10(1 - splits.at(Split.RECOMMENDED, station).utilization());
        return figure(arrivals(station), Math.max(4, 3 + nines));
    }

    private static String ratio(double first, double second) {
        if (Math.max(first, second) > 1000 * Math.min(first, second)) {
            return "";
        }
        String ratio = figure(Math.max(first, second) / Math.min(first, second), 2);
        return ", about " + (first >= second ? ratio + ":1" : "1:" + ratio);
    }

    /** Returns what that gains. */
    public String gain() {
        return againstBaselines()
                + objective.scoreMeaning()
                + objective.realTimes(
                        splits.get(Split.RECOMMENDED).total(),
                        splits.get(Split.PROPORTIONAL).total());
    }

    private String againstBaselines() {
        String gain = againstProportional();
        if (!splits.has(Split.CURRENT)) {
            return gain;
        }
        double share = splits.gain(Split.CURRENT, Split.RECOMMENDED);
        String now = objective.describe(splits.value(Split.CURRENT));
        if (splits.get(Split.CURRENT).isOverloaded()) {
            return gain + " The current split overloads a station.";
        }
        return gain
                + (!(Math.abs(share) >= NEGLIGIBLE)
                        ? " The current split is about as good."
                        : " That is " + howMuch(share) + (share > 0 ? " less" : " more")
                                + " than with the current split (" + now + ").");
    }

    private static String howMuch(double improvement) {
        return Double.isNaN(Improvement.shown(improvement)) ? "far" : percent(Math.abs(improvement));
    }

    private String againstProportional() {
        String name = "a split in proportion to "
                + (splits.where(i -> splits.effective(i).servers() > 1).isEmpty() && !CapacityText.isAdjusted(plan)
                        ? "speed"
                        : "capacity");
        double share = splits.gain(Split.PROPORTIONAL, Split.RECOMMENDED);
        String after = objective.describe(splits.value(Split.RECOMMENDED));
        String figures = ": " + after + " instead of " + objective.describe(splits.value(Split.PROPORTIONAL)) + ".";
        if (!(Math.abs(share) >= NEGLIGIBLE)) {
            return EnglishText.capitalize(objective.noun()) + " is then " + after
                    + (Double.isNaN(share) ? "." : "; here " + name + " is about as good.");
        }
        if (share < 0) {
            return "To keep the limits, " + objective.noun() + " is " + howMuch(share) + " higher than with " + name
                    + figures;
        }
        return objective.isAMeasure()
                ? "Jobs then spend " + percent(share) + " less "
                        + objective.noun().substring("the ".length()) + " than with " + name + figures
                : EnglishText.capitalize(objective.noun()) + " is then " + percent(share) + " lower than with " + name
                        + figures;
    }

    /** Returns a sentence for each reason why some station gets nothing. */
    public List<String> idle() {

        List<String> sentences = new ArrayList<>();
        nothing(
                sentences,
                i -> splits.placement(i).position() == Placement.Position.IDLE,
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
