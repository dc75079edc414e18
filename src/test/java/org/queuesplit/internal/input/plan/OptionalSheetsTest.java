package org.queuesplit.internal.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.Soundness;

class OptionalSheetsTest {
    private static final String FACTORY = "M|240 // Station|Service rate|Min arrivals // A|240 // B|60|1";
    private static final String LOG = "## [Observations] Station|Service time (s)" + "// A|10 // a|20".repeat(20);

    @TempDir
    Path folder;

    private JsonNode solve(String sketch) throws IOException {
        Path plan = Books.save(sketch, folder.resolve("plan.xlsx"));
        Soundness.assertSound(Run.result(plan));
        return Run.dry(plan);
    }

    @Test
    void eachPeriodIsSolvedFlaggedOrEmpty() throws IOException {
        JsonNode json = solve(
                FACTORY
                        + "## [Periods] Demand // Period|Total arrival rate (per minute) // 0.25@hh:mm|4 // Peak|6 // Night|0 // Total|10");
        assertThat(json.get("periods").findValuesAsText("name")).containsExactly("06:00", "Peak", "Night");
        assertThat(json.get("periods").findValuesAsText("status")).containsExactly("ok", "refused", "ok");
        assertThat(json.at("/periods/0/recommended/stations/0/arrivals").asDouble())
                .isCloseTo(200, within(1e-9));
        assertThat(json.at("/periods/2/recommended/total").toString())
                .isEqualTo("{\"Ls\":0,\"Ws\":null,\"Lq\":0,\"Wq\":null}");
        assertThat(Run.messages(json, "warnings")).singleElement().asString().contains("Periods!B4", "at most 300");
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 25})
    void everyStationsArrivalsAreOnTheSheet(int stations) throws IOException {
        solve("M|5 // Service rate" + "// 2".repeat(stations)
                + "## [Periods] Period|Early|Late // Total arrival rate|4|8");
        assertThat(Books.text(Books.open(folder.resolve("plan.result.xlsx")).getSheet("By period")))
                .contains("Station " + stations, "Late");
    }

    @Test
    void limitsInPercentFollowEachTotal() throws IOException {
        JsonNode json = solve(
                "M|100 // Station|Service rate|Max arrivals|Min arrivals // A|120|60% // B|60|60% // C|30||15% ## [Periods] Period|Total arrival rate // Night|20 // Peak|170");
        assertThat(json.get("periods").findValuesAsText("status")).containsExactly("ok", "ok");
        assertThat(json.at("/periods/0/recommended/stations").findValues("arrivals").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {12, 5, 3}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "[Periods] Period|Total arrival rate|Servers // Late|150|1 ~ Periods!C1: \"Servers\" is not used",
                "[Periods] Period|Arrivals // Late|90 ~ Periods!B1: \"Arrivals\" is read as a rate per hour",
                "[Settings] Target wait|20 ~ Settings!B1: This wait has no unit, so it is read as 20 hours"
            })
    void whatMayNotBeMeantGetsAWarning(String sheet, String warning) throws IOException {
        assertThat(SolvedSketch.of(FACTORY + "##" + sheet).warnings())
                .startsWith(warning)
                .doesNotContain("\n");
    }

    @Test
    void aTimeThatDominatesItsSampleIsNamed() throws IOException {
        assertThat(SolvedSketch.of("M|1 // Station|Service rate // A" + LOG + "// A|3000")
                        .warnings())
                .startsWith("Observations!B42: This one time, 3000");
    }

    @Test
    void loggedTimesFillInWhatIsEmpty() throws IOException {
        JsonNode json = solve("M|240 // Station|Service rate|k // A // B|60" + LOG);
        assertThat(json.at("/stations/0/serviceRate").asDouble()).isCloseTo(240, within(1e-9));
        assertThat(json.at("/stations/0/k").asDouble()).isCloseTo(25.0 * 40 / 39 / 225, within(1e-12));
        assertThat(json.at("/observations/0/count").asInt()).isEqualTo(40);
        assertThat(json.at("/observations/0/serviceRate/low").asDouble()).isBetween(210.0, 220.0);
        assertThat(json.get("warnings")).isEmpty();
    }

    @Test
    void typedValuesGoFirstButDisagreementIsShown() throws IOException {
        JsonNode json = solve("M|240 // Station|Service rate|k // A|400|1 // B" + LOG + "// B|60 // C|5");
        assertThat(List.of(
                        json.at("/stations/0/serviceRate").asInt(),
                        json.at("/stations/1/serviceRate").asInt()))
                .containsExactly(400, 60);
        assertThat(String.join("\n", Run.messages(json, "warnings")))
                .contains(
                        "Plan!B3: The logged times of \"A\" give 240",
                        "Plan!C3:",
                        "only 1 logged time",
                        "No station is called \"C\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "[Periods] Period|Total arrival rate // Night ~ Periods!B2",
                "[Periods] Period|M // Night|-1 ~ Periods!B2",
                "[Observations] Station|Service time // A|slow ~ Observations!B2",
                "[Observations] Station|Service time // A|1 // |2 ~ Observations!A3"
            })
    void aBadCellIsNamed(String sheet, String cell) throws IOException {
        assertThat(SolvedSketch.of(FACTORY + "##" + sheet).problems()).startsWith(cell + ": ");
    }

    @Test
    void anUnnamedSumOfThePeriodsIsNoted() {
        assertThat(SolvedSketch.ofGrids(FACTORY + "## [Periods] Period|M // Early|90 // Late|50 // |140")
                        .noteCodes())
                .contains("SUM_OF_PERIODS Periods!B4");
    }
}
