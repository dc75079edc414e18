package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.queuesplit.internal.wording.EnglishText;

/** Mail that was given up. Putting it back is only a rename, which is safe beside a watcher and leaves no file of root's. */
public final class UndeliveredMail {
    static final String FOLDER = "undelivered";

    private UndeliveredMail() {}

    /** Puts it all back in the outbox, and tells a line for each mail. Returns how many there were. */
    public static int resend(Path root, Consumer<String> say) throws IOException, CannotWatchException {
        FolderLayout folder = FolderLayout.existing(root);
        List<Path> entries = folder.entries(FOLDER);
        for (Path entry : entries) {
            Envelope envelope = Envelope.read(entry);
            move(entry, folder.hidden(Outbox.FOLDER));
            say.accept(EnglishText.oneLine("Back in the outbox: mail about " + envelope.about() + " to "
                    + String.join(", ", envelope.givenUp().keySet())));
        }
        if (Files.deleteIfExists(folder.state().resolve(ServerPause.LOGIN_FILE))) {
            say.accept("The login that was refused will be tried again.");
        }
        return entries.size();
    }

    /** Keeps a copy for those who were given up, of a mail that still waits for others. It can be repeated after a crash. */
    static void splitOff(Envelope envelope, FolderLayout folder) throws IOException {
        if (envelope.givenUp().isEmpty()) {
            return;
        }
        Path target = folder.hidden(FOLDER)
                .resolve(SafeMoves.name(envelope.entry()) + "-"
                        + Integer.toHexString(envelope.givenUp().keySet().hashCode()));
        if (!SafeMoves.exists(target)) {
            Path copy = folder.hidden(FOLDER + ".tmp");
            SafeMoves.write(
                    copy.resolve(Outbox.MESSAGE),
                    Files.readAllBytes(envelope.entry().resolve(Outbox.MESSAGE)));
            envelope.copyGivenUp(copy);
            SafeMoves.move(copy, target);
        }
        envelope.forgetGivenUp();
    }

    /** An entry that was copied by hand may have left its name taken. */
    static void move(Path entry, Path into) throws IOException {
        Path target = into.resolve(entry.getFileName());
        while (SafeMoves.exists(target)) {
            target = into.resolve(target.getFileName() + "-again");
        }
        SafeMoves.move(entry, target);
    }
}
