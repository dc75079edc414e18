package org.queuesplit.internal.engine.optimize.split;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.queuesplit.internal.engine.OptimalityCheck;
import org.queuesplit.internal.engine.Placement.Position;
import org.queuesplit.internal.engine.objective.MarginalCost;
import org.queuesplit.internal.engine.queueing.ParallelStations;
import org.queuesplit.internal.engine.queueing.StationModel;

/**
 * A best split and its proof.
 *
 * @param rates each station's arrivals
 * @param cost what the split equalizes
 * @param bounds the intervals that it keeps
 */
public record Optimum(
        Optimizer optimizer, double[] rates, MarginalCost cost, ArrivalBounds bounds, OptimalityCheck check) {

    private static final double COST_TOLERANCE = 1e-7;

    public ParallelStations stationModels() {
        return optimizer.stationModels();
    }

    /** Returns the logarithm of the cost that all free stations share, or NaN if there is none to nine digits. */
    double logLevel() {
        double level = check.highestFreeCost();
        return level > Double.MIN_NORMAL && level - check.lowestFreeCost() < 1e-9 * level
                ? Math.log(level)
                : Double.NaN;
    }

    static OptimalityCheck check(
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
            Position position = bounds.place(i, rates[i]).position();
            double logCost = cost.logAt(queue, rates[i]);
            if (position == Position.FREE) {
                free.accept(logCost);
            }
            if (position != Position.AT_MAXIMUM && position != Position.FIXED) {
                next = Math.min(next, logCost);
            }
            // A cost is compared a small step away, since near 0% and 100% one rounding of the rate moves it far.
            double step = OptimalityCheck.RATE_TOLERANCE * Math.min(total, queue.capacity());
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
}
