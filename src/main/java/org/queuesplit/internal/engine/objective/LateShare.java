package org.queuesplit.internal.engine.objective;

import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;

/** The weighted share of jobs that wait longer than the target. */
record LateShare(double target) implements ObjectiveFunction {
    @Override
    public double value(Performance waits) {
        return waits.weightedMean(i -> waits.at(i).lateShare(target));
    }

    @Override
    public MarginalCost marginalCost(DoubleSupplier value) {
        return MarginalCost.lateJobs(target, true);
    }

    @Override
    public boolean countsLongWaits() {
        return true;
    }

    @Override
    public boolean isShare() {
        return true;
    }
}
