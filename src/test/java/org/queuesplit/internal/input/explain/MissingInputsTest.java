package org.queuesplit.internal.input.explain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;

class MissingInputsTest {
    private static final String TABLE = "// // Station|Service rate // A|120 // B|60";

    @Test
    void everyValueThatMayBeTheTotalIsListedButNoPrice() {
        SolvedSketch reading = SolvedSketch.ofGrids("Zq|150 // Doses in fridge|900 // Price ($)|12" + TABLE);
        assertThat(reading.codes()).singleElement().asString().startsWith("WHICH_TOTAL");
        assertThat(reading.suggestions())
                .containsExactlyInAnyOrder("Plan!B1=Total arrival rate", "Plan!B2=Total arrival rate");
    }

    @Test
    void theSpeedAndTheTotalAreAskedForAtOnce() {
        assertThat(SolvedSketch.ofGrids("Zq|150 // // Wex|Vrom // A|120 // B|60")
                        .codes())
                .containsExactly("WHICH_TOTAL Plan!B1", "SPEED_NOT_FOUND Plan!B3");
    }

    @Test
    void aMissingWorkingTimeListsTheValuesThatMayBeIt() {
        SolvedSketch reading = SolvedSketch.ofGrids(
                "Total arrival rate (per day)|900 // Zq|7.5 // // Station|Service time (s) // A|30 // B|60");
        assertThat(reading.suggestions()).containsExactly("Plan!B2=Hours per day");
    }

    @ParameterizedTest
    @CsvSource({
        "Orders per hour|ask Kim // // Desk|Minutes per order // A|3 // B|4, Plan!B1",
        "Orders per hour|20 // // Desk|Minutes per order // A|3 // B|tbc // C|4, Plan!B5"
    })
    void textInANumberCellIsBlamedOnThatCell(String sketch, String cell) {
        assertThat(SolvedSketch.ofGrids(sketch).codes()).containsExactly("NOT_A_NUMBER " + cell);
    }

    @Test
    void aColumnOfPricesIsNoCandidateForTheSpeedAndHeadCountsComeLast() {
        SolvedSketch reading = SolvedSketch.ofGrids(
                "M|50 // // Wex|Blim|Vrom|Zorb // A|9|14|6.2@0.00 € // B|6|16|5.4@0.00 € // Plok|=SUM(B4:B5)@15");
        assertThat(reading.suggestions())
                .containsExactly(
                        "Plan!C3=Service time", "Plan!C3=Service rate", "Plan!B3=Service time", "Plan!B3=Service rate");
    }

    @Test
    void aColumnOfNamesIsNotTakenForTheHeader() {
        assertThat(SolvedSketch.ofGrids(
                                "Zorp|150 // // Blat|Quux|Fnord // Press A|0.25|0.5 // Press B|2.25|1 // Bench|1|2")
                        .codes())
                .contains("SPEED_NOT_FOUND Plan!B3");
    }

    @Test
    void aGuessedColumnThatGivesTheTotalIsAskedAboutIfItHasARival() {
        String table = "Desk|Zorb (qx/h)|Minutes per order // A|10|3 // B|10|4";
        assertThat(SolvedSketch.ofGrids(table).codes()).isEmpty();
        assertThat(SolvedSketch.ofGrids("Gleb|25 // //" + table).suggestions())
                .containsExactly("Plan!B1=Total arrival rate");
    }

    @Test
    void aTableOfPeriodsDoesNotHideTheStationsOnAnotherSheet() {
        assertThat(SolvedSketch.ofGrids(
                                "Wex|Vrom // A|6 // B|9 ## [Plok] Snur|Gleb|A|B // 09:00|35|3|1 // 10:00|55|4|2 // 11:00|60|4|2")
                        .codes())
                .contains("SPEED_NOT_FOUND Plan!B1");
    }
}
