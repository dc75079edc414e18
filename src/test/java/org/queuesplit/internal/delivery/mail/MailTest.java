package org.queuesplit.internal.delivery.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.input.read.Overrides;
import org.queuesplit.internal.run.FileRun;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;
import org.queuesplit.internal.testing.ScriptedSmtp;

class MailTest {
    @TempDir
    Path folder;

    private Path config(String text) throws IOException {
        return Files.writeString(folder.resolve("mail.properties"), text);
    }

    private static MimeMessage parse(byte[] mail) throws MessagingException {
        return new MimeMessage(null, new ByteArrayInputStream(mail));
    }

    private static byte[] compose(String about, FileRun run, String attachment) throws Exception {
        return MailComposer.compose(
                new MailContent(
                        about,
                        run.solve(SimulationProgress.NONE),
                        Optional.of(new MailContent.Attachment(attachment, new byte[1]))),
                List.of("a@example.org"),
                MailSettings.load(null, Map.of()));
    }

    private static Part part(Part message, int... path) throws Exception {
        Part part = message;
        for (int index : path) {
            part = ((Multipart) part.getContent()).getBodyPart(index);
        }
        return part;
    }

    @Test
    void savesADraftWithNoSetUp() throws Exception {
        Run run = Run.of(
                "solve",
                "examples/technocraft.xlsx",
                "-o",
                folder,
                "--email",
                "a@example.org",
                "--email",
                "Night shift <b@example.org>");
        assertThat(run.status()).isZero();
        MimeMessage draft = parse(Files.readAllBytes(folder.resolve("technocraft.result.eml")));
        assertThat(draft.getAllRecipients())
                .extracting(Object::toString)
                .containsExactly("a@example.org", "b@example.org");
        assertThat(draft.getSubject()).isEqualTo("technocraft.xlsx: solved, time in system down 12.5%");
        assertThat(List.of(draft.getHeader("Auto-Submitted", ""), draft.getHeader("X-Auto-Response-Suppress", "")))
                .containsExactly("auto-generated", "All");
        assertThat(List.of(part(draft, 0, 0).getContent(), part(draft, 0, 1).getContent()))
                .allSatisfy(body -> assertThat((String) body).contains("Send 200 jobs", "8.00", "7.00"));
        assertThat(part(draft, 1).getInputStream())
                .hasBinaryContent(Files.readAllBytes(folder.resolve("technocraft.result.xlsx")));
    }

    @Test
    void textFromAWorkbookAddsNoHeaderAndNoMarkup() throws Exception {
        FileRun run = FileRun.read(
                Books.save("M|1 // Station|Service rate // <script>x</script>|5", folder.resolve("plan.xlsx")),
                Overrides.NONE);
        String name = "Gießerei 計画 " + "ü".repeat(80) + ".result.xlsx";
        byte[] mail = compose("a\r\nBcc: x@example.org =?UTF-8?Q?=0A?=", run, name);
        assertThat(new String(mail, UTF_8)).matches("(?s)\\p{ASCII}*").doesNotContainPattern("(?m)^Bcc");
        assertThat(parse(mail).getSubject()).doesNotContain("\n");
        assertThat((String) part(parse(mail), 0, 1).getContent())
                .contains("&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(part(parse(mail), 1).getFileName()).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's.result.xlsx", "50%*.result.xlsx", "a;b=c.result.xlsx"})
    void quotesTheNameOfAnAttachment(String name) throws Exception {
        FileRun run = FileRun.read(Path.of("examples/technocraft.xlsx"), Overrides.NONE);
        byte[] mail = compose("plan", run, name);
        assertThat(new String(mail, UTF_8)).contains("filename=\"" + name + "\"");
        assertThat(part(parse(mail), 1).getFileName()).isEqualTo(name);
    }

    @Test
    void mailsARefusalWithItsMarkedWorkbook() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            Path bad = Books.save(Books.CLEAN.replace("|60|", "|fast|"), folder.resolve("bad.xlsx"));
            assertThat(Run.of("solve", bad, "--email", "a@example.org", "--config", config(server.config("none")))
                            .status())
                    .isEqualTo(1);
            MimeMessage mail = parse(server.mails().get(0).text().getBytes(ISO_8859_1));
            assertThat((String) part(mail, 0, 0).getContent()).contains("Plan!B5", "fast");
            assertThat(part(mail, 1).getFileName()).isEqualTo("bad.refused.xlsx");
        }
    }

    @Test
    void keepsTheResultAndExitsWithThreeWhenMailFails() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            Object[] command = {
                "solve",
                "examples/technocraft.xlsx",
                "-o",
                folder,
                "--email",
                "bad@example.org",
                "--email",
                "good@example.org",
                "--config",
                config(server.config("none"))
            };
            server.setDown(true);
            assertThat(Run.of(command).status()).isEqualTo(3);
            assertThat(folder.resolve("technocraft.result.xlsx")).exists();
            server.setDown(false);
            server.answerRecipients(recipient -> recipient.startsWith("bad") ? "550 unknown" : "250 ok");
            assertThat(Run.of(command).status()).isEqualTo(3);
            assertThat(server.mails()).extracting(ScriptedSmtp.Mail::recipient).containsExactly("good@example.org");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "smtp.hots=x ~ unknown key",
                "smtp.password=hunter2 ~ QUEUESPLIT_SMTP_PASSWORD",
                "smtp.security=ssl3 ~ starttls, tls or none",
                "smtp.port=99999 ~ smtp.port",
                "smtp.helo=two words ~ smtp.helo",
                "smtp.host=localhost ~ mail.from",
                "mail.to=planning ~ not a mail address",
                "mail.allow=example.org ~ @domain"
            })
    void aWrongConfigurationExitsWithTwo(String line, String message) throws IOException {
        Run run = Run.of("solve", "examples/technocraft.xlsx", "--dry-run", "--config", config(line));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "A@Example.ORG ~ true",
                "lead@example.com ~ true",
                "Lead <lead@example.com> ~ true",
                "other@example.com ~ false",
                "a@sub.example.org ~ false",
                "a@example.org.example.net ~ false",
                "a@notexample.org ~ false",
                "a%example.net@example.org ~ false",
                "\"a@example.net\"@example.org ~ false",
                "a@example.org <a@example.net> ~ false"
            })
    void allowsOnlyWhatIsListed(String text, boolean allowed) throws Exception {
        MailSettings settings = MailSettings.load(config("mail.allow=@example.org, lead@example.com"), Map.of());
        assertThat(MailAddresses.parse(text).filter(settings::allows).isPresent())
                .isEqualTo(allowed);
    }
}
