package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.internal.xlsx.file.WorkbookFile;

/** What becomes of our sheets, and of the planner's references to them, on solving again. */
class OwnSheetsTest {
    @TempDir
    Path folder;

    private SolvedBook result() throws IOException {
        return SolvedBook.of(Books.sketch(Books.CLEAN), folder.resolve("plan.xlsx"));
    }

    private static SolvedBook withLathe(SolvedBook book) {
        return book.type("Plan!A7", "Lathe").type("Plan!B7", 90);
    }

    @Test
    void aValueTypedOverOursInOurFormattingSetsTheSheetAside() throws Exception {
        SolvedBook book = result().type("Details!C4", 88)
                .type("Mine!A1", "=Details!C4+Details!C7")
                .type("Plan!B1", 100)
                .again();
        assertThat(book.number("'Old Details'!C4")).isEqualTo(88);
        assertThat(book.text("'Old Details'!A1")).isEqualTo("Old result, no longer current");
        assertThat(book.formula("Mine!A1")).isEqualTo("'Old Details'!C4+Details!C7");
        assertThat(book.number("Mine!A1")).isCloseTo(188, within(1e-9));
        assertThat(book.warnings())
                .singleElement()
                .asString()
                .startsWith("'Old Details'!C4: The new results need the place");
        assertThat(Books.text(book.sheet("Summary"))).contains("is kept as \"Old Details\"");
        Office.assertValid(book.file());

        SolvedBook later = book.type("Details!C4", 99).again();
        assertThat(later.setAside()).containsExactly("Old Details", "Old Details (2)");
        assertThat(later.again().warnings()).isEmpty();
    }

    @Test
    void referencesFollowOurFiguresToTheirNewRows() throws IOException {
        SolvedBook book = withLathe(result())
                .type("Mine!A1", "=Details!$C$7")
                .type("Mine!A2", "=SUM(Details!C10:C12)")
                .type("Mine!A3", "=SUM(Summary!C9:C12)+VLOOKUP(\"Lathe\",Details!B:C,2,0)")
                .again();
        assertThat(book.formula("Mine!A1")).isEqualTo("Details!$C$8");
        assertThat(book.formula("Mine!A2")).isEqualTo("SUM(Details!C11:C14)");
        assertThat(book.number("Mine!A2")).isCloseTo(150, within(1e-9));
        assertThat(book.formula("Mine!A3")).isEqualTo("SUM(Summary!C9:C12)+VLOOKUP(\"Lathe\",Details!B:C,2,0)");
        assertThat(book.warnings()).isEmpty();
    }

    @Test
    void soDoChartsNamesAndFilledFormulas() throws IOException {
        SolvedBook book = withLathe(result()).type("Mine!A9", "x");
        Edits.chart(book.sheet("Mine"), book.sheet("Details"), "B10:B12", "C10:C12");
        Edits.fillRight(book.workbook(), "Mine!A1", "Details!C7", 2, 0);
        XSSFName name = book.workbook().createName();
        name.setNameName("Everything");
        name.setRefersToFormula("Details!$C$7");
        // The chart's saved values are left to the spreadsheet, so Soundness would object.
        XSSFWorkbook after = Books.open(Run.result(Books.save(book.workbook(), book.file())));
        assertThat(Soundness.charts(after.getSheet("Mine")).get(0).getCTChart().xmlText())
                .contains("!$B$11:$B$14", "!$C$11:$C$14");
        assertThat(Books.cell(after, "Mine!B1").getCellFormula()).isEqualTo("Details!D8");
        assertThat(after.getName("Everything").getRefersToFormula()).isEqualTo("Details!$C$8");
    }

    @Test
    void aReferenceToARemovedStationKeepsItsFigureWithAWarning() throws IOException {
        SolvedBook book =
                result().type("Mine!A1", "=Details!C6").type("Plan!A6", "Saw").again();
        assertThat(book.formula("Mine!A1")).isEqualTo("'Old Details'!C6");
        assertThat(book.number("'Old Details'!C6")).isCloseTo(Books.optimum()[2], within(1e-7));
        assertThat(book.warnings())
                .anyMatch(warning -> warning.startsWith("Mine!A1: Your formula now reads earlier figures"));
    }

    @Test
    void timesKeepTheirUnitsOnlyWhileTheyAreReferredTo() throws IOException {
        assertThat(result().type("Plan!B1", 30).again().text("Summary!A12")).isEqualTo("Time in queue (Wq, seconds)");
        assertThat(result().type("Plan!B1", 30)
                        .type("Mine!A1", "=Summary!C12")
                        .again()
                        .text("Summary!A12"))
                .isEqualTo("Time in queue (Wq, minutes)");
    }

    @Test
    void aNoteNeverEndsUpBesideAnotherRow() throws IOException {
        assertThat(withLathe(result()).type("Details!K4", "check").again().setAside())
                .isEmpty();
        assertThat(withLathe(result()).type("Details!K10", "check").again().setAside())
                .containsExactly("Old Details");
    }

