package org.queuesplit.internal.delivery.mail;

/** The mail settings are wrong. The message never holds a secret. */
public final class BadConfigException extends Exception {
    BadConfigException(String message) {
        super(message);
    }
}
