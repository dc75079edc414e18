package org.queuesplit.internal.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * What the limits and the choice of objective cost, and who pays for the gain.
 *
 * @param valueWithoutLimits the objective's value at the optimum with all limits lifted
 * @param leastTimeInSystem the mean time in system at the time-in-system optimum with all limits lifted; NaN where jobs can be lost
 * @param limited the stations that one of the planner's limits holds
 * @param waitLonger the stations whose mean wait is longer than before, the largest rise first
 */
public record Tradeoffs(
        double valueWithoutLimits, double leastTimeInSystem, List<Integer> limited, List<Integer> waitLonger) {
    static Tradeoffs of(StreamSplits splits) {
        Objective objective = splits.plan().objective();
        double total = splits.plan().totalArrivalRate();
        Optimizer free = splits.optimizer.withoutLimits();
        double[] own = free.solve(objective, total, List.of(splits.optimum)).rates();
        double unlimited = free.value(objective, own);
        if (splits.losesJobs()) {
            return of(splits, unlimited, Double.NaN);
        }
        double[] rates = objective == Objective.TIME_IN_SYSTEM
                ? own
                : free.solve(Objective.TIME_IN_SYSTEM, total).rates();
        double quickest = new RandomWaits(splits.stationModels, rates)
                .allocation()
                .total()
                .timeInSystem();
        return of(splits, unlimited, quickest);
    }

    static Tradeoffs of(JobTypeSplits splits) {
        Plan free = splits.plan().toBuilder()
                .maxUtilization(1)
                .serviceLevel(0)
                .stations(splits.plan().stations().stream()
                        .map(Tradeoffs::withoutLimits)
                        .toList())
                .build();
        boolean isLimited = !splits.where(i -> splits.placement(i).low() > 0
                        || (splits.placement(i).limit() != Limit.CAPACITY
                                && splits.placement(i).limit() != Limit.CLOSED))
                .isEmpty();
        Function<Objective, PlanSplits.Figures> best = objective -> splits.figuresOf(
                splits.bestOf(free.toBuilder().objective(objective).build()));
        PlanSplits.Figures quickest =
                isLimited ? best.apply(Objective.TIME_IN_SYSTEM) : splits.figures(Split.TIME_IN_SYSTEM);
        PlanSplits.Figures own = free.objective() == Objective.TIME_IN_SYSTEM
                ? quickest
                : isLimited ? best.apply(free.objective()) : splits.figures(Split.RECOMMENDED);
        return of(splits, own.value(), quickest.allocation().total().timeInSystem());
    }

    private static Station withoutLimits(Station station) {
        return station.toBuilder()
                .minArrivals(0)
                .minShare(0)
                .maxArrivals(Double.POSITIVE_INFINITY)
                .maxShare(1)
                .maxUtilization(1)
                .maxWait(Double.POSITIVE_INFINITY)
                .build();
    }

    private static Tradeoffs of(PlanSplits splits, double unlimited, double quickest) {
        IntToDoubleFunction before = i -> splits.at(splits.before(), i).timeInQueue();
        IntToDoubleFunction after = i -> splits.at(Split.RECOMMENDED, i).timeInQueue();
        return new Tradeoffs(
                // The default cap, which comes back without the planner's own, may be the tighter one.
                Math.min(splits.value(Split.RECOMMENDED), unlimited),
                quickest,
                splits.where(i ->
                        splits.placement(i).isHeld() && !splits.placement(i).isHeldAt(Limit.DEFAULT_UTILIZATION)),
                splits.where(i -> after.applyAsDouble(i) > before.applyAsDouble(i) * 1.001).stream()
                        .sorted(Comparator.comparingDouble(i -> before.applyAsDouble(i) - after.applyAsDouble(i)))
                        .toList());
    }
}
