package org.queuesplit.internal.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.advice.RuleFigures;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.objective.ObjectiveTraits;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.internal.engine.queueing.TeamWaitError;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.JobTypeMeasures;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** A plan's checked best split, beside the splits that it is compared with. */
public final class PlanSplits {

    final Objective namedObjective;
    final BestSplit best;

    /** The operation with all of the planner's limits, by which the rules are judged. The splits' own may lack those on waiting. */
    final Operation withAllLimits;

    private final Operation operation;
    private final Plan plan;
    private final ObjectiveFunction objective;

    private final EvaluatedSplits splits;

    private final Lazy<GainVerdict> verdict = new Lazy<>(() -> GainVerdict.of(this));
    private final Lazy<Double> capacity =
            new Lazy<>(() -> performance(Split.RECOMMENDED).stations().capacity());
    private final Lazy<Optional<Sensitivity>> sensitivity = new Lazy<>(() -> Sensitivity.of(this));

    private PlanSplits(BestSplit found, Objective namedObjective, Operation withAllLimits) {
        this.withAllLimits = withAllLimits;
        this.namedObjective = namedObjective;
        splits = new EvaluatedSplits(found);
        best = splits.best();
        operation = best.operation();
        plan = operation.plan();
        objective = best.objective();
    }

    /** Returns the best split of an operation whose limits the recommended split keeps too. */
    BestSplit bestOf(Operation other) {
        return splits.bestOf(other);
    }

    public static PlanSplits of(Plan plan) throws UnsolvablePlanException {
        return of(plan, true);
    }

    /**
     * Solves a plan. Where no split at random keeps its limits on waiting, but the rule that the plan names does, the splits do
     * without those limits.
     *
     * @param maySimulate false to go by the formulas even where they do not hold
     */
    public static PlanSplits of(Plan plan, boolean maySimulate) throws UnsolvablePlanException {
        Plan used =
                plan.toBuilder().objective(objectiveFor(plan, plan.losesJobs())).build();
        try {
            return of(used, plan.objective(), maySimulate);
        } catch (UnsolvablePlanException refusal) {
            return (RuleAdvice.isAskedFor(plan)
                            ? withoutLimitsOnWaiting(new Operation(used), plan.objective(), maySimulate)
                            : Optional.<PlanSplits>empty())
                    .filter(splits -> RuleComparison.of(splits)
                            .advised()
                            .filter(RuleFigures::isAllowed)
                            .isPresent())
                    .orElseThrow(() -> refusal);
        }
    }

