package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.queuesplit.internal.delivery.web.BaseUrl;
import org.queuesplit.internal.testing.Books;

/** A server on a free port of loopback, and ways to talk to it. */
record TestServer(WebServer server) implements AutoCloseable {
    static final byte[] GOOD = Books.bytes(Books.sketch(Books.CLEAN));
    static final byte[] BAD = Books.bytes(Books.sketch(Books.CLEAN.replace("|60|", "|fast|")));

    /** {@link Books#CLEAN} in no language, with minutes per job for its rates. */
    static final String GIBBERISH = "Zorp|150 // // Blat|Quux|Fnord // Jub|0.25|0.5 // Tum|2.25|1 // Snick|1|2";

    /** Simulates for some minutes. */
    static final byte[] ENDLESS =
            Books.bytes(Books.sketch("Simulate|yes // Run length|1600000 // Replications|4 //" + Books.CLEAN));

    private static final Duration LONG = Duration.ofMinutes(3);
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static TestServer start(String token, Optional<BaseUrl> url, ServerLimits limits) throws IOException {
        return new TestServer(WebServer.start(
                new ServerSettings(InetAddress.getLoopbackAddress(), 0, url, token, Optional.empty(), limits),
                System.err::println));
    }

    static TestServer start(String token) throws IOException {
        return start(token, Optional.empty(), limits(LONG, 8, LONG));
    }

    /** Has one worker, and takes files of up to 1 MB. */
    static ServerLimits limits(Duration solving, int waiting, Duration idle) {
        return new ServerLimits(1 << 20, solving, 1, waiting, idle, LONG);
    }

    String url(String path) {
        return "http://localhost:" + server.port() + path;
    }

    HttpResponse<byte[]> get(String path) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(url(path))).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Takes headers as names and values in turn. */
    HttpResponse<byte[]> post(String path, byte[] body, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(path))).POST(HttpRequest.BodyPublishers.ofByteArray(body));
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Sends what no client library would. The head's lines are parted by |. */
    Socket open(String head, byte[] body) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.setSoTimeout((int) LONG.toMillis());
        socket.getOutputStream().write((head + "||").replace("|", "\r\n").getBytes(UTF_8));
        socket.getOutputStream().write(body);
        return socket;
    }

    static String firstLineWith(Socket socket, String text) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                .lines()
                .filter(line -> line.contains(text))
                .findFirst()
                .orElse("");
    }

    static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), UTF_8);
    }

    @Override
    public void close() {
        server.close();
    }
}
