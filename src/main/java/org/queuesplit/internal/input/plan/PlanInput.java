package org.queuesplit.internal.input.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.grid.Message;
import org.queuesplit.internal.input.grid.SheetRange;
import org.queuesplit.internal.input.observations.ObservationsReader;
import org.queuesplit.internal.input.periods.PeriodsReader;
import org.queuesplit.internal.input.table.PlanLayout;
import org.queuesplit.model.Plan;

/**
 * All that one plan sheet asks for.
 *
 * @param hasOwnTotal false where only its periods have totals; the plan then holds the highest
 * @param jobTypePlaces the cell of each job type's arrivals
 * @param speedRanges for each station whose speed comes from timed jobs, the share by which it may be lower
 * @param maySimulate false to leave out all that only a simulation can tell
 * @param jobWord what the planner calls the jobs, in the plural
 * @param cells all that were read, and the empty ones in which a change would count
 */
public record PlanInput(
        Plan plan,
        boolean hasOwnTotal,
        PlanLayout layout,
        List<PeriodsReader.Period> periods,
        List<CellAddress> jobTypePlaces,
        List<ObservationsReader.Logged> logged,
        Map<Integer, Double> speedRanges,
        Optional<SimulationOptions> simulation,
        boolean maySimulate,
        Optional<AbsurdLoad> absurdLoad,
        JsonUnit jsonUnit,
        String jobWord,
        List<SheetRange> cells) {

    /** The time unit of the JSON output, and how many of it make the plan's. */
    public record JsonUnit(String name, double perPlanUnit) {}

    /**
     * What may have been mistyped, where the stations are all but idle or far overloaded.
     *
     * @param isHopeless whether the plan is refused with this alone, since neither a split nor other advice would help
     */
    public record AbsurdLoad(Message message, boolean isHopeless) {}
}
