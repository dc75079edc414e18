package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.queuesplit.internal.delivery.serve.TestServer.BAD;
import static org.queuesplit.internal.delivery.serve.TestServer.GOOD;
import static org.queuesplit.internal.delivery.serve.TestServer.text;

import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Run;

class ServerTest {
    private static TestServer server;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        server = TestServer.start("");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theResultIsThatOfTheCommand() throws Exception {
        Path plan = Files.copy(Path.of("examples/technocraft.xlsx"), folder.resolve("plan.xlsx"));
        HttpResponse<byte[]> response = server.post("/solve?name=plan.xlsx", Files.readAllBytes(plan));
        assertThat(response.statusCode()).isEqualTo(200);
        Map<String, byte[]> served = Books.parts(response.body());
        Map<String, byte[]> written = Books.parts(Files.readAllBytes(Run.result(plan)));
        assertThat(served.keySet()).isEqualTo(written.keySet());
        served.keySet().removeIf(part -> part.startsWith("docProps/"));
        served.forEach((part, bytes) -> assertThat(bytes).as(part).isEqualTo(written.get(part)));
    }

    @Test
    void theJsonIsThatOfTheCommand() throws Exception {
        Path plan = Files.write(folder.resolve("plan.xlsx"), GOOD);
        HttpResponse<byte[]> response = server.post(
                "/solve?name=" + URLEncoder.encode(plan.toString(), UTF_8), GOOD, "Accept", "application/json");
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(text(response).lines())
                .containsExactlyElementsOf(Run.of("solve", plan, "--json", "--dry-run")
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void aRefusalComesAsTheMarkedCopyOrElseAsItsReason() throws Exception {
        HttpResponse<byte[]> marked = server.post("/solve?name=week.xlsx", BAD);
        assertThat(marked.statusCode()).isEqualTo(422);
        assertThat(marked.headers().firstValue("Content-Disposition").orElseThrow())
                .contains("\"week.refused.xlsx\"");
        assertThat(Books.sheetNames(Books.open(Files.write(folder.resolve("marked.xlsx"), marked.body()))))
                .contains("Problems");
        assertThat(server.post("/solve", BAD, "Accept", "application/json").statusCode())
                .isEqualTo(422);
        HttpResponse<byte[]> empty = server.post("/solve", new byte[0]);
        assertThat(empty.statusCode()).isEqualTo(422);
        assertThat(text(empty)).contains("empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            a%0D%0ASet-Cookie:%20b%22.xlsx ~ "a Set-Cookie_ b_.result.xlsx"; filename*=UTF-8''a%20Set-Cookie_%20b_.result.xlsx
            ..%2F..%5Cit%27s.csv           ~ "it_s.result.xlsx"; filename*=UTF-8''it%27s.result.xlsx
            K%C3%B6ln.result.xlsx          ~ "K_ln.result.xlsx"; filename*=UTF-8''K%C3%B6ln.result.xlsx
            ..                             ~ "plan.result.xlsx"; filename*=UTF-8''plan.result.xlsx
            """)
    void aNameStaysAName(String name, String header) throws Exception {
        assertThat(server.post("/solve?name=" + name, GOOD).headers().allValues("Content-Disposition"))
                .containsExactly("attachment; filename=" + header);
    }

    @Test
    void saysThatItSendsNoMail() throws Exception {
        byte[] plan = Books.bytes(Books.sketch("Email to|lead@example.org //" + Books.CLEAN));
        assertThat(text(server.post("/solve", plan, "Accept", "application/json")))
                .contains("{\"cell\":\"Plan!B1\",\"code\":\"no-mail-sent\"");
    }

    @Test
    void everyTemplateOnThePageSolves() throws Exception {
        List<String> links = Pattern.compile("templates/[\\w-]+\\.xlsx")
                .matcher(text(server.get("/")))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(links).hasSize(6);
        for (String link : links) {
            assertThat(server.post("/solve", server.get("/" + link).body(), "Accept", "application/json")
                            .statusCode())
                    .as(link)
                    .isEqualTo(200);
        }
    }

    @Test
    void servesAllThatItsManifestNames() throws Exception {
        List<String> paths = Pattern.compile(Pattern.quote(server.url("")) + "(/[^\"]*)")
                .matcher(text(server.get("/manifest.xml")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(paths).contains("/pane.html", "/functions.json");
        for (String path : paths) {
            assertThat(server.get(path).statusCode()).as(path).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            GET /health HTTP/1.1|Host: localhost                                          ~ 200
            GET /health HTTP/1.1|Host: [::1]:9000                                         ~ 200
            HEAD / HTTP/1.1|Host: 127.0.0.1:1|Origin: http://127.0.0.1:1                  ~ 200
            GET /functions.json HTTP/1.1|Host: localhost|Origin: https://excel.example    ~ 200
            GET /health HTTP/1.1|Host: other.example                                      ~ 403
            GET / HTTP/1.1|Host: localhost.other.example                                  ~ 403
            POST /solve HTTP/1.1|Host: other.example|Origin: http://other.example         ~ 403
            POST /solve HTTP/1.1|Host: localhost|Origin: https://other.example            ~ 403
            POST /answer HTTP/1.1|Host: localhost|Origin: null                            ~ 403
            POST /solve HTTP/1.1|Host: localhost:1|Origin: http://localhost:2             ~ 403
            GET /solve HTTP/1.1|Host: localhost                                           ~ 405
            GET /types.d.ts HTTP/1.1|Host: localhost                                      ~ 404
            GET /templates/none.xlsx HTTP/1.1|Host: localhost                             ~ 404
            POST /solve?objective=late-share HTTP/1.1|Host: localhost                     ~ 400
            POST /solve?name=%zz HTTP/1.1|Host: localhost                                 ~ 400
            POST /solve HTTP/1.1|Host: localhost|Content-Type: multipart/form-data        ~ 415
            POST /solve HTTP/1.1|Host: localhost|Content-Length: 99999999999              ~ 413
            POST /solve HTTP/1.1|Host: localhost|Content-Length: 1048577|Expect: 100-continue ~ 413
            """)
    void answersWith(String head, int status) throws Exception {
        try (Socket socket = server.open(head, new byte[0])) {
            assertThat(TestServer.firstLineWith(socket, "HTTP")).startsWith("HTTP/1.1 " + status);
        }
    }
}
