package org.queuesplit.internal.engine.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/**
 * The fewest servers with which a plan that cannot be met can be, and what solving it then gives.
 *
 * @param fewest with job types, or where the figures are simulated, few but perhaps not the fewest
 * @param withoutOpening the fewest at the open stations alone, if the first opens a closed one
 */
public record ExtraServers(Staffing fewest, double meanWait, Optional<Staffing> withoutOpening) {
    /** Where a simulation has the last word, the formulas are asked in turn for limits on waiting that allow so many times as much. */
    private static final List<Double> ALLOWANCES = List.of(1.1, 1.05, 1.0, 0.95, 0.9, 0.8, 0.7, 0.5);

    /** Returns nothing if servers cannot help. */
    public static Optional<ExtraServers> of(Plan plan, List<Finding> reasons, boolean maySimulate) {
        return reasons.stream().allMatch(ExtraServers::helpWith)
                ? of(plan, Staffing::of, maySimulate)
                : Optional.empty();
    }

    private static boolean helpWith(Finding reason) {
        return reason instanceof Finding.TooMuch
                || reason instanceof Finding.MinimumTooHigh
                || reason instanceof Finding.TypesDoNotFit;
    }

    /**
     * Solves the plan with the servers that the formulas ask for. Where the plan is simulated, fewer and more are tried too.
     *
     * @param byFormulas gives the servers for a plan
     */
    static Optional<ExtraServers> of(Plan plan, Function<Plan, Optional<Staffing>> byFormulas, boolean maySimulate) {
        int[] openingAll = plan.stations().stream()
                .mapToInt(station -> station.headcount() == 0 ? 1 : 0)
                .toArray();
        boolean simulates =
                new Evaluator(new Operation(new Staffing(openingAll).applyTo(plan)), maySimulate).simulates();
        Set<String> tried = new HashSet<>();
        return (simulates ? ALLOWANCES.stream().map(factor -> allowing(plan, factor)) : Stream.of(plan))
                .flatMap(aim -> byFormulas.apply(aim).stream())
                .filter(staffing -> staffing.total() > 0 && tried.add(Arrays.toString(staffing.changes())))
                .flatMap(staffing -> following(plan, staffing, maySimulate).stream())
                .findFirst();
    }

    private static Plan allowing(Plan plan, double factor) {
        return plan.toBuilder()
                .serviceLevel(
                        plan.serviceLevel() > 0
                                ? Math.max(
                                        Double.MIN_NORMAL,
                                        Math.min(Math.nextDown(1.0), 1 - factor * (1 - plan.serviceLevel())))
                                : 0)
                .stations(plan.stations().stream()
                        .map(station -> {
                            // How busy a station is depends on the formulas only where it loses jobs.
                            double cap = StationLimits.of(plan, station).maxUtilization();
                            return station.toBuilder()
                                    .maxWait(factor * station.maxWait())
                                    .maxUtilization(
                                            station.losesJobs() && cap < 1
                                                    ? cap * Math.pow(Math.min(1, factor), 0.1)
                                                    : station.maxUtilization())
                                    .build();
                        })
                        .toList())
                .build();
    }

    private static Optional<ExtraServers> following(Plan plan, Staffing staffing, boolean maySimulate) {
        Plan staffed = staffing.applyTo(plan);
        Objective objective = PlanSplits.objectiveFor(plan, staffed.losesJobs());
        try {
            PlanSplits splits =
                    PlanSplits.of(staffed.toBuilder().objective(objective).build(), objective, maySimulate);
            return Optional.of(new ExtraServers(
                            staffing,
                            splits.get(Split.RECOMMENDED).total().timeInQueue(),
                            staffing.opened(plan).isEmpty() ? Optional.empty() : Staffing.of(plan, false)))
                    .filter(found -> splits.isAllowed(Split.RECOMMENDED));
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }
}
