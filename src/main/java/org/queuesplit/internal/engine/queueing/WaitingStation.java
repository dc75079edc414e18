package org.queuesplit.internal.engine.queueing;

import java.util.function.DoubleUnaryOperator;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.model.Station;

/**
 * A station at which every job waits until it is served, with Poisson arrivals of rate λ, c servers of rate μ, and service variability k.
 *
 * <p>With ρ = λ/(cμ) and C Erlang's delay probability, the mean wait is Kimura's interpolation
 *
 * <pre>Wq = C/(cμ−λ) · (1+k)/2 · (1+f)/(1+kf),   f = (1−ρ)(c−1)(√(4+5c) − 2)/(16ρc)</pre>
 *
 * which is exact when c = 1 (Pollaczek–Khinchine) or k = 1 (M/M/c). A large team in light load waits less than the
 * smallest double, so the functions that the optimizer compares are given as logarithms. They are defined from
 * 0 to below {@link #stableLimit}, and increase with λ.
 */
public final class WaitingStation extends StationModel {
    private static final double MIN_UTILIZATION = 1e-200;
    private static final double MAX_UTILIZATION = 1 - 1e-15;
    private final double capacity;
    private final double variability;
    private final double cosmetatos;
    private final ErlangC erlang;

    WaitingStation(Station station, EffectiveStation effective) {
        super(station, effective);
        double servers = Math.max(1, effective.servers());
        capacity = effective.capacity();
        variability = (1 + effective.k()) / 2;
        cosmetatos = cosmetatos(servers);
        erlang = ErlangC.of(servers);
    }

    /** Returns f · ρ ÷ (1 − ρ). */
    static double cosmetatos(double servers) {
        return servers == 1 ? 0 : (servers - 1) * (Math.sqrt(4 + 5.0 * servers) - 2) / (16.0 * servers);
    }

    @Override
    public double stableLimit() {
        return capacity;
    }

    @Override
    public StationWaits inTurn(double rate, double arrivalK) {
        return RotationQueue.of(this, rate, arrivalK);
    }

    public boolean isSingleServer() {
        return effective.servers() == 1;
    }

    @Override
    public boolean isApproximate() {
        return effective.isPartTime() || (effective.servers() > 1 && effective.k() != 1);
    }

    @Override
    public double lostShare(double rate) {
        return 0;
    }

    @Override
    public double logMarginalLost(double rate) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double mostAtUtilization(double share) {
        return share * capacity;
    }

    @Override
    public double mostWithin(DoubleUnaryOperator logFunction, double value, double high) {
        return rateAt(logFunction, value, 0, high);
    }

    @Override
    DoubleUnaryOperator waitingOver(double rate) {
        double delayed = lateShare(rate, 0);
        return wait -> delayed * Math.exp(-wait * tailDecay(rate));
    }

    @Override
    public double meanWait(double rate) {
        if (rate == 0) {
            return 0;
        }
        if (!isStableAt(rate)) {
            return Double.POSITIVE_INFINITY;
        }
        return isSingleServer() ? rate / capacity * variability / (capacity - rate) : Math.exp(logWait(rate));
    }

    @Override
    public double logWait(double rate) {
        return rate == 0 ? Double.NEGATIVE_INFINITY : delay(rate).logProbability() + Math.log(waitIfDelayed(rate));
    }

    @Override
    public double logMarginalQueue(double rate) {
        if (rate == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double busy = rate / capacity;
        double idle = (capacity - rate) / capacity;
        if (isSingleServer()) {
            return Math.log(variability * busy * (1 + idle) / (idle * idle * capacity));
        }
        ErlangC.Delay delay = erlang.at(busy, idle);
        double scaled = effective.k() * cosmetatos;
        double correction =
                busy * ((1 - cosmetatos) / (busy + cosmetatos * idle) - (1 - scaled) / (busy + scaled * idle));
        return delay.logProbability()
                + Math.log(waitIfDelayed(rate) * (1 + delay.elasticity() + busy / idle + correction));
    }

    /**
     * Returns the λ at which a single server's dLq/dλ is the given value: μ(1 − 1/√(1+x)) with x = 2μ·marginal/(1+k),
     * rearranged so that nothing cancels near zero.
     */
    public double singleServerRateAt(double marginalQueue) {
        double x = marginalQueue * capacity / variability;
        double root = Math.sqrt(1 + x);
        return x > 3 ? capacity * (1 - 1 / root) : capacity * x / (root * (root + 1));
    }

    /**
     * Returns ln P(wait &gt; t) = ln C − t·{@link #tailDecay}. Exact when k = 1. Otherwise it takes the wait of a
     * delayed job as exponential, with the M/M/c mean scaled by (1+k)/2.
     */
    @Override
    public double logLateShare(double rate, double target) {
        return rate == 0 ? Double.NEGATIVE_INFINITY : delay(rate).logProbability() - target * tailDecay(rate);
    }

    /** Returns the rate at which P(wait &gt; t) falls with t. */
    public double tailDecay(double rate) {
        return (capacity - rate) / variability;
    }

    @Override
    public double logMarginalLate(double rate, double target) {
        if (rate == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        ErlangC.Delay delay = delay(rate);
        return delay.logProbability()
                - target * tailDecay(rate)
                + Math.log(1 + delay.elasticity() + rate * target / variability);
    }

    /** Returns the wait that the given share of jobs stay within. */
    double percentileWait(double rate, double share) {
        if (rate > 0 && !isStableAt(rate)) {
            return Double.POSITIVE_INFINITY;
        }
        return rate == 0 ? 0 : Math.max(0, (logLateShare(rate, 0) - Math.log1p(-share)) / tailDecay(rate));
    }

    /** Searches the log-odds of utilization, where the functions are nearly straight at both ends. */
    @Override
    public double rateAt(DoubleUnaryOperator logFunction, double value, double low, double high) {
        DoubleUnaryOperator rate = odds -> capacity / (1 + Math.exp(-odds));
        double from = logOdds(low / capacity);
        double to = logOdds(high / capacity);
        double root = RootFinder.ofIncreasing(
                odds -> logFunction.applyAsDouble(rate.applyAsDouble(odds)) - value, from, to, 1e-15, NOISE);
        if (root == from) {
            return low;
        }
        return root == to ? high : Math.max(low, Math.min(high, rate.applyAsDouble(root)));
    }

    private static double logOdds(double utilization) {
        double inside = Math.max(MIN_UTILIZATION, Math.min(MAX_UTILIZATION, utilization));
        return Math.log(inside / (1 - inside));
    }

    private ErlangC.Delay delay(double rate) {
        return erlang.at(rate / capacity, (capacity - rate) / capacity);
    }

    private double waitIfDelayed(double rate) {
        double spare = capacity - rate;
        return variability / spare * ((rate + cosmetatos * spare) / (rate + effective.k() * cosmetatos * spare));
    }
}
