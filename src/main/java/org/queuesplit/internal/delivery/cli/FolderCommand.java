package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.queuesplit.internal.delivery.watch.CannotWatchException;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.run.SafeFiles;
import picocli.CommandLine.Parameters;

/** What the commands share that look after a watched folder, whether or not its watcher runs. */
abstract class FolderCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The watched folder.")
    Path folder = Path.of("");

    abstract ExitStatus runInFolder() throws IOException, CannotWatchException;

    void tellFailure(String text) {
        line().getErr().println(text);
    }

    @Override
    final ExitStatus run() {
        try {
            return runInFolder();
        } catch (IOException e) {
            tellFailure("Cannot use " + folder + ": " + SafeFiles.reason(e) + ".");
        } catch (CannotWatchException e) {
            tellFailure(String.valueOf(e.getMessage()));
        }
        return ExitStatus.FAILED;
    }
}
