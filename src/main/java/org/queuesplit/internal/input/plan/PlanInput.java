package org.queuesplit.internal.input.plan;

import org.queuesplit.model.Plan;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.table.PlanLayout;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.input.grid.Message;

/**
 * All that one plan sheet asks for.
 *
 * @param isJsonInHours whether JSON gives its rates and times in hours, and not in the plan's unit
 */
public record PlanInput(Plan plan, PlanLayout layout, List<PeriodsReader.Period> periods, List<ObservationsReader.Logged> logged, Optional<SimulationOptions> simulation, Optional<AbsurdLoad> absurdLoad, boolean isJsonInHours) {

    /**
     * What may have been mistyped, where the stations are all but idle or far overloaded.
     *
     * @param isHopeless whether the load is so high that advice on the total or the capacity would help nobody
     */
    public record AbsurdLoad(Message message, boolean isHopeless) {}
}
