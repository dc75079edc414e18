package org.queuesplit.internal.engine.queueing;

/** The waits at one station, however its jobs reach it. */
public interface StationWaits {
    double meanWait();

    /** Returns the share of its jobs that wait longer than the target, or are lost. */
    double lateShare(double target);

    default double lostShare() {
        return 0;
    }
}
