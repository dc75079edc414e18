package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.queuesplit.internal.engine.simulate.SimulationProgress;
import org.queuesplit.internal.report.text.ProgressText;

/** One line on a terminal that says how far a long run has come. Elsewhere it stays silent. */
final class ProgressLine implements SimulationProgress {
    private static final long QUIET_AT_FIRST = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter err;
    private final boolean isTerminal;
    private final int files;
    private final long start = System.nanoTime();
    private int done;
    private int shown;

    ProgressLine(PrintWriter err, boolean isTerminal, int files) {
        this.err = err;
        this.isTerminal = isTerminal;
        this.files = files;
    }

    /** Returns whether stderr is a terminal, even if stdout goes to a file. */
    @SuppressWarnings(
            "SystemConsoleNull") // Java 22 to 24 always have a console, so off Linux they may show a line too many.
    static boolean onTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | InvalidPathException e) {
            return System.console() != null;
        }
    }

    @Override
    public synchronized void reached(double jobs, double precision) {
        if (jobs > 0) {
            show((files > 1 ? done + " of " + files + " files. " : "") + ProgressText.simulating(jobs, precision));
        }
    }

    /** Has a file's result printed with the line out of the way. */
    synchronized void fileDone(Runnable print) {
        show("");
        print.run();
        if (++done < files) {
            show(done + " of " + files + " files");
        }
    }

    private void show(String text) {
        if (isTerminal && (shown > 0 || (!text.isEmpty() && System.nanoTime() - start > QUIET_AT_FIRST))) {
            err.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
            err.flush();
            shown = text.length();
        }
    }
}
