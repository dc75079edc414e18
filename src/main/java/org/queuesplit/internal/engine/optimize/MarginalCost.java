package org.queuesplit.internal.engine.optimize;

import org.queuesplit.internal.engine.queueing.RootFinder;
import org.queuesplit.internal.engine.queueing.StationModel;

/**
 * The quantity that an objective makes equal at all stations that are not at a limit: weight × (floor + curve(λ)).
 * The floor is the mean service time where that counts, and is kept apart because it would drown a small curve.
 */
public final class MarginalCost {
    @FunctionalInterface
    private interface Curve {
        double at(StationModel queue, double rate);
    }

    private static final Curve MARGINAL_QUEUE = StationModel::logMarginalQueue;

    /** The time in system that one more job adds, for itself and for those behind it. */
    static final MarginalCost TIME_IN_SYSTEM = new MarginalCost(MARGINAL_QUEUE, StationModel::meanWait, true, true);

    /** The time in queue that one more job adds. */
    static final MarginalCost TIME_IN_QUEUE = new MarginalCost(MARGINAL_QUEUE, StationModel::meanWait, false, true);

    /** The mean wait itself. */
    public static final MarginalCost WAIT =
            new MarginalCost(StationModel::logWait, StationModel::meanWait, false, false);

    private final Curve curve;
    private final Curve perJob;
    private final boolean hasFloor;
    private final boolean weighted;

    /** Takes the logarithm of the cost's curve, and the mean per job of which that is the marginal. */
    private MarginalCost(Curve curve, Curve perJob, boolean hasFloor, boolean weighted) {
        this.perJob = perJob;
        this.curve = curve;
        this.hasFloor = hasFloor;
        this.weighted = weighted;
    }

    /** Returns the late jobs that one more job adds. */
    static MarginalCost lateJobs(double target, boolean weighted) {
        return new MarginalCost(
                (queue, rate) -> queue.logMarginalLate(rate, target),
                (queue, rate) -> queue.lateShare(rate, target),
                false,
                weighted);
    }

    boolean hasFloor() {
        return hasFloor;
    }

    MarginalCost withoutFloor() {
        return new MarginalCost(curve, perJob, false, weighted);
    }

    /** Returns the cost at a rate; infinite where the station is overloaded or closed. */
    public double at(StationModel queue, double rate) {
        return Math.exp(logAt(queue, rate));
    }

    /** Returns the station's term of the objective. */
    public double sum(StationModel queue, double rate) {
        return weight(queue) * rate * (floor(queue) + perJob.at(queue, rate));
    }

    double logAt(StationModel queue, double rate) {
        if (rate >= queue.capacity()) {
            return Double.POSITIVE_INFINITY;
        }
        double logCurve = curve.at(queue, rate);
        return hasFloor
                ? Math.log(weight(queue) * (floor(queue) + Math.exp(logCurve)))
                : logCurve + Math.log(weight(queue));
    }

    /** Returns the rate from low to high at which the cost reaches a level, given with its logarithm. */
    public double rateAt(StationModel queue, double level, double logLevel, double low, double high) {
        double excess = level / weight(queue) - floor(queue);
        if (hasFloor && excess <= 0) {
            return low;
        }
        if (curve == MARGINAL_QUEUE && queue.isSingleServer()) {
            double rate = queue.singleServerRateAt(excess);
            return rate < low ? low : rate > high ? high : rate;
        }
        double logExcess = hasFloor ? Math.log(excess) : logLevel - Math.log(weight(queue));
        return RootFinder.rateAt(rate -> curve.at(queue, rate), logExcess, queue.capacity(), low, high);
    }

    private double weight(StationModel queue) {
        return weighted ? queue.station().weight() : 1;
    }

    private double floor(StationModel queue) {
        return hasFloor ? 1 / queue.station().serviceRate() : 0;
    }
}
