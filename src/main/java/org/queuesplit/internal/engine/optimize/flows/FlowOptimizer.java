package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.StationLimits;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Objective;

/**
 * Finds the best flows of job types under any objective. The two times, the late share and the lost share are sums over the
 * stations, which one {@link FlowSearch} minimizes. The percentile and the worst wait take several.
 */
public final class FlowOptimizer {
    private static final int MAX_ROUNDS = 60;

    /** The effort after which no further full search is begun. */
    private static final long MAX_EFFORT = 200_000_000;

    /** The rounds end at a gain of this share. Where the cost is not convex, nothing is proven, and less will do. */
    private static final double FINE = 1e-7;

    private static final double ROUGH = 1e-4;
    private static final double NEAR = 1e-3;
    private static final int ROUNDS_OF_A_SHORT_SEARCH = 3;

    private final Operation operation;
    private final ObjectiveFunction objective;
    private final SearchEffort effort = new SearchEffort();
    private double defaultCap = 1;

    public FlowOptimizer(Operation operation) {
        this.operation = operation;
        objective = ObjectiveFunction.of(operation.plan());
    }

    /**
     * Returns flows that keep all limits, or else throws why there are none.
     *
     * @param known flows of a similar operation, from which to search as well
     */
    public BestFlows best(Optional<double[][]> known) throws UnsolvablePlanException {
        FlowProblem time = forTime();
        Optional<double[][]> usable = known.filter(time::admitsStart);
        FlowSearch first = search(time);
        BestFlows quickest;
        if (usable.isPresent()) {
            quickest = first.bestBeside(usable.get());
        } else {
            quickest = objective.countsLostJobs() ? first.any() : first.best();
        }
        if (objective.measure().isPresent()) {
            return quickest;
        }
        double accuracy = time.isConvex() ? FINE : ROUGH;
        if (!objective.isSum()) {
            return leastWorstWait(quickest.flows(), accuracy);
        }
        Operation capped = capped(quickest.flows());
        if (objective.isPercentile()) {
            return leastPercentile(capped, quickest.flows(), accuracy);
        }
        BestFlows fewest = counting(capped, Double.NaN).bestBeside(quickest.flows());
        return objective.countsLostJobs()
                ? new BestFlows(spread(capped, fewest.flows(), false), fewest.cost(), fewest.gap())
                : fewest;
    }

    /**
     * Returns what a short search from a similar operation's flows reaches, which proves nothing.
     *
     * @return nothing if that breaks a limit
     */
    public Optional<BestFlows> near(double[][] start) {
        FlowProblem time = forTime();
        Optional<double[][]> fitting = objective.measure().isPresent() || !time.isKeptBy(start)
                ? search(time).near(start)
                : Optional.of(start);
        return fitting.map(flows -> objective.measure().isPresent() ? flows : improved(flows))
                .map(flows -> new BestFlows(flows, objective.value(atRandom(flows)), OptionalDouble.empty()));
    }

    private double[][] improved(double[][] fitting) {
        if (!objective.isSum()) {
            return lowerWorstWait(fitting, NEAR);
        }
        Operation capped = capped(fitting);
        double[][] flows = fitting;
        for (int round = 0; round < (objective.isPercentile() ? ROUNDS_OF_A_SHORT_SEARCH : 1); round++) {
            double wait = objective.isPercentile() ? objective.value(atRandom(flows)) : Double.NaN;
            flows = counting(capped, wait).near(flows).orElse(flows);
        }
        return objective.countsLostJobs() ? spread(capped, flows, true) : flows;
    }

    private FlowProblem forTime() {
        return new FlowProblem(
                objective.measure().isPresent() ? operation : operation.withObjective(Objective.TIME_IN_QUEUE));
    }

    /**
     * Returns whether the search for job types meets an uncertainty only by keeping every station stable in the worst case. The
     * percentile and the worst wait are lowered at the typed figures.
     */
    public static boolean onlyKeepsStable(Operation searched) {
        ObjectiveFunction objective = ObjectiveFunction.of(searched.plan());
        return searched.hasJobTypes() && searched.allowance() > 0 && (objective.isPercentile() || !objective.isSum());
    }

    /** Returns the cap on utilization that {@link #best} has set where the planner has not; 1 if the objective needs none. */
    public double defaultCap() {
        return defaultCap;
    }

    /** Returns the arithmetic that all its searches have taken. */
    public long effort() {
        return effort.spent();
    }

    private FlowSearch search(FlowProblem problem) {
        return new FlowSearch(problem, effort);
    }

    /** Returns a search for the fewest jobs that are lost or late. A percentile counts those that wait longer than its value. */
    private FlowSearch counting(Operation capped, double value) {
        return search(new FlowProblem(capped, Optional.of(objective.marginalCost(() -> value))));
    }

    private Performance atRandom(double[][] flows) {
        return Performance.atRandom(ParallelStations.mixed(operation, flows), Operation.rates(flows));
    }

