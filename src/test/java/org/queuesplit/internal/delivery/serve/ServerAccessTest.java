package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesplit.internal.delivery.serve.TestServer.GOOD;

import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.delivery.config.BadConfigException;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.testing.Certificate;
import org.queuesplit.internal.testing.Run;

class ServerAccessTest {
    @TempDir
    Path folder;

    private ServerSettings settings(String host, @Nullable String url, String config, Map<String, String> environment)
            throws Exception {
        return ServerSettings.of(
                host,
                0,
                url,
                ConfigFile.load(Files.writeString(folder.resolve("serve.properties"), config)),
                environment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            0.0.0.0   ~                      ~        ~                           ~ QUEUESPLIT_TOKEN, and HTTPS
            0.0.0.0   ~ https://example.org  ~        ~                           ~ needs a token
            192.0.2.1 ~                      ~ secret ~                           ~ needs HTTPS
            ::        ~ http://localhost     ~ secret ~                           ~ needs HTTPS
            0.0.0.0   ~ http://example.org   ~ secret ~                           ~ must start with https://
            127.0.0.1 ~                      ~ a b    ~                           ~ with no space
            127.0.0.1 ~                      ~        ~ https.keystore=none.p12   ~ is not a file
            127.0.0.1 ~                      ~        ~ https.keystore=serve.properties ~ QUEUESPLIT_KEYSTORE_PASSWORD
            127.0.0.1 ~                      ~        ~ serve.max-seconds=soon    ~ whole number
            127.0.0.1 ~                      ~        ~ serve.token=secret        ~ Secrets come from the environment
            """)
    void doesNotStartWith(
            String host, @Nullable String url, @Nullable String token, @Nullable String config, String reason) {
        assertThatThrownBy(() -> settings(
                        host, url, Objects.toString(config, ""), Map.of(ConfigFile.TOKEN, Objects.toString(token, ""))))
                .isInstanceOf(BadConfigException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aProxyWithoutATokenIsPointedOutAndMailSettingsNeedNoPassword() throws Exception {
        assertThat(settings("127.0.0.1", "https://example.org", "smtp.host=localhost\nsmtp.user=robot", Map.of())
                        .caution())
                .isPresent();
        assertThat(settings("0.0.0.0", "https://example.org", "", Map.of(ConfigFile.TOKEN, "secret"))
                        .caution())
                .isEmpty();
    }

    @Test
    void onlySolvingNeedsTheToken() throws Exception {
        try (TestServer server = TestServer.start("secret")) {
            for (String path : List.of("/solve", "/answer")) {
                assertThat(server.post(path, GOOD).statusCode()).isEqualTo(401);
                assertThat(server.post(path, GOOD, "Authorization", "Bearer secre")
                                .statusCode())
                        .isEqualTo(401);
                assertThat(server.post(path, GOOD, "Authorization", "Bearer secret")
                                .statusCode())
                        .isEqualTo(200);
            }
            assertThat(server.get("/pane.html").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void behindAProxyItGoesByTheProxysAddress() throws Exception {
        try (TestServer server = new TestServer(WebServer.start(
                        settings("127.0.0.1", "https://Planning.test:443/split", "", Map.of()), fault -> {}));
                Socket socket = server.open(
                        "GET /health HTTP/1.1|Host: planning.test|Origin: https://planning.test", new byte[0])) {
            assertThat(TestServer.firstLineWith(socket, "HTTP")).contains("200");
            assertThat(server.post("/solve", GOOD, "Origin", "https://planning.test")
                            .statusCode())
                    .isEqualTo(200);
            assertThat(server.post("/solve", GOOD, "Origin", "http://planning.test")
                            .statusCode())
                    .isEqualTo(403);
            assertThat(TestServer.text(server.get("/manifest.xml")))
                    .contains("https://Planning.test:443/split/pane.html")
                    .doesNotContain("localhost");
        }
    }

    @Test
    void servesHttpsUnderTheNamesOfItsCertificate() throws Exception {
        Certificate certificate = Certificate.in(folder);
        assertThatThrownBy(() -> settings(
                        "127.0.0.1", null, "https.keystore=keys.p12", Map.of(ConfigFile.KEYSTORE_PASSWORD, "wrong")))
                .hasMessageContaining("Cannot open");
        try (WebServer server = WebServer.start(
                settings(
                        "127.0.0.1",
                        null,
                        "https.keystore=keys.p12",
                        Map.of(ConfigFile.KEYSTORE_PASSWORD, Certificate.PASSWORD)),
                fault -> {})) {
            assertThat(server.url()).hasToString("https://localhost:" + server.port() + "/");
            for (String host : List.of("planning.test", "other.test")) {
                try (Socket socket = certificate.tls().getSocketFactory().createSocket("localhost", server.port())) {
                    socket.getOutputStream()
                            .write("GET /health HTTP/1.1\r\nHost: %1$s\r\nOrigin: https://%1$s\r\n\r\n"
                                    .formatted(host)
                                    .getBytes(UTF_8));
                    assertThat(TestServer.firstLineWith(socket, "HTTP"))
                            .contains(host.equals("planning.test") ? "200" : "403");
                }
            }
        }
    }

    @Test
    void aPortInUseIsNamed() throws Exception {
        try (TestServer server = TestServer.start("")) {
            Run run = Run.of("serve", "--port", server.server().port());
            assertThat(run.status()).isEqualTo(3);
            assertThat(run.err())
                    .contains("Cannot listen on 127.0.0.1, port "
                            + server.server().port());
        }
    }
}
