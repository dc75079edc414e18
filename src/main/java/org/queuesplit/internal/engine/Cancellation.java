package org.queuesplit.internal.engine;

import java.util.concurrent.CancellationException;

/** Lets long work be stopped by interrupting the thread that asked for it. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws a CancellationException if this thread has been interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
