package org.queuesplit.internal.mail;

/** The mail settings are wrong. The message never holds a secret. */
public final class BadConfig extends Exception {
    BadConfig(String message) {
        super(message);
    }
}
