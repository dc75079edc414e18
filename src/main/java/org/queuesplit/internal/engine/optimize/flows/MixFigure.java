package org.queuesplit.internal.engine.optimize.flows;

import java.util.Arrays;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.queueing.StationModel;
import org.queuesplit.model.Station;

/**
 * Any figure of one station, as a function of the three sums of {@link MixedQueue}. Its slopes are found by differences.
 * Above the knee, a station that loses no jobs has the figure go on in a straight line.
 */
final class MixFigure {
    /** The share by which a difference moves the load, the mean time, or 1 + k. */
    private static final double STEP = 1e-5;

    /** Below this load the sums are rounding errors, and say nothing about the mix. */
    private static final double EMPTY = 1e-12;

    @FunctionalInterface
    interface Formula {
        double at(StationModel station, double rate);
    }

    private final Station station;
    private final double servers;
    private final Formula formula;

    MixFigure(Station station, Formula formula) {
        this.station = station;
        this.formula = formula;
        servers = EffectiveStation.of(station).servers();
    }

    boolean losesJobs() {
        return station.losesJobs();
    }

    double value(double rate, double busy, double square, double knee) {
        return isEmpty(rate, busy, square)
                ? formula.at(StationModel.of(station), 0)
                : at(busy / servers, busy / rate, Math.max(1, rate * square / (busy * busy)), knee);
    }

    /** Puts the slopes against the three sums into an array. */
    void slopes(double rate, double busy, double square, double knee, double[] slopes) {
        if (isEmpty(rate, busy, square)) {
            Arrays.fill(slopes, 0);
            return;
        }
        double load = busy / servers;
        double mean = busy / rate;
        double spread = Math.max(1, rate * square / (busy * busy));
        double step = STEP * (station.losesJobs() ? 1 : Math.max(1 - load, 1 - knee));
        double byLoad =
                (at(load * (1 + step), mean, spread, knee) - at(load * (1 - step), mean, spread, knee)) / (2 * step);
        double byMean =
                (at(load, mean * (1 + STEP), spread, knee) - at(load, mean * (1 - STEP), spread, knee)) / (2 * STEP);
        double less = Math.max(1, spread * (1 - STEP));
        double more = spread * (1 + STEP);
        double bySpread = (at(load, mean, more, knee) - at(load, mean, less, knee)) / (more - less) * spread;
        slopes[0] = (bySpread - byMean) / rate;
        slopes[1] = (byLoad + byMean - 2 * bySpread) / busy;
        slopes[2] = bySpread / square;
        if (!Double.isFinite(slopes[0] + slopes[1] + slopes[2])) {
            Arrays.fill(slopes, 0);
        }
    }

    private boolean isEmpty(double rate, double busy, double square) {
        return !(rate > 0 && square > 0 && busy > EMPTY * servers);
    }

    /** The spread is 1 + k. */
    private double at(double load, double mean, double spread, double knee) {
        StationModel model = StationModel.of(station, new EffectiveStation(1 / mean, spread - 1, servers, false));
        if (load < knee || station.losesJobs()) {
            return formula.at(model, load * model.capacity());
        }
        if (knee == 1) {
            return Double.POSITIVE_INFINITY;
        }
        double step = (1 - knee) / 100;
        double atKnee = formula.at(model, knee * model.capacity());
        return atKnee + (load - knee) * (atKnee - formula.at(model, (knee - step) * model.capacity())) / step;
    }
}
