package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.engine.dispatch.RotationSearch;
import org.queuesplit.internal.engine.queueing.RotationWaits;
import org.queuesplit.internal.engine.simulate.Routing;
import org.queuesplit.model.Allocation;

/**
 * A rotation for a dispatcher to follow, and the figures of each split at random and in rotation.
 *
 * @param whyNone present if the rotation is not; there are then figures at random only
 */
public record RotationAnalysis(
        Optional<Rotation> rotation, Optional<Finding> whyNone, Map<DispatchScenario, Figures> figures) {
    /**
     * What the formulas give for one scenario.
     *
     * @param value of the plan's objective
     * @param routing empty for a split in rotation whose shares make no short one
     */
    public record Figures(
            Allocation allocation,
            double value,
            boolean meansAreExact,
            boolean valueIsExact,
            Optional<Routing> routing) {}

    static RotationAnalysis of(PlanSplits splits) {
        int used = splits.where(i -> splits.at(Split.RECOMMENDED, i).arrivals() > 0)
                .size();
        boolean tooMany = used > RotationSearch.MAX_STATIONS;
        Optional<Rotation> rotation = tooMany || splits.losesJobs() ? Optional.empty() : search(splits);
        Map<DispatchScenario, Figures> figures = new EnumMap<>(DispatchScenario.class);
        for (DispatchScenario scenario : DispatchScenario.values()) {
            if (splits.has(scenario.split()) && !scenario.isRotation()) {
                figures.put(scenario, atRandom(splits, scenario.split()));
            } else if (splits.has(scenario.split()) && rotation.isPresent()) {
                figures.put(scenario, inRotation(splits, scenario.split(), rotation.get()));
            }
        }
        Finding whyNone = splits.losesJobs()
                ? new Finding.NoRotationWithLosses()
                : tooMany
                        ? new Finding.TooManyForRotation(used, RotationSearch.MAX_STATIONS)
                        : new Finding.NoRotationFits(RotationSearch.MAX_LENGTH);
        return new RotationAnalysis(rotation, rotation.isPresent() ? Optional.empty() : Optional.of(whyNone), figures);
    }

    private static Optional<Rotation> search(PlanSplits splits) {
        double toBeat = splits.baselines().stream()
                .map(split -> new RotationWaits(
                        splits.stationModels, splits.get(split).arrivals()))
                .mapToDouble(splits.optimizer.objective()::value)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return RotationSearch.best(splits.optimizer, splits.optimum, toBeat);
    }

    private static Figures atRandom(PlanSplits splits, Split split) {
        boolean exact = !splits.hasApproximateMeans();
        return new Figures(
                splits.get(split),
                splits.value(split),
                exact,
                splits.objective().countsLongWaits() ? !splits.isApproximate() : exact,
                Optional.of(Routing.atRandom(splits.get(split).arrivals())));
    }

    private static Figures inRotation(PlanSplits splits, Split split, Rotation best) {
        double[] rates = split.isBaseline()
                ? splits.get(split).arrivals()
                : best.rates(splits.plan().totalArrivalRate());
        Optional<Rotation> rotation =
                split.isBaseline() ? Rotation.exactly(rates, RotationSearch.MAX_LENGTH) : Optional.of(best);
        Optional<int[]> sequence = rotation.map(Rotation::sequence);
        RotationWaits waits = sequence.isPresent()
                ? new RotationWaits(splits.stationModels, rates, sequence.get())
                : new RotationWaits(splits.stationModels, rates);
        return new Figures(
                waits.allocation(),
                splits.optimizer.objective().value(waits),
                waits.isExact(),
                waits.isExact() && !splits.objective().countsLongWaits(),
                sequence.map(order -> Routing.inRotation(rates, order)));
    }

    public List<DispatchScenario> scenarios() {
        return List.copyOf(figures.keySet());
    }

    public Figures get(DispatchScenario scenario) {
        return requireNonNull(figures.get(scenario));
    }
}
