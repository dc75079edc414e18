package org.queuesplit.internal.report.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Plans;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.model.Objective;
import org.queuesplit.model.Plan;

/** One figure is the same wherever it stands. */
class SheetsAgreeTest {
    @TempDir
    Path folder;

    /** Returns the number in a row that starts with some texts, under a header or the start of one. */
    private static double at(Sheet sheet, String header, String... row) {
        Cell top = Books.cells(sheet).stream()
                .filter(cell -> cell.toString().equals(header))
                .findFirst()
                .orElseGet(() -> Books.find(sheet, header));
        return IntStream.rangeClosed(top.getRowIndex(), sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .filter(each -> each != null
                        && IntStream.range(0, row.length)
                                .allMatch(i -> String.valueOf(each.getCell(i)).startsWith(row[i])))
                .findFirst()
                .orElseThrow()
                .getCell(top.getColumnIndex())
                .getNumericCellValue();
    }

    @ParameterizedTest
    @EnumSource(value = Objective.class, mode = EnumSource.Mode.EXCLUDE, names = "LOST_SHARE")
    void theRecommendedWaitAndArrivals(Objective objective) throws IOException {
        for (int seed = 0; seed < 3; seed++) {
            Plan plan = Plans.random(seed, objective, true);
            SolvedBook book = SolvedBook.of(
                    Books.sketch(Plans.sketch(plan) + " ## [Periods] Period|Total arrival rate // Same|"
                            + plan.totalArrivalRate()),
                    folder.resolve("plan.xlsx"),
                    "--formulas-only");
            double wait = book.number("Summary!C12");
            List<Double> waits = new ArrayList<>(List.of(
                    at(book.sheet("Details"), "Time in queue (Wq", "Recommended", "All stations"),
                    at(book.sheet("By period"), "Time in queue (Wq", "Same"),
                    at(book.sheet("What-if"), "Optimal", "Time in queue (Wq")));
            if (book.json().at("/dispatch/reason").isNull()) {
                waits.add(at(book.sheet("Dispatch"), "Time in queue (Wq", "Recommended, at random"));
            }
            assertThat(waits).allSatisfy(each -> assertThat(each).isCloseTo(wait, within(1e-7 * wait)));
            double arrivals = Run.arrivals(book.json())[0];
            assertThat(List.of(
                            at(book.sheet("Summary"), "Recommended (per", "S0"),
                            at(book.sheet("Plan"), "Recommended arrivals", "S0"),
                            at(book.sheet("Details"), "Arrivals (per", "Recommended", "S0"),
                            at(book.sheet("By period"), "S0", "Same")))
                    .allSatisfy(each -> assertThat(each).isCloseTo(arrivals, within(1e-9 * plan.totalArrivalRate())));
        }
    }

    /** One M/M/1 station of 10 a minute with 9 arriving takes a minute. */
    @Test
    void severalPlansStandSideBySideInOneUnit() throws IOException {
        SolvedBook book = SolvedBook.of(
                        Books.sketch(
                                "[Now] M|240 // Station|Service rate // A|240 // B|60 ## [=Then] M|9 // Time unit|minute // Station|Service rate // A|10"),
                        folder.resolve("plans.xlsx"))
                .again();
        Sheet compare = book.sheet("Compare");
        assertThat(Books.sheetNames(book.workbook()))
                .containsOnlyOnce("Compare")
                .startsWith("Summary - Now", "Summary - =Then", "Compare");
        assertThat(at(compare, "Now", "Time in system (Ws, minutes)"))
                .isCloseTo(1.75, within(1e-9))
                .isEqualTo(book.number("'Summary - Now'!C10"));
        assertThat(at(compare, "=Then", "Time in system (Ws, minutes)")).isCloseTo(1, within(1e-9));
        assertThat(at(compare, "Now", "B")).isCloseTo(40, within(1e-9));
        assertThat(Books.text(compare)).contains("shortest in \"=Then\": 1 minute", "Rates are per");
    }

    @Test
    void onePlanHasNothingToCompare() throws IOException {
        assertThat(Books.sheetNames(SolvedBook.of(Books.sketch(Books.CLEAN), folder.resolve("plan.xlsx"))
                        .workbook()))
                .doesNotContain("Compare");
    }

    @Test
    void aComparisonWhoseRecordIsLostDoesNotLookCurrent() throws IOException {
        SolvedBook book =
                SolvedBook.of(Books.sketch("[A]" + Books.CLEAN + "## [B]" + Books.CLEAN), folder.resolve("plans.xlsx"));
        XSSFWorkbook workbook = book.workbook();
        workbook.removeSheetAt(IntStream.range(0, workbook.getNumberOfSheets())
                .filter(i -> workbook.isSheetVeryHidden(i)
                        && !workbook.getSheetName(i).startsWith("Solved inputs"))
                .findFirst()
                .orElseThrow());
        List.copyOf(workbook.getAllNames()).forEach(workbook::removeName);
        assertThat(Books.sheetNames(book.again().workbook()))
                .contains("Old Compare", "Compare")
                .doesNotContain("Compare (2)");
    }
}
