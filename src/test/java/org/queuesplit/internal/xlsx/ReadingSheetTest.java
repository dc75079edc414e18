package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;

/** Corrections on their way through result workbooks. */
class ReadingSheetTest {
    /** Three stations that finish 120, 60 and 20 jobs an hour, and 1,200 jobs a day. */
    private static final String PLAN = "Zorb|1200 // // Wex|Blim|Vrom // A|4|2 // B|3|3 // C|2|6";

    private static final Object[] FLAGS = {
        "--read",
        "Plan!B1=Total arrival rate (per day)",
        "--read",
        "Plan!B3=Servers",
        "--read",
        "Plan!C3=Service time (min)",
        "--set",
        "Hours per day=8",
        "--formulas-only"
    };

    @TempDir
    Path folder;

    private SolvedBook corrected() throws IOException {
        return SolvedBook.of(Books.sketch(PLAN), folder.resolve("plan.xlsx"), FLAGS);
    }

    private static String check(JsonNode plan) {
        return plan.at("/reading/check").asText(plan.toString());
    }

    private static List<String> codes(JsonNode plan, String key) {
        return plan.path(key).findValuesAsText("code");
    }

    /** Returns the cell of the Reading sheet that is some columns to the right of a text. */
    private static Cell beside(XSSFWorkbook workbook, String text, int right) {
        return Books.near(Books.find(workbook.getSheet("Reading"), text), 0, right);
    }

    private static List<String> dropDown(Cell cell) {
        return cell.getSheet().getDataValidations().stream()
                .filter(rule -> rule.getRegions().getCellRangeAddress(0).isInRange(cell))
                .flatMap(rule -> Stream.of(rule.getValidationConstraint().getExplicitListValues()))
                .toList();
    }

    @Test
    void aRefusedSheetIsCorrectedFromItsDropDowns() throws IOException {
        Run run = Run.of("solve", "--json", Books.save(PLAN, folder.resolve("plan.xlsx")));
        Path copy = Path.of(run.json().get("output").asText());
        Soundness.assertSound(copy);
        XSSFWorkbook refused = Books.open(copy);
        Map.of(
                        "Zorb",
                        List.of("Total arrival rate", "per day"),
                        "Blim",
                        List.of("Servers"),
                        "Vrom",
                        List.of("Service time", "minutes"))
                .forEach((label, choices) -> {
                    for (int i = 0; i < choices.size(); i++) {
                        Cell cell = beside(refused, label, 2 + i);
                        assertThat(dropDown(cell)).contains(choices.get(i));
                        cell.setCellValue(choices.get(i));
                    }
                });
        Row empty =
                refused.getSheet("Reading").getRow(refused.getSheet("Reading").getLastRowNum());
        assertThat(dropDown(empty.getCell(3))).contains("Hours per day");
        empty.getCell(3).setCellValue("Hours per day");
        empty.getCell(5).setCellValue(8);
        SolvedBook solved = SolvedBook.of(refused, copy, "--formulas-only");
        assertThat(check(solved.json())).endsWith("75% busy.");
        assertThat(solved.setAside()).isEmpty();
        assertThat(solved.warnings()).isEmpty();
    }

    @Test
    void correctionsHoldWhenTheResultIsSolvedAgainAndTheLabelsStay() throws IOException {
        SolvedBook again = corrected().type("Plan!B1", 800).again().again();
        assertThat(check(again.json())).endsWith("50% busy.");
        assertThat(Stream.of("A1", "A3", "B3", "C3").map(cell -> again.text("Plan!" + cell)))
                .containsExactly("Zorb", "Wex", "Blim", "Vrom");
        assertThat(again.setAside()).isEmpty();
    }

    @Test
    void theyFollowInsertedRowsAndColumnsAndARenamedSheet() throws IOException {
        SolvedBook book = corrected();
        XSSFSheet plan = book.sheet("Plan");
        plan.shiftRows(0, plan.getLastRowNum(), 2);
        plan.shiftColumns(2, 20, 1);
        book.type("Plan!C5", "Snur").type("Plan!C6", 7).type("Plan!C7", 9).type("Plan!C8", 5);
        book.workbook().setSheetName(book.workbook().getSheetIndex(plan), "Week 2");
        SolvedBook moved = book.again();
        assertThat(check(moved.json())).endsWith("75% busy.");
        assertThat(moved.json().at("/reading/used").findValuesAsText("cell")).contains("'Week 2'!B3", "'Week 2'!D5");
    }

    @Test
    void aClearedCorrectionIsTakenBack() throws IOException {
        SolvedBook book = corrected();
        beside(book.workbook(), "Blim", 2).setBlank();
        JsonNode plan = Run.dry(Books.save(book.workbook(), book.file()));
        assertThat(plan.at("/reading/used").findValuesAsText("by"))
                .filteredOn("correction"::equals)
                .hasSize(3);
    }

