package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.Run;

class WatchIT extends WatchedFolder {
    private Process start() throws IOException {
        return Jar.command(List.of(), "watch", root, "--settle", "0.1")
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("log").toFile())
                .start();
    }

    @Test
    void survivesBeingKilledAndStopsCleanlyWhenAskedTo() throws Exception {
        for (int i = 0; i < 20; i++) {
            drop(i + ".xlsx", i % 4 == 0 ? BAD : GOOD);
        }
        Process first = start();
        try {
            Await.until("a first result", () -> !in("results").isEmpty());
        } finally {
            first.destroyForcibly().waitFor();
        }
        Process second = start();
        try {
            Await.until("all originals", () -> in("originals").size() == 20);
            Run rival = Jar.run(Jar.command(List.of(), "watch", root));
            assertThat(rival.status()).isEqualTo(2);
            assertThat(rival.err()).contains("already watching");
        } finally {
            second.destroy();
        }
        assertThat(second.waitFor()).isZero();
        assertThat(List.of(
                        in("results").size(),
                        in("refused").size(),
                        in(".queuesplit/jobs").size()))
                .containsExactly(15, 5, 0);
    }

    @Test
    void takesAnyNameUnderThePosixLocale() throws Exception {
        Files.write(SafeMoves.resolve(root, "Gießerei 計画.xlsx"), GOOD);
        ProcessBuilder command = Jar.command(List.of(), "watch", root, "--once", "--settle", "0");
        command.environment().put("LC_ALL", "C");
        assertThat(Jar.run(command).out()).contains("Gießerei 計画.xlsx: solved");
        assertThat(SafeMoves.resolve(root.resolve("results"), "Gießerei 計画.result.xlsx"))
                .exists();
    }
}
