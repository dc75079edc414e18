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
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.operation.Uncertainty;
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

    /** The shares of the uncertainty that the search tries to allow for. It takes the first with a split that is stable in the worst case. */
    private static final List<Double> ALLOWANCES = List.of(1.0, 0.75, 0.5, 0.25);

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

    /** Returns what a short search from another operation's best split finds by the formulas; nothing if that breaks a limit. */
    public static Optional<BestSplit> near(Operation operation, BestSplit other) {
        return new SplitSearch(new Evaluator(operation, false), List.of()).shortSearch(operation, other);
    }

    private Optional<BestSplit> shortSearch(Operation limited, BestSplit start) {
        Operation searched = limited.allowingFor(start.searched().allowance());
        FlowOptimizer optimizer = new FlowOptimizer(searched);
        return optimizer.near(start.flows()).map(found -> evaluated(searched, optimizer, found));
    }

    /** Limits are corrected only a little, so for job types a short search from the last split nearly always does. */
    private BestSplit again(Operation searched, BestSplit last) throws UnsolvablePlanException {
        Optional<BestSplit> near = searched.hasJobTypes() ? shortSearch(searched, last) : Optional.empty();
        return near.isPresent() ? near.get() : within(searched);
    }

    private BestSplit corrected(Optional<BestSplit> first) throws UnsolvablePlanException {
        Operation operation = evaluator.operation();
        Optional<UnsolvablePlanException> refusal = Optional.empty();
        Operation refused = operation;
        List<BestSplit> tried = new ArrayList<>();
        try {
            tried.add(first.isPresent() ? first.get() : within(operation));
        } catch (UnsolvablePlanException e) {
            // The formulas may refuse limits that can really be kept. Looser ones give a split to simulate.
            refusal = Optional.of(e);
            if (operation.limitsWaiting()) {
                ifAny(LimitCorrection.lenient(operation)).ifPresent(tried::add);
            }
        }
        while (!tried.isEmpty() && tried.size() <= MAX_CORRECTIONS) {
            BestSplit last = tried.get(tried.size() - 1);
            if (!needsCorrection(last, tried.size() == 1)) {
                break;
            }
            Operation searched = LimitCorrection.after(last, operation);
            try {
                tried.add(again(searched, last));
            } catch (UnsolvablePlanException e) {
                if (refusal.isPresent() || tried.stream().allMatch(LimitCorrection::clearlyMisses)) {
                    refusal = Optional.of(e);
                    refused = searched;
                }
                break;
            }
        }
        Optional<BestSplit> best =
                tried.stream().filter(BestSplit::keepsLimits).min(Comparator.comparingDouble(BestSplit::value));
        if (best.isEmpty() && refusal.isPresent()) {
            throw withCheckedMost(refusal.get(), refused);
        }
        return best.orElseGet(() -> tried.get(tried.size() - 1));
    }

    /**
     * A refusal says how much would fit. While a simulation of that total misses a limit, the refusal is worked out again with
     * corrected limits.
     *
     * @param searched the operation whose limits led to the refusal
     */
    private UnsolvablePlanException withCheckedMost(UnsolvablePlanException first, Operation searched) {
        Operation operation = evaluator.operation();
        UnsolvablePlanException refusal = first;
        Operation limited = searched;
        for (int round = 0; round < MAX_CORRECTIONS; round++) {
            double most = refusal.mostArrivals() * (1 - 1e-9);
            if (!(most >= InputRanges.SMALLEST && most < operation.plan().totalArrivalRate())) {
                break;
            }
            Operation less = operation.withTotal(most).withLimits(operation::limits);
            Optional<BestSplit> fitting =
                    new SplitSearch(evaluator.changedTo(less), List.of()).ifAny(less.withLimits(limited::limits));
            if (fitting.isEmpty() || !needsCorrection(fitting.get(), round == 0)) {
                break;
            }
            limited = LimitCorrection.after(fitting.get(), operation);
            try {
                within(limited);
                break;
            } catch (UnsolvablePlanException e) {
                refusal = e;
            }
        }
        return refusal;
    }

    /** A missed limit is always corrected. One with room to spare is corrected only once, so that the rounds do not swing to and fro. */
    private static boolean needsCorrection(BestSplit split, boolean isFirst) {
        return !split.keepsLimits() || (isFirst && LimitCorrection.hasSlack(split));
    }

    private Optional<BestSplit> ifAny(Operation searched) {
        try {
            return Optional.of(within(searched));
        } catch (UnsolvablePlanException e) {
            return Optional.empty();
        }
    }

    /** Searches within the limits of an operation that is otherwise the evaluator's. */
    private BestSplit within(Operation limited) throws UnsolvablePlanException {
        for (double share : Uncertainty.isIn(limited.plan()) ? ALLOWANCES : List.<Double>of()) {
            try {
                return search(limited.allowingFor(share));
            } catch (UnsolvablePlanException e) {
                // A smaller share may fit. If none does, the search at the typed figures says why.
            }
        }
        return search(limited.allowingFor(0));
    }

    private BestSplit search(Operation searched) throws UnsolvablePlanException {
        return searched.hasJobTypes() ? ofJobTypes(searched) : ofOneStream(searched);
    }

    private BestSplit ofOneStream(Operation searched) throws UnsolvablePlanException {
        Plan plan = searched.plan();
        List<Optimum> optima =
                similar.stream().flatMap(each -> each.optimum().stream()).toList();
        Optimizer typed = optima.isEmpty()
                ? new Optimizer(plan, searched::limits)
                : optima.get(0).optimizer().changedTo(searched);
        Optimizer optimizer = typed.allowingFor(searched);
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
                        : Performance.atRandom(typed.stationModels(), optimum.rates()),
                optimum.bounds(),
                optimizer.objective().needsDefaultCap() ? optimizer.defaultCap(plan.totalArrivalRate()) : 1,
                evaluator.formulasHold() ? OptionalDouble.of(0) : OptionalDouble.empty(),
                Optional.of(optimum),
                0);
    }

    private BestSplit ofJobTypes(Operation searched) throws UnsolvablePlanException {
        FlowOptimizer optimizer = new FlowOptimizer(searched);
        return evaluated(
                searched, optimizer, optimizer.best(similar.stream().findFirst().map(BestSplit::flows)));
    }

    private BestSplit evaluated(Operation searched, FlowOptimizer optimizer, BestFlows best) {
        Performance performance = evaluator.atRandom(best.flows());
        BestSplit split = new BestSplit(
                evaluator,
                searched,
                best.flows(),
                performance,
                BestSplit.boundsOf(searched, performance, optimizer.defaultCap()),
                optimizer.defaultCap(),
                evaluator.formulasHold() && !FlowOptimizer.onlyKeepsStable(searched)
                        ? best.gap()
                        : OptionalDouble.empty(),
                Optional.empty(),
                optimizer.effort());
        if (split.missByFormulas(new Rule.AtRandom(best.flows())) > 0 || !isFollowable(searched, best.flows())) {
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
