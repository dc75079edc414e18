package org.queuesplit.internal.engine.analysis;

import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.model.Allocation;

/** All that is worked out for one plan. */
public record PlanAnalysis(
        PlanSplits splits,
        Tradeoffs tradeoffs,
        List<Investment> investments,
        List<PeriodAnalysis> periods,
        RotationAnalysis rotationAnalysis,
        Optional<SimulationCheck> simulationCheck) {
    public static PlanAnalysis of(
            PlanSplits splits,
            List<PeriodAnalysis> periods,
            Optional<SimulationOptions> simulation,
            SimulationProgress progress) {
        RotationAnalysis rotationAnalysis = RotationAnalysis.of(splits);
        return new PlanAnalysis(
                splits,
                Tradeoffs.of(splits),
                Investment.ranked(splits),
                periods,
                rotationAnalysis,
                simulation.map(options -> SimulationCheck.of(splits, rotationAnalysis, options, progress)));
    }

    public List<DispatchScenario> scenarios() {
        return DispatchScenario.of(splits, rotationAnalysis);
    }

    public Allocation allocation(DispatchScenario scenario) {
        return scenario.allocation(splits, rotationAnalysis);
    }

    public double value(DispatchScenario scenario) {
        return scenario.value(splits, rotationAnalysis);
    }
}
