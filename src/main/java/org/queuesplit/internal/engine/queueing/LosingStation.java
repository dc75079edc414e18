package org.queuesplit.internal.engine.queueing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.model.Station;

/**
 * A station whose jobs may leave or be turned away, so that it is stable at any load. Its formulas are those of
 * {@link LossQueue}, which take k as 1. Times are means over all arrivals, lost ones included.
 */
final class LosingStation extends StationModel {
    private static final double MIN_LOAD = 1e-100;

    /** A limit that is not reached at so many times the capacity is taken to be none. */
    private static final double MAX_LOAD = 1000;

    private final ErlangC erlang;
    private final double leaving;
    private final long room;

    LosingStation(Station station, EffectiveStation effective) {
        super(station, effective);
        erlang = ErlangC.of(effective.servers());
        leaving = 1 / station.patience();
        room = station.waitingRoom().isPresent() ? station.waitingRoom().getAsInt() : Long.MAX_VALUE;
    }

    private LossQueue at(double rate) {
        return new LossQueue(Math.max(rate, MIN_LOAD * capacity()), effective, erlang, leaving, room);
    }

    @Override
    public double stableLimit() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isApproximate() {
        return effective.isPartTime() || effective.k() != 1;
    }

    @Override
    public double meanWait(double rate) {
        return Math.exp(logWait(rate));
    }

    @Override
    public double logWait(double rate) {
        return rate == 0
                ? Double.NEGATIVE_INFINITY
                : at(rate).logQueue() - Math.log(Math.max(rate, MIN_LOAD * capacity()));
    }

    @Override
    public double logLateShare(double rate, double target) {
        return rate == 0 ? Double.NEGATIVE_INFINITY : at(rate).logLate(target);
    }

    @Override
    DoubleUnaryOperator waitingOver(double rate) {
        return at(rate)::waitingOver;
    }

    @Override
    public double lostShare(double rate) {
        return rate == 0 ? 0 : Math.exp(at(rate).logLost());
    }

    @Override
    public double logMarginalLost(double rate) {
        return rate == 0 ? Double.NEGATIVE_INFINITY : at(rate).logMarginalLost();
    }

    /** Searches the logarithm of the load. */
    @Override
    public double rateAt(DoubleUnaryOperator logFunction, double value, double low, double high) {
        double from = Math.log(Math.max(MIN_LOAD, low / capacity()));
        double to = Math.max(from, Math.log(high / capacity()));
        double root = RootFinder.ofIncreasing(
                load -> logFunction.applyAsDouble(capacity() * Math.exp(load)) - value, from, to, 1e-15, NOISE);
        if (root == from) {
            return low;
        }
        return root == to ? high : Math.max(low, Math.min(high, capacity() * Math.exp(root)));
    }

    /** With a waiting room, the mean wait falls again once most jobs are turned away. Only the rates below its peak count. */
    @Override
    public double mostWithin(DoubleUnaryOperator logFunction, double value, double high) {
        double top = Math.min(high, MAX_LOAD * capacity());
        double before = Double.NEGATIVE_INFINITY;
        for (double rate = Math.min(top, capacity() / 2); ; rate = Math.min(top, 2 * rate)) {
            double now = logFunction.applyAsDouble(rate);
            if (now > value) {
                return rateAt(logFunction, value, 0, rate);
            }
            if (now < before - NOISE) {
                UnivariatePointValuePair peak = new BrentOptimizer(1e-9, Double.MIN_NORMAL)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(logFunction::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(rate / 4, rate));
                return peak.getValue() > value ? rateAt(logFunction, value, 0, peak.getPoint()) : high;
            }
            if (rate == top) {
                return high;
            }
            before = now;
        }
    }

    @Override
    public double mostAtUtilization(double share) {
        return share == 0
                ? 0
                : mostWithin(
                        rate -> Math.log(rate * (1 - lostShare(rate)) / capacity()),
                        Math.log(share),
                        Double.POSITIVE_INFINITY);
    }
}
