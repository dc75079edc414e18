package org.queuesplit.internal.run;

import java.util.List;
import org.queuesplit.internal.report.PlanResult;

/** How a run or a command ended. Of several, the highest counts. */
public enum ExitStatus {
    SOLVED(0),
    REFUSED(1),
    USAGE(2),
    /** Something could not be read, written or sent, or we have a bug. */
    FAILED(3);

    public final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public static ExitStatus of(List<PlanResult> results) {
        return results.stream().anyMatch(PlanResult.Failed.class::isInstance)
                ? FAILED
                : results.stream().anyMatch(PlanResult.Refused.class::isInstance) ? REFUSED : SOLVED;
    }

    public ExitStatus worst(ExitStatus other) {
        return other.code > code ? other : this;
    }
}
