package org.queuesplit.internal.delivery.watch;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The files of one run under way. Each is moved out once it is done with, so what is left says what is left to do.
 *
 * <pre>
 * in/NAME     the claimed file
 * attempt-N   a start of solving that has not ended
 * output      the result or the refusal
 * mail/       an entry for the outbox
 * answer      a summary of the result, and the name chosen; once it exists, the file is never solved again
 * </pre>
 */
record RunFolder(Path path) {
    static final int MAX_ATTEMPTS = 3;

    Path in() {
        return path.resolve("in");
    }

    Path output() {
        return path.resolve("output");
    }

    Path mail() {
        return path.resolve("mail");
    }

    Path summary() {
        return path.resolve("answer");
    }

    Path attempt(int number) {
        return path.resolve("attempt-" + number);
    }

    /** Returns the claimed file, unless it has not come yet or has moved on. */
    Optional<Path> input() throws IOException {
        try {
            return SafeMoves.list(in()).stream().findFirst();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    int attempts() throws IOException {
        int count = 0;
        while (SafeMoves.exists(attempt(count + 1))) {
            count++;
        }
        return count;
    }
}
