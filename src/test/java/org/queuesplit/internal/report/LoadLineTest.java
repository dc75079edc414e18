package org.queuesplit.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;

class LoadLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Calls per hour|238 // // Team|Staff|AHT (min) // A|10|3 // B|9|5 ~ 2 teams, 19 people; 238 calls per hour arrive, 308 can be done: 77% busy.
        M|150 // // Station|Service rate // A|120 // B|80                ~ 2 stations; 150 jobs per hour arrive, 200 can be done: 75% busy.
        M|120 // Shrinkage|20% // // Station|Service rate // A|120 // B|80 ~ 2 stations; 120 jobs per hour arrive, 160 can be done: 75% busy.
        M|240 // Patience|1 min // // Station|Service rate // A|120 // B|80 ~ 2 stations; 240 jobs per hour arrive, 200 can be done: 120% of capacity.
        """)
    void saysWhoWorksWhatArrivesAndWhatCanBeDone(String sketch, String line) {
        assertThat(LoadLine.of(SolvedSketch.ofGrids(sketch).solved())).isEqualTo(line);
    }
}
