package org.queuesplit.internal.delivery.watch;

/** The folder is not ours to watch. */
public final class CannotWatchException extends Exception {
    CannotWatchException(String message) {
        super(message);
    }
}
