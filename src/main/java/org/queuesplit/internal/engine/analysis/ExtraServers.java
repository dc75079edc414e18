package org.queuesplit.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.advice.JobTypeStaffing;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.model.Plan;

/**
 * The fewest servers with which a plan that cannot be met can be, and what solving it then gives.
 *
 * @param fewest with job types, few but perhaps not the fewest
 * @param withoutOpening the fewest at the open stations alone, if the first opens a closed one
 */
public record ExtraServers(Staffing fewest, double meanWait, Optional<Staffing> withoutOpening) {
    /** Returns nothing if servers cannot help. */
    public static Optional<ExtraServers> of(Plan plan, List<Finding> reasons) {
        if (!plan.jobTypes().isEmpty()) {
            return reasons.stream().allMatch(Finding.TypesDoNotFit.class::isInstance)
                    ? JobTypeStaffing.toMeet(plan).flatMap(staffing -> withJobTypes(plan, staffing))
                    : Optional.empty();
        }
        return reasons.stream().allMatch(ExtraServers::helpWith)
                ? Staffing.of(plan).map(fewest -> of(plan, fewest))
                : Optional.empty();
    }

    private static Optional<ExtraServers> withJobTypes(Plan plan, Staffing staffing) {
        try {
            return Optional.of(new ExtraServers(
                    staffing,
                    PlanSplits.of(staffing.applyTo(plan))
                            .get(Split.RECOMMENDED)
                            .total()
                            .timeInQueue(),
                    Optional.empty()));
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }

    private static boolean helpWith(Finding reason) {
        return reason instanceof Finding.TooMuch || reason instanceof Finding.MinimumTooHigh;
    }

    static ExtraServers of(Plan plan, Staffing fewest) {
        Plan staffed = fewest.applyTo(plan);
        Optimizer optimizer = new Optimizer(staffed);
        double[] rates = optimizer
                .solve(PlanSplits.objectiveFor(plan, staffed.losesJobs()), plan.totalArrivalRate())
                .rates();
        return new ExtraServers(
                fewest,
                Performance.atRandom(optimizer.stationModels(), rates)
                        .allocation()
                        .total()
                        .timeInQueue(),
                fewest.opened(plan).isEmpty() ? Optional.empty() : Staffing.of(plan, false));
    }
}
