package org.queuesplit.internal.input;

import org.jspecify.annotations.Nullable;

/** A problem or a warning, with its cell unless it concerns a whole plan or file. */
public record Remark(@Nullable Place place, String message) {
    @Override
    public String toString() {
        return place == null ? message : place + ": " + message;
    }
}
