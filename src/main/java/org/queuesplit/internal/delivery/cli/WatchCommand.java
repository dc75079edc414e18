package org.queuesplit.internal.delivery.cli;

import static org.queuesplit.internal.wording.NumberText.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.delivery.watch.CannotWatchException;
import org.queuesplit.internal.delivery.watch.LogFile;
import org.queuesplit.internal.delivery.watch.SettleTimes;
import org.queuesplit.internal.delivery.watch.WatchLog;
import org.queuesplit.internal.delivery.watch.Watcher;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.FailureText;
import org.queuesplit.internal.run.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "watch",
        sortOptions = false,
        description =
                "Solves every workbook that is dropped into a folder. Answers go to its results/ and refused/, and the files themselves to originals/.",
        footer = {"  queuesplit watch plans", "  queuesplit watch plans --once --config mail.properties"})
final class WatchCommand extends Subcommand {
    private static final double MAX_SETTLE = 86_400;

    @Parameters(paramLabel = "DIR", description = "The folder, which must exist.")
    Path folder = Path.of("");

    @Option(
            names = "--settle",
            paramLabel = "SECONDS",
            description = "How long a file must stay unchanged before it is taken (default: 2).")
    double settle = 2;

    @Option(names = "--once", description = "Finish what is there, try the outbox and exit.")
    boolean once;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "Also write the log to this file. At 10 MB it becomes FILE.1, and five such are kept.")
    @Nullable
    Path logPath;

    @Mixin
    ConfigOption config = new ConfigOption();

    @Override
    ExitStatus run() throws InterruptedException {
        try (LogFile file = logPath == null ? null : new LogFile(logPath)) {
            WatchLog log = new WatchLog(line().getOut(), line().getErr(), file == null ? text -> {} : file::write);
            try {
                return watch(log);
            } catch (RuntimeException e) {
                // A scheduled task has no console.
                log.keep(e instanceof ParameterException ? String.valueOf(e.getMessage()) : FailureText.describe(e));
                throw e;
            }
        } catch (IOException e) {
            throw wrongUsage("Cannot write the log " + logPath + ": " + SafeFiles.reason(e) + ".");
        }
    }

    private ExitStatus watch(WatchLog log) throws InterruptedException {
        if (!(settle >= 0 && settle <= MAX_SETTLE)) {
            throw wrongUsage("--settle must be from 0 to " + figure(MAX_SETTLE) + " seconds.");
        }
        if (Files.isRegularFile(folder)) {
            throw wrongUsage(folder + " is a file. Give watch a folder, or use solve.");
        }
        SettleTimes settleTimes = SettleTimes.of(Duration.ofNanos((long) (settle * 1e9)));
        Watcher watcher = new Watcher(folder, settleTimes, config.load(line()), log);
        return untilSignal(watcher::stop, () -> {
            try {
                return once ? watcher.once(settleTimes.incomplete()) : watcher.watch();
            } catch (CannotWatchException e) {
                log.keep(String.valueOf(e.getMessage()));
                line().getErr().println(e.getMessage());
                return ExitStatus.USAGE;
            }
        });
    }
}
