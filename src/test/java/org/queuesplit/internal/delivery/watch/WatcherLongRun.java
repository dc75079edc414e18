package org.queuesplit.internal.delivery.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;
import org.queuesplit.internal.testing.Jar;
import org.queuesplit.internal.testing.ScriptedSmtp;

/**
 * Drops 1,000 files on a watcher that keeps being killed, with the mail server down for a while, and checks every
 * outcome. A last stretch without kills shows whether the heap grows. It is not among the default tests.
 */
class WatcherLongRun extends WatchedFolder {
    private static final int FILES = 1000;
    private static final int KILLS = 24;
    private static final int QUIET_FROM = 500;

    private final Random random = new Random(1);
    private final List<String> dropped = new ArrayList<>();

    private Process start() throws IOException {
        return Jar.command(
                        List.of("-Xmx256m"),
                        "watch",
                        root,
                        "--settle",
                        "0.2",
                        "--config",
                        home.resolve("mail.properties"))
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(home.resolve("log").toFile()))
                .start();
    }

    /** Every fifth file is bad, every fiftieth cannot be opened, and names repeat. */
    private void dropUpTo(int count) throws Exception {
        while (dropped.size() < count) {
            int i = dropped.size();
            byte[] bytes = i % 50 == 0
                    ? Books.zip(Map.of("note" + i, new byte[1]))
                    : Books.bytes(Books.sketch(
                            Books.CLEAN.replace("150", String.valueOf((i % 5 == 0 ? 500 : 100) + i / 10.0))));
            String name = "plan " + i % 300 + ".xlsx";
            Await.until("room for " + name, () -> !Files.exists(root.resolve(name)));
            drop(name, bytes);
            dropped.add(digest(bytes));
        }
    }

    private static String digest(byte[] bytes) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }

    private static double liveMegabytes(Process process) throws Exception {
        String histogram = Jar.run(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        String.valueOf(process.pid()),
                        "GC.class_histogram"))
                .out();
        return Long.parseLong(histogram.strip().replaceFirst("(?s).*\\s", "")) / 1048576.0;
    }

    @Test
    void everyFileGetsOneOutcomeAndOneMail() throws Exception {
        try (ScriptedSmtp server = new ScriptedSmtp(null)) {
            Files.writeString(home.resolve("mail.properties"), server.config("none") + "mail.to=planning@example.org");
            int midJob = 0;
            for (int kill = 1; kill <= KILLS; kill++) {
                server.setDown(kill > KILLS / 3 && kill <= 2 * KILLS / 3);
                int done = in("originals").size();
                Process watcher = start();
                try {
                    dropUpTo(QUIET_FROM * kill / KILLS);
                    Await.until("progress", () -> in("originals").size() >= Math.min(dropped.size(), done + 12));
                    Thread.sleep(random.nextInt(200));
                } finally {
                    watcher.destroyForcibly().waitFor();
                }
                midJob += in(".queuesplit/jobs").isEmpty() ? 0 : 1;
            }
            List<Double> heap = quietStretch();
            Set<String> ids = server.mails().stream()
                    .map(mail -> mail.text()
                            .lines()
                            .filter(line -> line.startsWith("Message-ID"))
                            .findFirst()
                            .orElseThrow())
                    .collect(Collectors.toSet());
            System.out.printf(
                    Locale.ROOT,
                    "%d results, %d refusals, %d kills (%d mid-run), %d mails (%d repeated), live heap in MB %s%n",
                    in("results").size(),
                    in("refused").size(),
                    KILLS,
                    midJob,
                    ids.size(),
                    server.mails().size() - ids.size(),
                    heap.stream().map(size -> figure(size, 3)).toList());
            assertThat(List.of(in("results").size(), in("refused").size(), ids.size()))
                    .containsExactly(FILES * 4 / 5, FILES / 5, FILES);
            assertThat(heap.get(heap.size() - 1)).isLessThan(heap.get(0) + 1);
            List<String> kept = new ArrayList<>();
            for (String name : in("originals")) {
                kept.add(digest(Files.readAllBytes(root.resolve("originals").resolve(name))));
            }
            assertThat(kept).containsExactlyInAnyOrderElementsOf(dropped);
        }
    }

    private List<Double> quietStretch() throws Exception {
        List<Double> heap = new ArrayList<>();
        Process watcher = start();
        try {
            for (int count = QUIET_FROM + 100; count <= FILES; count += 100) {
                dropUpTo(count);
                Await.until(
                        "all outcomes and mails",
                        () -> in("originals").size() == dropped.size()
                                && in(".queuesplit/outbox").isEmpty()
                                && in(".queuesplit/jobs").isEmpty());
                heap.add(liveMegabytes(watcher));
            }
        } finally {
            watcher.destroy();
        }
        assertThat(watcher.waitFor()).isZero();
        return heap;
    }
}
