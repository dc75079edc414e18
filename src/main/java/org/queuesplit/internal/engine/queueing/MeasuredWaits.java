package org.queuesplit.internal.engine.queueing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Waits that were counted, as in a simulation. Late shares are for the plan's own target, whichever is asked for. */
public final class MeasuredWaits extends SplitWaits {
    /** What was counted at one station. */
    public record AtStation(double meanWait, double late) implements StationWaits {
        @Override
        public double lateShare(double target) {
            return late;
        }
    }

    private final List<AtStation> measured;
    private final DoubleUnaryOperator percentiles;

    public MeasuredWaits(
            ParallelStations stations, double[] rates, List<AtStation> measured, DoubleUnaryOperator percentiles) {
        super(stations, rates);
        this.measured = measured;
        this.percentiles = percentiles;
    }

    @Override
    public StationWaits at(int station) {
        return measured.get(station);
    }

    @Override
    public double percentileWait(double share) {
        return percentiles.applyAsDouble(share);
    }
}
