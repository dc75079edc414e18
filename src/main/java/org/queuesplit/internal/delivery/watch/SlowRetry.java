package org.queuesplit.internal.delivery.watch;

import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When to repeat an attempt that does harm if made often. It is kept on disk, so that runs of --once slow down too. The
 * second attempt is free, the third follows after five minutes, and each later one after twice as long.
 */
record SlowRetry(long failures, Instant last) {
    static final SlowRetry NONE = new SlowRetry(0, Instant.EPOCH);

    static SlowRetry parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9}) (\\d{1,15})").matcher(text);
        return parts.matches()
                ? new SlowRetry(Long.parseLong(parts.group(1)), Instant.ofEpochMilli(Long.parseLong(parts.group(2))))
                : NONE;
    }

    String text() {
        return failures + " " + last.toEpochMilli();
    }

    SlowRetry afterFailure() {
        return new SlowRetry(failures + 1, Instant.now());
    }

    boolean isDue(Duration longest) {
        Duration waited = Duration.between(last, Instant.now());
        return failures < 2
                || waited.isNegative()
                || waited.compareTo(longest) >= 0
                || waited.toMinutes() >= 5L << Math.min(failures - 2, 20);
    }
}
