package org.queuesplit.internal.engine.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.queuesplit.internal.InputRanges;
import org.queuesplit.internal.engine.operation.BaselineFlows;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.RotationMarkovChain;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.simulate.WaitHistogram;

/** The one way from an operation and a rule to their {@link Performance}. */
public final class Evaluator {
    private final Operation operation;

    public Evaluator(Operation operation) {
        this.operation = operation;
    }

    public Operation operation() {
        return operation;
    }

    /** Returns what the formulas give, however well they hold. */
    public Performance byFormulas(Rule rule) {
        ParallelStations stations = ParallelStations.mixed(operation, rule.flows());
        double[] rates = rule.rates();
        if (rule instanceof Rule.AtRandom) {
            return Performance.atRandom(stations, rates);
        }
        Performance estimate = Performance.inTurn(stations, rates);
        if (!(rule instanceof Rule.InTurn inTurn)) {
            return estimate;
        }
        Rotation cycle = inTurn.cycles().get(0);
        int[] sequence = cycle.sequence();
        double total = Arrays.stream(rates).sum();
        return Performance.of(
                stations,
                rates,
                i -> cycle.counts()[i] == 0
                        ? estimate.at(i)
                        : RotationMarkovChain.of(stations.get(i), total, sequence, i)
                                .orElse(estimate.at(i)));
    }

    /** Returns what a simulation has seen under one of its rules. */
    public Performance bySimulation(Simulation simulation, int index, Rule rule) {
        WaitHistogram all = simulation.total(index).waits().orElseThrow();
        return Performance.of(ParallelStations.mixed(operation, rule.flows()), rule.rates(), i -> {
            StationTally tally = simulation.tally(index, i);
            return new SimulatedWaits(tally, tally.waits().orElse(all));
        });
    }

    /**
     * Simulates one station on its own, which a split at random allows.
     *
     * @return nothing if it gets next to no jobs, or if its queue needs more than so many to settle
     */
    public Optional<StationTally> simulateAlone(double[][] flows, int station, double jobs) {
        if (Arrays.stream(flows).mapToDouble(type -> type[station]).sum() < InputRanges.SMALLEST) {
            return Optional.empty();
        }
        Operation alone = operation.alone(flows, station);
        return Simulation.quick(alone, List.of(new Rule.AtRandom(BaselineFlows.proportional(alone))), jobs)
                .map(simulation -> simulation.total(0));
    }
}
