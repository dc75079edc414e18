package org.queuesplit.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.dispatch.RotationSearch;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.RandomWaits;
import org.queuesplit.internal.engine.queueing.RotationWaits;
import org.queuesplit.internal.engine.queueing.SplitWaits;

/**
 * A way to send the jobs, and what the formulas give for it.
 *
 * @param rotation present if the jobs follow one that is short enough to print
 * @param routing empty if it cannot be simulated
 * @param rank see {@link ObjectiveFunction#rank}
 * @param scale the size against which a gain on it is judged
 */
record RotationCandidate(
        Optional<Rotation> rotation,
        Optional<Rule> routing,
        SplitWaits waits,
        boolean isExact,
        double rank,
        double scale) {
    /** Shares that make no short rotation are dealt out in one that is too long to differ from them. */
    private static final int DEALING_LENGTH = 5040;

    static RotationCandidate atRandom(StreamSplits splits) {
        double[] rates = splits.optimum.rates();
        return of(
                splits,
                Optional.empty(),
                Optional.of(Rule.atRandom(rates)),
                new RandomWaits(splits.stationModels, rates),
                !splits.isApproximate());
    }

    static RotationCandidate following(StreamSplits splits, Rotation rotation) {
        return inOrder(splits, rotation.rates(splits.plan().totalArrivalRate()), Optional.of(rotation), rotation);
    }

    /** Returns a baseline with its jobs sent in turn. */
    static RotationCandidate inTurn(StreamSplits splits, Split baseline) {
        double[] rates = splits.get(baseline).arrivals();
        Optional<Rotation> rotation = Rotation.exactly(rates, RotationSearch.MAX_LENGTH);
        return rotation.isEmpty() && rates.length > RotationSearch.MAX_STATIONS
                ? of(splits, rotation, Optional.empty(), new RotationWaits(splits.stationModels, rates), false)
                : inOrder(splits, rates, rotation, rotation.orElseGet(() -> Rotation.nearest(rates, DEALING_LENGTH)));
    }

    private static RotationCandidate inOrder(
            StreamSplits splits, double[] rates, Optional<Rotation> printable, Rotation order) {
        int[] sequence = order.sequence();
        RotationWaits waits = new RotationWaits(splits.stationModels, rates, sequence);
        return of(
                splits,
                printable,
                Optional.of(new Rule.InTurn(new double[][] {rates}, List.of(order))),
                waits,
                waits.isExact());
    }

    private static RotationCandidate of(
            StreamSplits splits,
            Optional<Rotation> rotation,
            Optional<Rule> routing,
            SplitWaits waits,
            boolean isExact) {
        ObjectiveFunction objective = splits.optimizer.objective();
        double rank = objective.rank(waits);
        return new RotationCandidate(rotation, routing, waits, isExact, rank, objective.scaleOfGains(waits, rank));
    }

    int length() {
        return rotation.orElseThrow().length();
    }

    /** Allows for the error of the Markov chain. */
    boolean losesTo(RotationCandidate other) {
        return rank > other.rank + 1e-7 * other.scale;
    }
}
