package org.queuesplit.internal.delivery.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.delivery.config.ConfigFile;
import org.queuesplit.internal.testing.Books;

/** Many clients at once, some of them stalling. It takes minutes, so it runs only when named. */
class ServerLongRun {
    private static final int CLIENTS = 20;
    private static final int FILES = 1000;
    private static final int ROUNDS = 5;

    private final Map<Integer, LongAdder> statuses = new ConcurrentSkipListMap<>();

    @Test
    void eachClientGetsItsOwnAnswerOrA503AndTheHeapStaysFlat() throws Exception {
        ServerLimits usual = ServerLimits.of(ConfigFile.load(null));
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        List<Long> heaps = new ArrayList<>();
        long start = System.nanoTime();
        try (TestServer server = TestServer.start("", Optional.empty(), usual)) {
            for (int round = 0; round < ROUNDS; round++) {
                List<Socket> stalled = new ArrayList<>();
                for (int i = 0; i < 10; i++) {
                    stalled.add(server.open(
                            "POST /solve HTTP/1.1|Host: localhost|Content-Length: 20000000", new byte[100_000]));
                }
                for (Future<Integer> done :
                        clients.invokeAll(IntStream.range(round * FILES / ROUNDS, (round + 1) * FILES / ROUNDS)
                                .<Callable<Integer>>mapToObj(i -> () -> send(server, i))
                                .toList())) {
                    done.get();
                }
                for (Socket socket : stalled) {
                    try (socket) {
                        assertThat(TestServer.firstLineWith(socket, "HTTP")).contains("408");
                    }
                }
                System.gc();
                heaps.add(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
            }
        } finally {
            clients.shutdownNow();
        }
        System.out.printf(
                "Statuses %s in %.0f s. Heap after each round, in MB: %s%n",
                statuses, (System.nanoTime() - start) / 1e9, heaps);
        assertThat(heaps.get(ROUNDS - 1)).isLessThan(heaps.get(0) + 10);
    }

    /** Sends file number i until it is taken. Its first station's name holds that number. */
    private int send(TestServer server, int i) throws Exception {
        String name = "Line " + i + "x";
        String plan = Books.CLEAN.replace("Press A", name);
        boolean asJson = i % 3 == 0;
        byte[] file = switch (i % 10) {
            case 0 -> Books.bytes(Books.sketch(plan.replace("|60|", "|" + name + "|")));
            case 1 -> plan.replace("//", "\n").replace('|', ',').getBytes(UTF_8);
            case 2 -> Arrays.copyOf(TestServer.GOOD, 1000 + i);
            case 3 ->
                Books.bytes(Books.sketch(plan
                        + IntStream.range(0, 300)
                                .mapToObj(n -> " // Bench " + n + "|" + (0.2 + n / 1000.0))
                                .collect(joining())));
            default -> Books.bytes(Books.sketch(plan));
        };
        while (true) {
            HttpResponse<byte[]> response =
                    server.post("/solve?name=" + i + ".xlsx", file, "Accept", asJson ? "application/json" : "*/*");
            statuses.computeIfAbsent(response.statusCode(), status -> new LongAdder())
                    .increment();
            if (response.statusCode() != 503) {
                assertThat(response.statusCode()).as(name).isEqualTo(i % 10 == 0 || i % 10 == 2 ? 422 : 200);
                String content = asJson || i % 10 == 2
                        ? TestServer.text(response)
                        : new String(Books.parts(response.body()).get("xl/sharedStrings.xml"), UTF_8);
                assertThat(content).contains(i % 10 == 2 ? "damaged" : name);
                return i;
            }
            Thread.sleep(500);
        }
    }
}
