package org.queuesplit.internal.input.grid;

import org.jspecify.annotations.Nullable;

/** A log cannot be used. The message tells the planner where, why and what to do. */
public final class BadLogException extends Exception {
    private final Message problem;

    public BadLogException(@Nullable CellAddress cell, String text) {
        super(text);
        problem = new Message(cell, text);
    }

    public Message problem() {
        return problem;
    }
}
