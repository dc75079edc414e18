package org.queuesplit.internal.watch;

/** The folder is not ours to watch, and waiting would not change that. */
public final class CannotWatch extends Exception {
    CannotWatch(String message) {
        super(message);
    }
}
