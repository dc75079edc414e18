package org.queuesplit.internal.delivery.watch;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** When to try something again: after a second, then twice as long each time, up to five minutes. */
record Backoff(int failures, long due) {
    static final Backoff NONE = new Backoff(0, 0);

    private static final long MAX_SECONDS = 300;

    Backoff afterFailure() {
        return afterFailure(Duration.ZERO);
    }

    Backoff afterFailure(Duration atLeast) {
        long seconds = Math.max(atLeast.toSeconds(), Math.min(MAX_SECONDS, 1L << Math.min(failures, 20)));
        return new Backoff(failures + 1, System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds));
    }

    boolean isDue() {
        return failures == 0 || System.nanoTime() - due >= 0;
    }
}
