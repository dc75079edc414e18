package org.queuesplit.internal.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.Finding;
import org.queuesplit.internal.engine.Limit;
import org.queuesplit.internal.engine.Shortfall;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.internal.input.plan.PlanInput;
import org.queuesplit.internal.input.reading.PlanLayout;

/** Ties what the engine has to say to the cells that a planner would change. */
final class FindingCells {
    private FindingCells() {}

    /** Returns the input that a finding concerns, or null if that is the whole plan. */
    static @Nullable CellAddress of(Finding finding, PlanInput input) {
        PlanLayout layout = input.layout();
        if (finding instanceof Finding.TypesDoNotFit found) {
            Shortfall shortfall = found.shortfall();
            return shortfall.kind() == Shortfall.Kind.MINIMUMS
                    ? shortfall.stations().stream()
                            .findFirst()
                            .map(i -> layout.placeOf(Field.MIN_ARRIVALS, i))
                            .orElse(null)
                    : input.jobTypePlaces().get(shortfall.types().get(0));
        } else if (finding instanceof Finding.TooMuch
                || finding instanceof Finding.TooLittle
                || finding instanceof Finding.NearlyIdle) {
            return layout.placeOf(layout.settings().containsKey(Field.TOTAL) ? Field.TOTAL : Field.CURRENT_ARRIVALS);
        } else if (finding instanceof Finding.FilledToDefaultCap
                || finding instanceof Finding.WaitsGrow
                || finding instanceof Finding.WeightsIgnored
                || finding instanceof Finding.ObjectiveReplaced) {
            return layout.placeOf(Field.OBJECTIVE);
        } else if (finding instanceof Finding.UnstableInWorstCase
                || finding instanceof Finding.UncertaintyOnlyKeptStable) {
            return input.plan().totalUncertainty() > 0
                    ? layout.placeOf(Field.TOTAL_UNCERTAINTY)
                    : layout.placeOf(Field.SPEED_UNCERTAINTY);
        } else if (finding instanceof Finding.NamedRuleLeftOut found) {
            return layout.placeOf(found.isTodays() ? Field.TODAYS_RULE : Field.NEW_RULE);
        } else if (finding instanceof Finding.NewRuleRejected) {
            return layout.placeOf(Field.NEW_RULE);
        } else if (finding instanceof Finding.TodaysRuleBreaksLimits) {
            return layout.placeOf(Field.TODAYS_RULE);
        } else if (finding instanceof Finding.PatienceTooLong found) {
            return placeOf(Field.PATIENCE, found.station(), layout);
        } else if (finding instanceof Finding.LimitUnsure found && found.limit() == Limit.MAX_WAIT) {
            return layout.placeOf(Field.MAX_WAIT, found.stations().get(0));
        } else if (finding instanceof Finding.WaitsUnderstated found) {
            return layout.placeOf(Field.K, found.stations().get(0));
        } else if (finding instanceof Finding.CurrentScaled || finding instanceof Finding.CurrentMissesJobTypes) {
            return layout.placeOf(Field.CURRENT_ARRIVALS);
        } else if (finding instanceof Finding.CurrentOverloads found) {
            return layout.placeOf(Field.CURRENT_ARRIVALS, found.stations().get(0));
        } else if (finding instanceof Finding.MinimumTooHigh found) {
            return layout.placeOf(Field.MIN_ARRIVALS, found.station());
        }
        return null;
    }

    /** Returns a station's own cell, or else that of the setting for all. */
    private static @Nullable CellAddress placeOf(Field field, int station, PlanLayout layout) {
        return Optional.ofNullable(layout.placeOf(field, station)).orElse(layout.placeOf(field));
    }
}
