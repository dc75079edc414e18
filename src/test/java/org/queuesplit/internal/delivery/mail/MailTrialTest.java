package org.queuesplit.internal.delivery.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.ScriptedSmtp;

class MailTrialTest {
    @TempDir
    Path folder;

    private Run trial(String config) throws IOException {
        return Run.of(
                "mail-test",
                "planning@example.org",
                "--config",
                Files.writeString(folder.resolve("mail.properties"), config));
    }

    @Test
    void sendsOneMailAndSaysIfAWatcherWouldNot() throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            Run run = trial(server.config("none"));
            assertThat(run.status()).isZero();
            assertThat(run.out())
                    .contains("ok      Have it confirmed", "A watcher would not mail")
                    .doesNotContain("FAILED");
            assertThat(server.mails())
                    .singleElement()
                    .extracting(ScriptedSmtp.Mail::text)
                    .asString()
                    .contains("Subject: A test from queuesplit");
            assertThat(trial(server.config("none") + "mail.allow=@example.org").out())
                    .doesNotContain("would not");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        554 5.7.1 <queuesplit@example.org>: Sender address rejected ~ Name the sender ~ Set mail.from
        554 5.7.1 <unknown[127.0.0.1]>: Client host rejected ~ Name the recipient ~ from this machine
        550 5.1.1 User unknown ~ Name the recipient ~ Correct the address
        554 5.7.1 Relay access denied ~ Name the recipient ~ smtp.user
        """)
    void namesTheStepThatARefusalIsAbout(String reply, String step, String advice) throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            server.answerRecipients(recipient -> reply);
            Run run = trial(server.config("none"));
            assertThat(run.status()).isEqualTo(3);
            assertThat(run.out()).contains("ok      Connect", "FAILED  " + step + ": " + reply, advice);
        }
    }

    @Test
    void followingItsAdviceStepByStepGetsTheMailThrough() throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            server.answerRecipients(
                    recipient -> server.heard("EHLO plans.example.org").isEmpty()
                            ? "504 5.5.2 Helo command rejected: need fully-qualified hostname"
                            : "250 ok");
            assertThat(trial(server.config("tls")).out()).contains("FAILED  Connect", "Set smtp.security = starttls");
            assertThat(trial(server.config("starttls")).out())
                    .contains("FAILED  Start encryption", "set smtp.security = none");
            assertThat(trial(server.config("none")).out()).contains("FAILED  Greet the server", "Set smtp.helo");
            assertThat(trial(server.config("none") + "smtp.helo=plans.example.org")
                            .status())
                    .isZero();
        }
    }

    @Test
    void aRefusedLoginIsTriedOnceAndKeepsItsSecret() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            MailSettings settings = MailSettings.load(
                    Files.writeString(folder.resolve("mail.properties"), server.config("none") + "smtp.user=robot"),
                    Map.of(ConfigFile.SMTP_PASSWORD, "hunter2"));
            List<String> lines = new ArrayList<>();
            assertThat(MailTrial.run(settings, "planning@example.org", lines::add))
                    .isFalse();
            assertThat(String.join("\n", lines))
                    .contains("FAILED  Log in", "Check smtp.user")
                    .doesNotContain("hunter2");
            assertThat(server.heard("AUTH")).hasSize(1);
        }
    }

    @Test
    void needsAServer() throws IOException {
        assertThat(trial("").status()).isEqualTo(2);
    }
}
