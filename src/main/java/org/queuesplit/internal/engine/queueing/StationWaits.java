package org.queuesplit.internal.engine.queueing;

import java.util.function.DoubleUnaryOperator;
import org.queuesplit.internal.engine.EvaluationMethod;

/** The waits at one station, however its jobs reach it and however they were worked out. */
public interface StationWaits {
    /** How far the 95% intervals of simulated figures reach either way; 0 for a figure that comes from a formula. */
    record HalfWidths(double meanWait, double lateShare, double lostShare) {}

    EvaluationMethod method();

    default HalfWidths halfWidths() {
        return new HalfWidths(0, 0, 0);
    }

    double meanWait();

    /** Returns the share of its jobs that wait longer than the target, or are lost. */
    double lateShare(double target);

    default double lostShare() {
        return 0;
    }

    /** Returns, as a function of a time, the share of its jobs that spend longer in the queue, whether they are then served or not. */
    default DoubleUnaryOperator waitingOver() {
        return this::lateShare;
    }

    /** Returns the wait that the given share of its jobs stay within. */
    default double percentileWait(double share) {
        // By Markov's inequality, no more than 1 − share wait longer than this.
        double longest = meanWait() / (1 - share);
        DoubleUnaryOperator over = waitingOver();
        return longest == 0 || Double.isInfinite(longest)
                ? longest
                : RootFinder.ofIncreasing(wait -> 1 - share - over.applyAsDouble(wait), 0, longest, 1e-13 * longest);
    }
}
