package org.queuesplit.internal.xlsx;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Office;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;

/** Results of format 1, which has no record. */
class FormatOneWorkbooksTest {
    @TempDir
    Path folder;

    private static XSSFWorkbook stored() throws IOException {
        return Books.open(Path.of("src/test/resources/format-1/plan-full.result.xlsx"));
    }

    private SolvedBook solve(XSSFWorkbook workbook) throws IOException {
        return SolvedBook.of(workbook, folder.resolve("plan.xlsx"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anUntouchedResultIsRenewedInPlace(boolean hasItsNames) throws Exception {
        XSSFWorkbook old = stored();
        if (!hasItsNames) {
            List.copyOf(old.getAllNames()).forEach(old::removeName);
        }
        SolvedBook book = solve(old);
        assertThat(Books.sheetNames(book.workbook())).isEqualTo(Books.sheetNames(old));
        assertThat(Books.cells(book.sheet("Plan"))).hasSameSizeAs(Books.cells(old.getSheet("Plan")));
        assertThat(book.charts()).isEqualTo(solve(book.workbook()).charts()).isEqualTo(5);
        assertThat(book.workbook().getAllNames())
                .noneMatch(name -> name.getNameName().startsWith("_queuesplit"));
        assertThat(book.again().setAside()).isEmpty();
        Office.assertValid(book.file());
    }

    @Test
    void cellsThatOnlyLookLikeOursStay() throws IOException {
        XSSFWorkbook old = stored();
        XSSFCellStyle ours = Books.cell(old, "Details!C4").getCellStyle();
        Edits.type(old, "Details!M4", 11).setCellStyle(ours);
        Edits.type(old, "Details!C90", 22).setCellStyle(ours);
        Edits.type(old, "Summary!C9", "=1+1");
        Cell header = Books.near(Books.find(old.getSheet("Plan"), "Recommended arrivals"), 0, 12);
        header.setCellValue("Change from last year");
        header.setCellStyle(
                Books.find(old.getSheet("Plan"), "Recommended arrivals").getCellStyle());
        SolvedBook book = solve(old);
        assertThat(List.of(book.number("Details!M4"), book.number("Details!C90")))
                .containsExactly(11.0, 22.0);
        assertThat(book.formula("'Old Summary'!C9")).isEqualTo("1+1");
        assertThat(Books.text(book.sheet("Plan"))).contains("Change from last year");
    }

    @Test
    void aRefusedCopyLosesItsProblemsSheetOnceItSolves() throws IOException {
        XSSFWorkbook old = Books.open(Path.of("src/test/resources/format-1/plan-full.refused.xlsx"));
        Edits.type(
                old,
                "Plan!"
                        + Books.near(Books.find(old.getSheet("Plan"), "Total arrival"), 0, 1)
                                .getAddress(),
                100);
        assertThat(Books.sheetNames(solve(old).workbook()))
                .startsWith("Summary")
                .noneMatch(name -> name.contains("Problems"));
    }

    @Test
    void aResultSavedAsTextIsSolvedWithoutItsOldColumns() throws IOException {
        XSSFSheet plan = solve(Books.sketch(Books.CLEAN)).sheet("Plan");
        StringBuilder text = new StringBuilder();
        plan.forEach(row -> text.append(StreamSupport.stream(row.spliterator(), false)
                        .map(Cell::toString)
                        .collect(joining(";")))
                .append('\n'));
        XSSFWorkbook result = Books.open(Run.result(Files.writeString(folder.resolve("plan.csv"), text)));
        assertThat(Books.cells(result.getSheetAt(1))).hasSameSizeAs(Books.cells(plan));
    }

    @Test
    void aResultTakesACorrection() throws IOException {
        Path file = Files.copy(
                Path.of("src/test/resources/format-1/plan-full.result.xlsx"), folder.resolve("corrected.xlsx"));
        SolvedBook book = SolvedBook.of(file, "--set", "Shrinkage=1%").again();
        assertThat(book.json().at("/reading/used").findValuesAsText("by")).containsOnlyOnce("correction");
        assertThat(book.text("Summary!A2")).endsWith("busy.");
        assertThat(book.setAside()).isEmpty();
    }
}
