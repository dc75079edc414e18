package org.queuesplit.internal.input.plan;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;

class JobTypesReadingTest {
    private static final String STATIONS = "Station|Service rate // Fast|240 // Slow|60";
    private static final String PLAN = "Total arrival rate|240 // // " + STATIONS;

    @TempDir
    Path folder;

    /** Without options it goes by the formulas, since simulating the rules of these busy plans would take seconds. */
    private JsonNode solve(String sketch, Object... more) throws IOException {
        return Run.dry(
                Books.save(sketch, folder.resolve("plan.xlsx")),
                more.length > 0 ? more : new Object[] {"--formulas-only"});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAN + " ## [Job types] Job type|Arrivals|Keep together|Fast|Slow // A|183|no|x|x // B|57|||X",
                STATIONS
                        + " ## [Job types] Job type|Arrivals|Slow|Fast // A|183|yes|✓ // B|57|1 min|- // Total|=SUM(B2:B3)",
                PLAN
                        + " ## [job type] Families of 2026 // // Family|Share|Fast|Slow // A|0.7625@0.00%|x|x // B|0.2375@0.00%|no|x",
                PLAN + " ## [Job types] Job type|A|B // Arrivals|183|57 // Fast|x // Slow|x|x",
                "Total arrival rate|240 // // Station|Service rate|Skills // Fast|240|A // Slow|60|A, B // // Job type|Share (%) // A|76.25 // B|23.75",
                "Machine|Can run|Service rate||Product family|Demand (per hour) // Fast|all except B|240||Family A|183 // Slow|all|60||Family B|57",
                "Language|Calls per hour // English|183 // French|57 // Total|240 // // Team|Service rate|Speaks // Fast|240|english // Slow|60|English/French",
                "Station|Service rate|Skills // Fast|240|A // Slow|60|B and A ## [Forecast] Stream|Arrivals per minute // A|3.05 // B|0.95",
                "Station|Service rate|A|B // Fast|240|x // Slow|60|x|x // // Product|Arrivals // A|183 // B|57",
                STATIONS
                        + " ## [Skills matrix] Engineer|A|B // Slow|Y|Y // Fast|Y|✗ ## [Mix] Job type|Arrivals // A|183 // B|57",
                "Station|Service rate|Cannot run // Fast|240|B // Slow|60 // // SKU|Demand (per hour) // A|183 // B|57",
                "Station|Service rate|A (s)|B (s) // Fast|240|15 // Slow|60|60|60 // // Test|Arrivals // A|183 // B|57",
                STATIONS + " ## [Job types] Job type|Arrivals|Fast|Slow (per min) // A|183|240/h|1 // B|57||x",
                STATIONS + " // // Product|Arrivals|Can run on // A|183|Fast; Slow // B|57|Slow",
                "Station|Service time (s) // Fast|15 // Slow|60 ## [Job types] Job type|Arrivals (per hour)|Fast|Slow // A|183|15|60 // B|57||60",
                "Station|Service rate|Skills // Fast|240|R&D // Slow|60|R&D, Sales and returns // // Job type|Arrivals // R&D|183 // Sales and returns|57"
            })
    void readsThePlannersLayouts(String sketch) throws IOException {
        JsonNode plan = solve(sketch);
        assertThat(plan.path("timeUnit").asText()).as(plan.toString()).isEqualTo("hour");
        assertThat(Run.arrivals(plan)).containsExactly(new double[] {183, 57}, within(1e-9));
        assertThat(plan.at("/jobTypes/1/flows/1").asDouble()).isCloseTo(57, within(1e-9));
        assertThat(plan.at("/jobTypes/1/Ws").asDouble()).isCloseTo(1 / 3.0, within(1e-9));
        assertThat(plan.at("/optimality/status").asText()).isEqualTo("proven");
        assertThat(plan.at("/reading/unused")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        Job type|Arrivals|Fast|Slwo // A|100|x|x                  ~ 'Job types'!D1: No station is called "Slwo"
        Job type|Arrivals|Fast|Slow|slow // A|100|x|x|x           ~ 'Job types'!E1: The job types of "slow" are given twice
        Job type|Arrivals|Fast|Slow // A||x|x // B|5|x            ~ 'Job types'!B2: The job type "A" has no arrivals
        Job type|Arrivals|Fast|Slow // A|100|maybe|x              ~ 'Job types'!C2: This is "maybe"
        Job type|Arrivals|Fast|Slow // A|100|-3|x                 ~ 'Job types'!C2: Time of a job type is -3
        Job type|Arrivals|Fast|Slow // A|100|x|x // a|140|x       ~ 'Job types'!A3: The job type "a" is listed twice
        Job type|Arrivals|Fast|Slow // A|50%|x|x // B|140|x       ~ 'Job types'!B3: This is a rate
        Job type|Arrivals|Keep together // A|100|perhaps          ~ 'Job types'!C2: Keep together is "perhaps"
        Job type|Arrivals|Fast|Slow // A|100|x|x // B|140         ~ 'Job types'!B3: No station can do "B"
        Job type|Arrivals|Fast|Slow // A|170|x|x // B|70||x       ~ 'Job types'!B3: "B" needs 70 jobs per hour, but only Slow can do it
        Job type|Arrivals|Fast|Slow // A|0|x|x                    ~ 'Job types'!B1: No job type has any arrivals
        """)
    void refusesAtTheCell(String types, String problem) throws IOException {
        assertThat(Run.messages(solve(PLAN + " ## [Job types] " + types), "problems"))
                .singleElement()
                .asString()
                .startsWith(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not B", "A, B (slow)", "A-B", "all except C", "1.2"})
    void refusesAListOfSkillsThatIsNotPlain(String skills) throws IOException {
        assertThat(Run.messages(
                        solve("Station|Service rate|Skills // Fast|240|" + skills
                                + " // Slow|60|A, B // // Job type|Arrivals // A|20 // B|30"),
                        "problems"))
                .singleElement()
                .asString()
                .startsWith("Plan!C2: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        Job type|Arrivals|Fast|Slow // A|100|x|x                  ~ 'Job types'!B1: The job types' arrivals add up to 100 per hour
        Job type|Share|Fast|Slow // A|70%|x|x // B|20%|x          ~ 'Job types'!B1: The job types' shares add up to 90%
        Job type|Arrivals|Fast|Slow // A|200|1|1 // B|40|1|0      ~ 'Job types'!C2: Each 1 here is read as a mark
        Job type|Arrivals|Fast|Slow // A|200|x|x // B|40|x|45     ~ 'Job types'!D3: This is read as a time of 45 hours, though it looks like a rate
        Job type|Arrivals|Fast|Slow // A|200|x|x // B|40|x|0.6    ~ 'Job types'!D3: This is read as a time of 0.6 hours, which is 36 times
        Job type|Arrivals|Fast|Slow // A|239.9|x|x // B|0.1|2|3   ~ 'Job types'!C3: These numbers are read as the time
        Job type|Arrivals|Dedicated to // A|200 // B|40|Slow      ~ 'Job types'!C1: "Dedicated to" names stations
        Job type|Arrivals|Fast // A|240|10 s                      ~ 'Job types'!B1: "Slow" has no column here
        Job type|Arrivals|Service time // A|240|10 s              ~ 'Job types'!C1: "Service time" is not used
        Ask Sales // Brackets                                     ~ 'Job types'!A1: No job types are read from this sheet
        """)
    void warnsAtTheCell(String types, String warning) throws IOException {
        JsonNode plan = solve(PLAN + " ## [Job types] " + types);
        assertThat(Arrays.stream(Run.arrivals(plan)).sum()).isCloseTo(240, within(1e-9));
        assertThat(Run.messages(plan, "warnings")).anyMatch(text -> text.startsWith(warning));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAN + " ## [Last year] Product|Orders|Fast|Slow // A|183|150|33 // B|57|50|7",
                PLAN + " ## [Job types] Job type|Arrivals|Keep together|Old name",
                "Total arrival rate|240 // // Region|Calls|Service rate|Language // North|150|240|English // South|90|60|English"
            })
    void takesNoOtherTableForJobTypes(String sketch) throws IOException {
        JsonNode plan = solve(sketch);
        assertThat(Run.arrivals(plan)).containsExactly(new double[] {200, 40}, within(1e-9));
        assertThat(plan.has("jobTypes")).isFalse();
    }

    @Test
    void namesSkillsThatHaveNoTypes() throws IOException {
        assertThat(Run.messages(
                        solve("Total arrival rate|240 // // Station|Service rate|Skills // Fast|240|A // Slow|60|A, B"),
                        "warnings"))
                .anyMatch(text -> text.startsWith("Plan!C3: This does not limit what a station gets"));
    }

    @Test
    void offersNoSingleTypeAsTheTotal() throws IOException {
        JsonNode plan = solve(
                "Station|Service rate|A|B|Good at // Fast|240|3|1|A // Slow|60|2|2|A, B // // Call type|Calls per hour // A|8 // B|6");
        assertThat(Run.messages(plan, "problems"))
                .singleElement()
                .asString()
                .startsWith("Plan!A5: The total arrival rate is missing. If these job types give it");
        assertThat(Run.messages(plan, "warnings"))
                .anyMatch(text -> text.startsWith("Plan!C1: The numbers under the job types' names are not used"))
                .anyMatch(text -> text.startsWith("Plan!E1: \"Good at\" names job types"));
    }

    @Test
    void namesAMixByPeriod() throws IOException {
        assertThat(Run.messages(
                        solve(
                                STATIONS
                                        + " ## [Job types] Job type|Arrivals // A|3 // B|1 ## [Periods] Period|Total arrival rate|A|B // Early|100|90|10"),
                        "warnings"))
                .anyMatch(text -> text.startsWith("Periods!C1: Arrivals by job type and period are not used"));
    }

    @Test
    void periodsScaleTheMix() throws IOException {
        JsonNode plan = solve(
                STATIONS
                        + " ## [Job types] Job type|Arrivals|Fast|Slow // A|3000|x // B|1000||x ## [Periods] Period|Total arrival rate // Early|100 // Late|280");
        assertThat(plan.at("/periods/0/jobTypes").findValues("flows")).hasToString("[[75,0], [0,25]]");
        assertThat(plan.at("/periods/1/problems/0/message").asText()).startsWith("\"B\" needs 70 jobs per hour");
        assertThat(plan.at("/periods/1/problems/0/extraServers")).hasToString("[1,1]");
    }

    @Test
    void refusesMoreTypesThanTheLimit() throws IOException {
        String rows =
                IntStream.range(0, 501).mapToObj(i -> " // T" + i + "|0.1").collect(joining());
        assertThat(Run.messages(solve(STATIONS + " ## [Job types] Job type|Arrivals" + rows), "problems"))
                .singleElement()
                .asString()
                .contains("at most 500");
    }

    @Test
    void theSimulationPlaysTheTypesOut() throws IOException {
        JsonNode plan = solve(
                "Station|Service rate|k // Desk|10|0 ## [Job types] Job type|Arrivals|Desk // Short|20|0.01 // Long|1|0.4",
                "--simulate");
        // Pollaczek–Khinchine: Σλt² ÷ 2(1 − ρ).
        double wait = (20 * 0.01 * 0.01 + 0.4 * 0.4) / (2 * 0.4);
        assertThat(plan.at("/jobTypes/0/Wq").asDouble()).isCloseTo(wait, within(1e-12));
        assertThat(plan.at("/simulationRun/jobTypes/0/Ws/mean").asDouble()).isCloseTo(wait + 0.01, withinPercentage(3));
        assertThat(plan.at("/simulationRun/jobTypes/1/Ws/mean").asDouble()).isCloseTo(wait + 0.4, withinPercentage(3));
    }

    @Test
    void theResultLeadsWithWhoDoesWhatAndSolvesAgain() throws IOException {
        SolvedBook book = SolvedBook.of(Books.sketch(PLAN), folder.resolve("plan.xlsx"));
        Books.fill(book.workbook(), "[Job types] Job type|Arrivals|Fast|Slow // '=A|183|x|x // B|57||x");
        book = book.again("--formulas-only");
        assertThat(Books.sheetNames(book.workbook()))
                .containsExactlyInAnyOrder(
                        "Summary", "Plan", "Job types", "By job type", "Dispatch", "Details", "Invest");
        assertThat(book.text("Summary!A3")).isEqualTo("Of =A, send all to Fast. Of B, send all to Slow.");
        assertThat(book.text("Summary!A5")).startsWith("This split is proven best. ");
        Cell types = Books.find(book.sheet("Summary"), "Job type");
        assertThat(List.of(
                        Books.near(types, 1, 2).getNumericCellValue(),
                        Books.near(types, 2, 3).getNumericCellValue()))
                .containsExactly(183.0, 57.0);
        assertThat(Soundness.charts(book.sheet("Summary")).get(0).getCTChart().toString())
                .contains("stacked");
        assertThat(Books.text(book.sheet("Invest"))).contains("New skill \"B\" at Fast");
        book = book.type("'Job types'!C3", "x").again();
        assertThat(Run.arrivals(book.json())).containsExactly(new double[] {200, 40}, within(1e-7));
        assertThat(book.warnings()).isEmpty();
    }

    @Test
    void anotherColumnOfTheTypesIsNoted() {
        assertThat(SolvedSketch.ofGrids(PLAN + " ## [Job types] Job type|Arrivals|Margin // A|240|3")
                        .noteCodes())
                .contains("NOT_USED 'Job types'!C1");
    }
}