    private static Optional<PlanSplits> withoutLimitsOnWaiting(
            Operation asked, Objective namedObjective, boolean maySimulate) {
        Plan looser = asked.plan().toBuilder()
                .serviceLevel(0)
                .stations(asked.plan().stations().stream()
                        .map(station -> station.toBuilder()
                                .maxWait(Double.POSITIVE_INFINITY)
                                .build())
                        .toList())
                .build();
        try {
            return asked.limitsWaiting()
                    ? Optional.of(new PlanSplits(
                            SplitSearch.best(new Evaluator(new Operation(looser), maySimulate)), namedObjective, asked))
                    : Optional.empty();
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }

    /** Any other objective would reward losing jobs, so a plan that can lose some is solved for Lost share, and no other is. */
    static Objective objectiveFor(Plan plan, boolean losesJobs) {
        if (losesJobs) {
            return Objective.LOST_SHARE;
        }
        return plan.objective() == Objective.LOST_SHARE ? Objective.TIME_IN_SYSTEM : plan.objective();
    }

    /**
     * Solves a plan that has the objective to use.
     *
     * @param namedObjective the one that the planner named
     * @param maySimulate false to go by the formulas even where they do not hold
     */
    static PlanSplits of(Plan plan, Objective namedObjective, boolean maySimulate) throws UnsolvablePlanException {
        Operation operation = new Operation(plan);
        return new PlanSplits(SplitSearch.best(new Evaluator(operation, maySimulate)), namedObjective, operation);
    }

    public Operation operation() {
        return operation;
    }

    /** Returns a split's flows, by type and station. */
    public double[][] flows(Split split) {
        return splits.get(split).flows();
    }

    /** Returns the stations that a split overloads, or at which it breaks a limit. */
    public List<Integer> outsideLimits(Split split) {
        return splits.get(split).outsideLimits();
    }

    /** Returns the types that are to be kept together, but that a split divides. */
    public List<Integer> divided(Split split) {
        return operation.wronglyDivided(flows(split));
    }

    /** Returns whether a split keeps the limits, and all else that the plan asks. */
    public boolean isAllowed(Split split) {
        return splits.isAllowed(split);
    }

    public Placement placement(int station) {
        return best.placement(station);
    }

    /** Returns by what share the best of all splits may beat the recommended one: 0 if that is proven best, empty if unknown. */
    public OptionalDouble gap() {
        return best.gap();
    }

    /** Returns whether a result must say how good its split is. Without job types, and where the formulas hold, it is always the best. */
    public boolean mayNotBeBest() {
        return operation.hasJobTypes() || !formulasHold();
    }

    /** Returns the test of the marginal costs, which a plan with job types does not have. */
    public Optional<OptimalityCheck> check() {
        return best.optimum().map(Optimum::check);
    }

    /** Returns whether the formulas that the search went by hold at every station. */
    public boolean formulasHold() {
        return best.evaluator().formulasHold();
    }

    public boolean maySimulate() {
        return best.evaluator().maySimulate();
    }

    /** Returns the stations whose figures come from a simulation under some split. */
    public List<Integer> simulated() {
        return !best.evaluator().simulates()
                ? List.of()
                : where(i -> splits.all().stream()
                        .anyMatch(split -> performance(split).isSimulated(i)));
    }

    /** Returns what the best split makes equal, at one station under any split. The plan must have a {@link #check}. */
    public double marginalCost(Split split, int station) {
        Optimum optimum = best.optimum().orElseThrow();
        return optimum.cost()
                .at(optimum.stationModels().get(station), at(split, station).arrivals());
    }

    /** Solves the plan at other totals. Returns nothing for a plan with job types. */
    public Optional<Sensitivity> sensitivity() {
        return sensitivity.get();
    }

    /** Returns the cap on utilization that the objective sets where the planner has not; 1 if it needs none. */
    public double defaultCap() {
        return best.defaultCap();
    }

    /** Returns where a type goes under a split, and its times there. */
    public JobTypeMeasures measures(Split split, int type) {
        double wait = meanOfType(split, type, i -> at(split, i).timeInQueue());
        double service =
                meanOfType(split, type, i -> (1 - performance(split).lostShare(i)) * operation.meanService(type, i));
        return new JobTypeMeasures(
                operation.arrivals(type),
                Arrays.stream(flows(split)[type]).boxed().toList(),
                wait + service,
                wait);
    }

    /** Returns the mean of a station's figure over the jobs of one type. All types at a station wait and are lost alike. */
    public double meanOfType(Split split, int type, IntToDoubleFunction atStation) {
        double[] row = flows(split)[type];
        return where(i -> row[i] > 0).stream()
                        .mapToDouble(i -> row[i] * atStation.applyAsDouble(i))
                        .sum()
                / Arrays.stream(row).sum();
    }

    /** Returns the share of all jobs that leave or are turned away. */
    public double lostShare(Split split) {
        return performance(split).lostShare();
    }

    /** Returns NaN if the plan has no target wait. */
    public double lateShare(Split split) {
        return plan.targetWait().stream()
                .map(performance(split)::lateShare)
                .findAny()
                .orElse(Double.NaN);
    }

    public boolean losesJobs() {
        return objective().countsLostJobs();
    }

    public Plan plan() {
        return plan;
    }

    public ObjectiveTraits objective() {
        return objective;
    }

    public boolean has(Split split) {
        return splits.all().contains(split);
    }

    public Performance performance(Split split) {
        return splits.get(split).performance();
    }

    /** Returns the figures of any split of this plan's stations, such as one that the Java API has handed out. */
    public Performance performance(Allocation allocation) {
        return splits.all().stream()
                .map(this::performance)
                .filter(known -> known.allocation().equals(allocation))
                .findFirst()
                .orElseGet(() -> Performance.atRandom(best.performance().stations(), allocation.arrivals()));
    }

    /** Returns the figures when nothing arrives. Its total times do not exist. */
    public Performance idle() {
        return Performance.atRandom(
                best.performance().stations(), new double[plan.stations().size()]);
    }

    public Allocation get(Split split) {
        return performance(split).allocation();
    }

    public Measures at(Split split, int station) {
        return get(split).stations().get(station);
    }

    /** Returns the value of the plan's objective. */
    public double value(Split split) {
        return splits.get(split).value();
    }

    /** Returns the value by which a split is judged: where the search has allowed for an uncertainty, its mean over all cases. */
    public double judgedValue(Split split) {
        if (!best.allowsForUncertainty()) {
            return value(split);
        }
        Performance mean = best.overAllCases(new Rule.AtRandom(flows(split)));
        return mean.allocation().isOverloaded() ? Double.POSITIVE_INFINITY : objective.value(mean);
    }

    /** Returns the share of the plan's uncertainty that the recommended split allows for; 0 if the plan has none. */
    public double allowance() {
        return best.searched().allowance();
    }

    /** Returns by what share a split improves on another under the plan's objective. */
    public double gain(Split baseline, Split split) {
        return Improvement.of(value(baseline), value(split));
    }

    public double improvement(Measure measure, Split baseline, Split split) {
        return Improvement.of(
                measure.of(get(baseline).total()), measure.of(get(split).total()));
    }

    /** Returns today's split where it is given, or else the proportional one. */
    public Split before() {
        return has(Split.CURRENT) ? Split.CURRENT : Split.PROPORTIONAL;
    }

    public List<Split> baselines() {
        return splits.all().stream().filter(Split::isBaseline).toList();
    }

    /** Returns the splits to show: all but the optimum that the recommended one repeats. */
    public List<Split> distinctSplits() {
        return splits.all().stream()
                .filter(split -> !split.repeatsRecommended(plan))
                .toList();
    }

    /** Returns the recommended split, and then those that are best for another objective. */
    public List<Split> optima() {
        return distinctSplits().stream().filter(split -> !split.isBaseline()).toList();
    }

    /** Returns a station under the recommended split. */
    public EffectiveStation effective(int station) {
        return effective(Split.RECOMMENDED, station);
    }

    public EffectiveStation effective(Split split, int station) {
        return performance(split).stations().get(station).effective();
    }

    /** Returns the effective capacity of all stations. */
    public double capacity() {
        return capacity.get();
    }

    /** Returns the total as a share of {@link #capacity}. */
    public double load() {
        return plan.totalArrivalRate() / capacity();
    }

    /** Returns the indexes of the stations that pass a test. */
    public List<Integer> where(IntPredicate test) {
        return operation.where(test);
    }

    /** Returns the stations whose queues grow without end under a split. */
    public List<Integer> overloaded(Split split) {
        return where(i -> Double.isInfinite(at(split, i).jobsInSystem()));
    }

    public double highestUtilization(Split split) {
        return get(split).stations().stream()
                .mapToDouble(Measures::utilization)
                .max()
                .orElseThrow();
    }

    /** Returns the share of all jobs that wait longer than a given time under the recommended split. */
    public double shareWaitingOver(double wait) {
        return performance(Split.RECOMMENDED).lateShare(wait);
    }

    /** Returns whether weights change the objective's value. */
    public boolean isWeighted() {
        return isWeighted(Split.RECOMMENDED);
    }

    /** Returns whether weights change what an optimum minimizes. */
    public boolean isWeighted(Split optimum) {
        return ObjectiveFunction.of(optimum.objective(plan), plan).countsWeights() && hasWeights();
    }

    boolean hasWeights() {
        return plan.stations().stream().anyMatch(station -> station.weight() != 1);
    }

    public boolean asksAboutLongWaits() {
        return plan.targetWait().isPresent() || objective().countsLongWaits();
    }

    /** Returns whether some reported figure rests on an approximation. */
    public boolean isApproximate() {
        return hasApproximateMeans() || hasApproximateLongWaits() || !formulasHold();
    }

    /** Returns whether the objective's value rests on an approximation. */
    public boolean hasApproximateValue() {
        return objective.countsLongWaits() ? isApproximate() : hasApproximateMeans();
    }

    public boolean hasApproximateMeans() {
        return splits.all().stream()
                .anyMatch(each -> performance(each).stations().isApproximate());
    }

    public boolean hasApproximateLongWaits() {
        return asksAboutLongWaits()
                && !where(i -> effective(i).k() != 1
                                && !effective(i).isClosed()
                                && !plan.stations().get(i).losesJobs()
                                && !best.performance().isSimulated(i))
                        .isEmpty();
    }

    /** Returns by what share the formula understates a station's mean wait under the recommended split. */
    public double waitError(int station) {
        return best.performance().isSimulated(station)
                ? 0
                : TeamWaitError.of(
                        best.performance().stations().get(station),
                        at(Split.RECOMMENDED, station).arrivals());
    }

    public GainVerdict verdict() {
        return verdict.get();
    }

    public List<Finding> warnings() {
        return PlanFindings.warnings(this);
    }
}
