package org.queuesplit.model;

/** No split can take all arrivals and keep all limits. The message says why, and what would work. */
public final class InfeasiblePlanException extends Exception {
    private final double mostArrivals;

    /** Takes the reason, and the value for {@link #mostArrivals()}. */
    public InfeasiblePlanException(String message, double mostArrivals) {
        super(message);
        this.mostArrivals = mostArrivals;
    }

    /**
     * Returns the most that the stations could take within their capacities and upper limits. With job types, that is of
     * the same mix and as if all could be divided. It is an estimate where a limit on waiting meets types that take different times.
     */
    public double mostArrivals() {
        return mostArrivals;
    }
}
