package org.queuesplit.internal.engine.optimize;

/**
 * A best split and its proof.
 *
 * @param rates each station's arrivals
 * @param cost what the split equalizes
 * @param bounds the intervals that it keeps
 */
public record Optimum(double[] rates, MarginalCost cost, ArrivalBounds bounds, OptimalityCheck check) {
    /** Where a station's rate lies in its interval. */
    public enum Position {
        FREE,
        /** It gets nothing, and no limit says so. */
        IDLE,
        AT_MINIMUM,
        AT_MAXIMUM,
        /** Its minimum and maximum are the same. */
        FIXED
    }

    public Position position(int station) {
        return position(bounds, station, rates[station]);
    }

    static Position position(ArrivalBounds bounds, int station, double rate) {
        boolean atLow = rate <= bounds.low(station) * (1 + ArrivalBounds.ROUNDING);
        boolean atHigh =
                bounds.limit(station) != Limit.CAPACITY && rate >= bounds.high(station) * (1 - ArrivalBounds.ROUNDING);
        if (atHigh) {
            return atLow && rate > 0 ? Position.FIXED : Position.AT_MAXIMUM;
        }
        if (atLow) {
            return rate == 0 ? Position.IDLE : Position.AT_MINIMUM;
        }
        return Position.FREE;
    }
}
