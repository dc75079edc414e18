package org.queuesplit.internal.engine.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.advice.Staffing;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Period;
import org.queuesplit.internal.engine.operation.SettlingTime;
import org.queuesplit.model.Plan;

/**
 * The splits of the plan that is derived for one period.
 *
 * @param plan with the period's servers, and its total unless that is 0
 * @param splits empty if nothing arrives, or the period cannot be met
 * @param problems why it cannot
 * @param withoutServiceLevel what can be done in a period that only misses the service level
 * @param staffing empty if nothing arrives, or servers cannot help
 * @param extraServers empty if the period is met, or servers cannot help
 */
public record PeriodAnalysis(
        Period period,
        Plan plan,
        Optional<PlanSplits> splits,
        List<Finding> problems,
        Optional<PlanSplits> withoutServiceLevel,
        Lazy<Optional<Staffing>> staffing,
        Lazy<Optional<ExtraServers>> extraServers) {

    /** Of more periods, only the one that the other sheets show is simulated where the formulas do not hold. */
    public static final int MAX_SIMULATED = 24;

    private static final double MIN_QUEUE = 0.1;

    /** All periods have one objective: Lost share if jobs can be lost in any of them. */
    public static List<PeriodAnalysis> of(Plan plan, List<Period> periods, boolean maySimulate) {
        boolean losesJobs = plan.losesJobs()
                || periods.stream().anyMatch(period -> period.derivedFrom(plan).losesJobs());
        Plan base = plan.toBuilder()
                .objective(PlanSplits.objectiveFor(plan, losesJobs))
                .build();
        Executor helpers = losesJobs || !plan.jobTypes().isEmpty() ? ParallelRuns.ALL_CORES : ParallelRuns.NO_HELPERS;
        boolean simulatesAll = maySimulate && periods.size() <= MAX_SIMULATED;
        List<PeriodAnalysis> all = new ArrayList<>(ParallelRuns.of(periods.size(), helpers, (index, stopCheck) -> {
            stopCheck.run();
            return of(base, periods.get(index), simulatesAll);
        }));
        // The simulation may find that the busiest period cannot be met after all, and another is then shown.
        Set<Integer> simulated = new HashSet<>();
        while (maySimulate && !simulatesAll && simulated.size() < MAX_SIMULATED) {
            int shown = all.indexOf(new AllPeriods(all).headline());
            if (!simulated.add(shown)
                    || new Evaluator(new Operation(all.get(shown).plan()), true).formulasHold()) {
                break;
            }
            all.set(shown, of(base, periods.get(shown), true));
        }
        return List.copyOf(all);
    }

    private static PeriodAnalysis of(Plan base, Period period, boolean maySimulate) {
        Plan plan = period.derivedFrom(base);
        Function<Plan, Optional<Staffing>> byFormulas = aim -> staffing(base, period, aim);
        try {
            return new PeriodAnalysis(
                    period,
                    plan,
                    period.total() == 0
                            ? Optional.empty()
                            : Optional.of(PlanSplits.of(plan, plan.objective(), maySimulate)),
                    List.of(),
                    Optional.empty(),
                    // With job types, servers are worked out only for a period that cannot be met.
                    new Lazy<>(() -> period.total() == 0 || !plan.jobTypes().isEmpty()
                            ? Optional.empty()
                            : byFormulas.apply(plan)),
                    new Lazy<>(Optional::empty));
        } catch (UnsolvablePlanException e) {
            Lazy<Optional<ExtraServers>> extra = new Lazy<>(() -> ExtraServers.of(plan, byFormulas, maySimulate));
            return new PeriodAnalysis(
                    period,
                    plan,
                    Optional.empty(),
                    e.reasons(),
                    withoutServiceLevel(plan, maySimulate),
                    new Lazy<>(() -> extra.get().map(ExtraServers::fewest)),
                    extra);
        }
    }

    /** A station that is opened gets its minimum back. If the servers then fall short, none is opened. */
    private static Optional<Staffing> staffing(Plan base, Period period, Plan plan) {
        return Staffing.of(plan)
                .filter(found ->
                        found.opened(plan).isEmpty() || found.meets(period.derivedFrom(base, found.opened(plan))))
                .or(() -> Staffing.of(plan, false));
    }

    private static Optional<PlanSplits> withoutServiceLevel(Plan plan, boolean maySimulate) {
        try {
            return plan.serviceLevel() == 0
                    ? Optional.empty()
                    : Optional.of(
                            PlanSplits.of(plan.toBuilder().serviceLevel(0).build(), plan.objective(), maySimulate));
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }

    public String name() {
        return period.name();
    }

    public double total() {
        return period.total();
    }

    public boolean isMet() {
        return problems.isEmpty();
    }

    /** Returns the splits to follow, even if they miss the service level. */
    public Optional<PlanSplits> best() {
        return splits.or(() -> withoutServiceLevel);
    }

    /** Leaves out what holds for the whole plan, and what is about today's split or a low load. */
    public List<Finding> warnings() {
        return best().stream()
                .flatMap(each -> Stream.concat(
                        each.warnings().stream().filter(PeriodAnalysis::isOfOnePeriod), slowToSettle(each).stream()))
                .toList();
    }

    private static boolean isOfOnePeriod(Finding finding) {
        return finding instanceof Finding.FilledToDefaultCap
                || finding instanceof Finding.LimitUnsure
                || finding instanceof Finding.LimitsMissed
                || finding instanceof Finding.WaitsUnderstated
                || finding instanceof Finding.WaitsGrow
                || finding instanceof Finding.UnstableInWorstCase
                || (finding instanceof Finding.BaselineBreaksLimits broken && broken.baseline() == Split.PROPORTIONAL);
    }

    /** A station at which next to nobody waits has no queue to settle. */
    private Optional<Finding> slowToSettle(PlanSplits best) {
        IntToDoubleFunction time = i -> SettlingTime.of(plan.stations().get(i), best.effective(i), arrivals(i), 1);
        List<Integer> slow = best.where(i -> best.at(Split.RECOMMENDED, i).jobsInQueue() > MIN_QUEUE
                && time.applyAsDouble(i) > period.length().orElse(Double.POSITIVE_INFINITY));
        return slow.stream().mapToDouble(time::applyAsDouble).max().stream()
                .<Finding>mapToObj(longest -> new Finding.SlowToSettle(slow, longest))
                .findAny();
    }

    /** Returns NaN if the period has no split. */
    public double arrivals(int station) {
        return best().map(each -> each.at(Split.RECOMMENDED, station).arrivals())
                .orElse(isMet() ? 0 : Double.NaN);
    }
}
