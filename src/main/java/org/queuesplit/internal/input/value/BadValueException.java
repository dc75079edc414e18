package org.queuesplit.internal.input.value;

/** A cell cannot be read. The message follows the field's name, as in "k" + " is a date…". */
final class BadValueException extends Exception {
    BadValueException(String message) {
        super(message, null, false, false);
    }
}