    @Test
    void insertedAndSortedRowsAreStillOurs() throws IOException {
        SolvedBook book = result().type("Mine!A1", "=Details!C7");
        Edits.swapRows(book.sheet("Details"), 3, 5, 8);
        book.sheet("Details").shiftRows(1, book.sheet("Details").getLastRowNum(), 2);
        book.sheet("Invest").shiftColumns(1, 9, 1);
        SolvedBook after = book.again();
        assertThat(after.warnings()).isEmpty();
        assertThat(after.formula("Mine!A1")).isEqualTo("Details!C7");
    }

    @Test
    void figuresPastedBesideOursAreThePlanners() throws IOException {
        SolvedBook book = result();
        for (Cell cell : Books.cells(book.sheet("Details"))) {
            if (cell.getRowIndex() >= 2 && cell.getRowIndex() < 7) {
                CellUtil.copyCell(cell, Books.near(cell, 0, 12), new CellCopyPolicy(), null);
            }
        }
        SolvedBook after = book.type("Plan!B1", 100).again();
        assertThat(new double[] {after.number("Details!C7"), after.number("Details!O7")})
                .containsExactly(new double[] {100, 150}, within(1e-9));
    }

    @Test
    void aTableAndASpillSurviveOnSheetsThatAreSetAside() throws Exception {
        SolvedBook book = result().type("Plan!B1", 100).type("Mine!A1", "=SUM(Rows[Share])");
        Edits.table(book.sheet("Details"), "Rows", "A3:I6");
        Cell shaded = Books.near(Books.find(book.sheet("What-if"), "Your arrivals"), 1, 0);
        Edits.spill(book.workbook(), new CellReference(shaded).formatAsString(), 50, 30, 20);
        SolvedBook after = book.again();
        assertThat(after.setAside()).containsExactlyInAnyOrder("Old Details", "Old What-if");
        assertThat(Books.cells(after.sheet("Old What-if")))
                .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
                .hasSize(3);
        assertThat(after.workbook().getName("WhatIf_Total").getRefersToFormula())
                .startsWith("'What-if'!");
        Office.assertValid(after.file());
    }

    @Test
    void whatOtherProgramsDoOnSavingChangesNothing() throws IOException {
        SolvedBook book = result();
        book.workbook()
                .forEach(sheet -> Books.cells(sheet).stream()
                        .filter(cell -> cell.getCellType() == CellType.NUMERIC)
                        .forEach(cell -> cell.setCellValue(
                                new BigDecimal(cell.getNumericCellValue(), new MathContext(10)).doubleValue())));
        book.workbook()
                .getProperties()
                .getCustomProperties()
                .getUnderlyingProperties()
                .getPropertyList()
                .clear();
        book.workbook().setSheetVisibility(book.workbook().getNumberOfSheets() - 1, SheetVisibility.VISIBLE);
        SolvedBook after =
                SolvedBook.of(Files.write(book.file(), Edits.withOneCellAnchors(Books.bytes(book.workbook()))));
        assertThat(after.warnings()).isEmpty();
        assertThat(after.charts()).isEqualTo(book.charts());
        assertThat(Books.sheetNames(after.workbook())).doesNotContain("queuesplit record");
    }

    @Test
    void aSheetIsOursWithoutItsStampAndAStampMakesNoSheetOurs() throws IOException {
        SolvedBook book = result();
        Books.cell(book.workbook(), "'What-if'!A2").setBlank();
        SolvedBook after = book.type("Plan!E1", book.text("Details!A2"))
                .type("Notes!A2", book.text("Details!A2"))
                .type("Notes!A4", "Max utilization")
                .type("Notes!B4", 0.72)
                .type("Invest!K1", "Target wait")
                .type("Invest!L1", "20 s")
                .again();
        assertThat(after.setAside()).isEmpty();
        assertThat(after.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.startsWith("Notes!A4: \"Max utilization\" is not used, since A2 marks"))
                .anyMatch(warning -> warning.startsWith("Invest!K1: \"Target wait\" is not used"));
    }

    @Test
    void aSheetOfThePlannersUnderOneOfOurOldNamesIsLeftAlone() throws IOException {
        SolvedBook book = result();
        book.workbook().removeSheetAt(book.workbook().getSheetIndex("Details"));
        XSSFWorkbook after =
                Books.open(Run.result(Books.save(book.type("Details!A1", "Mine").workbook(), book.file())));
        assertThat(Books.text(after.getSheet("Details"))).isEqualTo("Mine");
        assertThat(Books.sheetNames(after)).contains("Details (2)");
    }

    @Test
    void withoutTheRecordEverySheetIsSetAside() throws IOException {
        SolvedBook book = result();
        book.workbook().removeSheetAt(book.workbook().getNumberOfSheets() - 1);
        SolvedBook after = book.type("Details!C7", 88).again();
        assertThat(after.setAside()).hasSize(7);
        assertThat(after.number("'Old Details'!C7")).isEqualTo(88);
        assertThat(after.warnings())
                .hasSize(7)
                .allMatch(warning -> warning.contains("record of what queuesplit wrote here is lost"));
        assertThat(Books.cells(after.sheet("Plan")))
                .filteredOn(cell -> cell.toString().startsWith("Recommended"))
                .hasSize(1);
    }

