package org.queuesplit.internal.engine.objective;

import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;

/** The wait that a share of all jobs stay within. The best split leaves the fewest jobs beyond it. */
record PercentileWait(double share) implements ObjectiveFunction {
    @Override
    public double value(Performance waits) {
        return waits.percentileWait(share);
    }

    @Override
    public MarginalCost marginalCost(DoubleSupplier value) {
        return MarginalCost.lateJobs(value.getAsDouble(), false);
    }

    @Override
    public boolean countsWeights() {
        return false;
    }

    @Override
    public boolean countsLongWaits() {
        return true;
    }

    @Override
    public boolean isPercentile() {
        return true;
    }

    /** Once that share of the jobs does not wait at all, the fewer that wait the better. */
    @Override
    public double rank(Performance waits) {
        double value = value(waits);
        return value > 0 ? value : waits.lateShare(0) - 1;
    }

    @Override
    public double scaleOfGains(Performance waits, double value) {
        return value > 0 ? value : 1 + value;
    }
}
