package org.queuesplit.internal.delivery.functions;

/** A function cannot use its arguments. The message is for the cell, and says why. */
public final class CellErrorException extends Exception {
    CellErrorException(String message) {
        super(message);
    }
}
