package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.correction.Corrections;
import org.queuesplit.internal.run.BatchRun;
import org.queuesplit.internal.run.MemoryResult;
import org.queuesplit.internal.testing.Books;

class PageAnswerTest {
    private static JsonNode answer(byte[] file, String... reads) throws IOException {
        return new ObjectMapper()
                .readTree(PageAnswer.of(MemoryResult.of(
                        "week", file, Corrections.parse(List.of(reads), List.of()), false, SimulationProgress.NONE)));
    }

    private static JsonNode reading(String sketch, String... reads) throws IOException {
        return answer(Books.bytes(Books.sketch(sketch)), reads).get("reading");
    }

    @Test
    void cellsAreShownAsTheirFormatsShowThemAndLongTextsAreCut() throws IOException {
        JsonNode sheet = reading(Books.CLEAN + " // // // Margin|0.125@0.0%|" + "x".repeat(500))
                .at("/sheets/0");
        assertThat(sheet.findValuesAsText("text")).contains("Press A", "12.5%", "x".repeat(100) + "…");
        assertThat(sheet.get("isCut").asBoolean()).isFalse();
    }

    @Test
    void aLongSheetIsCutButKeepsItsCellInDoubt() throws IOException {
        JsonNode reading = reading(Books.CLEAN
                + IntStream.range(0, 300)
                        .mapToObj(row -> " // Lathe " + row + "|" + (row == 250 ? "fast" : "10") + "|1")
                        .collect(joining()));
        assertThat(reading.at("/sheets/0/isCut").asBoolean()).isTrue();
        assertThat(reading.at("/sheets/0/rows")).hasSize(81);
        assertThat(reading.get("stations")).hasSize(78);
        assertThat(reading.at("/sheets/0").findValuesAsText("text")).contains("Lathe 250", "fast");
        assertThat(reading.at("/marks/0/kind").asText()).isEqualTo("doubt");
        assertThat(reading.at("/marks/0/cell/row").asInt()).isEqualTo(256);
    }

    @Test
    void ofManySheetsThePlansIsShown() throws IOException {
        JsonNode reading = reading(IntStream.range(0, 25)
                        .mapToObj(sheet -> "[S" + sheet + "] 1 ## ")
                        .collect(joining())
                + Books.CLEAN);
        assertThat(reading.get("sheets").findValuesAsText("name")).hasSize(20).endsWith("Plan");
        assertThat(reading.get("sheetsLeftOut").asInt()).isEqualTo(6);
    }

    @Test
    void aStreamedLogShowsItsOwnFirstRowsWhetherFittedOrRefused() throws IOException {
        LocalDateTime start = LocalDateTime.of(2026, 3, 2, 9, 0);
        byte[] log = IntStream.range(0, 7000)
                .mapToObj(job -> "Agent %d,%s,%d\n".formatted(job % 2, start.plusMinutes(2L * job), 60 + job % 7))
                .collect(joining("", "Agent,Start,Duration (s)\n", ""))
                .getBytes(UTF_8);
        assertThat((long) log.length).isGreaterThan(BatchRun.LARGE_FILE);
        JsonNode fitted = answer(log).get("reading");
        assertThat(fitted.at("/sheets/0/rows")).hasSize(15);
        assertThat(fitted.at("/sheets/0/isCut").asBoolean()).isTrue();
        assertThat(fitted.get("marks").findValuesAsText("readAs"))
                .containsExactly("Station", "Start of service", "Service time, in seconds");

        JsonNode refused = answer(log, "week!C1=Not used", "week!B1=Arrival");
        assertThat(refused.at("/plans/0/problems")).hasSize(1);
        assertThat(refused.at("/reading/isLog").asBoolean()).isTrue();
        assertThat(refused.at("/reading/marks").findValuesAsText("correction")).contains("Not used", "Arrival");
        assertThat(refused.at("/reading/marks").findValuesAsText("sheet"))
                .containsOnly(refused.at("/reading/sheets/0/name").asText());
    }

    @Test
    void aFileThatCannotBeOpenedHasNoGrid() throws IOException {
        JsonNode answer = answer(new byte[] {'P', 'K', 3, 4});
        assertThat(answer.at("/plans/0/problems")).hasSize(1);
        assertThat(answer.has("reading")).isFalse();
    }
}
