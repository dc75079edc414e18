package org.queuesplit.internal.delivery.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.queuesplit.internal.delivery.watch.CannotWatchException;
import org.queuesplit.internal.delivery.watch.UndeliveredMail;
import org.queuesplit.internal.run.ExitStatus;
import org.queuesplit.internal.wording.EnglishText;
import picocli.CommandLine.Command;

@Command(
        name = "resend",
        description = "Puts a watched folder's undelivered mail back in its outbox, for those who did not get it.",
        footer = "  queuesplit resend plans")
final class ResendCommand extends FolderCommand {
    @Override
    ExitStatus runInFolder() throws IOException, CannotWatchException {
        PrintWriter out = line().getOut();
        int count = UndeliveredMail.resend(folder, out::println);
        out.println(
                count == 0
                        ? "There is no undelivered mail."
                        : "The watcher will send " + EnglishText.count(count, "mail")
                                + ": now if it is running, or else when it next starts.");
        return ExitStatus.SOLVED;
    }
}
