package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.queuesplit.internal.testing.ScriptedSmtp;

/** A watched folder whose answers are mailed through a scripted server. */
abstract class MailedFolder extends WatchedFolder {
    ScriptedSmtp server;

    @BeforeEach
    void startTheServer() throws IOException {
        server = new ScriptedSmtp(null);
        config = server.config("none") + "mail.to=planning@example.org\n";
    }

    @AfterEach
    void stopTheServer() throws IOException {
        server.close();
    }

    List<String> recipients() {
        return server.mails().stream().map(ScriptedSmtp.Mail::recipient).toList();
    }

    /** Returns the oldest entry in a part of the state. */
    Path entry(String place) throws IOException {
        return root.resolve(".queuesplit")
                .resolve(place)
                .resolve(in(".queuesplit/" + place).get(0));
    }

    /** Makes that entry as old as it would be had its file been taken so long ago. */
    void age(String place, Duration age) throws IOException {
        Path entry = entry(place);
        Files.move(entry, entry.resolveSibling(Instant.now().minus(age).toEpochMilli() + "-aged"));
    }
}
