package org.queuesplit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.report.PlanResult;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.model.Station;

class LayoutTest {
    private static final String TOTAL = "Total arrival rate|150";
    private static final String HEADER = "Station|Service rate|k";
    private static final String ROWS = "Press A|120|0.25 // Press B|60|2.25 // Bench|30|1";
    private static final String TABLE = HEADER + "//" + ROWS;
    private static final String ACROSS = "Station|Press A|Press B|Bench // Service rate|120|60|30 // k|0.25|2.25|1";
    private static final String PLAN = TOTAL + "// //" + TABLE;

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAN,
                TOTAL + "//" + TABLE,
                TABLE + "//" + TOTAL,
                TABLE + "// //" + TOTAL + "//Time unit|hour",
                TABLE + "// //M|150",
                "Casting plan, week 12 // //" + PLAN,
                TOTAL + "// //" + ACROSS,
                TOTAL + "//" + ACROSS,
                ACROSS + "//" + TOTAL,
                ACROSS + "// //" + TOTAL + "//Max utilization|0.99",
                TOTAL + "//Max utilization|0.99// //" + ACROSS,
                TOTAL + "// // |Press A|Press B|Bench // Service rate|120|60|30 // k|0.25|2.25|1",
                TOTAL + "// // Station|Press A|Press B|Bench|Total // Service rate|120|60|30|210 // k|0.25|2.25|1",
                HEADER
                        + "||Total arrival rate|150 // Press A|120|0.25||Time unit|hour // Press B|60|2.25||Max utilization|0.99 // Bench|30|1",
                HEADER + "||Max utilization|0.99 // Press A|120|0.25||M|150 // Press B|60|2.25 // Bench|30|1",
                HEADER + "|Total arrival rate|150 //" + ROWS,
                "Total arrival rate|150||" + HEADER
                        + "// Max utilization|||Press A|120|0.25 // Time unit|hour||Press B|60|2.25 // |||Bench|30|1",
                PLAN + "// Total|=SUM(B4:B6) // Rates measured in March.",
                PLAN + "// |=SUM(B4:B6)",
                PLAN + "// Plant|=SUM(B4:B6)",
                PLAN + "// Average|70|1.2",
                PLAN + "// * estimated",
                PLAN + "// All stations|210",
                TOTAL + "// //" + HEADER + "// // Press A|120|0.25 // // Press B|60|2.25 // Bench|30|1",
                TOTAL + "// //" + HEADER
                        + "// Press A|120|0.25 // Press B|60|2.25 // Subtotal presses|180 // Bench|30|1 // Grand total|210",
                TOTAL + "// // Abteilung|Service rate|k //" + ROWS,
                TOTAL + "// // |Service rate|k //" + ROWS,
                TOTAL + "// // Station|Service time|k // |(s)|- // Press A|30|0.25 // Press B|60|2.25 // Bench|120|1",
                TOTAL
                        + "// // Station|Service rate|k|Unit // Press A|2|0.25|per minute // Press B|60|2.25|per hour // Bench|0.5|1|jobs/min",
                TOTAL + "// // |Service| // Station|rate|k //" + ROWS,
                PLAN + "// Fastest|=MAX(B4:B6)",
                TOTAL + "// //" + HEADER
                        + "// Hall 1|=SUM(B5:B6) // Press A|120|0.25 // Press B|60|2.25 // Hall 2|=SUM(B8:B8) // Bench|30|1",
                TOTAL
                        + "// // Station|Service rate||k // Press A|2|per min|0.25 // Press B|60|per hour|2.25 // Bench|30|per hour|1",
                "Total arrival rate: 150 // //" + TABLE,
                "Total arrival rate|M|150 // //" + TABLE,
                "M|=|150 // //" + TABLE,
                TOTAL + "// M|150 // //" + TABLE,
                "Station|Service rate|k|Current arrivals // Press A|120|0.25|90 // Press B|60|2.25|40 // Bench|30|1|20"
            })
    void readsTheSamePlanWithoutAWord(String sketch) {
        assertThat(SolvedSketch.ofGrids(sketch.replace("|=|", "|'=|")).isClean().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "[Cover] Weekly plan // Objective|Shorter lead times for the casting department // Author|Planning ## [Inputs]"
                        + TOTAL + "## [Stations]" + TABLE + " ~ NOT_USED Cover!B2",
                PLAN
                        + "## [Glossary] Station|A machine // Service rate|Jobs per hour // k|Variability // Total arrival rate|All jobs"
                        + " ~ NOT_USED Glossary!B1",
                PLAN + "## [Wages] Name|Rate // Ann|20 // Bob|22" + " ~ NOT_USED Wages!B1",
                PLAN + "// Total capacity|210 // Utilization|=B1/B7" + " ~ NOT_USED Plan!B8",
                PLAN + "// // Source: time study of 2025" + " ~ NOT_USED Plan!A8",
                TOTAL + "// // #|Station||Service rate|k // 1|Press A||120|0.25 // 2|Press B||60|2.25 // 3|Bench||30|1"
                        + " ~ NOT_USED Plan!A3",
                "Total arrival rate|2.5||jobs/min // //" + TABLE + " ~ SPEEDS_TAKEN_IN_HOURS Plan!B3",
                "Total arrival rate|2.5|from ERP|per min // //" + TABLE + " ~ SPEEDS_TAKEN_IN_HOURS Plan!B3",
                "Total arrival rate|2.5|per minute // //" + TABLE + " ~ SPEEDS_TAKEN_IN_HOURS Plan!B3",
                PLAN + "// |210 ~ SUM_READ_AS_TOTAL Plan!B7",
                PLAN + "// Total|210 // Spare|60 ~ ROW_AFTER_END_LEFT_OUT Plan!B8",
                PLAN + "// // Prepared by|Anna ~ ROW_WITHOUT_NUMBERS Plan!B8",
                TOTAL + "// //" + HEADER
                        + "// Press A|120|0.25 // Press B|60|2.25 // Total|180 // Bench|30|1 ~ ROW_AFTER_END_COUNTS Plan!B7",
                TOTAL + "// //" + HEADER
                        + "// Presses: // Press A|120|0.25 // Press B|60|2.25 // // By hand // Bench|30|1 ~ HEADING_ROW Plan!A8",
                TOTAL + "// Max utilzation|0.5 // //" + TABLE + " ~ MISSPELT_LABEL Plan!A2",
                PLAN + "// // Max utilisaton|0.5 ~ MISSPELT_LABEL Plan!A8",
                TOTAL + "// //" + HEADER + "// |-|- //" + ROWS + "~ ROW_OF_UNKNOWN_UNITS Plan!B4",
                TOTAL + "// //" + HEADER
                        + "||Station|Max arrivals // Press A|120|0.25||Bench|10 // Press B|60|2.25||Press A|200 // Bench|30|1 ~ COLUMN_OF_OTHER_TABLE Plan!F3",
                TOTAL + "// //" + HEADER
                        + "|||Product|Weight // Press A|120|0.25|||Box|2 // Press B|60|2.25|||Crate|15 // Bench|30|1 ~ COLUMN_OF_OTHER_TABLE Plan!G3",
                TOTAL + "// //" + HEADER
                        + "|Weight (kg)|Active // Press A|120|0.25|900|Y // Press B|60|2.25|400|N // Bench|30|1 ~ STATION_MAY_BE_OFF Plan!E5",
                PLAN + "## [Limits] Station|Max arrivals // Bench|1 ~ COLUMN_ON_OTHER_SHEET Limits!B1",
                TOTAL + "|orders per minute, from ERP // //" + TABLE + "~ NOTE_NAMES_OTHER_UNIT Plan!C1",
                TOTAL + "// // Station|Service rate (fpz)|k //" + ROWS + "~ UNKNOWN_WORD_IN_LABEL Plan!B3",
                TOTAL + "// Target utilization|0.5 // //" + TABLE + "~ UNKNOWN_LIMIT Plan!A2",
                TOTAL
                        + "// // Station|Job (min)|k // Press A|0.5|0.25 // Press B|1|2.25 // Bench|2|1 ~ READ_BY_FORM Plan!B3",
                TOTAL + "// Max wait|2 // //" + TABLE + " ~ COLUMN_AS_SETTING Plan!A2",
                TOTAL + "// //" + HEADER
                        + "|Max arivals // Press A|120|0.25 // Press B|60|2.25|10 // Bench|30|1 ~ MISSPELT_LABEL Plan!D3",
                TOTAL + "// //" + HEADER
                        + "|Ceiling // Press A|120|0.25 // Press B|60|2.25|10 // Bench|30|1 ~ NOT_USED Plan!D3",
                TOTAL + "// // Station|Speed|k //" + ROWS + "~ READ_BY_FORM Plan!B3",
                "Demand|150 // //" + TABLE + "~ TOTAL_WITHOUT_UNIT Plan!B1",
                PLAN + "## [Old] Total arrival rate|99 ~ SETTING_ON_TWO_SHEETS Plan!B1",
                TOTAL + "|160 // //" + TABLE + "~ SECOND_VALUE Plan!C1"
            })
    void readsTheSamePlanAndSaysWhatItAssumed(String sketch, String remark) {
        SolvedSketch reading = SolvedSketch.ofGrids(sketch).isClean();
        assertThat(Stream.concat(reading.codes().stream(), reading.noteCodes().stream()))
                .contains(remark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                TOTAL + "// M|160 // //" + TABLE + "~ SETTING_TWICE Plan!B2",
                "[A] M|150 ## [B] M|160 ##" + TABLE + "~ SETTING_TWICE B!B1",
                PLAN + "// //" + TABLE + "~ SECOND_HEADER Plan!A8",
                TOTAL + "// // Station|Service rate (min/job) // A|0.5 ~ UNCLEAR_LABEL Plan!B3",
                TOTAL + "// // Station|Service time (min per 100) // A|0.5 ~ UNCLEAR_LABEL Plan!B3",
                "Total arrival rate (s between jobs)|24 // //" + TABLE + "~ UNCLEAR_LABEL Plan!A1",
                PLAN + "// Lathe ~ SPEED_MISSING Plan!B7",
                TOTAL + "// //" + HEADER + "~ NO_STATIONS Plan!A3",
                TABLE + "~ TOTAL_MISSING",
                "Total arrival rate // //" + TABLE + "~ TOTAL_EMPTY Plan!B1",
                "Budget // Rent|900 ~ NO_TABLE Plan!A1",
                TOTAL + "// // Station|Servce rate // A|200 ~ SPEED_MISSPELT Plan!B3",
                TOTAL + "// // Station|Service rate|Service rate // A|200|300 ~ COLUMN_TWICE Plan!C4",
                TOTAL + "// // Station|Service rate||Station|Service rate // A|200||B|300 ~ COLUMN_TWICE Plan!E4"
            })
    void refusesWhatIsAmbiguousOrMissing(String sketch, String problem) {
        SolvedSketch reading = SolvedSketch.ofGrids(sketch);
        assertThat(reading.codes()).as(reading.problems()).contains(problem);
    }

    @Test
    void aStationMayBeCalledLikeASetting() {
        assertThat(SolvedSketch.ofGrids(
                                TOTAL + "// // Station|Service rate // L|120 // M|60 // Seed|30 // Total Wash|10")
                        .names())
                .containsExactly("L", "M", "Seed", "Total Wash");
    }

    @Test
    void namesUnnamedStations() {
        assertThat(SolvedSketch.ofGrids(TOTAL + "// // Service rate // 120 // 60 // 180")
                        .names())
                .containsExactly("Station 1", "Station 2", "Station 3");
    }

    @Test
    void eachSheetWithATableIsAPlanAndItsOwnSettingsGoFirst() {
        List<PlanResult> results = SolvedSketch.ofGrids("[Settings] M|100 ## [North]" + TABLE + "## [South]" + PLAN
                        + "## [East] Station|Service rate // A|fast")
                .results();
        assertThat(results).extracting(PlanResult::sheet).containsExactly("North", "South", "East");
        assertThat(((PlanResult.Solved) results.get(0)).plan().totalArrivalRate())
                .isEqualTo(100);
        assertThat(((PlanResult.Solved) results.get(1)).plan().totalArrivalRate())
                .isEqualTo(150);
        assertThat(results.get(2)).isInstanceOf(PlanResult.Refused.class);
    }

    @Test
    void readsMergedTitlesHeadersAndValues() throws IOException {
        XSSFWorkbook workbook = Books.sketch(
                "Plan // Total arrival rate||150 // Station|Service time (s)|| // |Mean|Std dev // Press A|30|15 // Press B|60|90 // Bench|120|120");
        Stream.of("A1:C1", "A2:B2", "A3:A4", "B3:C3")
                .forEach(range -> workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(range)));
        SolvedSketch.of(workbook).isClean();
        XSSFWorkbook shared = Books.sketch(TOTAL + "// //" + HEADER + "// A|120|0.25 // B|60|9");
        shared.getSheetAt(0).addMergedRegionUnsafe(CellRangeAddress.valueOf("C4:C5"));
        assertThat(SolvedSketch.of(shared).solved().plan().stations())
                .extracting(Station::k)
                .containsExactly(0.25, 0.25);
    }

    @Test
    void countsHiddenRowsWithAWarning() throws IOException {
        XSSFWorkbook workbook = Books.sketch(PLAN);
        workbook.getSheetAt(0).getRow(4).setZeroHeight(true);
        assertThat(SolvedSketch.of(workbook).isClean().warnings()).contains("Plan!A5", "hidden");
    }

    @Test
    void warnsOfRepeatedNamesAndOfANearlyIdleSystem() {
        assertThat(SolvedSketch.ofGrids("M|0.08 // // Station|Service rate // A|10 // a|20")
                        .warnings())
                .contains("Plan!A5", "more than once", "0.3% busy");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Servers|Min arrivals // North|100|1 // East|200|1|10 // West|600|2",
                "Servers|Max arrivals // North|100|5 // East|200|5|400 // West|150|10",
                "Servers|k // North|100|1|0.5 // East|200|1|2 // West|150|2",
                "Max wait // North|100 // East|200|1 // West|300",
                "Max arrivals // West|300 // North|100|90 // East|200|150"
            })
    void aStationWhoseNumbersAddUpByChanceIsNoTotal(String table) {
        assertThat(SolvedSketch.ofGrids("M|400 // // Station|Service rate|" + table)
                        .names())
                .containsExactlyInAnyOrder("North", "East", "West");
    }

    @ParameterizedTest
    @CsvSource({"A|120 // B|60 // C|30 // Foundry|210, Plan!B7", "A|10 // B|20 // C|30 // Foundry|20, Plan!B7"})
    void underExactLabelsNumbersAloneMakeNoTotal(String rows, String cell) {
        SolvedSketch reading = SolvedSketch.ofGrids("M|50 // // Station|Service rate //" + rows);
        assertThat(reading.names()).containsExactly("A", "B", "C", "Foundry");
        assertThat(reading.codes()).containsExactly("SUM_READ_AS_STATION " + cell);
    }

    @Test
    void underOtherLabelsASumThatIsSetOffIsATotal() {
        SolvedSketch reading =
                SolvedSketch.ofGrids("M|150 // // Machine|Parts per hour|k //" + ROWS + "// Foundry|210");
        assertThat(reading.isClean().codes()).containsExactly("SUM_READ_AS_TOTAL Plan!B7");
    }
}
