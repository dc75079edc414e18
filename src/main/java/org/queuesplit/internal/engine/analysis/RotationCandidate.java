package org.queuesplit.internal.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.rotation.RotationSearch;

/**
 * A way to send the jobs, and what it gives.
 *
 * @param rotation present if the jobs follow cycles that are short enough to print
 * @param rank see {@link ObjectiveFunction#rank}; under an uncertainty, over all its cases
 * @param scale the size against which a gain on it is judged
 */
record RotationCandidate(
        Optional<Rule.InTurn> rotation,
        Rule rule,
        Performance performance,
        boolean isExact,
        double rank,
        double scale) {
    /** Shares that make no short rotation are dealt out in one that is too long to differ from them. */
    private static final int DEALING_LENGTH = 5040;

    /** Returns the recommended split by the formulas, as its rivals' figures are. */
    static RotationCandidate atRandom(PlanSplits splits) {
        Rule rule = new Rule.AtRandom(splits.flows(Split.RECOMMENDED));
        return of(splits, Optional.empty(), rule, splits.best.evaluator().byFormulas(rule), !splits.isApproximate());
    }

    static RotationCandidate following(PlanSplits splits, Rule.InTurn rotation) {
        return of(splits, Optional.of(rotation), rotation);
    }

    /** Returns a baseline with its jobs sent in turn. */
    static RotationCandidate inTurn(PlanSplits splits, Split baseline) {
        double[][] flows = splits.flows(baseline);
        List<Rotation> cycles = Arrays.stream(flows)
                .flatMap(type -> Rotation.exactly(type, RotationSearch.MAX_LENGTH).stream())
                .toList();
        // A plan with many job types has too many cycles to print.
        if (cycles.size() == flows.length && flows.length <= RotationSearch.EASY_LENGTH) {
            return following(splits, new Rule.InTurn(flows, cycles));
        }
        return of(
                splits,
                Optional.empty(),
                splits.operation().hasJobTypes() || flows[0].length > RotationSearch.MAX_STATIONS
                        ? new Rule.Evenly(flows)
                        : new Rule.InTurn(flows, List.of(Rotation.nearest(flows[0], DEALING_LENGTH))));
    }

    private static RotationCandidate of(PlanSplits splits, Optional<Rule.InTurn> rotation, Rule rule) {
        Performance performance = splits.best.evaluator().byFormulas(rule);
        return of(
                splits,
                rotation,
                rule,
                performance,
                performance.method() == EvaluationMethod.EXACT
                        && !(splits.operation().hasJobTypes() && splits.isApproximate()));
    }

    private static RotationCandidate of(
            PlanSplits splits, Optional<Rule.InTurn> rotation, Rule rule, Performance performance, boolean isExact) {
        ObjectiveFunction objective = splits.best.objective();
        Performance ranked = splits.best.allowsForUncertainty() ? splits.best.overAllCases(rule) : performance;
        double rank = objective.rank(ranked);
        return new RotationCandidate(rotation, rule, performance, isExact, rank, objective.scaleOfGains(ranked, rank));
    }

    /** Returns the same way to send the jobs, with simulated figures. */
    RotationCandidate with(PlanSplits splits, Performance simulated) {
        return of(splits, rotation, rule, simulated, false);
    }

    int length() {
        return rotation.orElseThrow().length();
    }

    /** Allows for the error of the Markov chain. */
    boolean losesTo(RotationCandidate other) {
        return rank > other.rank + 1e-7 * other.scale;
    }
}
