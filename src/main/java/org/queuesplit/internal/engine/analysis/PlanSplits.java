package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.advice.Investment;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.objective.ObjectiveTraits;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.internal.engine.queueing.TeamWaitError;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** A plan's checked best split, beside the splits that it is compared with. */
public abstract sealed class PlanSplits permits StreamSplits, JobTypeSplits {
    /**
     * What follows from one split when its jobs are sent at random.
     *
     * @param stations as this split's mix of job types makes them
     * @param value of the plan's objective
     */
    public record Figures(
            ParallelStations stations,
            Allocation allocation,
            double value,
            Lazy<LongWaits> longWaits,
            Lazy<LostJobs> lostJobs) {
        RandomWaits waits() {
            return new RandomWaits(stations, allocation.arrivals());
        }
    }

    final Objective namedObjective;
    private final Plan plan;
    private final ObjectiveFunction objective;
    private final Map<Split, Figures> figures = new EnumMap<>(Split.class);
    private final Lazy<GainVerdict> verdict = new Lazy<>(() -> GainVerdict.of(this));
    private final Lazy<Double> capacity = new Lazy<>(() -> stationModels().capacity());

    PlanSplits(Plan plan, Objective namedObjective) {
        this.plan = plan;
        this.namedObjective = namedObjective;
        objective = ObjectiveFunction.of(plan.objective(), plan);
    }

    public static PlanSplits of(Plan plan) throws UnsolvablePlanException {
        return of(
                plan.toBuilder().objective(objectiveFor(plan, plan.losesJobs())).build(), plan.objective());
    }

    /**
     * A time objective would reward losing jobs, so a plan that can lose some is solved for Lost share, and no other is.
     * Job types are solved for one of the two times.
     */
    static Objective objectiveFor(Plan plan, boolean losesJobs) {
        Objective named = plan.objective();
        if (plan.jobTypes().isEmpty() && losesJobs) {
            return Objective.LOST_SHARE;
        }
        if (named == Objective.LOST_SHARE || named == Objective.TIME_IN_SYSTEM) {
            return Objective.TIME_IN_SYSTEM;
        }
        return plan.jobTypes().isEmpty() ? named : Objective.TIME_IN_QUEUE;
    }

    /** Takes a plan that has the objective to use, and the one that the planner named. */
    public static PlanSplits of(Plan plan, Objective namedObjective) throws UnsolvablePlanException {
        return plan.jobTypes().isEmpty()
                ? StreamSplits.solve(plan, namedObjective)
                : JobTypeSplits.solve(plan, namedObjective);
    }

    /** Returns the stations that a split overloads, or sends more or less than the limits allow. */
    public abstract List<Integer> outsideLimits(Split split);

    public abstract Placement placement(int station);

    /** Returns how a simulation sends the jobs of a split, at random. */
    abstract Rule routing(Split split);

    abstract Tradeoffs tradeoffs();

    /** Returns the changes that were solved, the best first. */
    abstract List<Investment> investments();

    /** Returns whether a split keeps the limits, and all else that the plan asks. */
    public boolean isAllowed(Split split) {
        return outsideLimits(split).isEmpty();
    }

    final void put(Split split, Figures found) {
        figures.put(split, found);
    }

    /** Returns today's arrivals, scaled to the total; nothing if none are given. */
    final Optional<double[]> currentRates() {
        double scale = currentIsScaled() ? plan.totalArrivalRate() / typedCurrent() : 1;
        return Optional.of(plan.stations().stream()
                        .mapToDouble(
                                station -> scale * station.currentArrivals().orElse(0))
                        .toArray())
                .filter(rates -> typedCurrent() > 0);
    }

    /** Returns the stations under the recommended split. */
    final ParallelStations stationModels() {
        return figures(Split.RECOMMENDED).stations();
    }

    final Figures figuresOf(ParallelStations stations, double[] rates) {
        RandomWaits waits = new RandomWaits(stations, rates);
        return new Figures(
                stations,
                waits.allocation(),
                objective.value(waits),
                new Lazy<>(() -> LongWaits.of(plan, waits)),
                new Lazy<>(() -> LostJobs.of(stations, rates)));
    }

    public LostJobs lostJobs(double[] rates) {
        return LostJobs.of(stationModels(), rates);
    }

    public LostJobs lostJobs(Split split) {
        return figures(split).lostJobs().get();
    }

    /** Returns NaN if the plan has no target wait. */
    public double lateShare(Split split) {
        return plan.targetWait().stream()
                .map(figures(split).waits()::lateShare)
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
        return figures.containsKey(split);
    }

    public Figures figures(Split split) {
        return requireNonNull(figures.get(split));
    }

    /** Returns the figures when nothing arrives. Its total times do not exist. */
    public Figures idle() {
        return figuresOf(stationModels(), new double[plan.stations().size()]);
    }

    public Allocation get(Split split) {
        return figures(split).allocation();
    }

    public Measures at(Split split, int station) {
        return get(split).stations().get(station);
    }

    /** Returns the value of the plan's objective. */
    public double value(Split split) {
        return figures(split).value();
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
        return figures.keySet().stream().filter(Split::isBaseline).toList();
    }

    /** Returns the splits to show: all but the optimum that the recommended one repeats. */
    public List<Split> distinctSplits() {
        return figures.keySet().stream()
                .filter(split -> !repeatsRecommended(split))
                .toList();
    }

    /** Returns the recommended split, and then those that are best for another objective. */
    public List<Split> optima() {
        return distinctSplits().stream().filter(split -> !split.isBaseline()).toList();
    }

    final boolean repeatsRecommended(Split split) {
        return split != Split.RECOMMENDED
                && !split.isBaseline()
                && (split.objective(plan) == plan.objective() || losesJobs());
    }

    /** Returns a station under the recommended split. */
    public EffectiveStation effective(int station) {
        return effective(Split.RECOMMENDED, station);
    }

    public EffectiveStation effective(Split split, int station) {
        return figures(split).stations().get(station).effective();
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
        return stationModels().where(test);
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
        return figures(Split.RECOMMENDED).waits().lateShare(wait);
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
        return hasApproximateMeans() || hasApproximateLongWaits();
    }

    public boolean hasApproximateMeans() {
        return figures.values().stream().anyMatch(each -> each.stations().isApproximate());
    }

    public boolean hasApproximateLongWaits() {
        return asksAboutLongWaits()
                && !where(i -> effective(i).k() != 1 && !effective(i).isClosed())
                        .isEmpty();
    }

    /** Returns by what share the formula understates a station's mean wait under the recommended split. */
    public double waitError(int station) {
        return TeamWaitError.of(
                stationModels().get(station), at(Split.RECOMMENDED, station).arrivals());
    }

    public GainVerdict verdict() {
        return verdict.get();
    }

    public List<Finding> warnings() {
        return PlanFindings.warnings(this);
    }

    double typedCurrent() {
        return stationModels().sum(i -> plan.stations().get(i).currentArrivals().orElse(0));
    }

    /** Returns whether today's arrivals miss the total, and so are taken as shares of it. */
    public boolean currentIsScaled() {
        return Math.abs(typedCurrent() - plan.totalArrivalRate()) > 1e-9 * plan.totalArrivalRate();
    }
}
