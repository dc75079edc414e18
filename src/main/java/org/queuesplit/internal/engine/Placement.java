package org.queuesplit.internal.engine;

/**
 * The interval that the limits leave for one station's arrivals, and where the best split lies in it.
 *
 * @param limit what sets the top of the interval
 */
public record Placement(double low, double high, Limit limit, Position position) {
    public enum Position {
        FREE,
        /** It gets nothing, and no limit says so. */
        IDLE,
        AT_MINIMUM,
        AT_MAXIMUM,
        /** Its minimum and maximum are the same. */
        FIXED
    }

    public boolean isHeldAt(Limit top) {
        return position == Position.AT_MAXIMUM && limit == top;
    }

    /** Returns whether a limit holds the station. Being closed is none. */
    public boolean isHeld() {
        return position != Position.FREE && position != Position.IDLE && !isHeldAt(Limit.CLOSED);
    }
}
