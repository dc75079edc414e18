package org.queuesplit.internal.report.text;

import static org.queuesplit.internal.wording.NumberText.figure;
import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.analysis.AllPeriods;
import org.queuesplit.internal.engine.analysis.PeriodAnalysis;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Plan;

/** The periods in sentences. */
public final class PeriodText {
    private PeriodText() {}

    public static String names(List<PeriodAnalysis> periods) {
        return EnglishText.list(
                periods.stream().map(period -> EnglishText.brief(period.name())).toList());
    }

    /** The periods are solved for jobs that are sent at random, which a plan that names a rule must be told. */
    public static String atRandom(Plan plan) {
        return RuleAdvice.isAskedFor(plan) ? " by a split at random" : "";
    }

    /** Its advice is the one that the table of periods shows. */
    public static String whyUnmet(PeriodAnalysis period, String jobs) {
        List<Finding> reasons = period.problems();
        String count = period.period().length().stream()
                .filter(length ->
                        length != 1 && reasons.get(0) instanceof Finding.TooMuch found && found.capacity() > 0)
                .mapToObj(length -> "At " + figure(length * period.total()) + " " + jobs + " in the period, ")
                .findAny()
                .orElse("");
        return count
                + new FindingText(period.plan(), jobs).of(reasons)
                + StaffingText.advice(period.plan(), period.extraServers().get());
    }

    public static String manyUnmet(List<PeriodAnalysis> periods) {
        List<PeriodAnalysis> unmet =
                periods.stream().filter(period -> !period.isMet()).toList();
        return EnglishText.count(unmet.size(), "period") + " cannot be met"
                + atRandom(periods.get(0).plan()) + ": " + names(unmet)
                + ". Sheet By period says why, and how many servers each is short of.";
    }

    /** Returns one sentence for each kind of warning that some periods have. */
    public static List<String> warnings(List<PeriodAnalysis> periods, String jobs) {
        Map<Class<?>, List<PeriodAnalysis>> byKind = new LinkedHashMap<>();
        periods.forEach(period -> period.warnings()
                .forEach(finding -> byKind.computeIfAbsent(finding.getClass(), kind -> new ArrayList<>())
                        .add(period)));
        List<String> sentences = new ArrayList<>();
        byKind.forEach((kind, some) -> {
            PeriodAnalysis first = some.get(0);
            sentences.add("In the period " + EnglishText.quote(first.name()) + ": "
                    + new FindingText(first.plan(), jobs)
                            .of(first.warnings().stream()
                                    .filter(kind::isInstance)
                                    .toList())
                    + (some.size() == 1
                            ? ""
                            : " Sheet By period has the like for " + EnglishText.count(some.size() - 1, "more period")
                                    + "."));
        });
        return sentences;
    }

    /** Says which period a plan without a total stands for, after a space; or nothing. */
    public static String shown(PlanView view) {
        return view.analysis()
                .shownPeriod()
                .map(period -> " " + EnglishText.brief(period.name()) + " is the busiest period"
                        + (view.analysis().periods().stream().anyMatch(other -> other.total() > period.total())
                                ? " that " + (period.isMet() ? "can be met" : "has a split")
                                : "")
                        + (period.isMet() ? "" : ", and it misses the Service level")
                        + "; sheet By period has them all.")
                .orElse("");
    }

    /** Says which figures of a plan with periods something is about, to follow a heading; nothing for any other plan. */
    public static String whose(PlanView view) {
        return view.analysis()
                .shownPeriod()
                .map(period -> " at " + EnglishText.brief(period.name()))
                .orElse(view.analysis().periods().isEmpty() ? "" : " at the plan's own total");
    }

    /** Returns how many periods cannot be met, before a space; or nothing. */
    static String unmetCount(List<PeriodAnalysis> periods) {
        long unmet = periods.stream().filter(period -> !period.isMet()).count();
        return unmet == 0
                ? ""
                : figure((double) unmet) + " of " + EnglishText.count(periods.size(), "period") + " cannot be met"
                        + atRandom(periods.get(0).plan()) + ". ";
    }

    /** Returns the figures of all periods together. Some period must have a split. */
    public static String together(PlanView view) {
        AllPeriods all = new AllPeriods(view.analysis().periods());
        Plan plan = view.plan();
        List<String> parts = new ArrayList<>();
        if (plan.targetWait().isPresent()) {
            parts.add(percent(1 - all.lateShare()) + " of " + view.jobs() + " are started within "
                    + ObjectiveText.target(plan));
        }
        if (all.losesJobs()) {
            parts.add(percent(all.lostShare()) + (parts.isEmpty() ? " of " + view.jobs() : "") + " are lost");
        }
        parts.add("the mean wait is "
                + TimeScale.describe(
                        plan,
                        all.mean(splits -> splits.get(Split.RECOMMENDED).total().timeInQueue())));
        return "Over all periods, " + (view.advisesShares() ? "" : "if " + view.jobs() + " are sent at random, ")
                + EnglishText.list(parts) + "."
                + (all.coveredShare() < 1
                        ? " That leaves out the " + percent(1 - all.coveredShare()) + " of " + view.jobs()
                                + " that arrive in periods with no split."
                        : "");
    }
}
