package org.queuesplit.internal.engine.objective;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.model.Measure;

/** The weighted mean time of waiting and service. */
record TimeInSystem() implements ObjectiveFunction {
    @Override
    public double value(Performance waits) {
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
    public double scaleOfGains(Performance waits, double value) {
        return waits.weightedWait() + value / 100;
    }
}
