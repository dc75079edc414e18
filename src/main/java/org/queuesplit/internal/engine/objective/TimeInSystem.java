package org.queuesplit.internal.engine.objective;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.queueing.SplitWaits;
import org.queuesplit.model.Measure;

/** The weighted mean time of waiting and service. */
record TimeInSystem() implements ObjectiveFunction {
    @Override
    public double value(SplitWaits waits) {
        return waits.weightedMean(waits::timeInSystem);
    }

    @Override
    public MarginalCost marginalCost(DoubleSupplier value) {
        return MarginalCost.time(true);
    }

    @Override
    public Optional<Measure> measure() {
        return Optional.of(Measure.TIME_IN_SYSTEM);
    }

    /** Dispatching cannot shorten service, so that counts only a little. */
    @Override
    public double scaleOfGains(SplitWaits waits, double value) {
        return waits.weightedWait() + value / 100;
    }
}
