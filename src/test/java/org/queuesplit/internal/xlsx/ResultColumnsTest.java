package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTable;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;

/** The results beside the planner's own table. */
class ResultColumnsTest {
    @TempDir
    Path folder;

    private SolvedBook solve(XSSFWorkbook workbook) throws IOException {
        return SolvedBook.of(workbook, folder.resolve("plan.xlsx"));
    }

    private SolvedBook solve(String sketch) throws IOException {
        return solve(Books.sketch(sketch));
    }

    private SolvedBook withTable(String more) throws IOException {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN + more);
        Edits.table(workbook.getSheet("Plan"), "Stations", "A3:C6");
        return solve(workbook);
    }

    @Test
    void headersAndNamesThatStartLikeOursAreThePlanners() throws IOException {
        XSSFWorkbook template = Books.open(Path.of("templates/plan.xlsx"));
        for (int row = 8; row <= 11; row++) {
            Edits.type(template, "Plan!D" + row, row == 8 ? "Change from last year" : row)
                    .setCellStyle(Books.cell(template, "Plan!C" + row).getCellStyle());
        }
        Edits.type(template, "Plan!A10", "Change from reel to sheet");
        SolvedBook book = solve(template).again();
        assertThat(book.text("Plan!D8") + book.number("Plan!D11")).isEqualTo("Change from last year11.0");
        assertThat(book.json().at("/stations/1/name").asText())
                .isEqualTo(book.text("Plan!A10"))
                .isEqualTo("Change from reel to sheet");
    }

    @Test
    void aTableTakesThemInSoThatSortingMovesThem() throws Exception {
        SolvedBook book = withTable("");
        CTTable table = book.workbook().getTable("Stations").getCTTable();
        assertThat(List.of(table.getRef(), table.getAutoFilter().getRef())).containsOnly("A3:K6");
        Office.assertValid(book.file());
        Edits.swapRows(book.sheet("Plan"), 3, 5, 10);
        SolvedBook sorted = book.again();
        assertThat(sorted.warnings()).isEmpty();
        assertThat(sorted.number("Plan!D4")).isCloseTo(Books.optimum()[2], within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Average|70", "Avg cycle|=AVERAGE(B4:B6)", "Fastest|=MAX(B4:B6)", "Median|60"})
    void theirSumsStandInATotalRowAndInNoOther(String statistic) throws IOException {
        assertThat(solve(Books.CLEAN + "//" + statistic)
                        .again()
                        .sheet("Plan")
                        .getRow(6)
                        .getLastCellNum())
                .isEqualTo((short) 2);
        SolvedBook book =
                solve(Books.CLEAN + "//" + statistic + "// Total|=SUM(B4:B6)").again();
        assertThat(book.sheet("Plan").getRow(6).getLastCellNum()).isEqualTo((short) 2);
        assertThat(book.number("Plan!D8")).isCloseTo(150, within(1e-7));
    }

    @Test
    void soDoesAFilter() throws IOException {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN);
        workbook.getSheet("Plan").setAutoFilter(CellRangeAddress.valueOf("A3:C6"));
        SolvedBook book = solve(workbook);
        assertThat(book.sheet("Plan").getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A3:K6");
        assertThat(book.workbook().getName("_xlnm._FilterDatabase").getRefersToFormula())
                .endsWith("!$A$3:$K$6");
    }

    @Test
    void whereTheyCannotBeSortedAlongTheyRepeatTheNames() throws IOException {
        SolvedBook summed = withTable("## [Mine] =SUM(Stations)@1").again();
        assertThat(summed.workbook().getTable("Stations").getCTTable().getRef()).isEqualTo("A3:C6");
        assertThat(summed.text("Plan!D3") + " " + summed.text("Plan!D5")).isEqualTo("Result for Press B");
        SolvedBook apart = solve(Books.CLEAN.replace("|2.25", "|2.25||mine")).again();
        assertThat(apart.text("Plan!F3")).isEqualTo("Result for");
        assertThat(apart.json().at("/stations").size()).isEqualTo(3);
    }

    @Test
    void structuredReferencesKeepTheirUnitAndFollowANewHeader() throws IOException {
        SolvedBook book = withTable("")
                .type("Mine!A1", "=MAX(Stations[Time in queue (Wq, minutes)])")
                .type("Mine!A2", "=SUM(Stations[Recommended arrivals (per hour)])")
                .type("Plan!B1", 30)
                .again();
        assertThat(book.text("Plan!K3")).isEqualTo("Time in queue (Wq, minutes)");
        SolvedBook daily =
                book.type("Plan!A2", "Time unit").type("Plan!B2", "minute").again();
        assertThat(daily.formula("Mine!A2")).isEqualTo("SUM(Stations[Recommended arrivals (per minute)])");
        assertThat(daily.warnings()).anyMatch(warning -> warning.startsWith("Plan!D3: Your formulas use this column"));
    }

    @Test
    void aRefusalLeavesATableItsHeadersAndDashes() throws IOException {
        SolvedBook book = withTable("").type("Plan!B5", "fast");
        Path refused = Path.of(Run.of("solve", "--json", Books.save(book.workbook(), book.file()))
                .json()
                .get("output")
                .asText());
        Soundness.assertSound(refused);
        XSSFWorkbook workbook = Books.open(refused);
        assertThat(Books.cell(workbook, "Plan!D4")).hasToString("–");
        Edits.type(workbook, "Plan!B5", 60);
        SolvedBook corrected = solve(workbook);
        assertThat(corrected.number("Plan!D4")).isCloseTo(Books.optimum()[0], within(1e-7));
        assertThat(corrected.warnings()).isEmpty();
    }

    @Test
    void aValueTypedOverOursStaysWithAWarning() throws IOException {
        SolvedBook book = solve(Books.CLEAN)
                .type("Plan!D5", 35)
                .type("Plan!B1", 100)
                .again()
                .again();
        assertThat(book.number("Plan!D5")).isEqualTo(35);
        assertThat(book.warnings()).anyMatch(warning -> warning.startsWith("Plan!D5: This cell is yours"));
    }

    @Test
    void aColumnUnderANewHeaderIsThePlannersAndIsRead() throws IOException {
        SolvedBook book = solve(Books.CLEAN)
                .type("Plan!D3", "Current arrivals")
                .type("Plan!B4", 130)
                .again();
        assertThat(book.number("Plan!D4")).isCloseTo(Books.optimum()[0], within(1e-7));
        assertThat(book.json().at("/allocations/current/stations/0/arrivals").asDouble())
                .isCloseTo(Books.optimum()[0], within(1e-7));
        assertThat(book.text("Plan!L3")).startsWith("Recommended arrivals");
        assertThat(book.warnings()).singleElement().asString().startsWith("Plan!D3: You have changed this header");
    }

    @Test
    void aPastedCopyIsNeitherErasedNorRead() throws IOException {
        SolvedBook book = solve(Books.CLEAN);
        book.workbook().createSheet("March");
        for (Cell cell : Books.cells(book.sheet("Plan"))) {
            if (cell.getColumnIndex() >= 3) {
                CellUtil.copyCell(cell, Books.near(cell, 0, 8), new CellCopyPolicy(), null);
                CellUtil.copyCell(
                        cell, Books.cell(book.workbook(), "March!" + cell.getAddress()), new CellCopyPolicy(), null);
            }
        }
        SolvedBook after = book.type("Plan!B1", 100).again();
        assertThat(List.of(after.number("Plan!L4"), after.number("March!D4")))
                .allSatisfy(old -> assertThat(old).isCloseTo(Books.optimum()[0], within(1e-7)));
        assertThat(after.number("Plan!D4")).isEqualTo(Run.arrivals(after.json())[0]);
        assertThat(after.json().get("allocations").has("current")).isFalse();
    }

    @Test
    void aCopyOfThePlansSheetGetsResultsOfItsOwn() throws IOException {
        SolvedBook book = solve(Books.CLEAN);
        book.workbook().cloneSheet(book.workbook().getSheetIndex("Plan"), "Peak");
        SolvedBook after = book.type("Peak!B1", 200).type("Peak!E5", 0.5).again();
        assertThat(after.number("Peak!D4") + after.number("Peak!D5") + after.number("Peak!D6"))
                .isCloseTo(200, within(1e-9));
        assertThat(after.number("Peak!E5")).isEqualTo(0.5);
    }

    @Test
    void theyAreFoundAgainAfterRowsAndColumnsAreInserted() throws IOException {
        SolvedBook book = solve(Books.CLEAN);
        book.sheet("Plan").shiftRows(0, 5, 2);
        book.sheet("Plan").shiftColumns(0, 10, 1);
        SolvedBook after = book.type("Plan!C3", 100).again();
        assertThat(after.number("Plan!E6")).isEqualTo(Run.arrivals(after.json())[0]);
        assertThat(Books.cells(after.sheet("Plan"))).hasSize(2 + 4 * (3 + 8));
    }

    @Test
    void theyAreVisibleAndLeaveHiddenWorkHidden() throws IOException {
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN + "// // // |||helper");
        CTCol rest = workbook.getSheet("Plan").getCTWorksheet().getColsArray(0).addNewCol();
        rest.setMin(4);
        rest.setMax(16_384);
        rest.setWidth(0);
        rest.setHidden(true);
        XSSFSheet plan = solve(workbook).sheet("Plan");
        assertThat(IntStream.range(0, 15).filter(plan::isColumnHidden)).containsExactly(3, 13, 14);
        assertThat(plan.getColumnWidth(5)).isGreaterThan(2560);
    }

    @Test
    void theyKeepClearOfRangesAndOfChartsHeldByOneCorner() throws IOException {
        SolvedBook summed = solve(Books.CLEAN + "## [Mine] =SUM(Plan!B4:F4)@120.25");
        assertThat(summed.text("Plan!G3")).isEqualTo("Result for");
        assertThat(solve(Books.CLEAN + "## [Mine] =SUM(Plan!4:4)@120.25").warnings())
                .anyMatch(warning -> warning.startsWith("Mine!A1: A range in this formula"));
        XSSFWorkbook workbook = Books.sketch(Books.CLEAN.replace("|2.25", "|2.25||||mine"));
        Edits.chart(workbook.getSheet("Plan"));
        SolvedBook charted = SolvedBook.of(
                Files.write(folder.resolve("plan.xlsx"), Edits.withOneCellAnchors(Books.bytes(workbook))));
        assertThat(Books.find(charted.sheet("Plan"), "Result for").getColumnIndex())
                .isBetween(18, 20);
    }

    @Test
    void theyReturnToTheirPlacesAfterARefusal() throws IOException {
        SolvedBook book = solve(Books.CLEAN)
                .type("Mine!A1", "=Plan!G4")
                .type("Dispatch!K1", "mine")
                .type("Plan!B1", 500);
        XSSFWorkbook refused = Books.open(Path.of(Run.of("solve", "--json", Books.save(book.workbook(), book.file()))
                .json()
                .get("output")
                .asText()));
        assertThat(Books.text(refused.getSheet("Dispatch"))).doesNotContain("1.  ");
        Edits.type(refused, "Plan!B1", 150);
        SolvedBook mended = solve(refused);
        assertThat(mended.number("Plan!D4")).isCloseTo(Books.optimum()[0], within(1e-7));
        assertThat(Books.cells(mended.sheet("Plan"))).hasSize(2 + 4 * (3 + 8));
    }
}
