package org.queuesplit.internal.input.explain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;

class PlannerFiguresTest {
    private static final String PLAN = "M|150 // // Station|Servers|Service rate // A|2|60 // B|3|30 // // ";

    @ParameterizedTest
    @CsvSource({
        "Capacity per hour|=B4*C4+B5*C5@210, false",
        "Capacity per hour|=(B4*C4+B5*C5)*0.8@168, true",
        "Utilization|=B1/(B4*C4+B5*C5)@0.714, false",
        "Utilization|=B1/(B4*C4+B5*C5)/0.8@0.893, true",
        "Capacity per hour|168, false"
    })
    void aFormulaOfThePlannersThatDisagreesWithUsGetsAWarning(String figure, boolean warns) {
        assertThat(SolvedSketch.ofGrids(PLAN + figure).codes().contains("OWN_FIGURE_DIFFERS Plan!B7"))
                .isEqualTo(warns);
    }

    @Test
    void aColumnOfCapacitiesNamesTheStationThatDiffers() {
        SolvedSketch reading = SolvedSketch.ofGrids(
                "M|150 // // Station|Servers|Service rate|Capacity per hour // A|2|60|=B4*C4@120 // B|3|30|=B5*C5/2@45");
        assertThat(reading.codes()).containsExactly("OWN_FIGURE_DIFFERS Plan!D3");
        assertThat(reading.warnings()).contains("45 for \"B\"", "90");
    }

    @Test
    void aSumThatMissesAStationGetsAWarning() {
        assertThat(SolvedSketch.ofGrids(
                                "M|150 // Utilization|=B1/SUM(B5:B6)@0.833 // // Station|Service rate // A|120 // B|60 // C|30")
                        .codes())
                .containsExactly("OWN_FIGURE_DIFFERS Plan!B2");
    }
}
