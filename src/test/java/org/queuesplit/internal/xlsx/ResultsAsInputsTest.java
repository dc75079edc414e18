package org.queuesplit.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.QueueSplit;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.SolvedBook;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

/** A planner's formulas that read our results, under labels that look like inputs. */
class ResultsAsInputsTest {
    @TempDir
    Path folder;

    private SolvedBook solved() throws IOException {
        return SolvedBook.of(
                Books.sketch(
                        "Orders per hour|100 // // Line|Minutes per order // Packer|0.75 // Bench A|2 // Bench B|3 ## [Mine]"),
                folder.resolve("plan.xlsx"));
    }

    @ParameterizedTest
    @CsvSource({
        "Max utilization,=Summary!C13",
        "Max utilization,=MAX(Plan!F4:F6)",
        "Total orders per hour,=SUM(Plan!C4:C6)",
        "Total arrival rate,=WhatIf_Total",
        "Total arrival rate,=D9"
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
}
