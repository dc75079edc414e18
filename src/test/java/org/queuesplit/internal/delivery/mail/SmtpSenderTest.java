package org.queuesplit.internal.delivery.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Certificate;
import org.queuesplit.internal.testing.ScriptedSmtp;

class SmtpSenderTest {
    private static final String SECRET = "pa55-w0rd!";
    private static final String TO = "planning@example.org";

    @TempDir
    static Path folder;

    private static SSLContext before;
    private static SSLContext tls;

    /** Makes a certificate for localhost, which the servers use and the client trusts. */
    @BeforeAll
    static void certify() throws Exception {
        Certificate certificate = Certificate.in(folder);
        tls = certificate.tls();
        System.setProperty("greenmail.tls.keystore.file", certificate.store().toString());
        System.setProperty("greenmail.tls.keystore.password", Certificate.PASSWORD);
        before = SSLContext.getDefault();
    }

    @BeforeEach
    void trust() {
        SSLContext.setDefault(tls);
    }

    @AfterEach
    void distrust() {
        SSLContext.setDefault(before);
    }

    private static MailSettings settings(String config) throws Exception {
        return MailSettings.load(
                Files.writeString(folder.resolve("mail.properties"), config),
                Map.of(ConfigFile.SMTP_PASSWORD, SECRET, ConfigFile.OAUTH_SECRET, SECRET));
    }

    private static SmtpSender.Receipt send(SmtpSender sender) {
        return sender.send("Subject: test\r\n\r\ntext\r\n".getBytes(UTF_8), TO);
    }

    private static SmtpSender.Receipt send(String config) throws Exception {
        try (SmtpSender sender = new SmtpSender(settings(config))) {
            return send(sender);
        }
    }

