package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.UnsolvablePlanException;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.optimize.BestSplit;
import org.queuesplit.internal.engine.optimize.SplitSearch;

/** The splits that a result compares, with their figures at random. A period shows only some, so each is worked out when asked for. */
final class EvaluatedSplits {
    /**
     * One split.
     *
     * @param value of the plan's objective
     */
    record Evaluated(double[][] flows, Performance performance, double value, List<Integer> outsideLimits) {}

    private final BestSplit found;
    private final BestSplit best;
    private final Map<Split, Lazy<Evaluated>> splits = new EnumMap<>(Split.class);

    EvaluatedSplits(BestSplit found) {
        this.found = found;
        Operation operation = found.operation();
        splits.put(Split.RECOMMENDED, new Lazy<>(() -> evaluated(found.flows(), found.performance())));
        add(Split.PROPORTIONAL, () -> BaselineFlows.proportional(operation));
        BaselineFlows.current(operation).ifPresent(flows -> add(Split.CURRENT, () -> flows));
        List<Split> times = List.of(Split.TIME_IN_SYSTEM, Split.TIME_IN_QUEUE);
        times.stream()
                .filter(split -> !split.repeatsRecommended(operation.plan()))
                .forEach(split -> add(
                        split,
                        () -> bestOf(operation.withObjective(split.objective(operation.plan())))
                                .flows()));
        Split winner = found.evaluator().simulates() && !found.allowsForUncertainty() ? winner() : Split.RECOMMENDED;
        best = winner == Split.RECOMMENDED
                ? found
                : found.replacedBy(get(winner).flows(), get(winner).performance());
        Lazy<Evaluated> recommended = requireNonNull(splits.get(winner));
        splits.put(Split.RECOMMENDED, recommended);
        times.forEach(split -> splits.putIfAbsent(split, recommended));
    }

    private void add(Split split, Supplier<double[][]> source) {
        splits.put(split, new Lazy<>(() -> {
            double[][] flows = source.get();
            return evaluated(flows, found.evaluator().atRandom(flows));
        }));
    }

    private Evaluated evaluated(double[][] flows, Performance performance) {
        return new Evaluated(
                flows, performance, found.objective().value(performance), found.outsideLimits(performance));
    }

    /** The search went by formulas that do not hold, so another of the splits may do better in the simulation. */
    private Split winner() {
        return splits.keySet().stream()
                .filter(this::isAllowed)
                .min(Comparator.comparingDouble(split -> get(split).value()))
                .orElse(Split.RECOMMENDED);
    }

    /** Returns the recommended split. */
    BestSplit best() {
        return best;
    }

    /**
     * Returns the best split of this operation with another objective or looser limits. Limits that a simulation finds only just
     * kept may defeat that search, and the first search's split then stands in.
     */
    BestSplit bestOf(Operation other) {
        try {
            return SplitSearch.bestBeside(found.evaluator().changedTo(other), List.of(found));
        } catch (UnsolvablePlanException e) {
            return found;
        }
    }

    Set<Split> all() {
        return splits.keySet();
    }

    Evaluated get(Split split) {
        return requireNonNull(splits.get(split)).get();
    }

    /** Returns whether a split keeps the limits, and divides no type that is to be kept together. */
    boolean isAllowed(Split split) {
        return get(split).outsideLimits().isEmpty()
                && found.operation().wronglyDivided(get(split).flows()).isEmpty();
    }
}
