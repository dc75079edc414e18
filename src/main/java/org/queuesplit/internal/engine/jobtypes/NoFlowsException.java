package org.queuesplit.internal.engine.jobtypes;

import java.util.List;
import org.queuesplit.internal.engine.Shortfall;

/** No flows were found that keep all limits. */
public final class NoFlowsException extends Exception {
    private final List<Shortfall> reasons;

    NoFlowsException(List<Shortfall> reasons) {
        super(reasons.toString());
        this.reasons = reasons;
    }

    static void throwIfAny(List<Shortfall> reasons) throws NoFlowsException {
        if (!reasons.isEmpty()) {
            throw new NoFlowsException(reasons);
        }
    }

    public List<Shortfall> reasons() {
        return reasons;
    }
}
