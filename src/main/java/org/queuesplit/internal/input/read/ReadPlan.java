package org.queuesplit.internal.input.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.CellValue;
import org.queuesplit.internal.input.label.Field;
import org.queuesplit.model.Plan;

/**
 * The values of one plan.
 *
 * @param plan null if there are problems
 * @param drafts the stations that could be read, with the cells of their values
 * @param settings the cell of each setting, filled or not
 * @param jobTypePlaces the cell of each job type's arrivals
 * @param conversions the settings that were needed to convert units
 */
public record ReadPlan(
        @Nullable Plan plan,
        List<StationDraft> drafts,
        TotalReader.Source total,
        Map<Field, CellAddress> settings,
        List<PeriodsReader.Period> periods,
        List<CellAddress> jobTypePlaces,
        List<ObservationsReader.Logged> logged,
        Optional<SimulationOptions> simulation,
        List<String> emailTo,
        Set<Field> conversions,
        Map<CellValue, Double> numbersFromText,
        InputTracker tracker) {}
