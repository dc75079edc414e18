package org.queuesplit.internal.input.log;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.input.SolvedSketch;
import org.queuesplit.internal.input.correction.Meanings;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.model.Station;

class LogCorrectionsTest {
    @TempDir
    Path folder;

    /** Forty jobs, one every five minutes. Those of A take two minutes, and those of B four. */
    private Path log() throws IOException {
        return Files.writeString(
                folder.resolve("log.csv"),
                IntStream.range(0, 40)
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%s,2026-03-02 %02d:%02d:00,%d,7",
                                i % 2 == 0 ? "A" : "B",
                                9 + i / 12,
                                i % 12 * 5,
                                2 + 2 * (i % 2)))
                        .collect(joining("\n", "Wex,Zorb,Vrom,Blim\n", "\n")));
    }

    @Test
    void aLogInNoLanguageIsFittedAsThePlannerPoints() throws IOException {
        Path plan = folder.resolve("plan.xlsx");
        Run run = Run.of(
                "fit", log(), "-o", plan, "--read", "A1=Station", "--read", "B1=Start", "--read", "C1=Duration (min)");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(SolvedSketch.of(Files.readAllBytes(plan)).solved().plan().stations())
                .extracting(Station::serviceRate)
                .containsExactly(30.0, 15.0);
    }

    @ParameterizedTest
    @CsvSource({
        "C1=Flurb, The columns of a log are",
        "C7=Duration (min), Point at the header",
        "Top=Station, which is no cell"
    })
    void aWrongCellOrLabelIsRefused(String correction, String reason) throws IOException {
        Run run = Run.of("fit", log(), "--read", "A1=Station", "--read", "B1=Start", "--read", correction);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(reason);
    }

    @Test
    void aWorkbookTakesEveryLabelOfALog() {
        assertThat(LogColumn.values())
                .extracting(LogColumn::label)
                .allMatch(label -> Meanings.OF_LOGS.contains(label)
                        || Meanings.column(label) != null
                        || Meanings.setting(label) != null);
    }

    @Test
    void theReadingSheetOfAMarkedCopyCorrectsTheLog() throws IOException {
        XSSFWorkbook copy = Books.open(
                Path.of(Run.of("solve", "--json", log()).json().get("output").asText()));
        Map.of("Wex", "Station", "Zorb", "Start", "Vrom", "Duration (min)")
                .forEach((label, meaning) -> Books.near(Books.find(copy.getSheet("Reading"), label), 0, 2)
                        .setCellValue(meaning));
        Path plan = folder.resolve("plan.xlsx");
        Run run = Run.of("fit", Books.save(copy, folder.resolve("copy.xlsx")), "-o", plan);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("Reading", "Problems");
        assertThat(SolvedSketch.of(Files.readAllBytes(plan)).solved().plan().stations())
                .extracting(Station::serviceRate)
                .containsExactly(30.0, 15.0);
    }
}
