package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * The files of one job under way. Each is moved out once it is done with, so what is left says what is left to do.
 *
 * <pre>
 * in/NAME     the claimed file
 * attempt-N   a start of solving that has not ended
 * output      the result or the refusal
 * mail/       an entry for the outbox
 * answer      the outcome and the names chosen; once it exists, the file is never solved again
 * </pre>
 */
record RunFolder(Path path) {
    static final int MAX_ATTEMPTS = 3;

    /** Returns a place for a new job, which does not exist yet. */
    static RunFolder fresh(FolderLayout folder) throws IOException {
        return new RunFolder(folder.hidden("jobs")
                .resolve(System.currentTimeMillis() + "-"
                        + UUID.randomUUID().toString().substring(0, 8)));
    }

    Path in() {
        return path.resolve("in");
    }

    Path output() {
        return path.resolve("output");
    }

    Path mail() {
        return path.resolve("mail");
    }

    Path answer() {
        return path.resolve("answer");
    }

    Path attempt(int number) {
        return path.resolve("attempt-" + number);
    }

    /** Returns the claimed file, unless it has not come yet or has moved on. */
    Optional<Path> input() throws IOException {
        return SafeMoves.exists(in()) ? SafeMoves.list(in()).stream().findFirst() : Optional.empty();
    }

    int attempts() throws IOException {
        int count = 0;
        while (SafeMoves.exists(attempt(count + 1))) {
            count++;
        }
        return count;
    }
}
