package org.queuesplit.internal.input.usage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.Reading;

class UnusedWarningsTest {
    private static final String TOTAL = "Total arrival rate|150 // // ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Notes|k|Station|Service rate // M|0.25|Press A|120 // checked|2.25|Press B|60 // Seed|1|Bench|30",
                "Station|Press A|Press B|Bench|Unit|Notes // Service rate|2|1|0.5|per minute|measured // k|0.25|2.25|1",
                "Station|Service rate|k|Comments // Press A|120|0.25|new in 2024 // Press B|60|2.25 // Bench|30|1|ask Kim"
            })
    void aPlainColumnOfNotesIsListedWithoutAWarning(String table) {
        Reading reading = Reading.ofGrids(TOTAL + table).isClean();
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.solved().read().unused()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "2 shifts, Not used: \"Notes\"",
        "down 20% of the time, Not used: \"Notes\"",
        "closed, this station counts"
    })
    void aNoteThatMayBeMeantToCountStillWarns(String note, String warning) {
        String table =
                "Station|Service rate|k|Notes // Press A|120|0.25|new // Press B|60|2.25|" + note + " // Bench|30|1";
        assertThat(Reading.ofGrids(TOTAL + table).isClean().warnings()).contains(warning);
    }
}
