package org.queuesplit.internal.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;

class RefusalTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Calls per hour|100 // // Team|Service rate // A|40 // B|50 ~ 100 calls per hour arrive",
                "Calls per hour|1800 // // Team|Service rate (per hour) // A|4 // B|5 ~ The total is 1800 calls per hour",
                "Team|Calls per hour // A|40 // B|50 ## [Periods] Period|Total arrival rate // Noon|100 ~ 100 calls per hour arrive",
                "Team|Calls per hour // A|40 // B|50 ## [Job types] Job type|Arrivals|A|B // Sales|60|x // Help|5|x|x ~ needs 60 calls per hour"
            })
    void usesThePlannersWordForJobs(String sketch, String expected) {
        assertThat(SolvedSketch.ofGrids(sketch).problems()).contains(expected);
    }

    @Test
    void namesAColumnThatMayBeHeadCountsThoughItAloneWouldNotDo() {
        String plan = "Calls per hour|190 // // Team|Service rate (per hour)|# // A|4|7 // B|5|3";

        assertThat(SolvedSketch.ofGrids(plan.replace("#", "Bodies")).problems())
                .contains("If \"Bodies\" is how many work side by side, read it as \"Servers\".");
        assertThat(SolvedSketch.ofGrids(plan.replace("#", "Servers")).problems())
                .contains("can finish at most 43");
    }
}
