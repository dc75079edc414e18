package org.queuesplit.internal.engine.objective;

import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;

/** The weighted share of jobs that leave or are turned away. */
record LostShare() implements ObjectiveFunction {
    @Override
    public double value(Performance waits) {
        return waits.weightedMean(waits::lostOrStuck);
    }

    /** Once no job is lost, the less time in the system the better. */
    @Override
    public MarginalCost marginalCost(DoubleSupplier value) {
        return value.getAsDouble() == 0 ? MarginalCost.time(true) : MarginalCost.LOST_JOBS;
    }

    @Override
    public double rank(Performance waits) {
        double value = value(waits);
        return value > 0 ? value : -1 / waits.weightedMean(waits::timeInSystem);
    }

    @Override
    public double scaleOfGains(Performance waits, double value) {
        return Math.abs(value);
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
