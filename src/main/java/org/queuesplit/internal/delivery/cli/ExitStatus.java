package org.queuesplit.internal.delivery.cli;

import org.queuesplit.internal.report.PlanResult;

/** The exit statuses. Of several, the highest counts. */
final class ExitStatus {
    static final int SOLVED = 0;
    static final int REFUSED = 1;
    static final int USAGE = 2;
    static final int FAILED = 3;

    private ExitStatus() {}

    static int of(PlanResult outcome) {
        return outcome instanceof PlanResult.Solved ? SOLVED : outcome instanceof PlanResult.Refused ? REFUSED : FAILED;
    }
}
