package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.queuesplit.internal.engine.operation.EffectiveStation;

/**
 * How far the formula's mean wait for a team with a k above 1 falls short of that of gamma service times. The error
 * depends on k and on the share of jobs that wait, and little on the team's size. The table is from 20 million simulated
 * jobs for each of 2, 5, 20 and 100 servers. It is within 5 points of each, and within 10 where only 2% wait.
 */
public final class TeamWaitError {
    private static final double[] KS = {1, 2, 4, 10};
    private static final double[] DELAYED = {0.02, 0.1, 0.25, 0.5, 0.8, 1};
    private static final double[][] ERRORS = {
        {0, 0, 0, 0, 0, 0},
        {0.14, 0.08, 0.05, 0.02, 0.01, 0},
        {0.35, 0.24, 0.17, 0.09, 0.03, 0},
        {0.64, 0.52, 0.42, 0.28, 0.11, 0}
    };

    private TeamWaitError() {}

    /** Returns the share of the true wait that is missed; 0 where this error does not apply, as to times with repairs in them. */
    public static double of(StationModel station, double rate) {
        if (!(station instanceof WaitingStation)
                || station.effective().servers() <= 1
                || station.effective().k() <= 1
                || EffectiveStation.breaksDown(station.station())
                || rate == 0) {
            return 0;
        }
        double delayed = station.lateShare(rate, 0);
        return between(
                KS,
                Arrays.stream(ERRORS)
                        .mapToDouble(row -> between(DELAYED, row, delayed))
                        .toArray(),
                station.effective().k());
    }

    private static double between(double[] xs, double[] ys, double x) {
        return new LinearInterpolator().interpolate(xs, ys).value(Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
    }
}