    @Test
    void aRecordOfALaterFormatIsRefused() throws IOException {
        SolvedBook book = result().type("'queuesplit record'!B2", WorkbookFile.FORMAT + 1);
        assertThat(Run.messages(Run.dry(Books.save(book.workbook(), book.file())), "problems"))
                .singleElement()
                .asString()
                .contains("later version");
    }

    @Test
    void aRangeOverSomeStationsNeverTakesInAnother() throws IOException {
        SolvedBook book = result().type("Mine!A1", "=SUM(Details!C4:C5)");
        SolvedBook added = withLathe(book).again();
        assertThat(added.formula("Mine!A1")).isEqualTo("SUM(Details!C4:C5)");
        Edits.swapRows(added.sheet("Plan"), 4, 6, 10);
        Edits.swapRows(added.sheet("Plan"), 5, 6, 10);
        SolvedBook between = added.type("Plan!A5", "Saw").type("Plan!B5", 95).again();
        assertThat(between.json().findValuesAsText("name")).containsExactly("Press A", "Saw", "Press B", "Bench");
        assertThat(between.formula("Mine!A1")).isEqualTo("SUM('Old Details'!C4:C5)");
        assertThat(between.warnings())
                .anyMatch(warning -> warning.startsWith("Mine!A1: Your formula now reads earlier figures"));
    }

    @Test
    void aFormulaThatPairsOurRowsWithTheirsIsNamedOnceTheyDiffer() throws IOException {
        SolvedBook book = result().type("Mine!A1", "=Details!C4/Plan!B4")
                .type("Mine!A2", "=SUMPRODUCT(Details!C4:C6,Plan!B4:B6)")
                .type("Mine!A3", "=Details!C4/Plan!B1")
                .again();
        assertThat(book.warnings()).isEmpty();
        Edits.swapRows(book.sheet("Plan"), 3, 5, 10);
        assertThat(withLathe(book).again().warnings())
                .filteredOn(warning -> warning.contains("pairs stations"))
                .extracting(warning -> warning.substring(0, 7))
                .containsExactly("Mine!A1", "Mine!A2");
    }

    @Test
    void aCopyThatStillReadsOurSheetsIsNamed() throws IOException {
        SolvedBook book = result();
        SolvedBook after = book.type("March!A2", book.text("Details!A2"))
                .type("March!A4", "=Details!C7")
                .type("April!A2", book.text("Details!A2"))
                .again();
        assertThat(after.warnings())
                .singleElement()
                .asString()
                .startsWith("March!A1: This copy of a result mixes old and new");
    }

    @Test
    void resultsThatWereNotAskedForOrBearAnotherPlansNameAreNamed() throws IOException {
        XSSFWorkbook two = Books.sketch(Books.CLEAN);
        two.cloneSheet(0, "Night");
        SolvedBook book = SolvedBook.of(two, folder.resolve("plan.xlsx")).again("--sheet", "Plan");
        assertThat(book.warnings())
                .singleElement()
                .asString()
                .contains("The results of \"Night\" are from an earlier run");
        book.workbook().setSheetName(book.workbook().getSheetIndex("Plan"), "Day");
        book.workbook().setSheetName(book.workbook().getSheetIndex("Night"), "Plan");
        assertThat(book.again().warnings())
                .singleElement()
                .asString()
                .contains("\"Summary - Plan\" and its fellow sheets hold the results of \"Day\"");
    }

    @Test
    void aNewSheetMayTakeThePartNameOfOneThatGoesInTheSameRun() throws IOException {
        SolvedBook simulated = SolvedBook.of(
                        Books.sketch("Run length|10 // Replications|2 //" + Books.CLEAN), folder.resolve("reused.xlsx"))
                .again("--simulate");

        SolvedBook book = simulated.type("'What-if steps'!B6", "typed over").again();

        assertThat(book.text("'Old What-if steps'!B6")).isEqualTo("typed over");
        assertThat(Books.sheetNames(book.workbook())).contains("What-if steps").doesNotContain("Simulation");
        PackagePart successor = book.sheet("What-if steps").getPackagePart();
        assertThat(successor.hasRelationships()).isFalse();
    }

    @Test
    void theWhatIfNamesStayWithTheirPlanWhenTabsAreMoved() throws IOException {
        SolvedBook book = SolvedBook.of(
                Books.sketch("[North] M|100 // Service rate // 90 // 60 ## [South] M|7 // Service rate // 9 // 6"),
                folder.resolve("plan.xlsx"));
        book.workbook().setSheetOrder("South", 0);
        SolvedBook again = book.again();

        assertThat(again.number(again.workbook().getName("WhatIf_Total").getRefersToFormula()))
                .isEqualTo(100);
    }
}
