package org.queuesplit.internal.engine.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** Plays independent runs of one operation, a batch at a time. Its seed alone decides what they see, and not the threads. */
final class Replications {
    static final int BATCH = 8;

    /** Where a run enters a cycle. Any step would do, and this one gives a seed the figures that saved results have. */
    private static final int FIRST_STEP = 1;

    /** What a job that waits or is in service takes on the heap, with its place on the calendar. */
    private static final int BYTES_PER_JOB = 80;

    private final Operation operation;
    private final StationBehaviour[][] behaviours;
    private final double arrivalK;
    private final SplittableRandom seeds;
    private final boolean isDetailed;
    private final double servers;

    /** The mean service time at full load. */
    private final double scale;

    /**
     * Prepares the runs.
     *
     * @param flows give each station's usual mix of job types
     * @param byStation whether each station of a small plan is to count its own long waits
     */
    Replications(Operation operation, double[][] flows, double arrivalK, long seed, boolean byStation) {
        this.operation = operation;
        this.arrivalK = arrivalK;
        seeds = new SplittableRandom(seed);
        behaviours = StationBehaviour.of(operation);
        isDetailed = byStation && operation.stations() <= RunRecorder.MAX_DETAILED;
        List<EffectiveStation> stations = IntStream.range(0, operation.stations())
                .mapToObj(i -> operation.mixed(flows, i))
                .toList();
        servers = stations.stream().mapToDouble(EffectiveStation::servers).sum();
        scale = servers
                / stations.stream().mapToDouble(EffectiveStation::capacity).sum();
    }

    RuleTally emptyTally() {
        return new RuleTally(operation, scale, isDetailed);
    }

    /**
     * Plays the next so many replications, and returns what each has seen under each rule.
     *
     * @param keepsSamples whether the first keeps times for the tests of fit
     * @param helpers run beside the calling thread, if the heap has room for that
     */
    List<List<RunRecorder>> play(
            List<Rule> rules, int count, double length, double warmUp, boolean keepsSamples, Executor helpers) {
        long[] batch = seeds.longs(2L * count).toArray();
        return ParallelRuns.of(
                count, fitsOnAllCores(rules.size(), length) ? helpers : ParallelRuns.NO_HELPERS, (i, stopCheck) -> {
                    RuleRun[] runs = rules.stream()
                            .map(rule -> new RuleRun(
                                    operation,
                                    rule,
                                    FIRST_STEP,
                                    RunRecorder.of(
                                            operation, warmUp, length, scale, isDetailed, keepsSamples && i == 0),
                                    true))
                            .toArray(RuleRun[]::new);
                    EventLoop.play(
                            new DrawnArrivals(
                                    operation,
                                    behaviours,
                                    arrivalK,
                                    length,
                                    new XoRoShiRo128PlusPlus(batch[2 * i], batch[2 * i + 1])),
                            runs,
                            stopCheck);
                    return Arrays.stream(runs).map(run -> run.recorder).toList();
                });
    }

    /** Where jobs are lost, those that arrive within one patience may all be waiting. */
    private boolean fitsOnAllCores(int rules, double length) {
        Plan plan = operation.plan();
        double waiting = plan.stations().stream()
                        .mapToDouble(Station::patience)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                * plan.totalArrivalRate();
        double present = Math.min(servers + waiting, length * plan.totalArrivalRate());
        Runtime runtime = Runtime.getRuntime();
        return present * BYTES_PER_JOB * rules * Math.min(BATCH, runtime.availableProcessors())
                < runtime.maxMemory() / 4.0;
    }
}
