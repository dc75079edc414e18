package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Split;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.objective.ObjectiveFunction;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.optimize.rotation.RotationSearch;
import org.queuesplit.model.Allocation;

/**
 * A rotation for a dispatcher to follow, and the figures of each split at random and in rotation.
 *
 * @param rotation a cycle for each job type
 * @param whyNone present if the rotation is not; there are then figures at random only
 */
public record RotationAnalysis(
        Optional<Rule.InTurn> rotation, Optional<Finding> whyNone, Map<DispatchScenario, Figures> figures) {

    /**
     * What one scenario gives.
     *
     * @param value of the plan's objective
     * @param method how that was worked out
     * @param rule empty for a split in rotation whose shares make no short one
     */
    public record Figures(Performance performance, double value, EvaluationMethod method, Optional<Rule> rule) {
        public Allocation allocation() {
            return performance.allocation();
        }

        public boolean valueIsExact() {
            return method == EvaluationMethod.EXACT;
        }
    }

    static RotationAnalysis of(PlanSplits splits) {
        int used = splits.where(i -> splits.at(Split.RECOMMENDED, i).arrivals() > 0)
                .size();
        if (used > RotationSearch.MAX_STATIONS) {
            return without(splits, new Finding.TooManyForRotation(used, RotationSearch.MAX_STATIONS));
        }
        Map<Split, RotationCandidate> inTurn = new EnumMap<>(Split.class);
        Map<Split, RotationCandidate> rivals =
                new EnumMap<>(Map.of(Split.RECOMMENDED, RotationCandidate.atRandom(splits)));
        for (Split baseline : splits.baselines()) {
            RotationCandidate candidate = RotationCandidate.inTurn(splits, baseline);
            inTurn.put(baseline, candidate);
            if (splits.isAllowed(baseline)) {
                rivals.put(baseline, candidate);
            }
        }
        List<Rule.InTurn> finalists = RotationSearch.finalists(splits.best);
        RotationChoice choice = new RotationChoice(splits, List.copyOf(rivals.values()));
        Optional<RotationCandidate> chosen = choice.among(finalists)
                .or(() -> choice.among(rivals.keySet().stream()
                        .flatMap(split -> RotationSearch.near(splits.flows(split), splits.best).stream())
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
        return new RotationAnalysis(Optional.empty(), Optional.of(why), figures(splits, Map.of()));
    }

    private static Map<DispatchScenario, Figures> figures(PlanSplits splits, Map<Split, RotationCandidate> inTurn) {
        Map<DispatchScenario, Figures> figures = new EnumMap<>(DispatchScenario.class);
        Map<DispatchScenario, Rule> rules = new EnumMap<>(DispatchScenario.class);
        for (DispatchScenario scenario : DispatchScenario.values()) {
            RotationCandidate candidate = inTurn.get(scenario.split());
            if (!scenario.isRotation() && splits.has(scenario.split())) {
                figures.put(scenario, atRandom(splits, scenario.split()));
                rules.put(scenario, new Rule.AtRandom(splits.flows(scenario.split())));
            } else if (candidate != null) {
                figures.put(scenario, inRotation(splits, candidate, requireNonNull(inTurn.get(Split.RECOMMENDED))));
                rules.put(scenario, candidate.rule());
            }
        }
        RotationCandidate chosen = inTurn.get(Split.RECOMMENDED);
        if (chosen == null || !hasRoughEstimates(splits)) {
            return figures;
        }
        if (chosen.length() == 1 && Arrays.deepEquals(chosen.rule().flows(), splits.flows(Split.RECOMMENDED))) {
            // With nothing to divide, taking turns is no different from sending at random.
            figures.put(DispatchScenario.ROTATION, figures.get(DispatchScenario.RECOMMENDED));
        } else {
            simulateEstimates(splits, figures, rules);
        }
        return figures;
    }

    /** The estimates for jobs in turn have been measured for one stream that loses no jobs. For any other plan they only guide the search. */
    static boolean hasRoughEstimates(PlanSplits splits) {
        return splits.operation().hasJobTypes() || splits.losesJobs();
    }

    /** Estimates at random are simulated too, or their error would pass for a gain or a loss from taking turns. */
    private static void simulateEstimates(
            PlanSplits splits, Map<DispatchScenario, Figures> figures, Map<DispatchScenario, Rule> rules) {
        rules.keySet()
                .removeIf(scenario -> requireNonNull(figures.get(scenario)).method() != EvaluationMethod.FORMULA);
        Iterator<Performance> checked =
                splits.best.evaluator().sideBySide(List.copyOf(rules.values())).iterator();
        for (DispatchScenario scenario : rules.keySet()) {
            Performance performance = checked.next();
            if (performance.method() == EvaluationMethod.SIMULATED) {
                figures.put(
                        scenario,
                        new Figures(
                                performance,
                                splits.best.objective().value(performance),
                                EvaluationMethod.SIMULATED,
                                requireNonNull(figures.get(scenario)).rule()));
            }
        }
    }

    /** Shares that make no short rotation show the estimate, as in saved results, unless it is wrong about which is better. */
    private static Figures inRotation(PlanSplits splits, RotationCandidate candidate, RotationCandidate chosen) {
        ObjectiveFunction objective = splits.best.objective();
        Performance performance = candidate.performance();
        if (candidate.rotation().isEmpty()) {
            Performance estimate = splits.best
                    .evaluator()
                    .byFormulas(new Rule.Evenly(candidate.rule().flows()));
            performance = objective.rank(estimate) >= chosen.rank() ? estimate : performance;
        }
        return new Figures(
                performance,
                objective.value(performance),
                candidate.isExact() && candidate.rotation().isPresent()
                        ? EvaluationMethod.EXACT
                        : EvaluationMethod.FORMULA,
                candidate.rotation().map(rotation -> candidate.rule()));
    }

    static Figures atRandom(PlanSplits splits, Split split) {

        EvaluationMethod byFormulas = splits.hasApproximateValue() ? EvaluationMethod.FORMULA : EvaluationMethod.EXACT;
        Performance performance = splits.performance(split);
        return new Figures(
                performance,
                splits.value(split),
                performance.method() == EvaluationMethod.SIMULATED ? EvaluationMethod.SIMULATED : byFormulas,
                Optional.of(new Rule.AtRandom(splits.flows(split))));
    }

    public List<DispatchScenario> scenarios() {
        return List.copyOf(figures.keySet());
    }

    public Figures get(DispatchScenario scenario) {
        return requireNonNull(figures.get(scenario));
    }
}
