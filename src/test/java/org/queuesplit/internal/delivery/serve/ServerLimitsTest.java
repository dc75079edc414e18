package org.queuesplit.internal.delivery.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesplit.internal.delivery.serve.TestServer.ENDLESS;
import static org.queuesplit.internal.delivery.serve.TestServer.GOOD;
import static org.queuesplit.internal.delivery.serve.TestServer.firstLineWith;
import static org.queuesplit.internal.delivery.serve.TestServer.text;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.queuesplit.QueueSplit;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.model.Plan;
import org.queuesplit.model.Station;

class ServerLimitsTest {
    private static final Duration LONG = Duration.ofMinutes(3);
    private static final String POST = "POST /answer HTTP/1.1|Host: localhost|";

    private static TestServer start(Duration solving, int waiting, Duration idle) throws IOException {
        return TestServer.start("", Optional.empty(), TestServer.limits(solving, waiting, idle));
    }

    private static boolean anyThreadSimulates() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().endsWith(".Replication"));
    }

    @Test
    void aFilePastTheLimitIsRefusedWhetherOrNotItsSizeIsDeclared() throws Exception {
        try (TestServer server = TestServer.start("");
                Socket chunked = server.open(
                        POST + "Transfer-Encoding: chunked||200000|" + "x".repeat(0x200000) + "|0", new byte[0])) {
            assertThat(firstLineWith(chunked, "HTTP")).contains("413");
            assertThat(text(server.post("/solve", new byte[4 << 20]))).contains("limit of 1 MB");
        }
    }

    @Test
    void aStalledUploadHoldsNobodyUp() throws Exception {
        try (TestServer server = start(LONG, 0, LONG);
                Socket stalled = server.open(POST + "Content-Length: " + GOOD.length, Arrays.copyOf(GOOD, 100))) {
            assertThat(server.post("/solve", GOOD).statusCode()).isEqualTo(200);
            stalled.getOutputStream().write(Arrays.copyOfRange(GOOD, 100, GOOD.length));
            assertThat(firstLineWith(stalled, "HTTP")).contains("200");
        }
    }

    @Test
    void anUploadThatStallsIsEnded() throws Exception {
        try (TestServer server = start(LONG, 0, Duration.ofSeconds(2));
                Socket stalled = server.open(POST + "Content-Length: 1000", new byte[100])) {
            assertThat(firstLineWith(stalled, "HTTP")).contains("408");
        }
    }

    @Test
    void aFullQueueRefusesAndWorkStopsWhenItsSenderLeaves() throws Exception {
        try (TestServer server = start(LONG, 0, LONG)) {
            try (Socket slow = server.open(POST + "Content-Length: " + ENDLESS.length, ENDLESS)) {
                assertThat(firstLineWith(slow, "Simulating")).contains("progress");
                HttpResponse<byte[]> refused = server.post("/solve", GOOD);
                assertThat(refused.statusCode()).isEqualTo(503);
                assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            }
            Await.until("a free place", () -> server.post("/solve", GOOD).statusCode() == 200);
            Await.until("the simulation's end", () -> !anyThreadSimulates());
        }
    }

    @Test
    void workThatTakesTooLongIsStoppedThoughItsConnectionWasSilentForLongerThanAnUploadMayBe() throws Exception {
        try (TestServer server = start(Duration.ofSeconds(3), 0, Duration.ofSeconds(2))) {
            HttpResponse<byte[]> response = server.post("/solve", ENDLESS);
            assertThat(response.statusCode()).isEqualTo(504);
            assertThat(text(response)).contains("limit of 3 seconds");
            Await.until("the simulation's end", () -> !anyThreadSimulates());
        }
    }

    @Test
    void theSolverStopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() ->
                            QueueSplit.analyze(Plan.of(240, List.of(Station.of("A", 240), Station.of("B", 60)))))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
