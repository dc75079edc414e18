package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.rotation.RotationSearch;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.model.Allocation;

/**
 * A rotation for a dispatcher to follow, and the figures of each split at random and in rotation.
 *
 * @param whyNone present if the rotation is not; there are then figures at random only
 */
public record RotationAnalysis(
        Optional<Rule.InTurn> rotation, Optional<Finding> whyNone, Map<DispatchScenario, Figures> figures) {

    /**
     * What the formulas give for one scenario.
     *
     * @param value of the plan's objective
     * @param rule empty for a split in rotation whose shares make no short one
     */
    public record Figures(Performance performance, double value, boolean valueIsExact, Optional<Rule> rule) {
        public Allocation allocation() {
            return performance.allocation();
        }
    }

    static RotationAnalysis of(PlanSplits splits) {
        if (splits.operation().hasJobTypes()) {
            return without(splits, new Finding.NoRotationWithJobTypes());
        }
        int used = splits.where(i -> splits.at(Split.RECOMMENDED, i).arrivals() > 0)
                .size();
        if (splits.losesJobs() || used > RotationSearch.MAX_STATIONS) {
            return without(
                    splits,
                    splits.losesJobs()
                            ? new Finding.NoRotationWithLosses()
                            : new Finding.TooManyForRotation(used, RotationSearch.MAX_STATIONS));
        }
        Map<Split, RotationCandidate> inTurn = new EnumMap<>(Split.class);
        Map<Split, RotationCandidate> rivals =
                new EnumMap<>(Map.of(Split.RECOMMENDED, RotationCandidate.atRandom(splits)));
        for (Split baseline : splits.baselines()) {
            RotationCandidate candidate = RotationCandidate.inTurn(splits, baseline);
            inTurn.put(baseline, candidate);
            if (splits.outsideLimits(baseline).isEmpty()) {
                rivals.put(baseline, candidate);
            }
        }
        Optimum optimum = splits.best.optimum().orElseThrow();
        Function<Rotation, Rule.InTurn> asRule = cycle -> Rule.inTurn(splits.operation(), List.of(cycle));
        List<Rule.InTurn> finalists = RotationSearch.finalists(optimum.optimizer(), optimum).stream()
                .map(asRule)
                .toList();
        RotationChoice choice = new RotationChoice(splits, List.copyOf(rivals.values()));
        Optional<RotationCandidate> chosen = choice.among(finalists)
                .or(() -> choice.among(rivals.keySet().stream()
                        .flatMap(split -> RotationSearch.near(splits.get(split).arrivals(), optimum).stream())
                        .map(asRule)
                        .toList()));
        if (chosen.isEmpty()) {
            Split best = Collections.min(
                            rivals.entrySet(),
                            Comparator.comparingDouble(rival -> rival.getValue().rank()))
                    .getKey();
            return without(
                    splits,
                    finalists.isEmpty()
                            ? new Finding.NoRotationFits(RotationSearch.MAX_LENGTH)
                            : new Finding.NoRotationGains(best));
        }
        inTurn.put(Split.RECOMMENDED, chosen.get());
        return new RotationAnalysis(chosen.get().rotation(), Optional.empty(), figures(splits, inTurn));
    }

    private static RotationAnalysis without(PlanSplits splits, Finding why) {
        return new RotationAnalysis(Optional.empty(), Optional.of(why), atRandom(splits));
    }

    private static Map<DispatchScenario, Figures> atRandom(PlanSplits splits) {
        Map<DispatchScenario, Figures> figures = new EnumMap<>(DispatchScenario.class);
        Arrays.stream(DispatchScenario.values())
                .filter(scenario -> splits.has(scenario.split()) && !scenario.isRotation())
                .forEach(scenario -> figures.put(scenario, atRandom(splits, scenario.split())));
        return figures;
    }

    private static Map<DispatchScenario, Figures> figures(PlanSplits splits, Map<Split, RotationCandidate> inTurn) {
        Map<DispatchScenario, Figures> figures = atRandom(splits);
        for (DispatchScenario scenario : DispatchScenario.values()) {
            RotationCandidate candidate = inTurn.get(scenario.split());
            if (scenario.isRotation() && candidate != null) {
                figures.put(scenario, inRotation(splits, candidate, requireNonNull(inTurn.get(Split.RECOMMENDED))));
            }
        }
        return figures;
    }

    /** Shares that make no short rotation show the estimate, as in saved results, unless it is wrong about which is better. */
    private static Figures inRotation(PlanSplits splits, RotationCandidate candidate, RotationCandidate chosen) {
        ObjectiveFunction objective = splits.best.objective();
        Performance waits = candidate.performance();
        if (candidate.rotation().isEmpty()) {
            Performance estimate = splits.best
                    .evaluator()
                    .byFormulas(new Rule.Evenly(candidate.rule().flows()));
            waits = objective.rank(estimate) >= chosen.rank() ? estimate : waits;
        }
        boolean exact = candidate.isExact() && candidate.rotation().isPresent();
        return new Figures(
                waits, objective.value(waits), exact, candidate.rotation().map(rotation -> candidate.rule()));
    }

    private static Figures atRandom(PlanSplits splits, Split split) {
        boolean isApproximate =
                splits.objective().countsLongWaits() ? splits.isApproximate() : splits.hasApproximateMeans();
        return new Figures(
                splits.performance(split),
                splits.value(split),
                !isApproximate,
                Optional.of(new Rule.AtRandom(splits.flows(split))));
    }

    public List<DispatchScenario> scenarios() {
        return List.copyOf(figures.keySet());
    }

    public Figures get(DispatchScenario scenario) {
        return requireNonNull(figures.get(scenario));
    }
}
