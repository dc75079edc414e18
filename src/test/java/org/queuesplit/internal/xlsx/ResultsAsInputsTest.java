package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.QueueSplit;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Edits;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.internal.wording.Warning;
import org.queuesplit.internal.xlsx.formula.DefinedNames;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** A planner's formulas that read our results, under labels that look like inputs. */
class ResultsAsInputsTest {
    @TempDir
    Path folder;

    private SolvedBook solved() throws IOException {
        XSSFWorkbook workbook = Books.sketch(
                "Orders per hour|100 // // Line|Minutes per order // Packer|0.75 // Bench A|2 // Bench B|3 ## [Mine]");
        SolvedBook book = SolvedBook.of(workbook, folder.resolve("plan.xlsx"));
        DefinedNames.define(book.workbook(), "Lines", "Plan!$A$4:$Z$6");
        DefinedNames.define(book.workbook(), "Busy", "Plan!$F$4:$F$6");
        DefinedNames.define(book.workbook(), "Busiest", "MAX(Busy)");
        return book;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Max utilization ~ =Summary!C13",
                "Max utilization ~ =MAX(Plan!F4:F6)",
                "Max utilization ~ =VLOOKUP(\"Packer\",Plan!A4:Z6,6,FALSE)",
                "Max utilization ~ =INDEX(Lines,1,6)",
                "Max utilization ~ =MAX(Busy)",
                "Max utilization ~ =Busiest",
                "Max utilization ~ =MIN(Plan!B4:F6)",
                "Max utilization ~ =HLOOKUP(\"Resulting utilization\",Plan!A3:Z6,2,FALSE)",
                "Availability ~ =IF(Plan!F4>0.5,0.8,0.9)",
                "Shrinkage ~ =Plan!F4/4",
                "Total orders per hour ~ =SUM(Plan!C4:C6)",
                "Total arrival rate ~ =WhatIf_Total",
                "Total arrival rate ~ =D9",
                "Total arrival rate ~ =SUM(C8:E9)"
            })
    void aFigureThatReportsOnTheResultsIsNoSetting(String label, String formula) throws Exception {
        SolvedBook book = solved().type("Mine!A1", label)
                .type("Mine!B1", formula)
                .type("Mine!D9", "=SUM(Details!C4:C6)")
                .type("Plan!B1", 110)
                .again();

        assertThat(Run.arrivals(book.json()))
                .containsExactly(
                        QueueSplit.analyze(Plan.of(
                                        110, List.of(Station.of("", 80), Station.of("", 30), Station.of("", 20))))
                                .recommended()
                                .arrivals(),
                        within(1e-7));
        assertThat(book.warnings()).anyMatch(warning -> warning.startsWith("Mine!B1: \"" + label + "\" is not used"));
    }

    @Test
    void theOnlyTotalIsUsedWithAWarning() throws IOException {
        SolvedBook book = solved().type("Plan!B1", "=SUM(Details!C4:C6)").again();

        assertThat(book.json().get("totalArrivalRate").asDouble()).isCloseTo(100, within(1e-7));
        assertThat(book.warnings())
                .anyMatch(warning -> warning.startsWith("Plan!B1: This formula reads the results of an earlier run"));
    }

    @Test
    void aLookupOverTheWholeTableReadsNoResult() throws IOException {
        SolvedBook book = solved().type("Plan!B1", "=50*VLOOKUP(\"Bench A\",A4:Z6,2,FALSE)")
                .again();

        assertThat(book.warnings()).noneMatch(warning -> warning.contains("earlier run"));
        assertThat(book.json().get("totalArrivalRate").asDouble()).isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=100*VLOOKUP(\"Packer\",Lines,2*3,FALSE)",
                "=INDIRECT(\"Details!C\"&4)",
                "=INDIRECT(\"C4\")",
                "=OFFSET(A4,0,2)",
                "=VLOOKUP(\"x\",Mine!C9:D9,2,FALSE)"
            })
    void aFormulaThatMayPickAResultIsUsedWithAWarning(String formula) throws IOException {
        SolvedBook edited = solved().type("Mine!C9", "x").type("Mine!D9", "=Details!C4");
        // INDIRECT and OFFSET are read by their saved values.
        Edits.type(edited.workbook(), "Plan!B1", formula).setCellValue(100);
        SolvedBook book = edited.again();

        assertThat(book.json().get("status").asText()).isEqualTo("ok");
        assertThat(book.warnings()).contains("Plan!B1: " + Warning.MAY_READ_RESULTS.text());
    }

    @Test
    void aChainOfAnyLengthIsFollowed() throws IOException {
        SolvedBook book = solved().type("Mine!D700", "=SUM(Details!C4:C6)");
        for (int row = 699; row > 0; row--) {
            book.type("Mine!D" + row, (row % 50 == 0 ? "=SUM(D#:E#)" : "=D#").replace("#", String.valueOf(row + 1)));
        }

        assertThat(book.type("Mine!A1", "Total arrival rate")
                        .type("Mine!B1", "=D1")
                        .again()
                        .warnings())
                .anyMatch(warning -> warning.startsWith("Mine!B1: \"Total arrival rate\" is not used"));
    }
}
