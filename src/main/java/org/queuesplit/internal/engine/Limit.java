package org.queuesplit.internal.engine;

/** What sets the top of a station's interval. */
public enum Limit {
    /** Nothing but its speed. This top cannot be reached: at 100% the queue grows without end. */
    CAPACITY,
    CLOSED,
    MIN_ARRIVALS,
    MAX_ARRIVALS,
    MAX_UTILIZATION,
    MAX_WAIT,
    SERVICE_LEVEL,
    /** The cap that some objectives get where the planner gave none. */
    DEFAULT_UTILIZATION
}
