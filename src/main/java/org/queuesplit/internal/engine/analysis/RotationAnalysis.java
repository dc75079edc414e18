package org.queuesplit.internal.engine.analysis;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.engine.dispatch.RotationSearch;
import org.queuesplit.internal.engine.queueing.RotationMeasures;
import org.queuesplit.model.Plan;

/**
 * A cycle for a dispatcher to follow, and what dealing out jobs in turn does for each split.
 *
 * @param cycle null if there is none
 * @param whyNone empty if there is one
 * @param inTurn the cycle's measures under {@link Split#RECOMMENDED}, and those of the baselines dealt out in turn
 */
public record RotationAnalysis(@Nullable Rotation rotation, String whyNone, Map<Split, RotationMeasures> inTurn) {
    public static RotationAnalysis of(PlanSplits splits) {
        int used = PlanText.where(
                        splits.plan(), i -> splits.at(Split.RECOMMENDED, i).arrivals() > 0)
                .size();
        if (used > RotationSearch.MAX_STATIONS) {
            return new RotationAnalysis(
                    null,
                    "With " + figure(used)
                            + " stations in use, a cycle would be too long to follow; one is given for up to "
                            + RotationSearch.MAX_STATIONS + ".",
                    Map.of());
        }
        double baseline = Stream.of(Split.PROPORTIONAL, Split.CURRENT)
                .filter(splits::has)
                .mapToDouble(split -> new RotationMeasures(
                                splits.stationModels(), splits.get(split).arrivals())
                        .value(splits.plan()))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Rotation rotation = RotationSearch.best(splits.optimizer(), splits.optimum(), baseline)
                .orElse(null);
        if (rotation == null) {
            return new RotationAnalysis(
                    null,
                    "The limits or the load leave so little room that no cycle of up to " + RotationSearch.LONGEST
                            + " jobs fits.",
                    Map.of());
        }
        Map<Split, RotationMeasures> inTurn = new EnumMap<>(Split.class);
        inTurn.put(
                Split.RECOMMENDED,
                new RotationMeasures(
                        splits.stationModels(), rotation.rates(splits.plan().totalArrivalRate()), rotation.sequence()));
        Stream.of(Split.PROPORTIONAL, Split.CURRENT).filter(splits::has).forEach(split -> {
            double[] rates = splits.get(split).arrivals();
            inTurn.put(
                    split,
                    rotationOf(splits, split)
                            .map(exact -> new RotationMeasures(splits.stationModels(), rates, exact.sequence()))
                            .orElseGet(() -> new RotationMeasures(splits.stationModels(), rates)));
        });
        return new RotationAnalysis(rotation, "", inTurn);
    }

    /** Returns a split as a cycle, if its shares happen to make one. */
    static Optional<Rotation> rotationOf(PlanSplits splits, Split split) {
        return Rotation.exactly(splits.get(split).arrivals(), RotationSearch.LONGEST);
    }

    public RotationMeasures get(Split split) {
        return requireNonNull(inTurn.get(split));
    }

    /** Returns whether the figures for the objective are all exact. */
    public boolean isExact(Plan plan) {
        return !LongWaits.areMinimizedBy(plan.objective())
                && inTurn.values().stream().allMatch(RotationMeasures::isExact);
    }
}
