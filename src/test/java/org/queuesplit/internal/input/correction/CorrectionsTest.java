package org.queuesplit.internal.input.correction;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.input.grid.CellAddress;
import org.queuesplit.internal.input.read.PeriodsReader;
import org.queuesplit.internal.input.reading.Question;
import org.queuesplit.internal.input.reading.WhatWasRead;
import org.queuesplit.internal.testing.Rounds;
import org.queuesplit.model.JobType;

/** Sheets whose labels mean nothing in any language. The loads are worked out by hand. */
class CorrectionsTest {
    /** Three stations that finish 120, 60 and 20 jobs an hour, and 1,200 jobs in a day of 8 hours. */
    private static final String PLAN = "Zorb|1200 // Quux|8 // // Wex|Blim|Vrom // A|4|2 // B|3|3 // C|2|6";

    private static final String ALL =
            "B1=Total arrival rate (per day); B2=Hours per day; A4=Station; B4=Servers; C4=Service time (min)";
    private static final String PLAIN = "Total arrival rate|150 // // Station|Service rate // A|120 // B|60 // C|20";

    private static SolvedSketch read(String sketch, String corrections) {
        return SolvedSketch.corrected(sketch, corrections.split(";", -1));
    }

    @Test
    void aSheetInNoLanguageIsReadAsThePlannerPoints() {
        assertThat(SolvedSketch.ofGrids(PLAN).problems()).isNotEmpty();
        SolvedSketch reading = read(PLAN, ALL);
        assertThat(reading.load()).isCloseTo(0.75, within(1e-9));
        assertThat(reading.names()).containsExactly("A", "B", "C");
        assertThat(reading.codes()).isEmpty();
        assertThat(reading.solved().read().used())
                .allMatch(input -> input.origin() == WhatWasRead.Origin.CORRECTION)
                .extracting(WhatWasRead.Used::label)
                .containsExactly("Zorb", "Quux", "Wex", "Blim", "Vrom");
    }

