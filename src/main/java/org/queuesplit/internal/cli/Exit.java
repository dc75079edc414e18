package org.queuesplit.internal.cli;

import org.queuesplit.internal.report.Outcome;

/** The exit statuses. Of several, the highest counts. */
final class Exit {
    static final int SOLVED = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;
    static final int FAILED = 3;

    private Exit() {}

    static int of(Outcome outcome) {
        return outcome instanceof Outcome.Solved ? SOLVED : outcome instanceof Outcome.Refused ? REFUSED : FAILED;
    }
}
