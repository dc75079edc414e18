package org.queuesplit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.analysis.Lazy;
import org.queuesplit.internal.engine.analysis.PlanSplits;
import org.queuesplit.internal.engine.analysis.RuleAdvice;
import org.queuesplit.internal.engine.analysis.RuleComparison;
import org.queuesplit.internal.engine.analysis.SpeedMargins;
import org.queuesplit.internal.report.text.FindingText;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.DispatchRule;
import org.queuesplit.model.JobTypeMeasures;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;
import org.queuesplit.model.RuleMeasures;

/** The splits of one plan and their measures, all in the plan's time unit. Immutable. */
public final class Analysis {
    private final PlanSplits splits;
    private final Lazy<RuleComparison> rules;

    Analysis(PlanSplits splits) {
        this.splits = splits;
        rules = new Lazy<>(() -> RuleComparison.of(splits));
    }

    /** Returns the plan that was solved, with the objective that was used. */
    public Plan plan() {
        return splits.plan();
    }

    /** Returns the best split under the plan's objective and limits. */
    public Allocation recommended() {
        return splits.get(Split.RECOMMENDED);
    }

    /** Returns the split in proportion to capacity, which ignores the limits. */
    public Allocation proportional() {
        return splits.get(Split.PROPORTIONAL);
    }

    /** Returns today's split, scaled to the total, if any station has current arrivals. */
    public Optional<Allocation> current() {
        return splits.has(Split.CURRENT) ? Optional.of(splits.get(Split.CURRENT)) : Optional.empty();
    }

    /** Returns the split with the least time in system within the limits; where jobs can be lost, the recommended one. */
    public Allocation timeInSystem() {
        return splits.get(Split.TIME_IN_SYSTEM);
    }

    /** Returns the split with the least time in queue within the limits; where jobs can be lost, the recommended one. */
    public Allocation timeInQueue() {
        return splits.get(Split.TIME_IN_QUEUE);
    }

    /** Returns where each of the plan's job types goes under the recommended split, and its times; none if it has no types. */
    public List<JobTypeMeasures> jobTypes() {
        return IntStream.range(0, plan().jobTypes().size())
                .mapToObj(j -> splits.measures(Split.RECOMMENDED, j))
                .toList();
    }

    /**
     * Returns by what share the best of all splits may still beat the recommended one. That is 0 if it is proven best, and
     * empty if it is the best found and there is no bound. Without job types it is always 0, which is by the formulas:
     * {@link #isApproximate} says whether those are exact.
     */
    public OptionalDouble optimalityGap() {
        return plan().jobTypes().isEmpty() ? OptionalDouble.of(0) : splits.gap();
    }

    /** Returns the share of all jobs that leave or are turned away under one of this plan's splits. */
    public double lostShare(Allocation split) {
        return splits.performance(split).lostShare();
    }

    /** Returns that share at each station. */
    public double[] lostShares(Allocation split) {
        return IntStream.range(0, plan().stations().size())
                .mapToDouble(splits.performance(split)::lostShare)
                .toArray();
    }

    /** Returns by how many percent the recommended split's total is below the proportional one's; NaN if undefined. */
    public double improvementPercent(Measure measure) {
        return 100 * splits.improvement(measure, Split.PROPORTIONAL, Split.RECOMMENDED);
    }

    /**
     * Returns whether some figures are estimates or come from a simulation. That is so for fractional servers, and where a k other
     * than 1, or a mix of long and short job types, meets a team, long waits or lost jobs.
     */
    public boolean isApproximate() {
        return splits.isApproximate();
    }

    /**
     * Returns what a way to hand out the work gives. The first call of this or of the next three methods simulates the rules that
     * look at the queues, which may take a few seconds.
     *
     * @return nothing if the rule does not apply to the plan, or if the plan is too large to simulate
     */
    public Optional<RuleMeasures> rule(DispatchRule rule) {
        return rules.get().get(rule).map(Analysis::measures);
    }

    /** Returns what today's rule gives. At random or in turn, that is with today's shares, or else with the proportional ones. */
    public Optional<RuleMeasures> today() {
        return rules.get().today().map(Analysis::measures);
    }

    /** Returns the rule to follow: the plan's new rule, unless that breaks a limit or does worse than today's. */
    public DispatchRule advisedRule() {
        return rules.get().advice().rule();
    }

    /**
     * Returns the card: for each station, its score with 0, 1, 2, … jobs present, which goes on by its last step. A job goes to the
     * lowest score among the stations that can do it. The list is empty where {@link DispatchRule#BY_CARD} has no figures.
     */
    public List<List<Double>> cardScores() {
        return rules.get().card().stream()
                .flatMap(card -> IntStream.range(0, plan().stations().size())
                        .mapToObj(i -> card.scores(i).boxed().toList()))
                .toList();
    }

    private static RuleMeasures measures(RuleFigures figures) {
        return new RuleMeasures(
                figures.kind(),
                figures.performance().allocation(),
                figures.value(),
                figures.halfWidth(),
                figures.performance().lostShare(),
                figures.isAllowed());
    }

    /**
     * Returns, for each station, by how many percent it may really be slower before the recommended split is no better than the
     * current one, or else than the proportional one. That is NaN if it never is. The array is empty for the percentile wait and the
     * worst wait of more than 30 stations.
     */
    public double[] slowerPercent() {
        return SpeedMargins.of(splits).stream()
                .flatMapToDouble(Arrays::stream)
                .map(share -> 100 * share)
                .toArray();
    }

    /** Returns sentences for the planner. Their wording may change between releases. */
    public List<String> warnings() {
        return Stream.concat(
                        RuleAdvice.isAskedFor(plan()) ? rules.get().advice().warnings().stream() : Stream.empty(),
                        splits.warnings().stream())
                .map(new FindingText(plan(), "jobs")::of)
                .toList();
    }
}
