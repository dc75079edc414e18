package org.queuesplit.internal.input.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.SolvedSketch;

/** The loads are worked out by hand. */
class ReadingScorerTest {
    /** Without their crews, the lines finish 20, 15 and 10 orders an hour. With them as servers, they finish 80 in all. */
    private static final String CREWS = "// // Line|Minutes per order|Crew // North|3|2 // South|4|2 // Annex|6|1";

    @ParameterizedTest
    @ValueSource(ints = {20, 30, 39, 40, 44, 46, 60, 75})
    void whereOnlyTheLoadDecidesAHeadCountThePlannerIsAsked(int total) {
        SolvedSketch reading = SolvedSketch.ofGrids("Orders per hour|" + total + CREWS);
        assertThat(reading.codes()).singleElement().isIn("TAKEN_FOR_CREW Plan!C3", "SERVERS_GUESSED Plan!C3");
        assertThat(reading.suggestions()).containsExactly("Plan!C3=Servers", "Plan!C3=Crew per job");
    }

    @ParameterizedTest
    @CsvSource({"Servers, 0.5", "Crew per job, 0.8888888889"})
    void eitherAnswerEndsTheQuestion(String label, double load) {
        SolvedSketch reading = SolvedSketch.corrected("Orders per hour|40" + CREWS, "C3=" + label);
        assertThat(reading.load()).isCloseTo(load, within(1e-9));
        assertThat(reading.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Service rate, 0.25", "Station rate, 0.75"})
    void eachMeaningOfARateHasALabelThatNoLoadOverrules(String label, double load) {
        SolvedSketch reading = SolvedSketch.ofGrids("M|45 // // Station|Servers|" + label + " // A|3|40 // B|3|20");
        assertThat(reading.load()).isCloseTo(load, within(1e-9));
        assertThat(reading.suggestions()).isEmpty();
    }

    @Test
    void aRateThatFitsBothOneServerAndTheStationIsAskedAbout() {
        SolvedSketch reading = SolvedSketch.ofGrids("M|45 // // Team|Staff|Claims per hour // A|2|40 // B|2|20");
        assertThat(reading.codes()).containsExactly("WHOSE_RATE Plan!C3");
        assertThat(reading.suggestions())
                .containsExactly("Plan!C3=Station rate (per hour)", "Plan!C3=Service rate (per hour)");
    }

    @Test
    void thePlannersOwnFormulaSettlesWhichColumnIsServers() {
        SolvedSketch reading = SolvedSketch.ofGrids(
                "M|40 // // Line|Minutes per order|Crew|Orders per hour // North|3|2|=60/B4*C4@40 // South|4|2|=60/B5*C5@30");
        assertThat(reading.load()).isCloseTo(40 / 70.0, within(1e-9));
        assertThat(reading.codes()).isEmpty();
    }

    @Test
    void headCountsUnderAnUnknownLabelAreAskedAboutInAQuietWeekToo() {
        assertThat(SolvedSketch.ofGrids(
                                "Cars per hour|5 // // Bay|Zorbos|Minutes per car // A|3|30 // B|2|40 // C|1|20")
                        .codes())
                .containsExactly("TAKEN_FOR_CREW Plan!B3");
        assertThat(SolvedSketch.corrected(
                                "M|5 // // Wex|Vrom|Zorb // A|30|3 // B|40|2 // C|20|1", "B3=Service time (min)")
                        .codes())
                .containsExactly("TAKEN_FOR_CREW Plan!C3");
    }

    @Test
    void aCountOfWhatTheRowsAreIsServersWithoutAQuestion() {
        SolvedSketch reading =
                SolvedSketch.ofGrids("Cars per hour|18 // // Bay type|Bays|Minutes per car // Tunnel|1|4 // Hand|3|20");
        assertThat(reading.load()).isCloseTo(0.75, within(1e-9));
        assertThat(reading.codes()).isEmpty();
    }
}
