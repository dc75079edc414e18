package org.queuesplit.internal.engine.optimize;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationModel;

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
    private static final double RATE_TOLERANCE = 1e-9;
    private static final double COST_TOLERANCE = 1e-7;

    static OptimalityCheck of(
            ParallelStations stationModels, MarginalCost cost, ArrivalBounds bounds, double total, double[] rates) {
        int broken = 0;
        DoubleSummaryStatistics free = new DoubleSummaryStatistics();
        double next = Double.POSITIVE_INFINITY;
        double dearestToKeep = Double.NEGATIVE_INFINITY;
        double cheapestToAdd = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rates.length; i++) {
            StationModel queue = stationModels.get(i);
            if (!bounds.allows(i, rates[i])) {
                broken++;
                continue;
            }
            Optimum.Position position = Optimum.position(bounds, i, rates[i]);
            double logCost = cost.logAt(queue, rates[i]);
            if (position == Optimum.Position.FREE) {
                free.accept(logCost);
            }
            if (position != Optimum.Position.AT_MAXIMUM && position != Optimum.Position.FIXED) {
                next = Math.min(next, logCost);
            }
            // A cost is compared a small step away, since near 0% and 100% one rounding of the rate moves it far.
            double step = RATE_TOLERANCE * Math.min(total, queue.capacity());
            if (logCost > dearestToKeep && rates[i] - step > bounds.low(i)) {
                dearestToKeep = Math.max(dearestToKeep, cost.logAt(queue, rates[i] - step));
            }
            if (logCost < cheapestToAdd && rates[i] + step < bounds.high(i)) {
                cheapestToAdd = Math.min(cheapestToAdd, cost.logAt(queue, rates[i] + step));
            }
        }
        boolean anyFree = free.getCount() > 0;
        return new OptimalityCheck(
                total,
                Arrays.stream(rates).sum(),
                broken,
                (int) free.getCount(),
                anyFree ? Math.exp(free.getMin()) : Double.NaN,
                anyFree ? Math.exp(free.getMax()) : Double.NaN,
                Math.exp(next),
                !Double.isNaN(next) && dearestToKeep <= cheapestToAdd + COST_TOLERANCE);
    }

    public boolean sumsToTotal() {
        return Math.abs(sum - total) <= RATE_TOLERANCE * total;
    }

    public boolean passed() {
        return sumsToTotal() && brokenLimits == 0 && balanced;
    }
}
