package org.queuesplit.internal.benchmark;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The paper's factory under its optimal split, on one core: the simulator, and the least that draws the same numbers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SimulatorBenchmark.JOBS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SimulatorBenchmark {
    static final int JOBS = 2_400_000;

    private final Plan plan = Plan.of(240, List.of(Station.of("", 240), Station.of("", 60)));

    @Benchmark
    public Simulation simulator() {
        SimulationOptions once =
                new SimulationOptions(1, OptionalDouble.of(JOBS / 240.0), OptionalDouble.of(0), OptionalInt.of(1), 1);
        return Simulation.run(new Operation(plan), List.of(Rule.atRandom(200, 40)), once, SimulationProgress.NONE);
    }

    @Benchmark
    public double bareLindleyLoop() {
        UniformRandomProvider random = new XoRoShiRo128PlusPlus(1, 2);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        double[] means = {1 / 240.0, 1 / 60.0};
        double[] free = new double[2];
        double now = 0;
        double waiting = 0;
        for (int job = 0; job < JOBS; job++) {
            now += exponential.sample() * means[0];
            int station = (int) (random.nextDouble() * 1.2);
            double start = Math.max(now, free[station]);
            waiting += start - now;
            free[station] = start + exponential.sample() * means[station];
        }
        return waiting;
    }
}
