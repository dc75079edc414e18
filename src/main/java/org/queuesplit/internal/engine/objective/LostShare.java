package org.queuesplit.internal.engine.objective;

import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;

/** The weighted share of jobs that leave or are turned away. */
record LostShare() implements ObjectiveFunction {
    @Override
    public double value(Performance waits) {
        return waits.weightedMean(waits::lostOrStuck);
    }

    @Override
    public MarginalCost marginalCost(DoubleSupplier value) {
        return MarginalCost.LOST_JOBS;
    }

    /** It would fill every station that loses nothing. */
    @Override
    public boolean needsDefaultCap() {
        return true;
    }

    @Override
    public boolean isShare() {
        return true;
    }

    @Override
    public boolean countsLostJobs() {
        return true;
    }
}
