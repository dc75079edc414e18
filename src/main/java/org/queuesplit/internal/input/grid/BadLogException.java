package org.queuesplit.internal.input.grid;

import org.jspecify.annotations.Nullable;
import org.queuesplit.internal.wording.Problem;

/** A log cannot be used. The message tells the planner where, why and what to do. */
public final class BadLogException extends Exception {
    private final Message problem;

    public BadLogException(Problem kind, @Nullable CellAddress cell, Object... arguments) {
        this(Message.of(kind, cell, arguments));
    }

    public BadLogException(Message problem) {
        super(problem.text());
        this.problem = problem;
    }

    public Message problem() {
        return problem;
    }
}
