package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.EffectiveStation;
import org.queuesplit.internal.engine.Improvement;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.Placement;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.objective.ObjectiveTraits;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.internal.engine.queueing.TeamWaitError;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** A plan's checked best split, beside the splits that it is compared with. */
public final class PlanSplits {
    /**
     * What follows from one split when its jobs are sent at random.
     *
     * @param value of the plan's objective
     * @param marginalCosts at each station, what the best split makes equal
     */
    public record Figures(
            Allocation allocation,
            double value,
            Lazy<LongWaits> longWaits,
            Lazy<LostJobs> lostJobs,
            Lazy<double[]> marginalCosts) {}

    final Optimizer optimizer;
    final Optimum optimum;
    final ParallelStations stationModels;
    private final Plan plan;
    private final double capacity;
    final Objective namedObjective;
    private final Map<Split, Figures> figures = new EnumMap<>(Split.class);
    private final Lazy<GainVerdict> verdict = new Lazy<>(() -> GainVerdict.of(this));

    private PlanSplits(Optimizer optimizer, Objective namedObjective) {
        this.namedObjective = namedObjective;
        this.optimizer = optimizer;
        plan = optimizer.plan();
        stationModels = optimizer.stationModels();
        capacity = stationModels.capacity();
        double total = plan.totalArrivalRate();
        optimum = optimizer.solve(plan.objective(), total);
        figures.put(Split.RECOMMENDED, figuresOf(optimum.rates()));
        figures.put(Split.PROPORTIONAL, figuresOf(stationModels.proportional(total)));
        for (Split split : List.of(Split.TIME_IN_SYSTEM, Split.TIME_IN_QUEUE)) {
            figures.put(
                    split,
                    repeatsRecommended(split)
                            ? figures(Split.RECOMMENDED)
                            : figuresOf(optimizer
                                    .solve(split.objective(plan), total)
                                    .rates()));
        }
        double typed = typedCurrent();
        if (typed > 0) {
            double scale = currentIsScaled() ? total / typed : 1;
            double[] rates = plan.stations().stream()
                    .mapToDouble(station -> scale * station.currentArrivals().orElse(0))
                    .toArray();
            figures.put(Split.CURRENT, figuresOf(rates));
        }
    }

    public static PlanSplits of(Plan plan) throws UnsolvablePlanException {
        return of(
                plan.toBuilder()
                        .objective(objectiveFor(plan.objective(), plan.losesJobs()))
                        .build(),
                plan.objective());
    }

    /** A time objective would reward losing jobs, so a plan that can lose some is solved for Lost share, and no other is. */
    static Objective objectiveFor(Objective named, boolean losesJobs) {
        return losesJobs ? Objective.LOST_SHARE : named == Objective.LOST_SHARE ? Objective.TIME_IN_SYSTEM : named;
    }

    /** Takes a plan that has the objective to use, and the one that the planner named. */
    public static PlanSplits of(Plan plan, Objective namedObjective) throws UnsolvablePlanException {
        List<Finding> tooPatient = PlanFindings.tooPatient(plan);
        if (!tooPatient.isEmpty()) {
            throw new UnsolvablePlanException(tooPatient, Double.POSITIVE_INFINITY);
        }
        Optimizer optimizer = new Optimizer(plan);
        List<Finding> reasons = PlanFindings.whyUnsolvable(optimizer);
        if (!reasons.isEmpty()) {
            throw new UnsolvablePlanException(reasons, optimizer.bounds().most());
        }
        return new PlanSplits(optimizer, namedObjective);
    }

    private Figures figuresOf(double[] rates) {
        RandomWaits waits = new RandomWaits(stationModels, rates);
        return new Figures(
                waits.allocation(),
                optimizer.objective().value(waits),
                new Lazy<>(() -> LongWaits.of(plan, waits)),
                new Lazy<>(() -> lostJobs(rates)),
                new Lazy<>(() -> IntStream.range(0, rates.length)
                        .mapToDouble(i -> optimum.cost().at(stationModels.get(i), rates[i]))
                        .toArray()));
    }

    public LostJobs lostJobs(double[] rates) {
        return LostJobs.of(stationModels, rates);
    }

    public LostJobs lostJobs(Split split) {
        return figures(split).lostJobs().get();
    }

    /** Returns NaN if the plan has no target wait. */
    public double lateShare(Split split) {
        return plan.targetWait().stream()
                .map(new RandomWaits(stationModels, get(split).arrivals())::lateShare)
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
        return optimizer.objective();
    }

    public boolean has(Split split) {
        return figures.containsKey(split);
    }

    public Figures figures(Split split) {
        return requireNonNull(figures.get(split));
    }

    /** Returns the figures when nothing arrives. Its total times do not exist. */
    public Figures idle() {
        return figuresOf(new double[stationModels.size()]);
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

    private boolean repeatsRecommended(Split split) {
        return split != Split.RECOMMENDED
                && !split.isBaseline()
                && (split.objective(plan) == plan.objective() || losesJobs());
    }

    public EffectiveStation effective(int station) {
        return stationModels.get(station).effective();
    }

    /** Returns the effective capacity of all stations. */
    public double capacity() {
        return capacity;
    }

    /** Returns the total as a share of {@link #capacity}. */
    public double load() {
        return plan.totalArrivalRate() / capacity;
    }

    /** Returns the indexes of the stations that pass a test. */
    public List<Integer> where(IntPredicate test) {
        return stationModels.where(test);
    }

    /** Returns the stations that a split overloads, or sends more or less than the limits allow. */
    public List<Integer> outsideLimits(Split split) {
        return where(i -> !optimum.bounds().allows(i, at(split, i).arrivals()));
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

    public Placement placement(int station) {
        return optimum.placement(station);
    }

    public OptimalityCheck check() {
        return optimum.check();
    }

    /** Returns the cap on utilization, for an objective that needs one. */
    public double defaultCap() {
        return optimizer.defaultCap(plan.totalArrivalRate());
    }

    /** Returns the share of all jobs that wait longer than a given time under the recommended split. */
    public double shareWaitingOver(double wait) {
        return new RandomWaits(stationModels, optimum.rates()).lateShare(wait);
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
        return stationModels.isApproximate();
    }

    public boolean hasApproximateLongWaits() {
        return asksAboutLongWaits()
                && !where(i -> effective(i).k() != 1 && !effective(i).isClosed())
                        .isEmpty();
    }

    /** Returns by what share the formula understates a station's mean wait under the recommended split. */
    public double waitError(int station) {
        return TeamWaitError.of(stationModels.get(station), optimum.rates()[station]);
    }

    public GainVerdict verdict() {
        return verdict.get();
    }

    public List<Finding> warnings() {
        return PlanFindings.warnings(this);
    }

    double typedCurrent() {
        return stationModels.sum(i -> plan.stations().get(i).currentArrivals().orElse(0));
    }

    /** Returns whether today's arrivals miss the total, and so are taken as shares of it. */
    public boolean currentIsScaled() {
        return Math.abs(typedCurrent() - plan.totalArrivalRate()) > 1e-9 * plan.totalArrivalRate();
    }
}
