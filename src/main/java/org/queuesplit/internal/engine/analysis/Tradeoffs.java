package org.queuesplit.internal.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.model.Objective;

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
    static Tradeoffs of(PlanSplits splits) {
        Operation operation = splits.operation();
        Operation free = operation.withLimits(i -> StationLimits.NONE);
        boolean isLimited = !operation
                .where(i -> !operation.limits(i).equals(StationLimits.NONE))
                .isEmpty();
        Performance own = isLimited ? splits.bestOf(free).performance() : splits.performance(Split.RECOMMENDED);
        double unlimited = splits.best.objective().value(own);
        if (splits.losesJobs()) {
            return of(splits, unlimited, Double.NaN);
        }
        Performance quickest = own;
        if (operation.plan().objective() != Objective.TIME_IN_SYSTEM) {
            quickest = isLimited
                    ? splits.bestOf(free.withObjective(Objective.TIME_IN_SYSTEM))
                            .performance()
                    : splits.performance(Split.TIME_IN_SYSTEM);
        }
        return of(splits, unlimited, quickest.allocation().total().timeInSystem());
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
