package org.queuesplit.internal.engine.objective;

import java.util.function.ToDoubleFunction;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.internal.engine.queueing.WaitingStation;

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

    /** The mean wait itself. */
    public static final MarginalCost WAIT =
            new MarginalCost(StationModel::logWait, StationWaits::meanWait, false, false);

    /** The lost jobs that one more job adds. */
    public static final MarginalCost LOST_JOBS =
            new MarginalCost(StationModel::logMarginalLost, StationWaits::lostShare, false, true);

    private final Curve curve;
    private final ToDoubleFunction<StationWaits> perJob;
    private final boolean hasFloor;
    private final boolean weighted;

    /** Takes the logarithm of the cost's curve, and the mean per job of which that is the marginal. */
    private MarginalCost(Curve curve, ToDoubleFunction<StationWaits> perJob, boolean hasFloor, boolean weighted) {
        this.perJob = perJob;
        this.curve = curve;
        this.hasFloor = hasFloor;
        this.weighted = weighted;
    }

    /** Returns the time that one more job adds, for itself and for those behind it. */
    static MarginalCost time(boolean countsService) {
        return new MarginalCost(MARGINAL_QUEUE, StationWaits::meanWait, countsService, true);
    }

    /** Returns the late jobs that one more job adds. */
    static MarginalCost lateJobs(double target, boolean weighted) {
        return new MarginalCost(
                (queue, rate) -> queue.logMarginalLate(rate, target),
                waits -> waits.lateShare(target),
                false,
                weighted);
    }

    public boolean hasFloor() {
        return hasFloor;
    }

    public MarginalCost withoutFloor() {
        return new MarginalCost(curve, perJob, false, weighted);
    }

    /** Returns the cost at a rate; infinite where the station is overloaded or closed. */
    public double at(StationModel queue, double rate) {
        return Math.exp(logAt(queue, rate));
    }

    /** Returns what so many jobs with these waits add to an objective that is a sum over the stations. */
    public double term(StationModel queue, double jobs, StationWaits waits) {
        return weight(queue) * jobs * (floor(queue) + perJob.applyAsDouble(waits));
    }

    public double logAt(StationModel queue, double rate) {
        if (!queue.isStableAt(rate)) {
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
        if (curve == MARGINAL_QUEUE && queue instanceof WaitingStation waiting && waiting.isSingleServer()) {
            double rate = waiting.singleServerRateAt(excess);
            return rate < low ? low : rate > high ? high : rate;
        }
        double logExcess = hasFloor ? Math.log(excess) : logLevel - Math.log(weight(queue));
        return queue.rateAt(rate -> curve.at(queue, rate), logExcess, low, high);
    }

    private double weight(StationModel queue) {
        return weighted ? queue.station().weight() : 1;
    }

    private double floor(StationModel queue) {
        return hasFloor ? queue.effective().meanService() : 0;
    }
}
