package org.queuesplit.internal.engine.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.engine.ParallelRuns;
import org.queuesplit.internal.engine.evaluate.Evaluator;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rotation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.engine.statistics.GammaTimes;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class SimulationTest {
    private static final List<Station> FACTORY = List.of(Station.of("A", 240), Station.of("B", 60));

    private static SimulationOptions options(
            double arrivalK, double length, double warmUp, int replications, long seed) {
        return new SimulationOptions(
                arrivalK, OptionalDouble.of(length), OptionalDouble.of(warmUp), OptionalInt.of(replications), seed);
    }

    private static Simulation single(int servers, double busy, double k, SimulationOptions options) {
        Plan plan = Plan.builder(
                        busy * servers,
                        List.of(Station.builder("", 1).servers(servers).k(k).build()))
                .targetWait(4)
                .build();
        return Simulation.run(
                new Operation(plan), List.of(Rule.atRandom(busy * servers)), options, SimulationProgress.NONE);
    }

    /** Exact waits of M/M/1, M/G/1, M/M/c, M/D/c and M/E2/c. With 300 seeds, 92% to 98% is 2.4 standard errors either way. */
    @ParameterizedTest
    @CsvSource({
        "1,0.7,1,2.33333333",
        "1,0.5,0.25,0.625",
        "1,0.5,3,2",
        "2,0.5,1,0.33333333",
        "2,0.5,0,0.17674106",
        "10,0.8,0,0.10982779",
        "5,0.5,0.5,0.04151139"
    })
    void intervalsCoverTheExactValueAboutNineteenTimesInTwenty(int servers, double busy, double k, double wait) {
        int count = Rounds.of(100, 300);
        double chance = 2.4 * Math.sqrt(0.95 * 0.05 / count);
        List<StationTally> runs = LongStream.range(0, count)
                .mapToObj(seed -> single(servers, busy, k, options(1, 8000.0 / servers, 300.0 / servers, 12, seed))
                        .total(0))
                .toList();
        assertThat(runs.stream()
                                .filter(run -> run.of(Measure.TIME_IN_QUEUE).covers(wait))
                                .count()
                        / (double) count)
                .isCloseTo(0.95, within(chance));
        assertThat(runs.stream()
                                .filter(run -> run.of(Measure.JOBS_IN_SYSTEM).covers(busy * servers * (1 + wait)))
                                .count()
                        / (double) count)
                .isCloseTo(0.95, within(chance));
    }

    @Test
    void theAutomaticRunReachesItsPrecisionAndStillCovers() {
        List<Simulation> runs = LongStream.range(0, Rounds.of(30, 100))
                .mapToObj(seed -> single(1, 0.6, 1, SimulationOptions.automatic(seed)))
                .toList();
        assertThat(runs).allMatch(run -> run.stop() == Simulation.Stop.PRECISE && run.precision() <= 0.01);
        assertThat(runs.stream()
                        .filter(run -> run.total(0).of(Measure.JOBS_IN_SYSTEM).covers(1.5))
                        .count())
                .isGreaterThanOrEqualTo(runs.size() * 9L / 10);
    }

    /** Exact totals for the paper's factory. */
    @ParameterizedTest
    @CsvSource({"4,1,6.185", "13,3,5.895", "9,2,5.852", "14,3,5.851", "5,1,5.929", "6,1,6.506"})
    void rotationsMatchTheExactTable(int fast, int slow, double jobs) {
        Rotation rotation = new Rotation(new int[] {fast, slow});
        ConfidenceInterval simulated = Simulation.run(
                        new Operation(Plan.of(240, FACTORY)),
                        List.of(new Rule.InTurn(new double[][] {rotation.rates(240)}, List.of(rotation))),
                        options(1, 1000, 20, 32, 1),
                        SimulationProgress.NONE)
                .total(0)
                .of(Measure.JOBS_IN_SYSTEM);
        assertThat(simulated.halfWidth()).isLessThan(0.08);
        assertThat(simulated.mean()).isCloseTo(jobs, within(1.5 * simulated.halfWidth()));
        ParallelStations stationModels = new ParallelStations(FACTORY);
        assertThat(new Evaluator(new Operation(Plan.of(240, FACTORY)), false)
                        .byFormulas(new Rule.InTurn(new double[][] {rotation.rates(240)}, List.of(rotation)))
                        .allocation()
                        .total()
                        .jobsInSystem())
                .isCloseTo(jobs, within(0.001));
        assertThat(Performance.inTurn(stationModels, rotation.rates(240))
                        .allocation()
                        .total()
                        .jobsInSystem())
                .isCloseTo(jobs, withinPercentage(1));
    }

    /** D/M/1 at ρ = ½ has σ = 0.20319 and Wq = σ/(1 − σ). */
    @Test
    void arrivalKSetsHowArrivalsVary() {
        StationTally tally = single(1, 0.5, 1, options(0, 100_000, 100, 8, 1)).total(0);
        assertThat(tally.of(Measure.TIME_IN_QUEUE).mean()).isCloseTo(0.255, withinPercentage(2));
        assertThat(tally.gaps().deviation()).isZero();
        assertThat(single(1, 0.5, 1, options(4, 100_000, 100, 8, 1))
                        .total(0)
                        .gaps()
                        .deviation())
                .isCloseTo(4, withinPercentage(2));
    }

    @Test
    void longWaitsMatchTheExactTail() {
        StationTally all = single(1, 0.5, 1, options(1, 200_000, 100, 8, 1)).total(0);
        WaitHistogram waits = all.waits().orElseThrow();
        assertThat(waits.percentile(0.95)).isCloseTo(2 * Math.log(10), withinPercentage(2));
        assertThat(waits.percentile(0.4)).isZero();
        assertThat(all.lateShare().mean()).isCloseTo(0.5 * Math.exp(-2), withinPercentage(3));
    }

    @Test
    void theTestsOfFitTellARightDistributionFromAWrongOne() {
        List<StationTally> runs = LongStream.range(0, 400)
                .mapToObj(seed ->
                        single(1, 0.5, 0.5, options(1, 2500, 10, 1, seed)).tally(0, 0))
                .toList();
        assertThat(runs.stream()
                        .filter(run -> run.fitOfServices(new GammaTimes(1, 0.5))
                                .orElseThrow()
                                .isRejected())
                        .count())
                .isBetween(10L, 32L);
        assertThat(runs.stream()
                        .filter(run -> run.fitOfGaps(new GammaTimes(2, 1))
                                .orElseThrow()
                                .isRejected())
                        .count())
                .isBetween(10L, 32L);
        assertThat(runs)
                .allMatch(run ->
                        run.fitOfServices(new GammaTimes(1, 1)).orElseThrow().isRejected());
    }

    private static ConfidenceInterval queueWith(long seed, Executor helpers) {
        Plan plan = Plan.of(2.1, List.of(Station.builder("", 1).servers(3).k(2).build()));
        return Simulation.run(
                        new Operation(plan),
                        List.of(Rule.atRandom(2.1)),
                        options(1, 5000, 100, 20, seed),
                        SimulationProgress.NONE,
                        helpers)
                .total(0)
                .of(Measure.JOBS_IN_QUEUE);
    }

    @Test
    void theSameSeedGivesTheSameResultOnAnyNumberOfThreads() {
        ConfidenceInterval alone = queueWith(5, ParallelRuns.NO_HELPERS);
        assertThat(alone).isNotEqualTo(queueWith(6, ParallelRuns.NO_HELPERS));

        // Each run gets a thread of its own and ends before the caller's first, so the runs end out of order.
        AtomicInteger threads = new AtomicInteger();
        Executor threadEach = run -> CompletableFuture.runAsync(run, task -> {
                    threads.incrementAndGet();
                    new Thread(task).start();
                })
                .join();
        assertThat(queueWith(5, threadEach)).isEqualTo(alone);
        assertThat(threads).hasValue(17);

        for (int size : List.of(2, 8)) {
            ExecutorService pool = Executors.newFixedThreadPool(size);
            assertThat(queueWith(5, pool)).isEqualTo(alone);
            pool.shutdown();
        }
    }

    @Test
    void commonRandomNumbersMakeTheImprovementSurer() {
        Simulation run = Simulation.run(
                new Operation(Plan.of(240, FACTORY)),
                List.of(Rule.atRandom(192, 48), Rule.atRandom(200, 40)),
                options(1, 300, 10, 64, 1),
                SimulationProgress.NONE);
        ConfidenceInterval gain = run.improvement(Measure.JOBS_IN_SYSTEM, 0, 1);
        assertThat(gain.mean()).isCloseTo(0.125, within(1.5 * gain.halfWidth()));
        assertThat(gain.halfWidth())
                .isLessThan(0.8
                        * Math.hypot(
                                run.total(0).of(Measure.JOBS_IN_SYSTEM).halfWidth() / 8,
                                run.total(1).of(Measure.JOBS_IN_SYSTEM).halfWidth() / 7)
                        * 7
                        / 8);
    }
}
