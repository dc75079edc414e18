package org.queuesplit.internal.delivery.watch;

import java.io.File;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * The watcher's last word, for the status command.
 *
 * @param troubles what was last logged about each thing that waits, by its path within the folder or its subject
 */
record Heartbeat(Instant time, Mode mode, Map<String, String> troubles) {
    static final Duration INTERVAL = Duration.ofSeconds(5);

    private static final String FILE = "heartbeat";
    private static final String TROUBLE = "trouble.";

    enum Mode {
        WATCHING,
        ONCE,
        STOPPED
    }

    static Optional<Heartbeat> read(FolderLayout folder) throws IOException {
        try {
            Properties values = SafeMoves.readIfThere(folder.state().resolve(FILE));

            return Optional.of(new Heartbeat(
                    Instant.parse(values.getProperty("time", "")),
                    Mode.valueOf(values.getProperty("mode", "")),
                    SafeMoves.under(TROUBLE, values)));
        } catch (DateTimeException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    void write(FolderLayout folder) throws IOException {
        Properties values = new Properties();
        values.setProperty("time", time.toString());
        values.setProperty("mode", mode.name());
        troubles.forEach((subject, text) -> values.setProperty(TROUBLE + within(folder, subject), text));
        SafeMoves.write(folder.state().resolve(FILE), values);
    }

    /** The status may be asked for under another path to the folder. */
    static String within(FolderLayout folder, String subject) {
        return subject.startsWith(folder.root() + File.separator)
                ? subject.substring(folder.root().toString().length() + 1)
                : subject;
    }
}
