package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.internal.engine.optimize.flows.FlowOptimizer;
import org.queuesplit.model.Measures;

/** Finds what a planner should know before trusting its splits. */
final class PlanFindings {
    private static final double SUSPICIOUSLY_IDLE = 0.01;

    private PlanFindings() {}

    static List<Finding> warnings(PlanSplits splits) {
        List<Finding> findings = new ArrayList<>();
        if (splits.namedObjective != splits.plan().objective()) {
            findings.add(new Finding.ObjectiveReplaced(splits.namedObjective));
        }
        if (BaselineFlows.typedCurrent(splits.plan()) > 0 && !splits.has(Split.CURRENT)) {
            findings.add(new Finding.CurrentMissesJobTypes());
        }
        if (splits.withAllLimits.limitsWaiting() && !splits.operation().limitsWaiting()) {
            findings.add(new Finding.SplitsIgnoreLimitsOnWaiting());
        }
        missedLimits(splits).ifPresent(findings::add);
        if (Uncertainty.isIn(splits.plan()) && splits.allowance() < 1) {
            findings.add(new Finding.UnstableInWorstCase(splits.allowance()));
        }
        if (FlowOptimizer.onlyKeepsStable(splits.best.searched())) {
            findings.add(new Finding.UncertaintyOnlyKeptStable());
        }
        if (splits.load() < SUSPICIOUSLY_IDLE) {
            findings.add(new Finding.NearlyIdle(splits.load()));
        }
        for (Split baseline : splits.baselines()) {
            if (baseline == Split.CURRENT) {
                if (BaselineFlows.currentIsScaled(splits.plan())) {
                    findings.add(new Finding.CurrentScaled(
                            BaselineFlows.typedCurrent(splits.plan()),
                            splits.plan().totalArrivalRate()));
                }
                ifAny(splits.overloaded(baseline))
                        .map(Finding.CurrentOverloads::new)
                        .ifPresent(findings::add);
            }
            if (splits.judgedValue(Split.RECOMMENDED) > splits.judgedValue(baseline) * (1 + 1e-9)) {
                ifAny(splits.outsideLimits(baseline))
                        .ifPresent(broken -> findings.add(new Finding.BaselineBreaksLimits(baseline, broken)));
            }
        }
        ifAny(splits, i -> splits.placement(i).isHeldAt(Limit.DEFAULT_UTILIZATION))
                .ifPresent(capped -> findings.add(new Finding.FilledToDefaultCap(capped, splits.defaultCap())));
        splits.verdict().price().ifPresent(findings::add);
        findings.addAll(ApproximationCheck.findings(splits));
        if (splits.hasWeights() && !splits.isWeighted()) {
            findings.add(new Finding.WeightsIgnored());
        }
        return List.copyOf(findings);
    }

    /** Finds the limits that no correction made the recommended split keep in its simulation. */
    private static Optional<Finding> missedLimits(PlanSplits splits) {
        List<Finding.Simulated> misses = new ArrayList<>();
        for (int i : splits.outsideLimits(Split.RECOMMENDED)) {
            StationLimits limits = splits.operation().limits(i);
            Measures own = splits.at(Split.RECOMMENDED, i);
            double inTime = 1
                    - splits.performance(Split.RECOMMENDED)
                            .lateShare(i, splits.plan().targetWait().orElse(0));
            if (inTime < limits.serviceLevel()) {
                misses.add(new Finding.Simulated(i, Limit.SERVICE_LEVEL, inTime));
            }
            if (own.timeInQueue() > limits.maxWait()) {
                misses.add(new Finding.Simulated(i, Limit.MAX_WAIT, own.timeInQueue()));
            }
            if (own.utilization() > limits.maxUtilization()) {
                misses.add(new Finding.Simulated(i, Limit.MAX_UTILIZATION, own.utilization()));
            }
        }
        return misses.isEmpty() ? Optional.empty() : Optional.of(new Finding.LimitsMissed(misses));
    }

    private static Optional<List<Integer>> ifAny(PlanSplits splits, IntPredicate test) {
        return ifAny(splits.where(test));
    }

    private static Optional<List<Integer>> ifAny(List<Integer> stations) {
        return stations.isEmpty() ? Optional.empty() : Optional.of(stations);
    }
}
