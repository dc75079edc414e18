package org.queuesplit.internal.delivery.watch;

import java.util.concurrent.TimeUnit;

/** When to try something again: after a second, then twice as long each time, up to five minutes. */
record Backoff(int failures, long due) {
    static final Backoff NONE = new Backoff(0, 0);

    private static final long MAX_SECONDS = 300;

    Backoff afterFailure() {
        return new Backoff(
                failures + 1,
                System.nanoTime() + TimeUnit.SECONDS.toNanos(Math.min(MAX_SECONDS, 1L << Math.min(failures, 20))));
    }

    boolean isDue() {
        return failures == 0 || System.nanoTime() - due >= 0;
    }
}
