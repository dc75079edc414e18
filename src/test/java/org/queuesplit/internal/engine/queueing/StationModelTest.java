package org.queuesplit.internal.engine.queueing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.model.Station;

class StationModelTest {
    private static StationModel queue(int servers, double k) {
        return StationModel.of(Station.builder("", 1).servers(servers).k(k).build());
    }

    @ParameterizedTest
    @CsvSource({"14,10,0.174,5e-4", "132,123,0.3211,5e-5", "12421,12345,0.3812,5e-5"})
    void holdsThePublishedErlangC(int servers, double load, double delayed, double rounding) {
        assertThat(queue(servers, 1).lateShare(load, 0)).isCloseTo(delayed, within(rounding));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 17, 145, 3000, 20_000})
    void agreesWithErlangsRecursionAtAnyLoad(int servers) {
        for (double busy : List.of(0.001, 0.5, 0.97, 0.9999)) {
            double blocking = 1;
            for (int n = 1; n <= servers; n++) {
                blocking = busy * servers * blocking / (n + busy * servers * blocking);
            }
            double wait = blocking / (1 - busy * (1 - blocking)) / (servers * (1 - busy));
            assertThat(queue(servers, 1).meanWait(busy * servers)).isCloseTo(wait, within(1e-300 + 1e-8 * wait));
        }
    }

    /** Exact waits for fixed, Erlang-2 and balanced hyperexponential service times. */
    @ParameterizedTest
    @CsvSource({
        "2,0.5,0,0.17674106",
        "5,0.5,0,0.030653194",
        "10,0.8,0,0.10982779",
        "5,0.5,0.5,0.04151139",
        "5,0.5,4,0.09501574",
        "10,0.8,4,0.4323686"
    })
    void approximatesExactWaitsWithinFivePercent(int servers, double busy, double k, double wait) {
        assertThat(queue(servers, k).meanWait(busy * servers)).isCloseTo(wait, withinPercentage(5));
        assertThat(queue(servers, k).isApproximate()).isTrue();
    }

    /** Erlang's exact distribution of the wait in M/D/1. */
    @ParameterizedTest
    @CsvSource({"0.8,2,5", "0.8,4,5", "0.8,7,15", "0.9,5,5", "0.9,10,5"})
    void theTailForFixedServiceTimesIsNearTheExactOne(double busy, double target, double percent) {
        double inTime = (1 - busy)
                * IntStream.rangeClosed(0, (int) target)
                        .mapToDouble(j -> Math.pow(busy * (j - target), j)
                                / CombinatoricsUtils.factorialDouble(j)
                                * Math.exp(busy * (target - j)))
                        .sum();
        assertThat(queue(1, 0).lateShare(busy, target)).isCloseTo(1 - inTime, withinPercentage(percent));
    }

    @Test
    void thePercentileWaitIsTheInverseOfTheLateShare() {
        assertThat(queue(1, 1).atRandom(0.5).percentileWait(0.95)).isCloseTo(2 * Math.log(10), within(1e-12));
        assertThat(queue(50, 1).atRandom(10).percentileWait(0.95)).isZero();
    }
}
