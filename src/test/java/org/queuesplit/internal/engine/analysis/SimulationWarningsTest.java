package org.queuesplit.internal.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.engine.operation.Operation;
import org.queuesplit.internal.engine.operation.Rule;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.engine.queueing.TeamWaitError;
import org.queuesplit.internal.engine.simulate.Simulation;
import org.queuesplit.internal.engine.simulate.SimulationOptions;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.engine.statistics.ConfidenceInterval;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.model.Measure;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class SimulationWarningsTest {
    private static final String LEVEL = "Service level|80% // Target wait|20 s // Simulate|yes //";

    @TempDir
    Path folder;

    private String warnings(String sketch) throws IOException {
        JsonNode json = Run.dry(Books.save(sketch, folder.resolve("plan.xlsx")));
        assertThat(json.get("status").asText()).as(json.toString()).isEqualTo("ok");
        return String.join("\n", Run.messages(json, "warnings"));
    }

    /** The formula for the service level is exact for k = 1, and too kind for k = 0. */
    @ParameterizedTest
    @CsvSource({"0,88,true", "1,60,false"})
    void oneRunShowsAMissedServiceLevel(int k, int total, boolean isMissed) throws IOException {
        String sketch = LEVEL + "M|" + total + "// Run length|20000 // Replications|1 // Service rate|k // 120|" + k
                + "// 100|" + k;
        assertThat(warnings(sketch).contains("misses the Service level")).isEqualTo(isMissed);
    }

    @ParameterizedTest
    @CsvSource({"0,4434,true", "1,3000,false"})
    void soDoMoreThanAHundredStations(int k, int total, boolean isMissed) throws IOException {
        String sketch = LEVEL + "M|" + total + "// Run length|60 // Replications|8 // Service rate|k"
                + ("// 120|" + k).repeat(50) + ("// 100|" + k).repeat(51);
        assertThat(warnings(sketch).contains("misses the Service level")).isEqualTo(isMissed);
    }

    @ParameterizedTest
    @CsvSource({"299.97,true", "240,false"})
    void runsThatEndBeforeTheQueuesHaveBuiltUpAreAWarning(double total, boolean isUnsettled) throws IOException {
        assertThat(warnings("M|" + total
                                + "// Simulate|yes // Run length|200 // Replications|4 // Service rate // 240 // 60")
                        .contains("has not settled"))
                .isEqualTo(isUnsettled);
    }

    /** 3,000 busy servers are more than a team starts with. Erlang C gives a mean wait of 0.00519 here. */
    @Test
    void aLargeTeamGetsAllItsServers() {
        Plan plan = Plan.of(2950, List.of(Station.builder("", 1).servers(3000).build()));
        SimulationOptions options =
                new SimulationOptions(1, OptionalDouble.of(200), OptionalDouble.of(20), OptionalInt.of(8), 1);
        ConfidenceInterval wait = Simulation.run(
                        new Operation(plan), List.of(Rule.atRandom(2950)), options, SimulationProgress.NONE)
                .total(0)
                .of(Measure.TIME_IN_QUEUE);
        assertThat(wait.mean()).isCloseTo(0.00519, withinPercentage(35));
    }

    /** The first four are from a separate simulation of gamma times. */
    @ParameterizedTest
    @CsvSource({"5,0.6,4,16", "5,0.85,10,18", "20,0.8,10,42", "20,0.9,2,4", "1,0.5,10,0", "5,0.6,1,0"})
    void theStatedErrorIsTheRealOne(int servers, double busy, double k, double percent) {
        StationModel team =
                StationModel.of(Station.builder("", 1).servers(servers).k(k).build());
        assertThat(100 * TeamWaitError.of(team, busy * servers)).isCloseTo(percent, within(2.5));
    }

    @Test
    void aTeamWithAHighKIsWarnedOfWithASimulatedWait() throws IOException {
        assertThat(warnings("M|3 // Service rate|Servers|k // 1|5|10"))
                .matches(
                        "Plan!C3: .* about 43% too low. A simulation gives 3[4-7].*, against 20.4 minutes by formula.");
        assertThat(warnings("M|3 // Service rate|Servers|k // 1|5|1.5")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"140.9,true", "139.5,true", "127,false"})
    void aMaxWaitWithinTheFormulasErrorIsWarnedOf(double total, boolean isUnsure) throws IOException {
        assertThat(warnings("M|" + total + "// Service rate|Servers|k|Max wait // 10|20|4|10 s")
                        .matches("Plan!D3: The Max wait .* gives 1[1-4].* \\(your limit: 10 seconds\\)."))
                .isEqualTo(isUnsure);
    }
}
