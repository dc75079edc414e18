package org.queuesplit.internal.engine.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.internal.engine.simulate.RuleTally;
import org.queuesplit.internal.engine.simulate.SectionedSimulation;
import org.queuesplit.internal.engine.statistics.RatioEstimator;

/**
 * The figures that a simulation gives for a rule, with the shares that came about. Any figure has an interval, from how much it
 * differs between the independent sections of the simulation.
 *
 * @param sections the figures of each section on its own
 * @param jobs how many were counted in all
 * @param isGrowing whether the queues were still growing when the runs ended, which makes the waits infinite
 */
public record SimulatedRule(Performance performance, List<Performance> sections, long jobs, boolean isGrowing) {
    /** The waits in a queue that grows without end. */
    private record Endless(double lostShare) implements StationWaits {
        @Override
        public EvaluationMethod method() {
            return EvaluationMethod.SIMULATED;
        }

        @Override
        public double meanWait() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double lateShare(double target) {
            return 1;
        }
    }

    static SimulatedRule of(Operation operation, Rule rule, SectionedSimulation simulation, int index) {
        RuleTally all = simulation.total(index);
        Performance seen = performance(operation, rule, all);
        return new SimulatedRule(
                all.isGrowing()
                        ? seen.with(i -> seen.rates()[i] > 0 ? new Endless(seen.lostShare(i)) : seen.at(i))
                        : seen,
                simulation.sections(index).stream()
                        .map(section -> performance(operation, rule, section))
                        .toList(),
                all.total().jobs(),
                all.isGrowing());
    }

    /** A shared queue is one queue, so every station has its waits, and its lost jobs in proportion to those that the station serves. */
    private static Performance performance(Operation operation, Rule rule, RuleTally seen) {
        boolean isShared = rule instanceof Rule.SharedQueue;
        double[][] flows = new double[operation.types()][operation.stations()];
        for (int j = 0; j < flows.length; j++) {
            int type = j;
            Arrays.setAll(flows[j], i -> (double) seen.served(type, i));
        }
        double[] served = Operation.rates(flows);
        double[] sent = new double[served.length];
        Arrays.setAll(
                sent,
                i -> isShared || served[i] == 0
                        ? served[i]
                        : (double) seen.station(i).jobs());
        double scale = operation.plan().totalArrivalRate() / Arrays.stream(sent).sum();
        for (double[] type : flows) {
            Arrays.setAll(type, i -> type[i] == 0 ? 0 : type[i] / served[i] * sent[i] * scale);
        }
        return Performance.of(
                ParallelStations.mixed(operation, flows),
                Operation.rates(flows),
                i -> isShared && served[i] > 0 ? SimulatedWaits.ofAll(seen) : SimulatedWaits.at(seen, i));
    }

    /** Returns how far the 95% interval of a figure reaches either way. */
    public double halfWidth(ToDoubleFunction<Performance> figure) {
        return halfWidthOverSections(section -> figure.applyAsDouble(sections.get(section)));
    }

    /** Returns the same for a share of the jobs. One that was never seen may still be three in all the jobs that were counted. */
    public double halfWidthOfShare(ToDoubleFunction<Performance> share) {
        return Math.max(halfWidth(share), 3.0 / (double) jobs);
    }

    /** Returns the same for the difference from another rule. Where both had the same jobs, that is surer than either figure. */
    public double halfWidthOfDifference(SimulatedRule other, ToDoubleFunction<Performance> figure) {
        return halfWidthOverSections(section ->
                figure.applyAsDouble(sections.get(section)) - figure.applyAsDouble(other.sections.get(section)));
    }

    private double halfWidthOverSections(IntToDoubleFunction figure) {
        RatioEstimator mean = new RatioEstimator();
        IntStream.range(0, sections.size()).forEach(section -> mean.add(figure.applyAsDouble(section), 1));
        return mean.interval().halfWidth();
    }
}
