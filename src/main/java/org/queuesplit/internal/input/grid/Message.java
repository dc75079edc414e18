package org.queuesplit.internal.input.grid;

import org.jspecify.annotations.Nullable;

/** A problem or a warning, with its cell unless it concerns a whole plan or file. */
public record Message(@Nullable CellAddress address, String text) {
    @Override
    public String toString() {
        return address == null ? text : address + ": " + text;
    }
}
