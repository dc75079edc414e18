package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;

/** A folder as 0.2.0 stored it: a run that was answered, a mail that waits, one that was given up, and a refused login. Never write it anew. */
class FormatTwoFolderTest extends MailedFolder {
    @BeforeEach
    void unpack() throws IOException {
        for (Map.Entry<String, byte[]> file : Books.parts(
                        Files.readAllBytes(Path.of("src/test/resources/format-2/folder.zip")))
                .entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.write(root.resolve(file.getKey()), file.getValue());
        }
    }

    @Test
    void itsStatusIsKnown() {
        JsonNode status = Run.of("status", "--json", root).json();

        assertThat(status.get("lastPoll").asText()).startsWith("2026-12-24T21:07:30");
        assertThat(Stream.of("jobsUnderWay", "mailWaiting", "mailUndelivered")
                        .map(key -> status.get(key).asInt()))
                .containsOnly(1);
        assertThat(status.get("items").toString()).contains("550 5.1.1 unknown");
    }

    @Test
    void itsRefusedLoginIsRecalled() throws Exception {
        Path settings = Files.writeString(
                home.resolve("stored.properties"), "smtp.host=localhost\nmail.from=queuesplit@example.org");
        ServerPause pause = new ServerPause(new FolderLayout(root), MailSettings.load(settings, Map.of()), log());

        pause.recall();

        assertThat(pause.reason()).isEqualTo("535 5.7.8 Authentication failed");
    }

    @Test
    void itIsFinishedHoweverOldItsMailIs() throws Exception {
        age("outbox", Duration.ofDays(400));
        age("undelivered", Duration.ofDays(401));
        age("jobs", Duration.ofDays(399));

        assertThat(Run.of("resend", root).status()).isZero();
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);

        assertThat(in("results")).containsExactly("answered.result.xlsx");
        assertThat(recipients()).hasSize(3).containsOnly("planning@example.org");
    }
}
