package org.queuesplit.internal.report.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;

class CapacityResultTest {
    private static final String TEAMS = " // // Station|Service rate|Servers // North|20|10 // South|15|3.5";

    @TempDir
    Path folder;

    private SolvedBook solve(String sketch) throws IOException {
        return SolvedBook.of(Books.sketch(sketch), folder.resolve("plan.xlsx"));
    }

    @Test
    void typedAndEffectiveCapacityStandSideBySide() throws IOException {
        SolvedBook book = solve("Total arrival rate|100 // Shrinkage|30% // Uptime|90%" + TEAMS);
        Cell header = Books.find(book.sheet("Summary"), "Capacity on paper (per");
        assertThat(Books.near(header, 1, 0).getNumericCellValue()).isEqualTo(200);
        assertThat(Books.near(header, 1, 1).getNumericCellValue()).isCloseTo(126, within(1e-9));
        assertThat(book.json().at("/stations/1/effective/servers").asDouble()).isCloseTo(2.45, within(1e-12));
        assertThat(book.json().at("/stations/1/effective/serviceRate").asDouble())
                .isEqualTo(13.5);
    }

    @Test
    void aPlainPlanHearsNothingOfIt() throws IOException {
        SolvedBook book = solve(Books.CLEAN);
        book.workbook()
                .forEach(sheet -> assertThat(Books.text(sheet))
                        .doesNotContainIgnoringCase("effective", "on paper", "shrinkage", " lost"));
        assertThat(book.json().findValues("lostShare")).isEmpty();
    }

    @Test
    void withLostJobsEachSheetWorksOrSaysWhyNot() throws IOException {
        SolvedBook book = solve(
                "Total arrival rate|300 // Patience|2 min // Simulate|yes // Run length|20 // Replications|4" + TEAMS);
        assertThat(Books.text(book.sheet("What-if"))).contains("Patience");
        for (String sheet : List.of("Summary", "Dispatch", "Sensitivity", "Invest", "Simulation")) {
            assertThat(Books.text(book.sheet(sheet))).containsIgnoringCase("lost");
        }
        assertThat(book.again().setAside()).isEmpty();
    }

    @Test
    void theSummaryTellsWhatLosingFewerJobsCostsInWaiting() throws IOException {
        String plan =
                "Total arrival rate|9 // // Station|Service rate|Waiting room|Max wait // Desk|10|0| // Back room|10||";
        SolvedBook book = solve(plan);

        // M/M/1 at 90% waits 0.9 hours. At 45% it waits 4.9 minutes, which only half of the jobs do.
        assertThat(book.text("Summary!A4")).contains("The price: the mean wait is 54 minutes instead of 2.45 minutes");
        assertThat(book.warnings()).singleElement().asString().contains("set a Max wait", "longest at Back room");
        assertThat(Books.text(book.sheet("Summary"))).doesNotContain("Least wait", "least wait");
        assertThat(solve(plan + "5 min").warnings()).isEmpty();
    }

    @Test
    void theLateShareSaysThatItCountsLostJobsAndAFormulaOverItOutlivesTheWords() throws IOException {
        SolvedBook losing = solve(
                "Total arrival rate|5 // Patience|2 min // Target wait|12 min // // Station|Service rate // A|10");
        Cell label = Books.find(losing.sheet("Summary"), "Jobs that wait over 12 minutes or are lost");
        Books.fill(
                losing.workbook(), "[Mine] =Summary!" + Books.near(label, 0, 2).getAddress());

        // M/M/1 at 50% makes 0.5·exp(−5t) of the jobs wait longer than t.
        assertThat(losing.type("Plan!B2", "").again().number("Mine!A1")).isCloseTo(0.5 * Math.exp(-1), within(1e-9));
    }