    private static GreenMail greenMail(String password) {
        GreenMail server = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTPS).dynamicPort());
        server.start();
        server.setUser("queuesplit@example.org", "robot", password);
        return server;
    }

    private static String config(GreenMail server) {
        return "smtp.host=localhost\nsmtp.port=" + server.getSmtps().getPort()
                + "\nsmtp.security=tls\nsmtp.user=robot\nmail.from=queuesplit@example.org\n";
    }

    @Test
    void logsInOverTlsAndVerifiesTheCertificate() throws Exception {
        GreenMail server = greenMail(SECRET);
        try {
            assertThat(send(config(server)).fate()).isEqualTo(SmtpSender.Fate.SENT);
            assertThat(send(config(server).replace("robot", "other")).reason()).contains("login was refused");
            assertThat(send(config(server).replace("localhost", "127.0.0.1")).fate())
                    .as("the wrong name")
                    .isEqualTo(SmtpSender.Fate.NO_SERVICE);
            distrust();
            assertThat(send(config(server)).reason()).contains("certificate is not trusted");
            assertThat(server.getReceivedMessages()).hasSize(1);
        } finally {
            server.stop();
        }
    }

    @Test
    void fetchesATokenKeepsItAndRenewsOneThatIsRefused() throws Exception {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer tokens = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tokens.createContext("/token", exchange -> {
            requests.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            boolean known = requests.get(requests.size() - 1).contains("client_id=app&");
            byte[] answer = (known
                            ? "{\"expires_in\":3600,\"access_token\":\"token" + requests.size() + "\"}"
                            : "{\"error\":\"invalid_client\",\"error_description\":\"AADSTS7000222: expired: " + SECRET
                                    + "\"}")
                    .getBytes(UTF_8);
            exchange.sendResponseHeaders(known ? 200 : 400, answer.length);
            exchange.getResponseBody().write(answer);
            exchange.close();
        });
        tokens.start();
        GreenMail server = greenMail("token2");
        String config = config(server) + "oauth.token-url=http://127.0.0.1:"
                + tokens.getAddress().getPort() + "/token\noauth.scope=a b\noauth.client-id=app";
        SmtpSender sender = new SmtpSender(settings(config));
        try {
            assertThat(send(sender).fate()).isEqualTo(SmtpSender.Fate.SENT);
            sender.close();
            assertThat(send(sender).fate()).isEqualTo(SmtpSender.Fate.SENT);
            assertThat(requests)
                    .hasSize(2)
                    .containsOnly("grant_type=client_credentials&client_id=app&client_secret=pa55-w0rd%21&scope=a+b");
            assertThat(send(config + "2").reason())
                    .contains("127.0.0.1 gave no token", "HTTP 400 invalid_client", "AADSTS7000222: expired")
                    .doesNotContain(SECRET);
        } finally {
            sender.close();
            server.stop();
            tokens.stop(0);
        }
    }

    @Test
    void usesStartTlsAndNeverFallsBackToClearText() throws Exception {
        try (ScriptedSmtp secure = new ScriptedSmtp(tls);
                ScriptedSmtp plain = new ScriptedSmtp(null)) {
            assertThat(send(secure.config("")).fate()).isEqualTo(SmtpSender.Fate.SENT);
            assertThat(secure.mails()).singleElement().matches(ScriptedSmtp.Mail::encrypted);
            assertThat(send(plain.config("")).reason()).contains("STARTTLS");
            assertThat(plain.mails()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        451 later ~ DEFERRED
        450 4.1.1 <planning@example.org>: Recipient address rejected: User unknown ~ DEFERRED
        450 4.2.0 <planning@example.org>: Recipient address rejected: Greylisted ~ DEFERRED
        554 5.7.1 <planning@example.org>: Relay access denied ~ DEFERRED
        550 relay not permitted ~ DEFERRED
        552 5.2.2 Mailbox full ~ DEFERRED
        550 unknown ~ REJECTED
        550 5.1.1 <helo@example.org>: Recipient address rejected: User unknown in local recipient table ~ REJECTED
        550 5.1.10 RESOLVER.ADR.RecipientNotFound ~ REJECTED
        530 log in first ~ NO_SERVICE
        421 4.7.0 Too many connections ~ NO_SERVICE
        554 5.7.1 <queuesplit@example.org>: Sender address rejected: Access denied ~ NO_SERVICE
        550 5.1.0 <queuesplit@example.org>: Sender address rejected: User unknown in local recipient table ~ NO_SERVICE
        554 5.7.1 <localhost[127.0.0.1]>: Client host rejected: Access denied ~ NO_SERVICE
        504 5.5.2 <localhost>: Helo command rejected: need fully-qualified hostname ~ NO_SERVICE
        """)
    void tellsLaterFromNever(String answer, SmtpSender.Fate fate) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            server.answerRecipients(recipient -> answer);
            assertThat(send(server.config("none"))).isEqualTo(new SmtpSender.Receipt(fate, answer));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        554 5.2.252 SendAsDenied; a@example.org not allowed to send as b@example.org ~ NO_SERVICE
        550 5.4.5 Daily user sending limit exceeded ~ NO_SERVICE
        550 5.7.1 Message content rejected ~ DEFERRED
        451 4.3.0 Error: queue file write error ~ DEFERRED
        552 5.3.4 Error: message file too big ~ REJECTED
        '' ~ UNCONFIRMED
        """)
    void givesUpAWholeMessageOnlyForItsSize(String answer, SmtpSender.Fate fate) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            server.answerMessages(mail -> answer);
            assertThat(send(server.config("none")).fate()).isEqualTo(fate);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "starttls"})
    void waitsLongerThanTheTimeoutForTheConfirmation(String security) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(tls)) {
            server.answerMessages(mail -> {
                Thread.sleep(2000);
                return "250 taken";
            });
            List<SmtpSender.Fate> fates = new ArrayList<>();
            // On a busy machine an earlier step may time out.
            Await.until(
                    "a mail to get that far",
                    () -> fates.add(send(server.config(security) + "smtp.timeout=1")
                                    .fate())
                            && !fates.get(fates.size() - 1).stopsAllMail());
            assertThat(fates).last().isEqualTo(SmtpSender.Fate.SENT);
            assertThat(server.mails()).hasSize(1);
        }
    }

    @Test
    void greetsWithAFullNameOrAnAddress() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            send(server.config("none"));
            send(server.config("none") + "smtp.helo=plans.example.org");
            assertThat(server.heard("EHLO").get(0)).matches("EHLO (\\[.+]|(?!localhost).+\\..+)");
            assertThat(server.heard("EHLO").get(1)).isEqualTo("EHLO plans.example.org");
        }
    }

    @Test
    void aServerThatEchoesThePasswordDoesNotGetItIntoTheLog() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            assertThat(send(server.config("none") + "smtp.user=r").reason())
                    .contains("535")
                    .doesNotContain(SECRET)
                    .doesNotContainPattern("[A-Za-z0-9]{12}");
        }
    }

    @Test
    void givesUpOnAServerThatSaysNothing() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(send("smtp.host=127.0.0.1\nsmtp.timeout=1\nmail.from=a@example.org\nsmtp.port="
                                    + silent.getLocalPort())
                            .reason())
                    .contains("timed out");
        }
    }
}
