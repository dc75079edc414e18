package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.testing.Run;

class FolderStatusTest extends MailedFolder {
    private JsonNode status(int exit) {
        Run run = Run.of("status", root, "--json");
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(exit);
        return run.json();
    }

    private String words() {
        return Run.of("status", root).out();
    }

    @Test
    void followsAWatcherFromItsStartToItsStop() throws Throwable {
        Instant start = Instant.now().minusSeconds(1);
        watching(step -> {}, () -> {
            assertThat(Instant.parse(status(0).get("lastPoll").asText())).isBetween(start, Instant.now());
            assertThat(words()).startsWith("OK").contains("Watcher: running");
        });
        assertThat(status(3).get("alive").asBoolean()).isFalse();
        assertThat(words()).startsWith("NEEDS ATTENTION: The watcher is not running.");
    }

    @ParameterizedTest
    @CsvSource({
        "WATCHING,true,1,0,running",
        "WATCHING,true,3,3,running but silent",
        "WATCHING,false,0,3,did not stop cleanly",
        "ONCE,false,10,0,between runs",
        "ONCE,false,16,3,not running"
    })
    void tellsADeadWatcherFromOneThatRests(
            Heartbeat.Mode mode, boolean locked, int minutesSilent, int exit, String words) throws Exception {
        FolderLayout folder = new FolderLayout(root);
        folder.open(log());
        try {
            new Heartbeat(Instant.now().minus(Duration.ofMinutes(minutesSilent)), mode, Map.of()).write(folder);
            if (!locked) {
                folder.close();
            }
            status(exit);
            assertThat(words()).contains(words);
        } finally {
            folder.close();
        }
    }

    @Test
    void mailThatWaitsIsOverdueAfterAnHour() throws Exception {
        server.answerRecipients(recipient -> "451 greylisted");
        drop("plan.xlsx", GOOD);
        once();
        assertThat(status(0).get("mailWaiting").asInt()).isOne();
        age("outbox", Duration.ofHours(3));
        once();
        assertThat(status(3).get("mailOverdue").asInt()).isOne();
        assertThat(words()).contains("plan.xlsx to planning@example.org, since", "(3 h ago)", "451 greylisted");
    }

    @Test
    void undeliveredMailIsAnAlarmUntilItIsSent() throws Exception {
        server.answerRecipients(recipient -> "550 5.1.1 User unknown");
        drop("plan.xlsx", GOOD);
        once();
        assertThat(status(3).get("mailUndelivered").asInt()).isOne();
        assertThat(status(3).at("/items/0/reason").asText()).isEqualTo("550 5.1.1 User unknown");
        server.answerRecipients(recipient -> "250 ok");
        Run.of("resend", root);
        assertThat(status(0).get("mailWaiting").asInt()).isOne();
        once();
        assertThat(status(0).get("items")).isEmpty();
    }

    @Test
    void aFileThatStaysWithoutAnAnswerIsAnAlarm() throws Exception {
        drop("plan.xlsx", GOOD);
        crashAt(Checkpoint.CLAIMED);
        status(0);
        age("jobs", Duration.ofMinutes(61));
        assertThat(status(3).get("filesOverdue").asInt()).isOne();
        assertThat(words()).startsWith("NEEDS ATTENTION: 1 file without an answer for over 1 hour.");
    }

    @Test
    void aFolderThatIsGoneStillGivesJson() throws IOException {
        Files.delete(root);
        assertThat(status(3).toString()).startsWith("{\"ok\":false,\"alive\":false,\"error\":\"Cannot use");
    }

    @Test
    void namesTheFilesAndJobsThatWait() throws Exception {
        drop("taken.xlsx", GOOD);
        crashAt(Checkpoint.CLAIMED);
        drop("dropped.xlsx", GOOD);
        drop("notes.pdf", GOOD);
        JsonNode status = Run.of("status", root, "--json").json();
        assertThat(status.get("jobsUnderWay").asInt()).isOne();
        assertThat(status.findValuesAsText("file")).containsExactly("dropped.xlsx", "taken.xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"status", "resend"})
    void anEmptyMountPointIsAnAlarmAndStaysEmpty(String command) throws IOException {
        Run run = Run.of(command, root);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("check that it is mounted");
        assertThat(root).isEmptyDirectory();
    }
}
