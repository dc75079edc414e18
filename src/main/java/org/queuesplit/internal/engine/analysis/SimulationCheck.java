package org.queuesplit.internal.engine.analysis;

import static org.queuesplit.internal.wording.NumberText.percent;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesplit.internal.engine.dispatch.Rotation;
import org.queuesplit.internal.engine.simulate.Routing;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.simulate.WaitHistogram;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.wording.EnglishText;
import org.queuesplit.internal.wording.TimeScale;
import org.queuesplit.model.Allocation;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;

/** The simulation of a plan's ways: all that overload no station and, if in turn, have a cycle. */
public record SimulationCheck(List<DispatchScenario> scenarios, Simulation simulation) {
    public static SimulationCheck of(
            PlanSplits splits,
            RotationAnalysis rotationAnalysis,
            SimulationOptions options,
            SimulationProgress progress) {
        Map<DispatchScenario, Routing> routings = new EnumMap<>(DispatchScenario.class);
        for (DispatchScenario scenario : DispatchScenario.of(splits, rotationAnalysis)) {
            Allocation allocation = scenario.allocation(splits, rotationAnalysis);
            Optional<int[]> sequence = !scenario.isInTurn()
                    ? Optional.of(new int[0])
                    : (scenario == DispatchScenario.ROTATION
                                    ? Optional.ofNullable(rotationAnalysis.rotation())
                                    : RotationAnalysis.rotationOf(splits, scenario.split()))
                            .map(Rotation::sequence);
            if (!allocation.isOverloaded()) {
                sequence.ifPresent(turns -> routings.put(scenario, new Routing(allocation.arrivals(), turns)));
            }
        }
        return new SimulationCheck(
                List.copyOf(routings.keySet()),
                Simulation.run(splits.plan(), List.copyOf(routings.values()), options, progress));
    }

    /** Takes a station's index, or the number of stations for all together. */
    public StationTally tally(DispatchScenario scenario, int station) {
        return simulation.tally(scenarios.indexOf(scenario), station);
    }

    public StationTally total(DispatchScenario scenario) {
        return simulation.total(scenarios.indexOf(scenario));
    }

    public ConfidenceInterval improvement(Measure measure, DispatchScenario baseline, DispatchScenario scenario) {
        return simulation.improvement(measure, scenarios.indexOf(baseline), scenarios.indexOf(scenario));
    }

    /** Says where the recommended split misses a limit on waiting that it keeps by formula, by more than chance explains. */
    public Optional<String> missedLimits(Plan plan) {
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < plan.stations().size(); i++) {
            StationTally tally = tally(DispatchScenario.RECOMMENDED, i);
            ConfidenceInterval wait = tally.of(Measure.TIME_IN_QUEUE);
            double late = tally.waits().map(WaitHistogram::lateShare).orElse(0.0);
            // Late shares have no interval of their own, but vary no more than mean waits do.
            if (plan.serviceLevel() > 0
                    && late > (1 - plan.serviceLevel()) * (1.01 + 3 * wait.halfWidth() / wait.mean())) {
                misses.add("the Service level at " + PlanText.name(plan, i) + " (" + percent(1 - late) + " in time)");
            }
            if (wait.mean() - 2 * wait.halfWidth() > plan.stations().get(i).maxWait()) {
                misses.add("the Max wait at " + PlanText.name(plan, i) + " (" + TimeScale.describe(plan, wait.mean())
                        + ")");
            }
        }
        return misses.isEmpty()
                ? Optional.empty()
                : Optional.of("In the simulation, the recommended split misses " + EnglishText.list(misses)
                        + ". Tighten the limit, or follow the rota.");
    }
}