    @Test
    void theyApplyToNextWeeksFileEvenIfItsColumnsHaveMoved() throws IOException {
        Path next = Books.save(
                "Week 2 // Zorb|800 // // Wex|Vrom|Blim // A|2|4 // B|3|3 // C|6|2", folder.resolve("next.xlsx"));
        assertThat(check(Run.dry(next, "--reading", corrected().file()))).endsWith("50% busy.");
    }

    @Test
    void oneWhoseLabelHasChangedIsAskedAgain() throws IOException {
        Path next = Books.save(PLAN.replace("Vrom", "Gleb"), folder.resolve("next.xlsx"));
        JsonNode plan = Run.dry(next, "--reading", corrected().file());
        assertThat(plan.get("status").asText()).isNotEqualTo("ok");
        assertThat(codes(plan, "warnings")).contains("corrected-label-changed");
    }

    @Test
    void theySurviveLibreOffice() throws Exception {
        Path resaved = Office.resave(List.of(corrected().file()), folder.resolve("saved"))
                .get(0);
        SolvedBook again = SolvedBook.of(resaved);
        assertThat(check(again.json())).endsWith("75% busy.");
        assertThat(again.setAside()).isEmpty();
    }

    @Test
    void aPlanInExactLabelsGetsNoReadingSheet() throws IOException {
        assertThat(Books.sheetNames(SolvedBook.of(Books.sketch(Books.CLEAN), folder.resolve("plan.xlsx"))
                        .workbook()))
                .doesNotContain("Reading");
    }

    @Test
    void aPlannersOwnSheetCalledReadingIsLeftAlone() throws IOException {
        SolvedBook book = SolvedBook.of(
                        Books.sketch(PLAN + "## [Reading] Berkshire"), folder.resolve("plan.xlsx"), FLAGS)
                .again();
        assertThat(check(book.json())).endsWith("75% busy.");
        assertThat(Books.text(book.sheet("Reading")).strip()).isEqualTo("Berkshire");
    }

    @Test
    void aLabelThatLooksLikeAFormulaStaysText() throws IOException {
        SolvedBook book = SolvedBook.of(
                        Books.sketch(PLAN.replace("Vrom", "'=1+Vrom")), folder.resolve("plan.xlsx"), FLAGS)
                .again();
        assertThat(Books.find(book.sheet("Reading"), "=1+Vrom").getCellType()).isEqualTo(CellType.STRING);
        assertThat(check(book.json())).endsWith("75% busy.");
    }

    @Test
    void aUnitAloneKeepsTheMeaning() throws IOException {
        SolvedBook book = SolvedBook.of(
                Books.sketch("Orders per hour|30 // // Desk|Minutes per order // A|3 // B|3"),
                folder.resolve("plan.xlsx"));
        beside(book.workbook(), "Orders per hour", 3).setCellValue("per 2 hours");
        assertThat(check(book.again().json())).endsWith("38% busy.");
    }

    private JsonNode nextWeek(String first, String correction, String next) throws IOException {
        SolvedBook book = SolvedBook.of(
                Books.sketch(first), folder.resolve("plan.xlsx"), "--formulas-only", "--read", correction);
        return Run.dry(Books.save(next, folder.resolve("next.xlsx")), "--formulas-only", "--reading", book.file());
    }

    @Test
    void oneOfSeveralValuesFollowsItsHeader() throws IOException {
        String table = "// // Station|Service rate // A|120 // B|80";
        assertThat(check(nextWeek(
                        "|Old|New // Zorb|100|150" + table,
                        "C2=Total arrival rate",
                        "|Older|Old|New // Zorb|50|100|160" + table)))
                .endsWith("80% busy.");
    }

    @ParameterizedTest
    @CsvSource({"1日の入荷件数, 1時間の入荷件数", "24 h zorb, 12 h zorb"})
    void aLabelThatStartsWithADigitIsRememberedToo(String label, String changed) throws IOException {
        String rest = "|150 // // Station|Service rate // A|120 // B|80";
        assertThat(codes(nextWeek(label + rest, "B1=Total arrival rate", changed + rest), "warnings"))
                .contains("corrected-label-changed");
    }

    @ParameterizedTest
    @CsvSource({"On leave, 2", "In, 3"})
    void aRowStaysOutOnlyWhileItsNotesAreTheSame(String status, int stations) throws IOException {
        String plan = "M|150 // // Station|Service rate|Status // A|120|In // B|60|On leave // C|80|In";
        JsonNode next = nextWeek(plan, "A5=Not used", "Week 2 //" + plan.replace("On leave", status));
        assertThat(next.get("stations")).hasSize(stations);
        assertThat(codes(next, "warnings").contains("corrected-label-changed")).isEqualTo(stations == 3);
    }
}
