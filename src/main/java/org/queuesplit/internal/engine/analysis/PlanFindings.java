package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.model.Objective;

/** Finds what a planner should know before trusting its splits. */
final class PlanFindings {
    private static final double SUSPICIOUSLY_IDLE = 0.01;

    private PlanFindings() {}

    static List<Finding> warnings(PlanSplits splits) {
        List<Finding> findings = new ArrayList<>();
        if (splits.namedObjective != splits.plan().objective()) {
            findings.add(
                    splits.operation().hasJobTypes() && splits.namedObjective != Objective.LOST_SHARE
                            ? new Finding.ObjectiveNotWithJobTypes(splits.namedObjective)
                            : new Finding.ObjectiveReplaced(splits.namedObjective));
        }
        if (BaselineFlows.typedCurrent(splits.plan()) > 0 && !splits.has(Split.CURRENT)) {
            findings.add(new Finding.CurrentMissesJobTypes());
        }
        ifAny(
                        splits,
                        i -> splits.plan().stations().get(i).losesJobs()
                                && splits.effective(i).k() != 1)
                .map(Finding.VariabilityIgnored::new)
                .ifPresent(findings::add);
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
            if (splits.value(Split.RECOMMENDED) > splits.value(baseline) * (1 + 1e-9)) {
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

    private static Optional<List<Integer>> ifAny(PlanSplits splits, IntPredicate test) {
        return ifAny(splits.where(test));
    }

    private static Optional<List<Integer>> ifAny(List<Integer> stations) {
        return stations.isEmpty() ? Optional.empty() : Optional.of(stations);
    }
}
