package org.queuesplit.internal.input.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.run.FileRun;
import org.queuesplit.internal.testing.Books;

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
        SolvedSketch reading = SolvedSketch.ofGrids(TOTAL + table).isClean();
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.solved().read().unused()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 shifts", "down 20% of the time", "closed", "on leave"})
    void aNoteThatMayTakeAStationOutWarns(String note) {
        String table =
                "Station|Service rate|k|Notes // Press A|120|0.25|new // Press B|60|2.25|" + note + " // Bench|30|1";
        assertThat(SolvedSketch.ofGrids(TOTAL + table).isClean().codes()).containsExactly("STATION_MAY_BE_OFF Plan!D5");
    }

    @ParameterizedTest
    @CsvSource({
        "Email|kim@example.org, B1, Email",
        "Send results to:|kim@example.org, B1, Send results to",
        "E-mail: kim@example.org, A1, E-mail",
        "Email // kim@example.org, A2, Email",
        "Plan // Send results to: Kim Lee <kim@example.org>; Sam Roe <sam@example.org>, A2, Send results to"
    })
    void anAddressUnderAnotherLabelIsNamedAndNotMailed(String setting, String cell, String label, @TempDir Path folder)
            throws IOException {
        String sketch = setting + " // // " + Books.CLEAN;
        assertThat(SolvedSketch.ofGrids(sketch).isClean().warnings())
                .isEqualTo(
                        "Plan!" + cell + ": \"" + label
                                + "\" is not used, so no result is mailed to this address. To have a watched folder do that, type it beside the label \"Email to\".");
        assertThat(FileRun.read(Books.save(sketch, folder.resolve("plan.xlsx")), Overrides.NONE)
                        .emailTo())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Contact|kim@example.org", "Email|no"})
    void otherValuesGetNoHintOnMail(String setting) {
        SolvedSketch reading = SolvedSketch.ofGrids(setting + " // " + Books.CLEAN);
        assertThat(reading.codes()).isEmpty();
        assertThat(reading.noteCodes()).containsExactly("NOT_USED Plan!B1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Email", "E-mail:", "Mail to"})
    void anAddressDirectlyUnderTheStationsIsNoStation(String label) {
        SolvedSketch reading = SolvedSketch.ofGrids(Books.CLEAN + "//" + label + "|kim@example.org")
                .isClean();
        assertThat(reading.warnings().contains("Email to")).isEqualTo(!label.equals("Mail to"));
    }

    @Test
    void emailWithASpeedIsAStation() {
        assertThat(SolvedSketch.ofGrids(
                                "M|20 // // Channel|Service rate|Lead // Phone|20|kim@example.org // Email|10|sam@example.org")
                        .names())
                .containsExactly("Phone", "Email");
    }

    @ParameterizedTest
    @CsvSource({
        "Scrap|0.12@0%, true",
        "Zq|0.85@0%, true",
        "Breaks (min)|45, true",
        "Scrap|0.01@0%, false",
        "Price per part|0.4, false",
        "Parking spaces|40, false",
        "Week|12, false",
        "Manager|Kim, false"
    })
    void anUnusedSettingWarnsOnlyIfItMayScaleTheWork(String setting, boolean warns) {
        SolvedSketch reading =
                SolvedSketch.ofGrids(setting + "//" + Books.CLEAN).isClean();
        assertThat(reading.codes()).isEqualTo(warns ? List.of("UNUSED_MAY_COUNT Plan!B1") : List.of());
        assertThat(reading.noteCodes()).containsExactly("NOT_USED Plan!B1");
    }

    @Test
    void aColumnThatAddsUpLikeASplitIsOfferedAsTodays() {
        SolvedSketch reading =
                SolvedSketch.ofGrids(TOTAL + "Station|Service rate|Zq // A|120|0.5@0% // B|60|0.3@0% // C|30|0.2@0%");
        assertThat(reading.codes()).containsExactly("MAY_BE_TODAYS_SPLIT Plan!C3");
        assertThat(reading.suggestions()).containsExactly("Plan!C3=Current arrivals");
    }

    @Test
    void aSecondValueBesideAGuessedTotalIsOffered() {
        String sketch = "|Last year|This year // Shoppers per hour|100|150 // // Station|Service rate // A|120 // B|80";
        SolvedSketch guessed = SolvedSketch.ofGrids(sketch);
        assertThat(guessed.codes()).containsExactly("SECOND_VALUE Plan!C2");
        SolvedSketch corrected =
                SolvedSketch.corrected(sketch, guessed.suggestions().get(0));
        assertThat(corrected.load()).isCloseTo(0.75, within(1e-9));
        assertThat(corrected.codes()).isEmpty();
    }

    @Test
    void theWarningOfAStationThatMayBeOffTakesItOut() {
        String sketch = TOTAL + "Station|Service rate|Status // A|120|In // B|60|On leave // C|80|In";
        assertThat(SolvedSketch.corrected(
                                sketch,
                                SolvedSketch.ofGrids(sketch).suggestions().get(0))
                        .names())
                .containsExactly("A", "C");
    }
}
