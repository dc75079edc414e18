package org.queuesplit.internal.delivery.serve;

import org.eclipse.jetty.http.HttpStatus;

/** A request gets this status in place of an answer. The message is for the user. */
final class RefusedRequestException extends Exception {
    final int status;

    RefusedRequestException(int status, String message) {
        super(message);
        this.status = status;
    }

    static RefusedRequestException busy() {
        return new RefusedRequestException(
                HttpStatus.SERVICE_UNAVAILABLE_503, "The server is busy with other workbooks. Try again in a moment.");
    }
}