    @Test
    void halvingTheVariabilityOfAStationThatLosesJobsGivesWhatInvestSays() throws IOException {
        String plan = "Total arrival rate|18 // Patience|20 min // // Station|Service rate|k // A|10|1 // B|12|";
        double promised = Books.near(Books.find(solve(plan + "4").sheet("Invest"), "Halve the variability at B"), 0, 2)
                .getNumericCellValue();

        SolvedBook followed = solve(plan + "2");
        // Solving the changed plan also simulates its baselines, and takes one of those if it does better.
        assertThat(followed.json()
                        .at("/allocations/recommended/total/lostShare")
                        .asDouble())
                .isBetween(0.995 * promised, promised + 1e-9);
        assertThat(followed.json().at("/allocations/recommended/method").asText())
                .isEqualTo("simulated");
        assertThat(followed.json().at("/optimality/status").asText()).isEqualTo("best-found");
        assertThat(followed.text("Summary!A5")).contains("best split found", "simulation", "±");
    }

    @Test
    void investsAdviceHoldsWhenTypedIn() throws IOException {
        String settings = "Total arrival rate|170 // Shrinkage|30% // Patience|2 min";
        double promised = Books.near(
                        Books.find(solve(settings + TEAMS).sheet("Invest"), "One more server at South"), 0, 2)
                .getNumericCellValue();
        assertThat(solve(settings + TEAMS.replace("3.5", "4.5"))
                        .json()
                        .at("/allocations/recommended/total/lostShare")
                        .asDouble())
                .isCloseTo(promised, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Shrinkage|30%" + TEAMS + " ~ 1",
                "Uptime|85% // MTTR|20 min // // Station|Service rate|k|Servers // A|120|0|1 // B|60|0.5|0.5 ~ 2"
            })
    void libreOfficeCalculatesTheWhatIfSheetAsWeDo(String rest, int column) throws Exception {
        SolvedBook book = solve("Total arrival rate|100 // " + rest);
        Soundness.assertSameValues(
                book.workbook(),
                Books.open(Office.resave(List.of(book.file()), folder.resolve("saved"))
                        .get(0)));
        assertThat(Books.near(Books.find(book.sheet("What-if"), "Jobs in system"), 0, column)
                        .getNumericCellValue())
                .isCloseTo(book.json().at("/allocations/recommended/total/Ls").asDouble(), withinPercentage(1e-6));
    }

    @Test
    void aBadDayLeadsTheSummary() throws IOException {
        SolvedBook book = solve(
                "Service level|80/20" + TEAMS + " ## [Periods] Period|Calls // 09:00|40 // 09:30|120 // 10:00|125");
        assertThat(book.text("Summary!A3")).startsWith("2 of 3 periods cannot be met. For 09:00, send all 40 calls");
        assertThat(Books.sheetNames(book.workbook())).containsSequence("Periods", "By period");
        String where = Books.near(Books.find(book.sheet("By period"), "Where to add"), 3, 0)
                .getStringCellValue();
        assertThat(where).matches("North \\+\\d+");
        double north = 10 + Integer.parseInt(where.substring("North ".length()));
        double south = 3.5;
        assertThat(solve("Service level|80/20" + TEAMS + " ## [Periods] Period|Calls|North|South // 10:00-10:30|125|"
                                + north + "|" + south)
                        .text("Summary!A3"))
                .startsWith("For 10:00-10:30");
    }

    @Test
    void aProportionalSplitThatOverloadsIsLeftOutOfTheSimulation() throws IOException {
        JsonNode json = solve(
                        "Total arrival rate|300 // Simulate|yes // Run length|20 // Replications|4 // // Station|Service rate|Servers|Patience (s) // A|20|5|60 // B|15|4|")
                .json();
        assertThat(json.get("simulation").fieldNames()).toIterable().containsExactly("recommended", "rotation");
        assertThat(json.at("/simulation/recommended/lostShare/mean").asDouble())
                .isCloseTo(1 - 156.8 / 300, within(0.02));
    }
}
