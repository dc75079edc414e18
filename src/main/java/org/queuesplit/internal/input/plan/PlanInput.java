package org.queuesplit.internal.input.plan;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.input.table.PlanLayout;
import org.queuesplit.model.Plan;

/** All that one plan sheet asks for. */
public record PlanInput(
        Plan plan,
        PlanLayout layout,
        List<PeriodsReader.Period> periods,
        List<ObservationsReader.Logged> logged,
        Optional<SimulationOptions> simulation) {}
