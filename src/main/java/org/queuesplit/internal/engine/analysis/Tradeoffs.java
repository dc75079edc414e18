package org.queuesplit.internal.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.engine.optimize.Limit;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.optimize.Optimum;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/**
 * What the limits and the choice of objective cost, and who pays for the gain.
 *
 * @param valueWithoutLimits the objective's value at the optimum with all limits lifted
 * @param leastTimeInSystem the mean time in system at the time-in-system optimum with all limits lifted
 * @param limited the stations that one of the planner's limits holds
 * @param waitLonger the stations whose mean wait is longer than before, the largest rise first
 */
public record Tradeoffs(
        double valueWithoutLimits, double leastTimeInSystem, List<Integer> limited, List<Integer> waitLonger) {
    public static Tradeoffs of(PlanSplits splits) {
        Plan plan = splits.plan();
        Optimum optimum = splits.optimum();
        Optimizer free = splits.optimizer().withoutLimits();
        double total = plan.totalArrivalRate();
        IntToDoubleFunction before = i -> splits.at(splits.before(), i).timeInQueue();
        IntToDoubleFunction after = i -> splits.at(Split.RECOMMENDED, i).timeInQueue();
        return new Tradeoffs(
                // The default cap, which comes back without the planner's own, may be the tighter one.
                Math.min(
                        splits.value(Split.RECOMMENDED),
                        free.value(
                                plan.objective(),
                                free.solve(plan.objective(), total).rates())),
                free.stationModels()
                        .allocation(free.solve(Objective.TIME_IN_SYSTEM, total).rates())
                        .total()
                        .timeInSystem(),
                PlanText.where(plan, i -> switch (optimum.position(i)) {
                    case FREE, IDLE -> false;
                    case AT_MINIMUM, FIXED -> true;
                    case AT_MAXIMUM ->
                        optimum.bounds().limit(i) != Limit.CLOSED
                                && optimum.bounds().limit(i) != Limit.DEFAULT_UTILIZATION;
                }),
                PlanText.where(plan, i -> after.applyAsDouble(i) > before.applyAsDouble(i) * 1.001).stream()
                        .sorted(Comparator.comparingDouble(i -> before.applyAsDouble(i) - after.applyAsDouble(i)))
                        .toList());
    }
}
