package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.testing.Soundness;
import org.queuesplit.internal.xlsx.file.CellText;
import org.queuesplit.internal.xlsx.file.WorkbookFile;
import org.queuesplit.internal.xlsx.ownership.OwnSheet;
import org.queuesplit.internal.xlsx.ownership.Ownership;
import org.queuesplit.internal.xlsx.renewal.ResultOpener;

/** Workbooks as 0.2.0 stored them, which every later release must open whole. Never write these files anew. */
class FormatTwoWorkbooksTest {
    private static final Path STORED = Path.of("src/test/resources/format-2");

    @TempDir
    Path folder;

    private SolvedBook solve(String name, Object... more) throws IOException {
        return SolvedBook.of(Files.copy(STORED.resolve(name), folder.resolve(name)), more);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan-full.result.xlsx",
                "job-types.result.xlsx",
                "periods.result.xlsx",
                "replay.result.xlsx",
                "edited.result.xlsx"
            })
    void allThatWeWroteIntoAResultIsStillKnownAsOurs(String name) throws Exception {
        Ownership ownership = ResultOpener.open(Files.readAllBytes(STORED.resolve(name)), null);
        List<OwnSheet> sheets = ownership.ownSheets().earlier(null);

        assertThat(sheets).extracting(OwnSheet::name).contains("Summary", "Details");
        for (OwnSheet own : sheets) {
            assertThat(CellText.filled(own.sheet())
                            .filter(cell -> !own.owns(cell))
                            .map(CellText::of))
                    .as(own.name())
                    .isSubsetOf("my note");
            assertThat(own.charts()).hasSameSizeAs(Soundness.charts(own.sheet()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plan-full.result.xlsx", "job-types.result.xlsx", "periods.result.xlsx", "replay.result.xlsx"})
    void aResultIsRenewedInPlaceWithTheSameSplit(String name) throws IOException {
        XSSFWorkbook stored = Books.open(STORED.resolve(name));

        SolvedBook book = solve(name);

        assertThat(Books.sheetNames(book.workbook()))
                .filteredOn(sheet -> !sheet.equals("Dispatch"))
                .isSubsetOf(Books.sheetNames(stored));
        assertThat(Books.cells(book.sheet("Plan"))).hasSameSizeAs(Books.cells(stored.getSheet("Plan")));
        assertThat(book.number("Details!C4"))
                .isCloseTo(Books.cell(stored, "Details!C4").getNumericCellValue(), withinPercentage(1e-4));
    }

    /** That release had the job types where the four measures belong. */
    @Test
    void aFormulaOverTheJobTypesOnTheSummaryFollowsThemDown() throws IOException {
        XSSFWorkbook stored = Books.open(STORED.resolve("job-types.result.xlsx"));
        Cell measure = Books.near(Books.find(stored.getSheet("Summary"), "Jobs in system"), 0, 2);
        List<Double> before =
                List.of(Books.cell(stored, "Summary!C9").getNumericCellValue(), measure.getNumericCellValue());
        Books.fill(stored, "[Mine] =Summary!C9|=Summary!" + measure.getAddress());

        SolvedBook book = SolvedBook.of(stored, folder.resolve("mine.xlsx"));

        assertThat(book.number("Mine!A1")).isCloseTo(before.get(0), withinPercentage(1e-4));
        assertThat(book.number("Mine!B1")).isCloseTo(before.get(1), withinPercentage(1e-4));
        assertThat(book.formula("Mine!B1")).isEqualTo("Summary!C9");
        assertThat(book.setAside()).isEmpty();
    }

    @Test
    void thePlannersEditsAndTheSheetThatWasSetAsideStay() throws IOException {
        SolvedBook book = solve("edited.result.xlsx").type("Plan!B1", 120).again();

        assertThat(List.of(book.text("Details!N4"), book.text("'Old Invest'!B6")))
                .containsExactly("my note", "typed over");
        assertThat(book.number("Mine!A1")).isEqualTo(book.number("Details!C4")).isLessThan(Books.optimum()[0]);
        assertThat(book.setAside()).containsExactly("Old Invest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan-full.xlsx", "log.plan.xlsx"})
    void aTemplateAndAFittedPlanAreReadWithNothingUnused(String name) throws IOException {
        assertThat(solve(name).json().at("/reading/unused")).isEmpty();
    }

    @Test
    void aRefusedCopyLosesItsMarksOnceItSolves() throws IOException {
        XSSFWorkbook stored = Books.open(STORED.resolve("plan-full.refused.xlsx"));
        Books.near(Books.find(stored.getSheet("Plan"), "Total arrival rate"), 0, 1)
                .setCellValue(170);

        SolvedBook book = SolvedBook.of(stored, folder.resolve("plan.xlsx"));

        assertThat(Books.sheetNames(book.workbook())).startsWith("Summary").doesNotContain("Problems");
        assertThat(book.sheet("Plan").getSheetConditionalFormatting().getNumConditionalFormattings())
                .isZero();
    }

    @Test
    void aResultTakesACorrectionAndBecomesOfTodaysFormat() throws IOException {
        XSSFWorkbook stored = Books.open(STORED.resolve("plan-full.result.xlsx"));
        Books.fill(stored, "[Mine] =Summary!A3");
        SolvedBook book = SolvedBook.of(stored, folder.resolve("mine.xlsx"), "--set", "Shrinkage=1%")
                .again();
        assertThat(book.json().at("/reading/used").findValuesAsText("by")).containsOnlyOnce("correction");
        assertThat(book.workbook()
                        .getProperties()
                        .getCustomProperties()
                        .getProperty("queuesplit.format")
                        .getI4())
                .isEqualTo(WorkbookFile.FORMAT);
        assertThat(book.text("Summary!A2")).endsWith("busy.");
        assertThat(book.formula("Mine!A1")).isEqualTo("Summary!A3");
        assertThat(book.setAside()).isEmpty();
    }
}
