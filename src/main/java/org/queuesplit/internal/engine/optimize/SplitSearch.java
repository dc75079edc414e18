package org.queuesplit.internal.engine.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.flows.BestFlows;
import org.queuesplit.internal.engine.optimize.flows.FlowOptimizer;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/**
 * Finds the best split of any operation, under its plan's objective. The search goes by the formulas. Where they do not hold,
 * its split is simulated, and it is run again with limits that allow for the formulas' error.
 */
public final class SplitSearch {
    private static final int MAX_CORRECTIONS = 4;

    private final Evaluator evaluator;
    private final List<BestSplit> similar;

    private SplitSearch(Evaluator evaluator, List<BestSplit> similar) {
        this.evaluator = evaluator;
        this.similar = similar;
    }

    /** Returns the best split of an evaluator's operation. */
    public static BestSplit best(Evaluator evaluator) throws UnsolvablePlanException {
        return bestBeside(evaluator, List.of());
    }

    /**
     * Returns the best split of an evaluator's operation.
     *
     * @param similar best splits of operations with as many stations and job types, which help the search
     */
    public static BestSplit bestBeside(Evaluator evaluator, List<BestSplit> similar) throws UnsolvablePlanException {
        refuseIfAny(tooPatient(evaluator.operation().plan()), Double.POSITIVE_INFINITY);
        SplitSearch search = new SplitSearch(evaluator, similar);
        return evaluator.simulates() ? search.corrected(Optional.empty()) : search.within(evaluator.operation());
    }

    /** Returns what {@link #best} would for an evaluator that simulates, given what it has found by the formulas alone. */
    public static BestSplit checked(Evaluator evaluator, BestSplit byFormulas) throws UnsolvablePlanException {
        return new SplitSearch(evaluator, List.of()).corrected(Optional.of(byFormulas.evaluatedBy(evaluator)));
    }

    private BestSplit corrected(Optional<BestSplit> first) throws UnsolvablePlanException {
        Operation operation = evaluator.operation();
        Optional<UnsolvablePlanException> refusal = Optional.empty();
        List<BestSplit> tried = new ArrayList<>();
        try {
            tried.add(first.isPresent() ? first.get() : within(operation));
        } catch (UnsolvablePlanException e) {
            refusal = Optional.of(e);
            tried.add(leniently().orElseThrow(() -> e));
        }
        try {
            for (BestSplit last = tried.get(0);
                    tried.size() <= MAX_CORRECTIONS
                            && (!last.keepsLimits() || (tried.size() == 1 && LimitCorrection.hasSlack(last)));
                    last = tried.get(tried.size() - 1)) {
                tried.add(within(LimitCorrection.after(last)));
            }
        } catch (UnsolvablePlanException e) {
            refusal = tried.stream().allMatch(LimitCorrection::clearlyMisses) ? Optional.of(e) : refusal;
        }
        Optional<BestSplit> best =
                tried.stream().filter(BestSplit::keepsLimits).min(Comparator.comparingDouble(BestSplit::value));
        if (best.isEmpty() && refusal.isPresent()) {
            throw refusal.get();
        }
        return best.orElse(tried.get(tried.size() - 1));
    }

    /** The formulas may refuse limits that can really be kept, so a search with looser ones gives a split to simulate. */
    private Optional<BestSplit> leniently() {
        Operation operation = evaluator.operation();
        if (operation.where(i -> operation.limits(i).limitsWaiting()).isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(within(LimitCorrection.lenient(operation)));
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }

    /** Searches within the limits of an operation that is otherwise the evaluator's. */
    private BestSplit within(Operation searched) throws UnsolvablePlanException {
        return searched.hasJobTypes() ? ofJobTypes(searched) : ofOneStream(searched);
    }

    private BestSplit ofOneStream(Operation searched) throws UnsolvablePlanException {
        Plan plan = searched.plan();
        List<Optimum> optima =
                similar.stream().flatMap(each -> each.optimum().stream()).toList();
        Optimizer optimizer = optima.isEmpty()
                ? new Optimizer(plan, searched::limits)
                : optima.get(0).optimizer().changedTo(searched);
        refuseIfAny(optimizer.whyUnsolvable(), optimizer.bounds().most());
        Optimum optimum = optimizer.solve(
                plan.objective(),
                plan.totalArrivalRate(),
                optima.stream()
                        .filter(each -> each.optimizer().plan().objective() == plan.objective())
                        .toList());
        double[][] flows = {optimum.rates()};
        return new BestSplit(
                evaluator,
                searched,
                flows,
                evaluator.simulates()
                        ? evaluator.atRandom(flows)
                        : Performance.atRandom(optimizer.stationModels(), optimum.rates()),
                optimum.bounds(),
                optimizer.objective().needsDefaultCap() ? optimizer.defaultCap(plan.totalArrivalRate()) : 1,
                evaluator.formulasHold() ? OptionalDouble.of(0) : OptionalDouble.empty(),
                Optional.of(optimum),
                0);
    }

    private BestSplit ofJobTypes(Operation searched) throws UnsolvablePlanException {
        FlowOptimizer optimizer = new FlowOptimizer(searched);
        BestFlows best = optimizer.best(similar.stream().findFirst().map(BestSplit::flows));
        Performance performance = evaluator.atRandom(best.flows());
        BestSplit split = new BestSplit(
                evaluator,
                searched,
                best.flows(),
                performance,
                BestSplit.boundsOf(searched, performance, optimizer.defaultCap()),
                optimizer.defaultCap(),
                evaluator.formulasHold() ? best.gap() : OptionalDouble.empty(),
                Optional.empty(),
                optimizer.effort());
        if (split.missByFormulas(best.flows()) > 0 || !isFollowable(searched, best.flows())) {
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
