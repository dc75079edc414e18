package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.Cancellation;

/** Tries every way to assign the types that are kept together, but for those that a part already rules out. */
final class WholeTypeEnumeration {
    private final FlowProblem problem;
    private final BestSoFar best;
    private final SearchEffort effort;
    private final long lastStep;
    private final int[] largestFirst;
    private final int[] divisible;
    /** The least that the service of the types from each depth on can cost. */
    private final double[] serviceLeft;

    private final Flows partial;
    private final double[] slopes = new double[3];
    private double bound = Double.POSITIVE_INFINITY;

    /** Takes the effort that it may add. */
    WholeTypeEnumeration(FlowProblem problem, BestSoFar best, SearchEffort effort, long allowed) {
        this.problem = problem;
        this.best = best;
        this.effort = effort;
        lastStep = effort.spent() + allowed;
        largestFirst = problem.largestFirst(problem.wholeTypes());
        divisible = problem.divisibleTypes();
        serviceLeft = new double[largestFirst.length + 1];
        serviceLeft[largestFirst.length] =
                Arrays.stream(divisible).mapToDouble(this::leastService).sum();
        for (int depth = largestFirst.length - 1; depth >= 0; depth--) {
            serviceLeft[depth] = serviceLeft[depth + 1] + leastService(largestFirst[depth]);
        }
        partial = new Flows(problem);
        IntStream.range(0, problem.types)
                .filter(j -> problem.options[j].length == 1)
                .forEach(j -> partial.assign(j, problem.options[j][0]));
    }

    /** Returns how many assignments there are. */
    static double count(FlowProblem problem) {
        return Arrays.stream(problem.wholeTypes())
                .mapToDouble(j -> problem.options[j].length)
                .reduce(1, (a, b) -> a * b);
    }

    private double leastService(int type) {
        return problem.serviceCost
                * problem.operation.arrivals(type)
                * Arrays.stream(problem.options[type])
                        .mapToDouble(i -> problem.weights[i] * problem.operation.meanService(type, i))
                        .min()
                        .orElseThrow();
    }

    /** Returns a cost that nothing beats, which is infinite if nothing fits; or 0 if it proves nothing. */
    double run() {
        boolean isComplete = assign(
                0,
                IntStream.range(0, problem.stations)
                        .mapToDouble(this::leastCost)
                        .sum());
        return isComplete && (divisible.length == 0 || problem.isConvex()) ? Math.min(bound, best.cost()) : 0;
    }

    /** Returns what a station costs at least, whatever is added to it. */
    private double leastCost(int station) {
        effort.add(problem.effort(station));
        double[] sums = partial.sums[station];
        return problem.onlyGrows(station)
                ? problem.cost(station, sums[0], sums[1], sums[2], 1, slopes)
                : problem.weights[station] * problem.serviceCost * sums[1];
    }

    /** Returns false if the effort ran out. */
    private boolean assign(int depth, double least) {
        if (!(least + serviceLeft[depth] < best.cost())) {
            return true;
        }
        if (depth == largestFirst.length) {
            finish();
            return true;
        }
        int type = largestFirst[depth];
        for (int i : problem.options[type]) {
            if (effort.spent() > lastStep) {
                return false;
            }
            double[] before = partial.sums[i].clone();
            double without = least - leastCost(i);
            partial.add(type, i, problem.operation.arrivals(type));
            boolean isComplete = problem.excess(i, partial.sums[i][0], partial.sums[i][1]) > 0
                    || assign(depth + 1, without + leastCost(i));
            partial.amounts[type][i] = 0;
            partial.sums[i] = before;
            if (!isComplete) {
                return false;
            }
        }
        return true;
    }

    private void finish() {
        Cancellation.check();
        effort.add(
                IntStream.range(0, problem.stations).mapToLong(problem::effort).sum());
        if (divisible.length > 0) {
            Flows flows = partial.copy();
            Arrays.stream(divisible).forEach(j -> flows.assign(j, problem.options[j][0]));
            bound = Math.min(bound, new FlowDescent(flows, divisible, FlowSearch.FINE, effort).run());
            best.offer(flows);
        } else if (partial.cost(1) < best.cost()) {
            best.offer(partial.copy());
        }
    }
}
