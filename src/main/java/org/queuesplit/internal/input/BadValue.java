package org.queuesplit.internal.input;

/** A cell cannot be read. The message follows the field's name, as in "k" + " is a date…". */
final class BadValue extends Exception {
    BadValue(String message) {
        super(message, null, false, false);
    }
}
