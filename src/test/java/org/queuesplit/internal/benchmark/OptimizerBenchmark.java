package org.queuesplit.internal.benchmark;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuesplit.internal.engine.optimize.split.Optimizer;
import org.queuesplit.internal.engine.optimize.split.Optimum;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** One checked optimum, from a plan in memory, at 80% load. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class OptimizerBenchmark {
    /** Stations, and servers at each. */
    @Param({"1000000x1", "1000x1", "1000x100"})
    public String size = "";

    private Plan plan;

    @Setup
    public void makeThePlan() {
        String[] numbers = size.split("x", -1);
        Random random = new Random(1);
        List<Station> stations = IntStream.range(0, Integer.parseInt(numbers[0]))
                .mapToObj(i -> Station.builder("", random.nextDouble(10, 100))
                        .k(random.nextDouble(0, 3))
                        .servers(Integer.parseInt(numbers[1]))
                        .build())
                .toList();
        plan = Plan.of(0.8 * stations.stream().mapToDouble(Station::capacity).sum(), stations);
    }

    @Benchmark
    public Optimum optimum() {
        return new Optimizer(plan).solve(Objective.TIME_IN_SYSTEM, plan.totalArrivalRate());
    }
}
