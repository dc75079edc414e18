package org.queuesplit.internal.delivery.cli;

import static java.util.Objects.requireNonNull;
import static org.queuesplit.internal.wording.NumberText.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.watch.CannotWatchException;
import org.queuesplit.internal.delivery.watch.SettleTimes;
import org.queuesplit.internal.delivery.watch.WatchLog;
import org.queuesplit.internal.delivery.watch.Watcher;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "watch",
        sortOptions = false,
        description =
                "Solves every workbook that is dropped into a folder. Answers go to its results/ and refused/, and the files themselves to originals/.",
        footer = {"  queuesplit watch plans", "  queuesplit watch plans --once --config mail.properties"})
final class WatchCommand implements Callable<Integer> {
    private static final double LONGEST_SETTLE = 86_400;

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder, which must exist.")
    Path folder = Path.of("");

    @Option(
            names = "--settle",
            paramLabel = "SECONDS",
            description = "How long a file must stay unchanged before it is taken (default: 2).")
    double settle = 2;

    @Option(names = "--once", description = "Finish what is there, try the outbox and exit.")
    boolean once;

    @Mixin
    ConfigOption config = new ConfigOption();

    @Override
    public Integer call() throws InterruptedException {
        CommandLine line = requireNonNull(spec).commandLine();
        if (!(settle >= 0 && settle <= LONGEST_SETTLE)) {
            throw new ParameterException(line, "--settle must be from 0 to " + figure(LONGEST_SETTLE) + " seconds.");
        }
        if (Files.isRegularFile(folder)) {
            throw new ParameterException(line, folder + " is a file. Give watch a folder, or use solve.");
        }
        SettleTimes settleTimes = SettleTimes.of(Duration.ofNanos((long) (settle * 1e9)));
        Watcher watcher =
                new Watcher(folder, settleTimes, config.load(line), new WatchLog(line.getOut(), line.getErr()));
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread onSignal = new Thread(() -> {
            watcher.stop();
            // Only halt can set the status while Java is shutting down.
            Runtime.getRuntime().halt(status.join());
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            status.complete(run(watcher, settleTimes));
        } catch (CannotWatchException e) {
            line.getErr().println(e.getMessage());
            status.complete(ExitStatus.USAGE);
        } finally {
            status.complete(ExitStatus.FAILED);
            forget(onSignal);
        }
        return status.join();
    }

    private int run(Watcher watcher, SettleTimes settleTimes) throws CannotWatchException, InterruptedException {
        if (!once) {
            watcher.watch();
            return ExitStatus.SOLVED;
        }
        return switch (watcher.once(settleTimes.incomplete())) {
            case ALL_SOLVED -> ExitStatus.SOLVED;
            case SOME_REFUSED -> ExitStatus.REFUSED;
            case UNFINISHED -> ExitStatus.FAILED;
        };
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The hook is already running, and will exit with the status.
        }
    }
}
