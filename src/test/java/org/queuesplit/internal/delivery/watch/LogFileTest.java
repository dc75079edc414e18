package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Run;

class LogFileTest extends WatchedFolder {
    @ParameterizedTest
    @ValueSource(strings = {"watch.log", "Logs (old)/watch {1}.log", "watch.zip"})
    void keepsFiveFullFilesAndLosesNoLineBetweenThem(String name) throws IOException {
        Path file = home.resolve("logs").resolve(name);
        Files.createDirectories(file.getParent());
        try (LogFile log = new LogFile(file, 1000)) {
            IntStream.range(0, 2000).forEach(number -> log.write("Gießerei " + number));
        }
        assertThat(Await.names(file.getParent())).hasSize(6);
        List<String> lines = new ArrayList<>();
        for (String ending : List.of(".5", ".4", ".3", ".2", ".1", "")) {
            lines.addAll(Files.readAllLines(Path.of(file + ending)));
        }
        assertThat(lines)
                .hasSizeBetween(300, 420)
                .isEqualTo(IntStream.range(2000 - lines.size(), 2000)
                        .mapToObj(number -> "Gießerei " + number)
                        .toList());
    }

    @Test
    void holdsAllThatEachRunSaidAndWhyOneWouldNotStart() throws IOException {
        Path log = home.resolve("watch.log");
        drop("plan.xlsx", GOOD);
        assertThat(Run.of("watch", root, "--once", "--settle", 0, "--log", log).out())
                .contains("plan.xlsx: solved");
        Run.of(
                "watch",
                root,
                "--once",
                "--log",
                log,
                "--config",
                Files.writeString(home.resolve("mail.properties"), "smtp.hots=x"));
        assertThat(log)
                .content(UTF_8)
                .containsSubsequence("Set up a new watched folder", "plan.xlsx: solved", "unknown key");
    }

    @Test
    void aLogThatCannotBeWrittenStopsTheStart() {
        Run run = Run.of("watch", root, "--once", "--log", home.resolve("missing/watch.log"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Cannot write the log");
    }
}
