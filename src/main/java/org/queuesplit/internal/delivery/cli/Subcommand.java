package org.queuesplit.internal.delivery.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.SafeFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    abstract ExitStatus run() throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        return run().code;
    }

    final CommandLine line() {
        return requireNonNull(spec).commandLine();
    }

    final ParameterException wrongUsage(String message) {
        return new ParameterException(line(), message);
    }

    /**
     * Returns where to write a workbook that must replace nothing.
     *
     * @param name of the file, if the path is a folder
     * @param what it is, to start a sentence
     */
    final Path newWorkbook(Path path, String name, String what) {
        Path file = Files.isDirectory(path) ? path.resolve(name) : path;
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw wrongUsage(what + " is an Excel workbook, so its name must end in .xlsx: " + file);
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw wrongUsage(file + " already exists, and may hold your plan. Choose another name with -o.");
        }
        return file;
    }

    final ExitStatus cannotWrite(Path file, IOException cause) {
        line().getErr().println("Cannot write " + file + ": " + SafeFiles.reason(cause) + ".");
        return ExitStatus.FAILED;
    }

    /** Work that goes on until it is told to stop. */
    @FunctionalInterface
    interface Service {
        ExitStatus run() throws InterruptedException;
    }

    /** Runs a service. On Ctrl-C or SIGTERM it is told to stop, and Java exits with the status that it then returns. */
    static ExitStatus untilSignal(Runnable stop, Service service) throws InterruptedException {
        CompletableFuture<ExitStatus> status = new CompletableFuture<>();
        Thread onSignal = new Thread(() -> {
            stop.run();
            // Only halt can set the status while Java is shutting down.
            Runtime.getRuntime().halt(status.join().code);
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            status.complete(service.run());
        } finally {
            status.complete(ExitStatus.FAILED);
            forget(onSignal);
        }
        return status.join();
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The hook is already running, and will exit with the status.
        }
    }
}
