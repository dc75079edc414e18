package org.queuesplit.internal.engine.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.flows.BestFlows;
import org.queuesplit.internal.engine.optimize.flows.FlowProblem;
import org.queuesplit.internal.engine.optimize.flows.FlowSearch;
import org.queuesplit.internal.engine.optimize.split.ArrivalBounds;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Finds the best split of any operation, under its plan's objective. */
public final class SplitSearch {
    private SplitSearch() {}

    public static BestSplit best(Operation operation) throws UnsolvablePlanException {
        return bestBeside(operation, List.of());
    }

    /**
     * Finds it with the help of the best splits of other operations, which have as many stations and job types.
     *
     * @param similar with job types, the first must keep this operation's limits too
     */
    public static BestSplit bestBeside(Operation operation, List<BestSplit> similar) throws UnsolvablePlanException {
        return operation.hasJobTypes() ? ofJobTypes(operation, similar) : ofOneStream(operation, similar);
    }

    private static BestSplit ofOneStream(Operation operation, List<BestSplit> similar) throws UnsolvablePlanException {
        Plan plan = operation.plan();
        refuseIfAny(tooPatient(plan), Double.POSITIVE_INFINITY);
        List<Optimum> optima =
                similar.stream().flatMap(each -> each.optimum().stream()).toList();
        Optimizer optimizer = optima.isEmpty()
                ? new Optimizer(plan, operation::limits)
                : optima.get(0).optimizer().changedTo(operation);
        refuseIfAny(optimizer.whyUnsolvable(), optimizer.bounds().most());
        Optimum optimum = optimizer.solve(
                plan.objective(),
                plan.totalArrivalRate(),
                optima.stream()
                        .filter(each -> each.optimizer().plan().objective() == plan.objective())
                        .toList());
        return new BestSplit(
                new Evaluator(operation),
                new double[][] {optimum.rates()},
                Performance.atRandom(optimizer.stationModels(), optimum.rates()),
                optimum.bounds(),
                optimizer.objective().needsDefaultCap() ? optimizer.defaultCap(plan.totalArrivalRate()) : 1,
                OptionalDouble.of(0),
                Optional.of(optimum),
                0);
    }

    private static BestSplit ofJobTypes(Operation operation, List<BestSplit> similar) throws UnsolvablePlanException {
        refuseIfAny(notWithJobTypes(operation), Double.NaN);
        FlowSearch search = new FlowSearch(new FlowProblem(operation));
        BestFlows best = similar.isEmpty()
                ? search.best()
                : search.bestBeside(similar.get(0).flows());
        Evaluator evaluator = new Evaluator(operation);
        Performance performance = evaluator.byFormulas(new Rule.AtRandom(best.flows()));
        ArrivalBounds bounds = ArrivalBounds.of(
                performance.stations(),
                operation::limits,
                operation.plan().targetWait().orElse(0));
        BestSplit split = new BestSplit(
                evaluator, best.flows(), performance, bounds, 1, best.gap(), Optional.empty(), best.effort());
        if (!split.outsideLimits(performance).isEmpty() || !isFollowable(operation, best.flows())) {
            throw new IllegalStateException("The flows failed their own check");
        }
        return split;
    }

    private static boolean isFollowable(Operation operation, double[][] flows) {
        return operation.wronglyDivided(flows).isEmpty()
                && IntStream.range(0, operation.types())
                        .allMatch(j -> Math.abs(Arrays.stream(flows[j]).sum() - operation.arrivals(j))
                                        <= 1e-12 * operation.arrivals(j)
                                && operation
                                        .where(i -> flows[j][i] < 0 || (flows[j][i] > 0 && !operation.canDo(j, i)))
                                        .isEmpty());
    }

    private static void refuseIfAny(List<Finding> reasons, double mostArrivals) throws UnsolvablePlanException {
        if (!reasons.isEmpty()) {
            throw new UnsolvablePlanException(reasons, mostArrivals);
        }
    }

    private static List<Finding> notWithJobTypes(Operation operation) {
        List<Integer> losing = operation.where(i -> operation.station(i).losesJobs());
        List<Integer> level = operation.where(
                i -> !operation.hasOneTime(i) && operation.limits(i).serviceLevel() > 0);
        List<Integer> wait = operation.where(i ->
                !operation.hasOneTime(i) && Double.isFinite(operation.limits(i).maxWait()));
        List<Finding> findings = new ArrayList<>();
        if (!losing.isEmpty()) {
            findings.add(new Finding.LossesWithJobTypes(losing));
        }
        if (!level.isEmpty()) {
            findings.add(new Finding.WaitLimitWithOwnTimes(Limit.SERVICE_LEVEL, level));
        }
        if (!wait.isEmpty()) {
            findings.add(new Finding.WaitLimitWithOwnTimes(Limit.MAX_WAIT, wait));
        }
        return findings;
    }

    private static List<Finding> tooPatient(Plan plan) {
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
}
