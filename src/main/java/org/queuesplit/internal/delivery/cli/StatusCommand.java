package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.util.List;
import org.queuesplit.internal.delivery.watch.CannotWatchException;
import org.queuesplit.internal.delivery.watch.FolderStatus;
import org.queuesplit.internal.delivery.watch.StatusReport;
import org.queuesplit.internal.run.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description =
                "Says whether a folder's watcher is alive, what waits, and what was not delivered. Exits with 3 if the watcher looks dead, a file or a mail is overdue, or mail is undelivered.",
        footer = "  queuesplit status plans")
final class StatusCommand extends FolderCommand {
    @Option(names = "--json", description = "Print one line of JSON.")
    boolean json;

    @Override
    ExitStatus runInFolder() throws IOException, CannotWatchException {
        FolderStatus status = FolderStatus.of(folder);
        (json ? List.of(StatusReport.json(status)) : StatusReport.lines(status)).forEach(line().getOut()::println);
        return status.isHealthy() ? ExitStatus.SOLVED : ExitStatus.FAILED;
    }

    @Override
    void tellFailure(String text) {
        super.tellFailure(text);
        if (json) {
            line().getOut().println(StatusReport.jsonFailure(text));
        }
    }
}
