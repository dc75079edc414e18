package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.ScriptedSmtp;

class OutboxTest extends WatchedFolder {
    private ScriptedSmtp server;

    @BeforeEach
    void startTheServer() throws IOException {
        server = new ScriptedSmtp(null);
        config = server.config("none") + "mail.to=planning@example.org\n";
    }

    @AfterEach
    void stopTheServer() throws IOException {
        server.close();
    }

    private List<String> recipients() {
        return server.mails().stream().map(ScriptedSmtp.Mail::recipient).toList();
    }

    @Test
    void mailWaitsAcrossRestartsAndKeepsItsMessageId() throws Exception {
        server.setDown(true);
        drop("plan.xlsx", GOOD);
        assertThat(once()).isEqualTo(ExitStatus.FAILED);
        assertThat(in("results")).containsExactly("plan.result.xlsx");
        String id = Files.readAllLines(root.resolve(".queuesplit/outbox")
                        .resolve(in(".queuesplit/outbox").get(0))
                        .resolve(Outbox.MESSAGE))
                .stream()
                .filter(line -> line.startsWith("Message-ID"))
                .findFirst()
                .orElseThrow();
        server.setDown(false);
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
        assertThat(server.mails())
                .singleElement()
                .extracting(ScriptedSmtp.Mail::text)
                .asString()
                .contains(id);
        assertThat(in(".queuesplit/outbox")).isEmpty();
    }

    @Test
    void retriesByItselfWhileWatching() throws Throwable {
        server.setDown(true);
        watching(step -> {}, () -> {
            drop("plan.xlsx", GOOD);
            Await.until("the failure", () -> err.toString().contains("waits in the outbox"));
            server.setDown(false);
            Await.until("the mail", () -> !server.mails().isEmpty());
        });
        assertThat(recipients()).containsExactly("planning@example.org");
    }

    @Test
    void eachRecipientHasItsOwnFate() throws Exception {
        config += "mail.to=never@example.org, later@example.org, now@example.org";
        server.answerRecipients(recipient ->
                recipient.startsWith("never") ? "550 unknown" : recipient.startsWith("later") ? "451 busy" : "250 ok");
        drop("plan.xlsx", GOOD);
        once();
        server.answerRecipients(recipient -> "250 ok");
        once();
        assertThat(recipients()).containsExactly("now@example.org", "later@example.org");
        assertThat(in(".queuesplit/undelivered")).hasSize(1);
        assertThat(err.toString()).contains("never@example.org was rejected");
    }

    @Test
    void aWorkbookReachesOnlyAllowedAddresses() throws Exception {
        config += "mail.allow=@example.org";
        drop(
                "plan.xlsx",
                Books.bytes(Books.sketch(
                        "Email to|lead@example.org; out@example.net, Planning@example.org //" + Books.CLEAN)));
        once();
        assertThat(recipients()).containsExactly("planning@example.org", "lead@example.org");
        assertThat(List.of(
                        out.toString(),
                        Books.text(Books.open(root.resolve("results/plan.result.xlsx"))
                                .getSheet("Summary"))))
                .allMatch(text -> text.contains("Not mailed to \"out@example.net\""));
    }

    @Test
    void backsOffUpToFiveMinutes() {
        Backoff backoff = Backoff.NONE;
        assertThat(backoff.isDue()).isTrue();
        for (int i = 0; i < 100; i++) {
            backoff = backoff.afterFailure();
        }
        assertThat(Duration.ofNanos(backoff.due() - System.nanoTime()))
                .isBetween(Duration.ofMinutes(1), Duration.ofMinutes(5));
    }
}
