package org.queuesplit.internal.engine.objective;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;
import org.queuesplit.model.Measure;

/** The weighted mean wait. */
record TimeInQueue() implements ObjectiveFunction {
    @Override
    public double value(Performance waits) {
        return waits.weightedWait();
    }

    @Override
    public MarginalCost marginalCost(DoubleSupplier value) {
        return MarginalCost.time(false);
    }

    @Override
    public Optional<Measure> measure() {
        return Optional.of(Measure.TIME_IN_QUEUE);
    }
}