    /** The cap is the usual one, or nearer to 100% where the flows that are known to fit need more. */
    private Operation capped(double[][] fitting) {
        List<Measures> stations = atRandom(fitting).allocation().stations();
        double busiest =
                operation
                        .where(i -> operation
                                        .limits(i)
                                        .cappedAt(0, operation.station(i))
                                        .maxUtilization()
                                == 0)
                        .stream()
                        .mapToDouble(i -> stations.get(i).utilization())
                        .max()
                        .orElse(0);
        defaultCap = busiest <= Optimizer.DEFAULT_CAP * (1 + FlowProblem.TOLERANCE)
                ? Optimizer.DEFAULT_CAP
                : (1 + busiest) / 2;
        return operation.withLimits(i -> operation.limits(i).cappedAt(defaultCap, operation.station(i)));
    }

    /** The stations that lose no jobs are all alike to the lost share. So they divide their work for the least time in system. */
    private double[][] spread(Operation capped, double[][] flows, boolean isShort) {
        IntPredicate loses = i -> operation.station(i).losesJobs();
        double[][] theirs = Arrays.stream(flows)
                .map(type -> IntStream.range(0, type.length)
                        .mapToDouble(i -> loses.test(i) ? 0 : type[i])
                        .toArray())
                .toArray(double[][]::new);
        if (Arrays.stream(Operation.rates(theirs)).sum() < InputRanges.SMALLEST) {
            return flows;
        }
        Operation rest = capped.only(theirs, loses.negate()).withObjective(Objective.TIME_IN_SYSTEM);
        FlowSearch search = search(new FlowProblem(rest));
        double[][] divided = (isShort ? Optional.<BestFlows>empty() : search.search(true))
                .map(BestFlows::flows)
                .or(() -> search.near(theirs))
                .orElse(theirs);
        return IntStream.range(0, flows.length)
                .mapToObj(j -> IntStream.range(0, flows[j].length)
                        .mapToDouble(i -> loses.test(i) ? flows[j][i] : divided[j][i])
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * Alternates between the flows with the fewest jobs later than t and those flows' own percentile. Each round lowers t.
     * Short searches take it as far as they can, and a full one then has the last word.
     */
    private BestFlows leastPercentile(Operation capped, double[][] start, double accuracy)
            throws UnsolvablePlanException {
        double[][] flows = start;
        double wait = objective.value(atRandom(flows));
        boolean isSettled = false;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            FlowSearch search = counting(capped, wait);
            BestFlows found = isSettled
                    ? search.bestBeside(flows)
                    : new BestFlows(search.near(flows).orElse(flows), 0, OptionalDouble.empty());
            double next = objective.value(atRandom(found.flows()));
            boolean gains = next < wait * (1 - accuracy);
            if (next <= wait * (1 + accuracy)) {
                flows = found.flows();
                wait = next;
            }
            if (isSettled && (!gains || effort() > MAX_EFFORT)) {
                boolean isProven = !gains && found.gap().orElse(1) == 0;
                return new BestFlows(flows, wait, isProven ? OptionalDouble.of(0) : OptionalDouble.empty());
            }
            isSettled = !gains;
        }
        return new BestFlows(flows, wait, OptionalDouble.empty());
    }

    /**
     * Lowers a Max wait for all stations for as long as short searches find flows that keep it. A full search just below that
     * then finds better flows to go on from, or perhaps proves that there are none.
     */
    private BestFlows leastWorstWait(double[][] start, double accuracy) {
        double[][] flows = start;
        while (true) {
            flows = lowerWorstWait(flows, accuracy);
            double worst = objective.value(atRandom(flows));
            if (worst == 0) {
                return new BestFlows(flows, worst, OptionalDouble.of(0));
            }
            // With no type to divide, the assignments can be ruled out one by one, however close they come.
            boolean isSharp = accuracy == FINE || new FlowProblem(operation).divisibleTypes().length == 0;
            FlowSearch full = within(worst * (1 - 10 * (isSharp ? FINE : ROUGH)));
            Optional<BestFlows> better = full.search(false);
            if (better.isEmpty()) {
                return new BestFlows(
                        flows, worst, isSharp && full.hasRuledAllOut() ? OptionalDouble.of(0) : OptionalDouble.empty());
            }
            flows = better.get().flows();
            if (effort() > MAX_EFFORT) {
                return new BestFlows(flows, objective.value(atRandom(flows)), OptionalDouble.empty());
            }
        }
    }

    private double[][] lowerWorstWait(double[][] start, double accuracy) {
        double[][] flows = start;
        double worst = objective.value(atRandom(flows));
        double tooLow = 0;
        for (int round = 0; round < MAX_ROUNDS && worst - tooLow > accuracy * worst; round++) {
            double limit = tooLow == 0 ? worst / 2 : Math.sqrt(tooLow * worst);
            Optional<double[][]> found = within(limit).near(flows);
            if (found.isPresent()) {
                flows = found.get();
                worst = objective.value(atRandom(flows));
            } else {
                tooLow = limit;
            }
        }
        return flows;
    }

    private FlowSearch within(double maxWait) {
        return search(new FlowProblem(operation
                .withObjective(Objective.TIME_IN_QUEUE)
                .withLimits(i -> {
                    StationLimits own = operation.limits(i);
                    return own.withWaiting(Math.min(own.maxWait(), maxWait), own.serviceLevel());
                })));
    }
}
