package org.queuesplit.internal.engine.optimize.rotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.BestSplit;

/**
 * Finds a cycle for each job type, so that all together come near some flows and keep the limits. Waits are shorter in turn
 * than at random, so a short cycle may keep a limit on waiting that its shares at random would break.
 */
final class JobTypeCycles {
    private static final List<Integer> LENGTHS =
            List.of(2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 40, 60, 100, RotationSearch.MAX_LENGTH);

    /** The best so far is offered after each of these lengths. */
    private static final List<Integer> OFFERED_AT =
            List.of(5, 10, RotationSearch.EASY_LENGTH, 40, RotationSearch.MAX_LENGTH);

    /** The most pairs of a divided type and one of its stations. */
    private static final int MAX_DIVIDED_FLOWS = 2 * RotationSearch.MAX_STATIONS;

    private static final int SCALING_ROUNDS = 50;

    /** The most sets of cycles that are judged in moving jobs to keep the limits. */
    private static final int MAX_JUDGED = 4000;

    private final BestSplit best;
    private final Operation operation;
    private final double[][] flows;

    /** Whether the limits must be kept at random too, which needs no simulation to confirm. */
    private final boolean isCautious;

    private int judged;

    private JobTypeCycles(BestSplit best, double[][] flows, boolean isCautious) {
        this.isCautious = isCautious;
        this.best = best;
        this.flows = flows;
        operation = best.operation();
    }

    /**
     * Returns the most promising cycles for a best split. Only a type that is divided arrives more evenly in turn, so some
     * give each station the same work as that split does, but from all the types that it can do.
     */
    static List<Rule.InTurn> finalists(BestSplit best) {
        return Stream.concat(near(best.flows(), best).stream(), near(spread(best), best).stream())
                .toList();
    }

    /** Scales the proportional flows in turn to the best split's work at each station, and to each type's arrivals. */
    private static double[][] spread(BestSplit best) {
        Operation operation = best.operation();
        double[][] flows = BaselineFlows.proportional(operation);
        IntStream.range(0, flows.length)
                .filter(operation::isKeptTogether)
                .forEach(j -> flows[j] = best.flows()[j].clone());
        double[] wanted = work(operation, best.flows());
        for (int round = 0; round < SCALING_ROUNDS; round++) {
            double[] work = work(operation, flows);
            for (int j = 0; j < flows.length; j++) {
                double[] type = flows[j];
                double arrivals = operation.arrivals(j);
                Arrays.setAll(type, i -> type[i] == 0 ? 0 : type[i] * wanted[i] / work[i]);
                double sum = Arrays.stream(type).sum();
                Arrays.setAll(type, i -> type[i] == 0 ? 0 : arrivals * (type[i] / sum));
            }
        }
        return flows;
    }

    private static double[] work(Operation operation, double[][] flows) {
        double[] rates = Operation.rates(flows);
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> rates[i] * operation.mixed(flows, i).meanService())
                .toArray();
    }

    /**
     * Returns the best cycles near some flows, by the estimates, for each of a few lengths. Returns none if no cycles up to
     * {@link RotationSearch#MAX_LENGTH} keep the limits, or if there would be too many to follow.
     */
    static List<Rule.InTurn> near(double[][] flows, BestSplit best) {
        long divided = Arrays.stream(flows)
                .mapToLong(type -> Arrays.stream(type).filter(flow -> flow > 0).count())
                .filter(stations -> stations > 1)
                .sum();
        if (divided > MAX_DIVIDED_FLOWS) {
            return List.of();
        }
        List<Rule.InTurn> found = new JobTypeCycles(best, flows, true).leaders();
        if (best.operation().limitsWaiting()) {
            found.addAll(new JobTypeCycles(best, flows, false).leaders());
        }
        return found;
    }

    private List<Rule.InTurn> leaders() {
        List<Rule.InTurn> found = new ArrayList<>();
        Optional<Rule.InTurn> leader = Optional.empty();
        for (int length : LENGTHS) {
            leader = Stream.concat(leader.stream(), upTo(length).stream())
                    .min(Comparator.comparingDouble(
                            cycles -> best.objective().rank(best.evaluator().byFormulas(cycles))));
            leader.filter(cycles -> OFFERED_AT.contains(length) && !found.contains(cycles))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Each type takes the length that fits it best. If that breaks a limit, all take the longest, whose jobs can be moved finely. */
    private Optional<Rule.InTurn> upTo(int length) {
        List<Rotation> fitting =
                Arrays.stream(flows).map(type -> bestFit(type, length)).toList();
        return (miss(fitting) == 0
                        ? Optional.of(fitting)
                        : withinLimits(Arrays.stream(flows)
                                .map(type -> Rotation.nearest(type, length))
                                .toList()))
                .map(cycles -> Rule.inTurn(
                        operation, cycles.stream().map(Rotation::shortest).toList()));
    }

    private static Rotation bestFit(double[] rates, int maxLength) {

        boolean isDivided = Arrays.stream(rates).filter(rate -> rate > 0).count() > 1;
        return IntStream.rangeClosed(1, isDivided ? maxLength : 1)
                .mapToObj(length -> Rotation.nearest(rates, length))
                .min(Comparator.comparingDouble(cycle -> cycle.distanceFrom(rates)))
                .orElseThrow();
    }

    private double miss(List<Rotation> cycles) {
        judged++;
        Rule inTurn = Rule.inTurn(operation, cycles);
        return best.missByFormulas(isCautious ? new Rule.AtRandom(inTurn.flows()) : inTurn);
    }

    /** Moves single jobs between the stations of their type, each time the one that helps most, until the limits are kept. */
    private Optional<List<Rotation>> withinLimits(List<Rotation> start) {
        List<Rotation> cycles = start;
        double miss = miss(cycles);
        for (double before = Double.POSITIVE_INFINITY; miss > 0 && miss < before && judged < MAX_JUDGED; ) {
            before = miss;
            for (List<Rotation> other : withOneJobMoved(cycles)) {
                double its = miss(other);
                if (its < miss) {
                    miss = its;
                    cycles = other;
                }
            }
        }
        return miss == 0 ? Optional.of(cycles) : Optional.empty();
    }

    private List<List<Rotation>> withOneJobMoved(List<Rotation> cycles) {
        List<List<Rotation>> others = new ArrayList<>();
        for (int j = 0; j < flows.length; j++) {
            double[] type = flows[j];
            List<Integer> used = operation.where(i -> type[i] > 0);
            for (int from : used) {
                for (int to : used) {
                    int[] counts = cycles.get(j).counts().clone();
                    if (from != to && counts[from] > 0) {
                        counts[from]--;
                        counts[to]++;
                        others.add(new ArrayList<>(cycles));
                        others.get(others.size() - 1).set(j, new Rotation(counts));
                    }
                }
            }
        }
        return others;
    }
}
