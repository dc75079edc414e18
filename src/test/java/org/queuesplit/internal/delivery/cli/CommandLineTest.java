package org.queuesplit.internal.delivery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path plan;

    @BeforeEach
    void writeAPlan() throws IOException {
        plan = Books.save(Books.CLEAN, folder.resolve("plan.xlsx"));
    }

    private List<String> files() throws IOException {
        return Await.names(folder);
    }

    @Test
    void writesBesideTheInputAndLeavesItAlone() throws IOException {
        byte[] before = Files.readAllBytes(plan);
        Run run = Run.of("solve", plan);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Send 98 jobs per hour to Press A", "Jobs in system (Ls)", "plan.result.xlsx");
        assertThat(run.err()).isEmpty();
        assertThat(plan).hasBinaryContent(before);
        assertThat(files()).containsExactly("plan.result.xlsx", "plan.xlsx");
    }

    @Test
    void printsTheDocumentedJson() throws IOException {
        JsonNode json =
                Run.dry(Books.save("M|240 // Station|Service rate|Current arrivals // Süd|240|170 // B|60|70", plan));
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "file",
                        "sheet",
                        "status",
                        "output",
                        "timeUnit",
                        "totalArrivalRate",
                        "objective",
                        "approximate",
                        "stations",
                        "allocations",
                        "warnings");
        assertThat(json.at("/stations/0").toString())
                .isEqualTo(
                        "{\"name\":\"Süd\",\"serviceRate\":240,\"k\":1,\"servers\":1,\"effective\":{\"serviceRate\":240,\"k\":1,\"servers\":1}}");
        assertThat(json.get("allocations").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("recommended", "timeInSystem", "timeInQueue", "proportional", "current");
        assertThat(json.at("/allocations/recommended/total/Ws").asDouble()).isCloseTo(7 / 240.0, within(1e-15));
        assertThat(json.at("/allocations/recommended/improvementPercent/Lq").asDouble())
                .isCloseTo(14.0625, within(1e-9));
        assertThat(json.at("/allocations/current/stations/1/Wq").isNull()).isTrue();
        assertThat(json.at("/allocations/recommended/improvementOverCurrentPercent/Ls")
                        .isNull())
                .isTrue();
        assertThat(json.at("/warnings/0/cell").asText()).isEqualTo("Plan!C4");
        assertThat(files()).containsExactly("plan.xlsx");
    }

    @Test
    void oneBadFileDoesNotStopTheOthers() throws IOException {
        Path bad = Books.save(Books.CLEAN.replace("150", "320"), folder.resolve("bad.xlsx"));
        assertThat(Run.of("solve", bad, plan).status()).isEqualTo(1);
        Run run = Run.of("solve", "--json", bad, folder.resolve("gone.xlsx"), plan, folder);
        assertThat(run.lines())
                .extracting(line -> line.get("status").asText())
                .containsExactly("refused", "failed", "ok", "failed");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .contains("Plan!B1: 320 jobs per hour arrive", "at most 210", "no such file")
                .doesNotContain("Exception");
    }

    @Test
    void aFlagOverridesTheWorkbook() throws IOException {
        Books.save("Objective|Time in system //" + Books.CLEAN, plan);
        JsonNode json = Run.dry(plan, "--objective", "time-in-queue");
        assertThat(json.at("/allocations/recommended"))
                .isEqualTo(json.at("/allocations/timeInQueue"))
                .isNotEqualTo(json.at("/allocations/timeInSystem"));
        assertThat(Run.messages(Run.dry(plan, "--sheet", "South"), "problems"))
                .singleElement()
                .asString()
                .contains("\"South\"", "\"Plan\"");
    }

    @Test
    void resultsNeverLandOnEachOtherOrOnAnInput() throws IOException {
        Path text = Files.writeString(folder.resolve("plan.csv"), "M,1\nService rate\n2");
        Path result = Files.copy(plan, folder.resolve("plan.result.xlsx"));
        assertThat(Run.of("solve", "--json", plan, text, result).lines())
                .extracting(line -> line.get("output").asText())
                .doesNotHaveDuplicates()
                .doesNotContain(result.toString());
        assertThat(result).hasSameBinaryContentAs(plan);
    }

    @Test
    void solvesInPlaceOnlyWhatStaysInItsFormat() throws IOException {
        assertThat(Books.sheetNames(Books.open(Run.result(plan, "--in-place")))).contains("Summary");
        assertThat(files()).containsExactly("plan.xlsx");
        Path text = Files.writeString(folder.resolve("plan.csv"), "M,1\nService rate\n2");
        assertThat(Run.of("solve", "--in-place", text).status()).isEqualTo(1);
        assertThat(text).hasContent("M,1\nService rate\n2");
    }

    @Test
    void saysPlainlyThatAResultIsOpenInExcel() throws IOException {
        Path result = Files.writeString(folder.resolve("plan.result.xlsx"), "open");
        Files.createFile(folder.resolve("~$plan.result.xlsx"));
        Run run = Run.of("solve", plan);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("is open in Excel", "Close it");
        assertThat(result).hasContent("open");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMarkedCopyThatCannotBeWrittenExitsWithThreeAndStillTellsTheProblems(boolean isOpen) throws IOException {
        Books.save(Books.CLEAN.replace("150", "320"), plan);
        if (isOpen) {
            Files.createFile(folder.resolve("plan.refused.xlsx"));
            Files.createFile(folder.resolve("~$plan.refused.xlsx"));
        } else {
            Files.createDirectory(folder.resolve("plan.refused.xlsx"));
        }
        Run run = Run.of("solve", "--json", plan, "--email", "a@example.org");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .contains("Plan!B1: 320 jobs per hour arrive", isOpen ? "is open in Excel" : "Cannot write")
                .doesNotContain("are marked in");
        assertThat(run.json().get("status").asText()).isEqualTo("refused");
        assertThat(run.json().get("output").isNull()).isTrue();
        assertThat(Run.messages(run.json(), "problems"))
                .singleElement()
                .asString()
                .startsWith("Plan!B1");
        assertThat(files()).contains("plan.refused.eml");
    }

    @Test
    void aDraftOrATemplateThatCannotBeWrittenExitsWithThree() throws IOException {
        Files.createDirectory(folder.resolve("plan.result.eml"));
        assertThat(Run.of("solve", plan, "--email", "a@example.org").status()).isEqualTo(3);
        assertThat(Run.of("template", "-o", folder.resolve("gone/plan.xlsx")).status())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "solve",
                "slove x",
                "solve x --objective cheap",
                "solve x y -o z.xlsx",
                "solve x --in-place -o z",
                "solve x.xlsx -o x.xlsx",
                "solve x -o z.csv",
                "template -o x.txt",
                "template -o templates/plan.xlsx"
            })
    void wrongUsageExitsWithTwo(String arguments) {
        Run run = Run.of(Arrays.stream(arguments.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isNotBlank();
    }

    @Test
    void helpHasExamples() {
        assertThat(Run.of("--help").out()).contains("Examples:", "queuesplit solve plan.xlsx");
        assertThat(Run.of("solve", "--help").out()).contains("Examples:", "--dry-run --json");
        assertThat(Run.of("--version").out()).matches("queuesplit \\d+\\.\\d+\\.\\d+\\s+");
    }
}
