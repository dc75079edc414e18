package org.queuesplit.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.queuesplit.internal.optimize.Limit;
import org.queuesplit.internal.optimize.Optimizer;
import org.queuesplit.internal.optimize.Optimum;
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
    public static Tradeoffs of(Solution solution) {
        Plan plan = solution.plan();
        Optimum optimum = solution.optimum();
        Optimizer free = solution.optimizer().withoutLimits();
        double total = plan.totalArrivalRate();
        IntToDoubleFunction before = i -> solution.at(solution.before(), i).timeInQueue();
        IntToDoubleFunction after = i -> solution.at(Split.RECOMMENDED, i).timeInQueue();
        return new Tradeoffs(
                // The default cap, which comes back without the planner's own, may be the tighter one.
                Math.min(
                        solution.value(Split.RECOMMENDED),
                        free.value(
                                plan.objective(),
                                free.solve(plan.objective(), total).rates())),
                free.network()
                        .allocation(free.solve(Objective.TIME_IN_SYSTEM, total).rates())
                        .total()
                        .timeInSystem(),
                Phrases.where(plan, i -> switch (optimum.position(i)) {
                    case FREE, IDLE -> false;
                    case AT_MINIMUM, FIXED -> true;
                    case AT_MAXIMUM ->
                        optimum.bounds().limit(i) != Limit.CLOSED
                                && optimum.bounds().limit(i) != Limit.DEFAULT_UTILIZATION;
                }),
                Phrases.where(plan, i -> after.applyAsDouble(i) > before.applyAsDouble(i) * 1.001).stream()
                        .sorted(Comparator.comparingDouble(i -> before.applyAsDouble(i) - after.applyAsDouble(i)))
                        .toList());
    }
}
