package org.queuesplit.internal.engine.objective;

import java.util.function.DoubleSupplier;
import org.queuesplit.internal.engine.evaluate.Performance;

/** The longest mean wait of any station. The best split makes the waits equal. */
record WorstWait() implements ObjectiveFunction {
    @Override
    public double value(Performance waits) {
        return waits.worst(i -> waits.at(i).meanWait());
    }

    @Override
    public MarginalCost marginalCost(DoubleSupplier value) {
        return MarginalCost.WAIT;
    }

    @Override
    public boolean countsWeights() {
        return false;
    }

    @Override
    public boolean isSum() {
        return false;
    }
}
