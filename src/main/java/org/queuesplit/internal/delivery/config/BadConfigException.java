package org.queuesplit.internal.delivery.config;

/** The settings are wrong. The message never holds a secret. */
public final class BadConfigException extends Exception {
    public BadConfigException(String message) {
        super(message);
    }
}
