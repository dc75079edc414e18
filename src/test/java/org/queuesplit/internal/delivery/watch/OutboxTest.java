package org.queuesplit.internal.delivery.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.ScriptedSmtp;

class OutboxTest extends MailedFolder {

    @Test
    void mailWaitsAcrossRestartsAndKeepsItsMessageId() throws Exception {
        server.setDown(true);
        drop("plan.xlsx", GOOD);
        assertThat(once()).isEqualTo(ExitStatus.FAILED);
        assertThat(in("results")).containsExactly("plan.result.xlsx");
        String id = Files.readAllLines(entry("outbox").resolve(Outbox.MESSAGE)).stream()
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
    void aRefusedSenderHoldsAllMailUntilThatIsMended() throws Exception {
        server.answerRecipients(
                recipient -> "554 5.7.1 <queuesplit@example.org>: Sender address rejected: Access denied");
        drop("a.xlsx", GOOD);
        drop("b.xlsx", GOOD);
        assertThat(once()).isEqualTo(ExitStatus.FAILED);
        assertThat(in(".queuesplit/outbox")).hasSize(2);
        server.answerRecipients(recipient -> "250 ok");
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
        assertThat(recipients()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"554 5.2.252 SendAsDenied", "550 5.7.1 Message content rejected"})
    void heldMailExpiresAfterFiveDaysAndResendGivesItFiveMore(String reply) throws Exception {
        server.answerMessages(mail -> reply);
        drop("plan.xlsx", GOOD);
        once();
        age("outbox", Duration.ofHours(119));
        once();
        age("outbox", Duration.ofHours(121));
        once();
        assertThat(in(".queuesplit/outbox")).isEmpty();
        assertThat(err.toString()).containsOnlyOnce("has expired").contains("not sent in 5 days: " + reply);
        Run.of("resend", root);
        once();
        assertThat(in(".queuesplit/outbox")).hasSize(1);
    }

    @Test
    void resendReachesOnlyThoseWhoDidNotGetIt() throws Throwable {
        config += "mail.to=planning@example.org, new@example.org";
        server.answerRecipients(recipient -> recipient.startsWith("new") ? "550 5.1.1 User unknown" : "250 ok");
        watching(step -> {}, () -> {
            drop("plan.xlsx", GOOD);
            Await.until("the rejection", () -> !in(".queuesplit/undelivered").isEmpty());
            server.answerRecipients(recipient -> "250 ok");
            assertThat(Run.of("resend", root).out()).contains("mail about plan.xlsx to new@example.org");
            Await.until(
                    "the mail",
                    () -> recipients().size() == 2 && in(".queuesplit/outbox").isEmpty());
        });
        assertThat(recipients()).containsExactly("planning@example.org", "new@example.org");
        assertThat(Run.of("resend", root).out()).contains("no undelivered mail");
    }

    @Test
    void oneWhoWasGivenUpCanBeResentWhileAnotherStillWaits() throws Exception {
        config += "mail.to=later@example.org, new@example.org";
        server.answerRecipients(recipient -> recipient.startsWith("new") ? "550 5.1.1 User unknown" : "451 busy");
        drop("plan.xlsx", GOOD);
        once();
        once();
        assertThat(Run.of("status", root).out()).contains("Mail waiting: 1", "Mail undelivered: 1");
        assertThat(Run.of("resend", root).out()).contains("to new@example.org");
        server.answerRecipients(recipient -> "250 ok");
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
        assertThat(recipients()).containsExactlyInAnyOrder("later@example.org", "new@example.org");
        assertThat(in(".queuesplit/undelivered")).isEmpty();
    }

    /** Has every write of the envelope fail, as on a full disk. Deleting what it returns ends that. */
    private Path blockTheEnvelope() throws IOException {
        return Files.createDirectories(entry("outbox").resolve("envelope.tmp/full"));
    }

    @Test
    void nothingIsSentWhileThatCannotBeNoted() throws Exception {
        server.setDown(true);
        drop("plan.xlsx", GOOD);
        once();
        server.setDown(false);
        Path block = blockTheEnvelope();
        assertThat(once()).isEqualTo(ExitStatus.FAILED);
        Files.delete(block);
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
        assertThat(recipients()).hasSize(1);
    }

    @Test
    void aMailIsNotRepeatedWhenTheDiskFailsJustAfterItWent() throws Throwable {
        server.answerMessages(mail -> {
            Assertions.assertDoesNotThrow(this::blockTheEnvelope);
            return "250 taken";
        });
        watching(step -> {}, () -> {
            drop("plan.xlsx", GOOD);
            Await.until("the failure", () -> err.toString().contains("Cannot use the mail"));
            Files.delete(blockTheEnvelope());
            Await.until("the outbox to empty", () -> in(".queuesplit/outbox").isEmpty());
        });
        assertThat(recipients()).hasSize(1);
    }

    @Test
    void aDelayIsLoggedOnceHoweverManyWait() throws Throwable {
        config += "mail.to=a@example.org, b@example.org";
        server.answerRecipients(recipient -> "451 busy");
        watching(step -> {}, () -> {
            drop("plan.xlsx", GOOD);
            Await.until("a third try", () -> server.heard("RCPT").size() > 4);
        });
        assertThat(err.toString())
                .containsOnlyOnce("a@example.org is put off")
                .containsOnlyOnce("b@example.org is put off");
    }

    @Test
    void mailThatIsMovedBackByHandIsSent() throws Exception {
        server.answerRecipients(recipient -> "550 unknown");
        drop("plan.xlsx", GOOD);
        once();
        Files.move(entry("undelivered"), root.resolve(".queuesplit/outbox/moved"));
        server.answerRecipients(recipient -> "250 ok");
        assertThat(once()).isEqualTo(ExitStatus.SOLVED);
        assertThat(recipients()).containsExactly("planning@example.org");
        assertThat(err.toString()).contains("is back in the outbox");
    }

    @Test
    void aMailThatIsNeverConfirmedIsRepeatedRarelyAndHoldsUpNoOther() throws Exception {
        server.answerMessages(mail -> mail.text().contains("Subject: a.xlsx") ? "" : "250 taken");
        drop("a.xlsx", GOOD);
        once();
        drop("b.xlsx", GOOD);
        for (int run = 0; run < 5; run++) {
            once();
        }
        assertThat(server.mails())
                .filteredOn(mail -> mail.text().contains("Subject: a.xlsx"))
                .hasSize(2);
        assertThat(server.mails())
                .filteredOn(mail -> mail.text().contains("Subject: b.xlsx"))
                .hasSize(1);
        assertThat(in(".queuesplit/outbox")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "out@example.net",
                "planning@example.org<out@example.net>",
                "out@example.net,planning@example.org"
            })
    void aHandMadeEntryDoesNotGetPastTheAllowedAddresses(String recipient) throws Exception {
        config += "mail.allow=@example.org";
        once();
        Outbox.writeEntry(
                root.resolve(".queuesplit/outbox/made"),
                "made",
                List.of(recipient),
                "To: out@example.net\r\n\r\ntext".getBytes(UTF_8));
        assertThat(once()).isEqualTo(ExitStatus.FAILED);
        assertThat(server.heard("RCPT")).isEmpty();
        assertThat(err.toString()).contains(recipient + " is not allowed");
    }

    @Test
    void aRefusedLoginIsNotRepeatedUntilThePasswordChangesOrResendAsks() throws Exception {
        config += "smtp.user=robot";
        environment = Map.of(ConfigFile.SMTP_PASSWORD, "wrong");
        drop("a.xlsx", GOOD);
        drop("b.xlsx", GOOD);
        for (int run = 0; run < 6; run++) {
            assertThat(once()).isEqualTo(ExitStatus.FAILED);
        }
        assertThat(server.heard("AUTH")).hasSize(2);
        Run.of("resend", root);
        once();
        once();
        once();
        assertThat(server.heard("AUTH")).hasSize(4);
        environment = Map.of(ConfigFile.SMTP_PASSWORD, "other");
        once();
        assertThat(server.heard("AUTH")).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"1,0,true", "2,4,false", "2,5,true", "3,9,false", "3,10,true", "99,59,false", "99,60,true", "9,-5,true"
    })
    void aSlowRetryDoublesUpToItsLimit(int failures, int minutesAgo, boolean isDue) {
        assertThat(new SlowRetry(failures, Instant.now().minus(Duration.ofMinutes(minutesAgo)))
                        .isDue(Duration.ofHours(1)))
                .isEqualTo(isDue);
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
