package org.queuesplit.internal.engine;

import java.util.List;

/** No split takes all arrivals and keeps all limits. */
public final class UnsolvablePlanException extends Exception {
    private final List<Finding> reasons;
    private final double mostArrivals;

    public UnsolvablePlanException(List<Finding> reasons, double mostArrivals) {
        super(reasons.toString());
        this.reasons = List.copyOf(reasons);
        this.mostArrivals = mostArrivals;
    }

    public List<Finding> reasons() {
        return reasons;
    }

    public double mostArrivals() {
        return mostArrivals;
    }
}
