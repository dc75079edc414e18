package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.queuesplit.internal.delivery.mail.MailSettings;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.testing.Await;
import org.queuesplit.internal.testing.Books;

/** A folder to drop files into, and watchers on it that hardly wait. */
abstract class WatchedFolder {
    static final byte[] GOOD = Books.bytes(Books.sketch(Books.CLEAN));
    static final byte[] BAD = Books.bytes(Books.sketch(Books.CLEAN.replace("|60|", "|fast|")));
    static final byte[] SIMULATED =
            Books.bytes(Books.sketch("Simulate|yes // Run length|10 // Replications|2 //" + Books.CLEAN));
    static final SettleTimes QUICK =
            new SettleTimes(Duration.ofMillis(10), Duration.ofMillis(20), Duration.ofHours(1), Duration.ofHours(1));

    /** Stands for the death of the process: nothing in the watcher catches it. */
    static final class Crash extends Error {}

    @TempDir
    Path home;

    Path root;
    String config = "";
    Map<String, String> environment = Map.of();
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();

    @BeforeEach
    void makeTheFolder() throws IOException {
        root = Files.createDirectory(home.resolve("plans"));
    }

    Watcher watcher(SettleTimes settleTimes, Consumer<Checkpoint> steps) throws Exception {
        return new Watcher(
                root,
                settleTimes,
                MailSettings.load(Files.writeString(home.resolve("mail.properties"), config), environment),
                log(),
                steps);
    }

    WatchLog log() {
        return new WatchLog(new PrintWriter(out), new PrintWriter(err), line -> {});
    }

    ExitStatus once(SettleTimes settleTimes, Consumer<Checkpoint> steps) throws Exception {
        return watcher(settleTimes, steps).once(Duration.ofMinutes(1));
    }

    ExitStatus once() throws Exception {
        return once(QUICK, step -> {});
    }

    /** Runs a watcher while the test goes on. */
    void watching(Consumer<Checkpoint> steps, Executable test) throws Throwable {
        Watcher watcher = watcher(QUICK, steps);
        FutureTask<ExitStatus> running = new FutureTask<>(watcher::watch);
        new Thread(running).start();
        try {
            Await.until("the start", () -> err.toString().contains("Watching"));
            test.execute();
        } finally {
            watcher.stop();
            running.get();
        }
    }

    /** Puts a file there in one step. These watchers would not wait for a test that is held up in the middle of writing. */
    Path drop(String name, byte[] bytes) throws IOException {
        return Files.move(
                Files.write(home.resolve("dropping"), bytes),
                SafeMoves.resolve(root, name),
                StandardCopyOption.ATOMIC_MOVE);
    }

    List<String> in(String folder) throws IOException {
        return Await.names(root.resolve(folder));
    }

    /** Returns a hook that does something the first time that a step is reached. */
    static Consumer<Checkpoint> firstAt(Checkpoint step, Executable action) {
        AtomicBoolean done = new AtomicBoolean();
        return reached -> {
            if (reached == step && done.compareAndSet(false, true)) {
                Assertions.assertDoesNotThrow(action);
            }
        };
    }

    /** Runs a watcher that dies when a run reaches a step. */
    ExitStatus crashAt(Checkpoint step) throws Exception {
        AtomicReference<Watcher> watcher = new AtomicReference<>();
        watcher.set(watcher(QUICK, reached -> {
            if (reached == step) {
                watcher.get().stop();
                Thread.currentThread().setUncaughtExceptionHandler((thread, crash) -> {});
                throw new Crash();
            }
        }));
        return watcher.get().once(Duration.ofMinutes(1));
    }
}
