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
import org.queuesplit.internal.delivery.config.ConfigFile;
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
                            : "{\"error\":\"invalid_client\",\"error_description\":\"" + SECRET + "\"}")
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
                    .contains("HTTP 400 invalid_client")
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
    @CsvSource({"451 later,DEFERRED", "550 unknown,REJECTED", "530 log in first,NO_SERVICE"})
    void tellsLaterFromNever(String answer, SmtpSender.Fate fate) throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            server.answerRecipients(recipient -> answer);
            assertThat(send(server.config("none"))).isEqualTo(new SmtpSender.Receipt(fate, answer));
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
