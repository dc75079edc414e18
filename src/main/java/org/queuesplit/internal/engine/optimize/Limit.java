package org.queuesplit.internal.engine.optimize;

/** What sets the top of a station's interval. */
public enum Limit {
    /** Nothing but its speed. This top cannot be reached: at 100% the queue grows without end. */
    CAPACITY,
    CLOSED,
    MAX_ARRIVALS,
    STATION_UTILIZATION,
    PLAN_UTILIZATION,
    MAX_WAIT,
    SERVICE_LEVEL,
    /** The cap that the late-share and percentile objectives get where the planner gave none. */
    DEFAULT_UTILIZATION
}
