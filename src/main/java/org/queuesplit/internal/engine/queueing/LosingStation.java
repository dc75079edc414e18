package org.queuesplit.internal.engine.queueing;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.model.Station;

/**
 * A station whose jobs may leave or be turned away, so that it is stable at any load. Times are means over all arrivals,
 * lost ones included.
 *
 * <p>Its formulas are those of {@link LossQueue}, which are exact for k = 1, and for any k if no job may wait. For another k
 * it is taken as such a queue of larger or smaller jobs: each stands for v real ones, so the rates and the waiting room are
 * divided by v. For long queues v is (1 + k)/2, as in Pollaczek and Khinchine's formula. Where jobs wait for only a small
 * part of a service time, k hardly matters and v is near 1.
 */
final class LosingStation extends StationModel {
    private static final double MIN_LOAD = 1e-100;

    /** A limit that is not reached at so many times the capacity is taken to be none. */
    private static final double MAX_LOAD = 1000;

    /**
     * At a typical wait of so many service times, k counts half. This and the next were fitted to 974 simulations, and give
     * their lost share within 1.4% in half of them and within 5% in nine of ten.
     */
    private static final double WAIT_FOR_HALF_EFFECT = 0.11;

    private static final double USED_SHARE_OF_ROOM = 0.44;

    private final ErlangC erlang;
    private final double leaving;

    /** How many real jobs one job of the model stands for, and the station in such jobs. */
    private final double jobSize;

    private final EffectiveStation scaled;
    private final long room;

    /** A room that is no whole number is one place larger for this share of the time. */
    private final double extraPlace;

    LosingStation(Station station, EffectiveStation effective) {
        this(station, effective, 1);
    }

    /** Arrivals of a k below 1 act like random ones at a larger station (Hayward's approximation). */
    private LosingStation(Station station, EffectiveStation effective, double arrivalK) {
        super(station, effective);
        double places =
                station.waitingRoom().isPresent() ? station.waitingRoom().getAsInt() : Double.POSITIVE_INFINITY;
        double typicalWait = Math.min(
                Math.sqrt(station.patience() * effective.serviceRate() / effective.servers()),
                USED_SHARE_OF_ROOM * places / effective.servers());
        double stretch = Math.pow(
                (arrivalK + effective.k()) / (1 + arrivalK), typicalWait / (typicalWait + WAIT_FOR_HALF_EFFECT));
        double evenness = (1 + arrivalK) / 2;
        jobSize = stretch * evenness;
        scaled = new EffectiveStation(effective.serviceRate() / stretch, 1, effective.servers() / evenness, false);
        erlang = ErlangC.of(scaled.servers());
        leaving = 1 / station.patience();
        room = Double.isFinite(places) ? (long) (places / jobSize) : Long.MAX_VALUE;
        extraPlace = Double.isFinite(places) ? places / jobSize - (double) room : 0;
    }

    private LossQueue at(double rate, long places) {
        return new LossQueue(scaledRate(rate), scaled, erlang, leaving, places);
    }

    private double scaledRate(double rate) {
        return Math.max(rate, MIN_LOAD * capacity()) / jobSize;
    }

    /** Returns the logarithm of a figure's mean over the two rooms; that of 0 if nothing arrives. */
    private double logMean(double rate, ToDoubleFunction<LossQueue> logFigure) {
        if (rate == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double smaller = logFigure.applyAsDouble(at(rate, room));
        if (extraPlace == 0) {
            return smaller;
        }
        double larger = logFigure.applyAsDouble(at(rate, room + 1));
        double most = Math.max(smaller, larger);
        return Double.isInfinite(most)
                ? most
                : most + Math.log((1 - extraPlace) * Math.exp(smaller - most) + extraPlace * Math.exp(larger - most));
    }

    @Override
    public StationWaits inTurn(double rate, double arrivalK) {
        return rate == 0
                ? atRandom(0)
                : new Sent(new LosingStation(station(), effective, arrivalK), rate, EvaluationMethod.FORMULA);
    }

    @Override
    public double stableLimit() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isApproximate() {
        return effective.isPartTime()
                || (effective.k() != 1 && station().waitingRoom().orElse(1) > 0);
    }

    @Override
    public double meanWait(double rate) {
        return Math.exp(logWait(rate));
    }

    @Override
    public double logWait(double rate) {
        return logMean(rate, LossQueue::logQueue) - Math.log(scaledRate(rate));
    }

    @Override
    public double logLateShare(double rate, double target) {
        return logMean(rate, queue -> queue.logLate(target));
    }

    @Override
    DoubleUnaryOperator waitingOver(double rate) {
        LossQueue smaller = at(rate, room);
        if (extraPlace == 0) {
            return smaller::waitingOver;
        }
        LossQueue larger = at(rate, room + 1);
        return wait -> (1 - extraPlace) * smaller.waitingOver(wait) + extraPlace * larger.waitingOver(wait);
    }

    @Override
    public double lostShare(double rate) {
        return Math.min(1, Math.exp(logMean(rate, LossQueue::logLost)));
    }

    @Override
    public double logMarginalLost(double rate) {
        return logMean(rate, LossQueue::logMarginalLost);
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
