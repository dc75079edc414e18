package org.queuesplit.internal.engine.optimize.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.queuesplit.internal.engine.Cancellation;

/** The linear and integer programmes in the types' shares, solved by ojAlgo. They know the limits, and no queues. */
public final class FlowProgramme {
    /** An integer programme stops after so many nodes, and is not tried with more whole-number variables. */
    private static final int MAX_NODES = 2000;

    private static final int MAX_INTEGERS = 1000;

    static {
        // It would otherwise write a note on the machine's hardware into the JSON output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** The least factor by which all upper limits would have to grow, and flows that need no more. */
    record Strain(double factor, Flows flows) {}

    private record Share(int type, int station, int index) {}

    private final FlowProblem problem;
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final List<Share> shares = new ArrayList<>();

    private FlowProgramme(FlowProblem problem, BiPredicate<Integer, Integer> includes, boolean keepsWhole) {
        this.problem = problem;
        for (int j = 0; j < problem.types; j++) {
            int type = j;
            int[] stations = Arrays.stream(problem.options[j])
                    .filter(i -> includes.test(type, i))
                    .toArray();
            if (stations.length > 0) {
                Expression all = model.addExpression().level(1);
                for (int i : stations) {
                    Variable share = model.addVariable().lower(0);
                    all.set(keepsWhole && problem.isWhole(j) ? share.binary() : share, 1);
                    shares.add(new Share(j, i, shares.size()));
                }
            }
        }
    }

    /** Returns flows that keep all bounds on the sums, with the busiest station as idle as it can be. */
    static Optional<Flows> fit(FlowProblem problem, boolean keepsWhole) {
        if (keepsWhole
                && Arrays.stream(problem.wholeTypes())
                                .map(j -> problem.options[j].length)
                                .sum()
                        > MAX_INTEGERS) {
            return Optional.empty();
        }
        FlowProgramme programme = new FlowProgramme(problem, (j, i) -> true, keepsWhole);
        Variable busiest = programme.model.addVariable().lower(0).upper(1).weight(1);
        for (int i : programme.stations()) {
            if (Double.isFinite(problem.servers[i])) {
                programme.busy(i, problem.servers[i]).set(busiest, -1).upper(0);
            }
            if (Double.isFinite(problem.maxBusy[i])) {
                programme.busy(i, problem.maxBusy[i]).upper(1);
            }
            programme.keepArrivalLimits(i);
        }
        if (keepsWhole) {
            // One thread and a count of nodes, so that the answer does not depend on the machine.
            programme.model.options.integer(IntegerStrategy.DEFAULT.withParallelism(() -> 1));
            programme.model.options.iterations_abort = MAX_NODES;
            programme.model.options.time_suffice = Long.MAX_VALUE;
        }
        return programme
                .solve()
                .map(flows -> keepsWhole ? StartingFlows.gathered(flows, new SearchEffort()) : flows)
                .filter(flows -> flows.highestUtilization() < 1
                        && IntStream.range(0, problem.stations)
                                        .mapToDouble(i -> problem.linearViolation(i, flows.sums[i]))
                                        .sum()
                                < 1e-7);
    }

    /** Leaves the minimums out, and all pairs of a type and a station that fail a test. */
    static Optional<Strain> strain(FlowProblem problem, BiPredicate<Integer, Integer> includes) {
        FlowProgramme programme = new FlowProgramme(problem, includes, false);
        Variable factor = programme.model.addVariable().lower(0).weight(1);
        for (int i : programme.stations()) {
            if (Double.isFinite(problem.servers[i])) {
                programme
                        .busy(i, Math.min(problem.servers[i], problem.maxBusy[i]))
                        .set(factor, -1)
                        .upper(0);
            }
            if (Double.isFinite(problem.high[i])) {
                programme.arrivals(i, problem.high[i]).set(factor, -1).upper(0);
            }
        }
        return programme
                .solve()
                .map(flows -> new Strain(
                        programme.stations().stream()
                                .mapToDouble(i -> strainAt(flows, i))
                                .max()
                                .orElse(0),
                        flows));
    }

    /** Returns the share of its tightest upper limit that a station uses. */
    static double strainAt(Flows flows, int station) {
        FlowProblem problem = flows.problem;
        double[] sums = flows.sums[station];
        return sums[0] <= 0
                ? 0
                : Math.max(
                        sums[0] / problem.high[station],
                        sums[1] / Math.min(problem.servers[station], problem.maxBusy[station]));
    }

    /** Returns the largest total of this mix that fits if all types may be divided; 0 if some type has no station. */
    static double mostArrivals(FlowProblem problem) {
        return IntStream.range(0, problem.types)
                        .anyMatch(j -> problem.operation.arrivals(j) > 0 && problem.options[j].length == 0)
                ? 0
                : strain(problem, (j, i) -> true)
                        .map(strain -> problem.operation.plan().totalArrivalRate() / strain.factor())
                        .orElse(0.0);
    }

    /**
     * Returns flows that need few more servers, with every type that is kept together at one station.
     *
     * @param perServer at each station, how many effective servers one more on paper may keep busy
     */
    public static Optional<double[][]> withFewServers(FlowProblem problem, double[] perServer) {
        FlowProgramme programme = new FlowProgramme(problem, (j, i) -> true, false);
        for (int i : programme.stations()) {
            programme
                    .busy(i, perServer[i])
                    .set(programme.model.addVariable().lower(0).weight(1), -1)
                    .upper(problem.operation.plan().stations().get(i).headcount());
            programme.keepArrivalLimits(i);
        }
        return programme.solve().map(flows -> StartingFlows.gathered(flows, new SearchEffort()).amounts);
    }

    private List<Integer> stations() {
        return shares.stream().map(Share::station).distinct().sorted().toList();
    }

    private void keepArrivalLimits(int station) {
        if (problem.low[station] > 0) {
            arrivals(station, problem.low[station]).lower(1);
        }
        if (Double.isFinite(problem.high[station])) {
            arrivals(station, problem.high[station]).upper(1);
        }
    }

    private Expression arrivals(int station, double unit) {
        return sum(station, j -> problem.operation.arrivals(j) / unit);
    }

    private Expression busy(int station, double unit) {
        return sum(station, j -> problem.operation.arrivals(j) * problem.operation.meanService(j, station) / unit);
    }

    private Expression sum(int station, IntToDoubleFunction factor) {
        Expression sum = model.addExpression();
        shares.stream()
                .filter(share -> share.station == station)
                .forEach(share -> sum.set(model.getVariable(share.index), factor.applyAsDouble(share.type)));
        return sum;
    }

    private Optional<Flows> solve() {
        Cancellation.check();
        Optimisation.Result result = model.minimise();
        if (!result.getState().isFeasible()) {
            return Optional.empty();
        }
        Flows flows = new Flows(problem);
        for (Share share : shares) {
            double value = result.doubleValue(share.index);
            flows.add(
                    share.type,
                    share.station,
                    problem.operation.arrivals(share.type) * (value < 1e-12 ? 0 : value > 1 - 1e-12 ? 1 : value));
        }
        return Optional.of(flows);
    }
}
