package org.queuesplit.internal.engine.evaluate;

import java.util.function.DoubleUnaryOperator;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.queueing.StationWaits;
import org.queuesplit.internal.engine.simulate.RuleTally;
import org.queuesplit.internal.engine.simulate.StationTally;
import org.queuesplit.internal.engine.simulate.WaitHistogram;
import org.queuesplit.model.Measure;

/**
 * The waits that a simulation has counted at one station. The late share is for the plan's own target, whichever is
 * asked for.
 *
 * @param histogram the station's own, or in a large plan that of all stations
 */
record SimulatedWaits(StationTally tally, WaitHistogram histogram) implements StationWaits {
    static SimulatedWaits at(RuleTally rule, int station) {
        StationTally own = rule.station(station);
        return new SimulatedWaits(own, own.waits().or(rule.total()::waits).orElseThrow());
    }

    /** Returns the waits of all jobs together. */
    static SimulatedWaits ofAll(RuleTally rule) {
        return new SimulatedWaits(rule.total(), rule.total().waits().orElseThrow());
    }

    @Override
    public EvaluationMethod method() {
        return EvaluationMethod.SIMULATED;
    }

    @Override
    public double meanWait() {
        return tally.jobs() == 0 ? 0 : tally.of(Measure.TIME_IN_QUEUE).mean();
    }

    @Override
    public double lateShare(double target) {
        return tally.jobs() == 0 ? 0 : tally.lateShare().mean();
    }

    @Override
    public double lostShare() {
        return tally.jobs() == 0 ? 0 : tally.lostShare().mean();
    }

    @Override
    public DoubleUnaryOperator waitingOver() {
        return histogram::shareOver;
    }

    @Override
    public double percentileWait(double share) {
        return tally.jobs() == 0 ? 0 : histogram.percentile(share);
    }
}
