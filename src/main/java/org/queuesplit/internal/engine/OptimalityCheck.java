package org.queuesplit.internal.engine;

/**
 * The conditions for an optimum, tested on the finished split and without the solver's own level.
 *
 * @param total what the rates must sum to
 * @param sum what they do sum to
 * @param brokenLimits how many stations are outside their interval
 * @param freeStations how many are at no limit
 * @param lowestFreeCost the lowest marginal cost among those; NaN if there are none
 * @param highestFreeCost the highest
 * @param nextCost the lowest marginal cost of a station that can take more; infinite if none can
 * @param balanced whether no station that can give up work has a higher cost than one that can take it
 */
public record OptimalityCheck(
        double total,
        double sum,
        int brokenLimits,
        int freeStations,
        double lowestFreeCost,
        double highestFreeCost,
        double nextCost,
        boolean balanced) {
    public static final double RATE_TOLERANCE = 1e-9;

    public boolean sumsToTotal() {
        return Math.abs(sum - total) <= RATE_TOLERANCE * total;
    }

    public boolean passed() {
        return sumsToTotal() && brokenLimits == 0 && balanced;
    }
}
