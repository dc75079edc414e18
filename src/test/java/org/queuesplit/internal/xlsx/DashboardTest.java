package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;

/** A planner's own tables and figures over our results. */
class DashboardTest {
    private static final String PLAN =
            "Claims per hour|100 // // Team|Claims per hour // Leeds|80 // York|40 // Hull|20";

    @TempDir
    Path folder;

    private SolvedBook solved(String sketch) throws IOException {
        return SolvedBook.of(Books.sketch(sketch), folder.resolve("plan.xlsx"));
    }

    private SolvedBook withBoard(String speedLabel, String speed, String under) throws IOException {
        SolvedBook book = solved(PLAN);
        String row = "|=VLOOKUP(A#,Plan!A4:K6,3,FALSE)|" + speed;
        Books.fill(
                book.workbook(),
                "[Board] Team|Gets|" + speedLabel + "// Leeds" + row.replace("#", "2") + "// York"
                        + row.replace("#", "3") + "// //" + under);
        return book.again();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Service rate ~ =VLOOKUP(A#,Plan!A4:K6,2,FALSE) ~ ''",
                "Claims per hour ~ =VLOOKUP(A#,Plan!A4:K6,1+1,FALSE) ~ ''",
                "Claims per hour ~ =INDEX(Plan!B4:B6,#-1) ~ Total arrival rate|=Plan!B1"
            })
    void aTableOfCopiesBesideTheResultsIsNoPlan(String label, String speed, String under) throws IOException {
        SolvedBook book = withBoard(label, speed, under);

        assertThat(Run.arrivals(book.json())).hasSize(3);
        assertThat(book.warnings())
                .filteredOn(warning -> warning.contains("Board") || warning.contains("Not used"))
                .singleElement()
                .asString()
                .startsWith("Board!A1: This table repeats");
        assertThat(Books.sheetNames(book.workbook())).contains("Summary").doesNotContain("Compare");
    }

    @Test
    void norIsItOneAfterARefusal() throws IOException {
        SolvedBook book =
                withBoard("Service rate", "=INDEX(Plan!B4:B6,#-1)", "").type("Plan!B1", 500);
        Run refusal = Run.of("solve", "--json", Books.save(book.workbook(), folder.resolve("over.xlsx")));
        XSSFWorkbook refused = Books.open(Path.of(refusal.json().get("output").asText()));
        Edits.type(refused, "Plan!B1", 110);

        assertThat(refusal.status()).isEqualTo(1);
        assertThat(Run.arrivals(
                        SolvedBook.of(refused, folder.resolve("again.xlsx")).json()))
                .hasSize(3);
    }

    /** The first is the warning's advice. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "=INDEX(Plan!B4:B6,#-1) ~ 90",
                "=1.1*INDEX(Plan!B4:B6,#-1) ~ =Plan!B1",
                "=INDEX(Plan!B4:B6,4-#) ~ =Plan!B1",
                "=INDEX(Plan!B4:B6,#-1) ~ =Plan!B1 // Max utilization|0.85",
                "=INDEX(Plan!B4:B6,#-1) ~ =Plan!B1 // Objective: Worst wait"
            })
    void withAnInputOfItsOwnItIsAPlan(String speed, String total) throws IOException {
        assertThat(Books.sheetNames(withBoard("Claims per hour", speed, "Total arrival rate|" + total)
                        .workbook()))
                .contains("Summary - Board", "Compare");
    }

    @Test
    void aPlanOfLinkedInputsMayShowItsOwnResults() throws IOException {
        SolvedBook book = solved(
                "Total arrival rate|=Data!A1 // // Team|Service rate|Note // A|=Data!A2 // B|=Data!A3 ## [Data] 100 // 80 // 40");

        assertThat(Run.arrivals(book.type("Plan!C4", "=8*D4")
                        .type("Plan!C5", "=8*D5")
                        .again()
                        .json()))
                .hasSize(2);
    }

    @Test
    void aFormulaOverATableByItsBareNameGetsItsNewValue() throws IOException {
        XSSFWorkbook workbook = Books.sketch(PLAN);
        workbook.getSheet("Plan")
                .createTable(new AreaReference("A3:B6", SpreadsheetVersion.EXCEL2007))
                .setDisplayName("Teams");
        SolvedBook book = SolvedBook.of(workbook, folder.resolve("plan.xlsx"));
        Books.fill(book.workbook(), "[Board] =VLOOKUP(\"Leeds\",Teams,3,FALSE)@1|=8*A1@8");

        SolvedBook again = book.type("Plan!B1", 120).again();

        assertThat(again.number("Board!B1")).isCloseTo(8 * Run.arrivals(again.json())[0], within(1e-9));
        assertThat(again.workbook().getName("Teams")).isNull();
    }

    @Test
    void aFormulaThatCannotBeCalculatedHereKeepsNoOldResult() throws IOException {
        SolvedBook book = solved(PLAN);
        Books.fill(
                book.workbook(),
                "[Board] =SUMPRODUCT(ROUND(Plan!C4:C6,0))@100|=_xlfn.AGGREGATE(4,6,Plan!C4:C6)@60|=_xlfn.AGGREGATE(4,6,Plan!B4:B6)@80|=2*A1@200|=COUNTIF(Plan!F4:F6,\">70%\")@2|=LOOKUP(2,1/(Plan!A4:A6=\"York\"),Plan!C4:C6)@27");

        SolvedBook again = book.type("Plan!B1", 120).again().again();

        assertThat(Stream.of("A1", "B1", "C1", "D1", "E1", "F1")
                        .map(cell ->
                                Books.cell(again.workbook(), "Board!" + cell).getRawValue()))
                .containsExactly(null, null, "80.0", null, null, null);
    }
}
