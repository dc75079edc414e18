package org.queuesplit.internal.engine.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** The simulator plays out what the formulas only model. With 200 seeds, 90% is over three standard errors below 95%. */
class SimulatedCapacityTest {
    private static List<StationTally> runs(Station station, double arrivals, double jobs) {
        return runs(station, arrivals, jobs, Rounds.of(100, 200));
    }

    private static List<StationTally> runs(Station station, double arrivals, double jobs, int count) {
        SplittableRandom seeds = new SplittableRandom(1);
        return Stream.generate(() -> Simulation.run(
                                new Operation(Plan.of(arrivals, List.of(station))),
                                List.of(Rule.atRandom(arrivals)),
                                new SimulationOptions(
                                        1,
                                        OptionalDouble.of(jobs / arrivals),
                                        OptionalDouble.of(jobs / arrivals / 4),
                                        OptionalInt.of(10),
                                        seeds.nextInt(1_000_000)),
                                SimulationProgress.NONE)
                        .total(0))
                .limit(count)
                .toList();
    }

    private static void assertCovered(
            List<StationTally> runs, Function<StationTally, ConfidenceInterval> figure, double exact) {
        assertThat(runs.stream()
                        .map(figure)
                        .filter(interval -> interval.covers(exact))
                        .count())
                .isGreaterThanOrEqualTo(runs.size() * 9L / 10);
        assertThat(runs.stream()
                        .map(figure)
                        .mapToDouble(ConfidenceInterval::mean)
                        .average()
                        .orElseThrow())
                .isCloseTo(exact, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/lost-jobs.csv")
    void intervalsCoverTheExactLossesAndWaits(
            int servers, double arrivals, double patience, Integer room, double lost, double wait) {
        Station.Builder station = Station.builder("", 1).servers(servers).patience(patience);
        List<StationTally> runs = runs(
                (room == null ? station : station.waitingRoom(room)).build(), arrivals, Math.max(2000, 50 * servers));
        assertCovered(runs, StationTally::lostShare, lost);
        assertCovered(runs, run -> run.of(Measure.TIME_IN_QUEUE), wait);
    }

    /** Pollaczek and Khinchine's wait for a job of mean 1.25, whose variance is 1.5625 k + 0.5 r. */
    @ParameterizedTest
    @CsvSource({"0,4,1.425", "1,0.5,1.35"})
    void intervalsCoverTheExactWaitWithBreakdowns(double k, double repair, double wait) {
        assertCovered(
                runs(
                        Station.builder("", 1)
                                .k(k)
                                .availability(0.8)
                                .repairTime(repair)
                                .build(),
                        0.4,
                        5000),
                run -> run.of(Measure.TIME_IN_QUEUE),
                wait);
    }

    /** With no room to wait, Erlang's B holds for any k: 4/19 for 3 servers at a load of 2. */
    @Test
    void breakdownsAndTheRoomWorkTogether() {
        assertCovered(
                runs(
                        Station.builder("", 1.25)
                                .k(0.2)
                                .servers(3)
                                .availability(0.8)
                                .repairTime(2)
                                .waitingRoom(0)
                                .build(),
                        2,
                        1000,
                        600),
                StationTally::lostShare,
                4 / 19.0);
    }
}
