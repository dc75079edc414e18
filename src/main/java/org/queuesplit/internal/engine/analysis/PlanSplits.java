package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** A plan's checked best split, beside the splits that it is compared with. */
public final class PlanSplits {
    private final Optimizer optimizer;
    private final Optimum optimum;
    private final Map<Split, Allocation> allocations = new EnumMap<>(Split.class);
    private final Map<Split, Double> values = new EnumMap<>(Split.class);

    private PlanSplits(Optimizer optimizer) {
        this.optimizer = optimizer;
        Plan plan = optimizer.plan();
        double total = plan.totalArrivalRate();
        optimum = optimizer.solve(plan.objective(), total);
        put(Split.RECOMMENDED, optimum.rates());
        put(Split.PROPORTIONAL, stationModels().proportional(total));
        putOptimum(Split.TIME_IN_SYSTEM, Objective.TIME_IN_SYSTEM);
        putOptimum(Split.TIME_IN_QUEUE, Objective.TIME_IN_QUEUE);
        double typed = typedCurrent();
        if (typed > 0) {
            double scale = currentIsScaled() ? total / typed : 1;
            put(
                    Split.CURRENT,
                    plan.stations().stream()
                            .mapToDouble(
                                    station -> scale * station.currentArrivals().orElse(0))
                            .toArray());
        }
    }

    public static PlanSplits of(Plan plan) throws UnsolvablePlanException {
        Optimizer optimizer = new Optimizer(plan);
        List<Finding> reasons = Feasibility.reasons(optimizer, plan.totalArrivalRate());
        if (!reasons.isEmpty()) {
            throw new UnsolvablePlanException(reasons, optimizer.bounds().most());
        }
        return new PlanSplits(optimizer);
    }

    /** Returns (baseline − result) ÷ baseline, or NaN where that does not exist. */
    public static double improvement(double baseline, double result) {
        if (!Double.isFinite(baseline) || !Double.isFinite(result)) {
            return Double.NaN;
        }
        if (Math.abs(baseline - result) <= 1e-13 * baseline) {
            return 0;
        }
        double share = (baseline - result) / baseline;
        return Double.isFinite(100 * share) ? share : Double.NaN;
    }

    public double improvement(Measure measure, Split baseline, Split result) {
        return improvement(
                measure.of(get(baseline).total()), measure.of(get(result).total()));
    }

    /** Returns by what share a split improves on another under the plan's objective. */
    public double gain(Split baseline, Split result) {
        return improvement(value(baseline), value(result));
    }

    /** Returns the value of the plan's objective. */
    public double value(Split split) {
        return requireNonNull(values.get(split));
    }

    public Plan plan() {
        return optimizer.plan();
    }

    public Optimizer optimizer() {
        return optimizer;
    }

    public ParallelStations stationModels() {
        return optimizer.stationModels();
    }

    public Optimum optimum() {
        return optimum;
    }

    public boolean has(Split split) {
        return allocations.containsKey(split);
    }

    public Allocation get(Split split) {
        return requireNonNull(allocations.get(split));
    }

    public Measures at(Split split, int station) {
        return get(split).stations().get(station);
    }

    /** Returns the measures when nothing arrives. Its total times do not exist. */
    public Allocation idle() {
        return stationModels().allocation(new double[stationModels().size()]);
    }

    /** Returns today's split where it is given, or else the proportional one. */
    public Split before() {
        return has(Split.CURRENT) ? Split.CURRENT : Split.PROPORTIONAL;
    }

    /** Returns the splits to show: all but the optimum that the recommended one repeats. */
    public List<Split> distinctSplits() {
        return allocations.keySet().stream()
                .filter(split -> split != Split.TIME_IN_SYSTEM || plan().objective() != Objective.TIME_IN_SYSTEM)
                .filter(split -> split != Split.TIME_IN_QUEUE || plan().objective() != Objective.TIME_IN_QUEUE)
                .toList();
    }

    /** Returns whether weights change the objective's value. */
    public boolean isWeighted() {
        return hasWeights()
                && plan().objective() != Objective.PERCENTILE_WAIT
                && plan().objective() != Objective.WORST_WAIT;
    }

    boolean hasWeights() {
        return plan().stations().stream().anyMatch(station -> station.weight() != 1);
    }

    /** Returns what the objective makes equal, at one station under one split. */
    public double marginalCost(Split split, int station) {
        return optimum.cost()
                .at(stationModels().get(station), at(split, station).arrivals());
    }

    /** Returns whether some reported figure rests on an approximation. */
    public boolean isApproximate() {
        return stationModels().isApproximate() || hasApproximateTails();
    }

    public boolean hasApproximateTails() {
        return LongWaits.applyTo(plan())
                && plan().stations().stream().anyMatch(station -> station.k() != 1 && station.servers() > 0);
    }

    public List<Finding> warnings() {
        return PlanWarnings.of(this);
    }

    double typedCurrent() {
        return stationModels()
                .sum(i -> plan().stations().get(i).currentArrivals().orElse(0));
    }

    boolean currentIsScaled() {
        return Math.abs(typedCurrent() - plan().totalArrivalRate()) > 1e-9 * plan().totalArrivalRate();
    }

    private void putOptimum(Split split, Objective objective) {
        put(
                split,
                objective == plan().objective()
                        ? optimum.rates()
                        : optimizer.solve(objective, plan().totalArrivalRate()).rates());
    }

    private void put(Split split, double[] rates) {
        allocations.put(split, stationModels().allocation(rates));
        values.put(split, optimizer.value(plan().objective(), rates));
    }
}
