package org.queuesplit.internal.delivery.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.run.ExitStatus;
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
}