    @Test
    void stationsMayRunAcross() {
        assertThat(read(
                                "Zorb|150 // // Wex|A|B|C // Blim|4|3|2 // Vrom|2|3|6",
                                "B1=Total arrival rate (per hour); A4=Servers; A5=Service time (min)")
                        .load())
                .isCloseTo(0.75, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        C4=Service time (s)                          ~ 0.0125
        C4=Service rate (per minute)                 ~ 0.0862068966
        C4=Station rate (per minute)                 ~ 0.2272727273
        B2=Not used; Hours per day=10                ~ 0.6
        Hours per day=10                             ~ 0.6
        Hours per day=10; Hours per day=             ~ 0.75
        A7=Not used                                  ~ 0.8333333333
        A7=Not used; A7=As guessed                   ~ 0.75
        Shrinkage=10%                                ~ 0.8333333333
        B1=Not used; Total arrival rate (per hour)=100 ~ 0.5
        """)
    void aLaterCorrectionGoesBeforeAnEarlierOne(String later, double load) {
        assertThat(read(PLAN, ALL + ";" + later).load()).isCloseTo(load, within(1e-9));
    }

    @Test
    void aCorrectionGoesBeforeAnExactLabel() {
        SolvedSketch reading = read("M|150 // // Station|Service rate|Zq // A|500|120 // B|500|80", "C3=Service rate");
        assertThat(reading.load()).isCloseTo(0.75, within(1e-9));
        assertThat(reading.solved().read().unused())
                .extracting(WhatWasRead.Unused::label)
                .containsExactly("Service rate");
    }

    @Test
    void aRowThatLooksLikeATotalCanBeMadeAStation() {
        assertThat(SolvedSketch.ofGrids(PLAIN + "// Total|100").names()).containsExactly("A", "B", "C");
        assertThat(read(PLAIN + "// Total|100", "A7=Station row").names()).containsExactly("A", "B", "C", "Total");
    }

    @Test
    void oneValueCanBeTheSpeedOfAllStations() {
        assertThat(read(
                                "Zorb|150 // Vrom|3 // // Wex|Blim // A|6 // B|4",
                                "B1=Total arrival rate (per hour); B2=Service time (min); A4=Station; B4=Servers")
                        .load())
                .isCloseTo(0.75, within(1e-9));
    }

    @Test
    void anyTableCanBeThePeriods() {
        SolvedSketch reading = read(
                "Station|Servers|Service rate // A|2|60 // B|1|60 ## [Plok] Snur|Gleb|Mip // Early|90|2 // Late|50|1",
                "Plok!A1=Period; Plok!B1=Total arrival rate (per hour); Plok!C1=A");
        assertThat(reading.solved().input().periods())
                .extracting(PeriodsReader.Period::name, PeriodsReader.Period::total)
                .containsExactly(tuple("Early", 90.0), tuple("Late", 50.0));
        assertThat(reading.solved().input().periods().get(1).servers()).containsExactly(Map.entry(0, 1.0));
        assertThat(reading.codes()).isEmpty();
    }

    @Test
    void anyTableCanBeTheJobTypes() {
        SolvedSketch reading = read(
                "Station|Service rate|Frob // A|120|Red, Blue // B|60|Red ## [Plok] Snur|Gleb // Red|90 // Blue|50",
                "Plan!C1=Can run; Plok!A1=Job type; Plok!B1=Arrivals (per hour)");
        assertThat(reading.solved().plan().jobTypes()).extracting(JobType::name).containsExactly("Red", "Blue");
        assertThat(reading.load()).isCloseTo(140 / 180.0, within(1e-9));
        assertThat(reading.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        Nowhere!B3=Servers           ~ CORRECTION_WITHOUT_SHEET
        H20=Servers                  ~ CORRECTED_CELL_EMPTY Plan!H20
        B3=Sevrice rate              ~ UNKNOWN_MEANING Plan!B3
        B3=Flurb                     ~ UNKNOWN_MEANING Plan!B3
        B3=Service rate (per zyk)    ~ UNKNOWN_UNIT_IN_CORRECTION Plan!B3
        B5=Servers                   ~ CORRECTION_MISPLACED Plan!B5
        B1=Max arrivals              ~ CORRECTION_MISPLACED Plan!B1
        Max arrivals=3               ~ COLUMN_SET_AS_SETTING Reading!F6
        Flurb=3                      ~ UNKNOWN_MEANING Reading!F6
        Shrinkage=lots               ~ NOT_A_NUMBER Reading!F6
        """)
    void aWrongCellOrLabelIsRefused(String correction, String problem) {
        SolvedSketch reading = read(PLAIN, correction);
        assertThat(reading.codes()).as(reading.problems()).contains(problem);
    }

    @Test
    void aCorrectionThatChangesNothingIsNamed() {
        assertThat(read("Quux|3 //" + PLAIN, "B1=Wrap time (s)").codes())
                .containsExactly("CORRECTION_WITHOUT_EFFECT Plan!B1");
    }

    /** However a sheet is laid out, pointing at every input gives the plan that exact labels give. */
    @Test
    void pointingReadsLikeRenaming() {
        Random random = new Random(30);
        for (int round = 0; round < Rounds.of(60, 600); round++) {
            List<List<String>> columns = new ArrayList<>(List.of(
                    List.of("Servers", "4", "3", "2"),
                    random.nextBoolean()
                            ? List.of("Service time (min)", "2", "3", "6")
                            : List.of("Station rate (per hour)", "120", "60", "20"),
                    List.of("k", "0.5", "2", "1"),
                    List.of("Max arrivals (per hour)", "90", "70", "40"),
                    List.of("Availability", "0.9", "0.95", "1"),
                    List.of("Not used", "17", "5", "9")));
            Collections.shuffle(columns, random);
            columns.add(0, List.of("Station", "A", "B", "C"));
            List<String> words = new ArrayList<>(List.of("Zorb", "Quux", "Wex", "Blim", "Vrom", "Plok", "Snur"));
            Collections.shuffle(words, random);
            String top = "//".repeat(random.nextInt(3));
            int headerRow = 3 + top.length() / 2;
            String rows = IntStream.rangeClosed(1, 3)
                    .mapToObj(row ->
                            columns.stream().map(column -> column.get(row)).collect(joining("|", " // ", "")))
                    .collect(joining());
            String exact = "Total arrival rate|130 // //"
                    + columns.stream().map(column -> column.get(0)).collect(joining("|")) + rows;
            String sketch = "Gleb|130 // //" + top + String.join("|", words) + rows;
            String corrections = IntStream.range(0, columns.size())
                    .mapToObj(i -> CellAddress.letters(i) + headerRow + "="
                            + columns.get(i).get(0))
                    .collect(joining(";", "B1=Total arrival rate (per hour);", ""));
            SolvedSketch pointed = read(sketch, corrections);
            assertThat(pointed.codes()).as(sketch + corrections).isEmpty();
            assertThat(pointed.arrivals())
                    .as(sketch + corrections)
                    .containsExactly(SolvedSketch.ofGrids(exact).arrivals(), within(1e-9));
        }
    }

    @Test
    void aUnitCanBeGivenAsWeShowIt() {
        assertThat(read(
                                "Zorb|37.5 // // Station|Service rate (per hour) // A|120 // B|80",
                                "B1=Total arrival rate (per 15-minute period)")
                        .load())
                .isCloseTo(0.75, within(1e-9));
    }

    @Test
    void thePartsOfACallAddUp() {
        assertThat(read(
                                "M|30 // // Station|Zorb|Quux|Vrom // A|100|10|10 // B|120|20|40",
                                "B3=Talk time (s); C3=Hold time (s); D3=Wrap time (s)")
                        .load())
                .isCloseTo(0.6, within(1e-9));
    }

    @Test
    void timedJobsMayHaveAStartAndAnEndInAnyLanguage() {
        SolvedSketch reading = read(
                "M|10 // // Station|Service rate // A // B|20 ## [Observations] Wex|Zorb|Quux // A|09:00|09:02 // A|09:10|09:14",
                "Observations!A1=Station; Observations!B1=Start; Observations!C1=End");
        assertThat(reading.load()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aColumnOfAnotherTableIsOfferedTheStationsNames() {
        assertThat(SolvedSketch.ofGrids(PLAIN + "## [Plok] Snur|Gleb|Mip // Early|90|2 // Late|50|1")
                        .solved()
                        .read()
                        .questions())
                .filteredOn(question -> question.label().equals("Mip"))
                .singleElement()
                .satisfies(question -> assertThat(question.choices())
                        .contains("Total arrival rate", "A", "B", "C")
                        .doesNotContain("Servers"));
    }

    @Test
    void aDayAndATimeCanNameThePeriodsTogether() {
        SolvedSketch reading = read(
                "Station|Service rate // A|120 // B|80 ## [Plok] Snur|Mip|Gleb // Mon|09:00|50 // Mon|09:30|75 // Tue|09:00|60 // Tue|09:30|40",
                "Plok!A1=Period; Plok!B1=Period; Plok!C1=Total arrival rate (per half hour)");
        assertThat(reading.solved().input().periods())
                .extracting(PeriodsReader.Period::name)
                .containsExactly("Mon 09:00", "Mon 09:30", "Tue 09:00", "Tue 09:30");
        assertThat(reading.load()).isCloseTo(0.75, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"A1, Period", "A1, Job type", "B1, Arrivals (per hour)", "B1, Total arrival rate (per hour)"})
    void oneColumnOfATableAsksForTheOther(String cell, String label) {
        assertThat(read(PLAIN + "## [Plok] Snur|Gleb // Red|90 // Blue|50", "Plok!" + cell + "=" + label)
                        .codes())
                .contains("CORRECTION_INCOMPLETE Plok!" + cell);
    }

    @Test
    void bothHeadersOfATableOfTwoColumnsCanBeCorrected() {
        assertThat(SolvedSketch.ofGrids(PLAIN + "## [Plok] Snur|Gleb // Red|90 // Blue|50")
                        .solved()
                        .read()
                        .questions())
                .filteredOn(
                        question -> question.cell().sheet().equals("Plok") && question.role() == Question.Role.HEADER)
                .extracting(Question::label)
                .containsExactly("Snur", "Gleb");
    }
}
