package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.Optimizer;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds why a plan cannot be solved, or what a planner should know before trusting its splits. */
final class PlanFindings {
    private static final double SUSPICIOUSLY_IDLE = 0.01;

    private PlanFindings() {}

    /** Returns nothing if the plan's total can be split. */
    static List<Finding> whyUnsolvable(Optimizer optimizer) {
        ParallelStations stations = optimizer.stationModels();
        ArrivalBounds bounds = optimizer.bounds();
        double total = optimizer.plan().totalArrivalRate();
        List<Finding> findings = new ArrayList<>();
        for (int i : stations.where(bounds::isEmpty)) {
            findings.add(new Finding.MinimumTooHigh(i, bounds.low(i), bounds.high(i), bounds.limit(i)));
        }
        if (bounds.isTooMuch(total)) {
            List<Limit> limits = IntStream.range(0, stations.size())
                    .mapToObj(bounds::limit)
                    .distinct()
                    .toList();
            findings.add(
                    new Finding.TooMuch(total, bounds.most(), stations.capacity(), limits, optimizer.hasShareLimits()));
        }
        if (bounds.isTooLittle(total)) {
            findings.add(new Finding.TooLittle(total, bounds.least()));
        }
        return findings;
    }

    /** Returns the inputs that do not combine with a plan's job types. */
    static List<Finding> notWithJobTypes(Operation mix) {
        Plan plan = mix.plan();
        ParallelStations stations = new ParallelStations(plan.stations());
        List<Finding> findings = new ArrayList<>();
        ifAny(stations.where(i -> plan.stations().get(i).losesJobs()))
                .map(Finding.LossesWithJobTypes::new)
                .ifPresent(findings::add);
        ifAny(stations.where(i -> !mix.hasOneTime(i) && plan.serviceLevel() > 0))
                .ifPresent(found -> findings.add(new Finding.WaitLimitWithOwnTimes(Limit.SERVICE_LEVEL, found)));
        ifAny(stations.where(i -> !mix.hasOneTime(i)
                        && Double.isFinite(plan.stations().get(i).maxWait())))
                .ifPresent(found -> findings.add(new Finding.WaitLimitWithOwnTimes(Limit.MAX_WAIT, found)));
        return findings;
    }

    static List<Finding> tooPatient(Plan plan) {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < plan.stations().size(); i++) {
            Station station = plan.stations().get(i);
            double jobs = station.patience() * Math.max(plan.totalArrivalRate(), station.effectiveCapacity());
            if (station.waitingRoom().isEmpty() && Double.isFinite(jobs) && jobs > InputRanges.MAX_JOBS_IN_PATIENCE) {
                findings.add(new Finding.PatienceTooLong(i, jobs));
            }
        }
        return findings;
    }

    static List<Finding> warnings(PlanSplits splits) {
        List<Finding> findings = new ArrayList<>();
        if (splits.namedObjective != splits.plan().objective()) {
            findings.add(
                    splits instanceof JobTypeSplits && splits.namedObjective != Objective.LOST_SHARE
                            ? new Finding.ObjectiveNotWithJobTypes(splits.namedObjective)
                            : new Finding.ObjectiveReplaced(splits.namedObjective));
        }
        if (splits.typedCurrent() > 0 && !splits.has(Split.CURRENT)) {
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
                if (splits.currentIsScaled()) {
                    findings.add(new Finding.CurrentScaled(
                            splits.typedCurrent(), splits.plan().totalArrivalRate()));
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
        if (splits instanceof StreamSplits stream) {
            ifAny(splits, i -> splits.placement(i).isHeldAt(Limit.DEFAULT_UTILIZATION))
                    .ifPresent(capped -> findings.add(new Finding.FilledToDefaultCap(capped, stream.defaultCap())));
        }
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
