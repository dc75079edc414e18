package org.queuesplit.internal.engine.queueing;

import java.util.function.DoubleUnaryOperator;
import org.queuesplit.internal.engine.EvaluationMethod;
import org.queuesplit.internal.engine.operation.EffectiveStation;
import org.queuesplit.internal.engine.operation.Uncertainty;
import org.queuesplit.model.Measures;
import org.queuesplit.model.Station;

/**
 * The steady state of one station with Poisson arrivals. A large team in light load waits less than the smallest
 * double, so the functions that the optimizer compares are given as logarithms.
 */
public abstract sealed class StationModel permits WaitingStation, LosingStation, UncertainStation {
    /** The rounding error of the logarithms. Searching closer only chases it. */
    static final double NOISE = 1e-13;

    /** The waits of a model at one arrival rate. */
    record Sent(StationModel queue, double rate, EvaluationMethod method) implements StationWaits {

        @Override
        public DoubleUnaryOperator waitingOver() {
            return queue.waitingOver(rate);
        }

        @Override
        public double percentileWait(double share) {
            return queue instanceof WaitingStation waiting
                    ? waiting.percentileWait(rate, share)
                    : StationWaits.super.percentileWait(share);
        }

        @Override
        public double meanWait() {
            return queue.meanWait(rate);
        }

        @Override
        public double lateShare(double target) {
            return queue.lateShare(rate, target);
        }

        @Override
        public double lostShare() {
            return queue.lostShare(rate);
        }
    }

    private final Station station;
    final EffectiveStation effective;

    StationModel(Station station, EffectiveStation effective) {
        this.station = station;
        this.effective = effective;
    }

    public static StationModel of(Station station) {
        return of(station, EffectiveStation.of(station));
    }

    /** Returns the model of a station whose speed and k are those of a mix of job types. */
    public static StationModel of(Station station, EffectiveStation mixed) {
        return station.losesJobs() ? new LosingStation(station, mixed) : new WaitingStation(station, mixed);
    }

    /** Returns this station with its work done so many times as fast. */
    public StationModel atSpeed(double factor) {
        return of(station, effective.atSpeed(factor, station));
    }

    /** Returns a model whose figures are this one's means over all cases of an uncertainty. */
    public StationModel allowingFor(Uncertainty uncertainty) {
        return uncertainty.isNone() ? this : new UncertainStation(this, uncertainty);
    }

    /** Returns the station as typed, for its weight and its limits. */
    public Station station() {
        return station;
    }

    public EffectiveStation effective() {
        return effective;
    }

    public double capacity() {
        return effective.capacity();
    }

    /** Returns the least arrival rate at which there is no steady state. */
    public abstract double stableLimit();

    public boolean isStableAt(double rate) {
        return rate < stableLimit();
    }

    /** Returns whether its means are approximations. */
    public abstract boolean isApproximate();

    /** Returns the waits of jobs that are sent here at random. */
    public StationWaits atRandom(double rate) {
        return new Sent(this, rate, isApproximate() ? EvaluationMethod.FORMULA : EvaluationMethod.EXACT);
    }

    /**
     * Estimates the waits of jobs that are dealt out in turn.
     *
     * @param arrivalK the variability of the gaps between its arrivals, which for one stream is its share of that
     */
    public abstract StationWaits inTurn(double rate, double arrivalK);

    /** Returns the measures that follow from the mean wait and the lost share. */
    public Measures measures(double rate, StationWaits waits) {
        double wait = waits.meanWait();
        double served = 1 - waits.lostShare();
        double inSystem = wait + served * effective.meanService();
        double busy = rate == 0 ? 0 : rate * served / capacity();
        return new Measures(rate, served < 1 ? Math.min(1, busy) : busy, rate * inSystem, inSystem, rate * wait, wait);
    }

    /** Returns Wq: 0 when idle, infinite when overloaded. */
    public abstract double meanWait(double rate);

    /** Returns ln Wq. */
    public abstract double logWait(double rate);

    /** Returns the logarithm of {@link #lateShare}. */
    public abstract double logLateShare(double rate, double target);

    /** Returns the share of jobs whose service does not start within the target: 0 when idle, 1 when overloaded. */
    public double lateShare(double rate, double target) {
        return rate > 0 && !isStableAt(rate) ? 1 : Math.exp(logLateShare(rate, target));
    }

    /** Returns, as a function of a time, the share of the jobs that spend longer than that in the queue. */
    abstract DoubleUnaryOperator waitingOver(double rate);

    /** Returns the share of jobs that leave or are turned away. */
    public abstract double lostShare(double rate);

    /** Returns ln(dLq/dλ). The marginal of Ls is larger by 1/μ. */
    public double logMarginalQueue(double rate) {
        throw rewardsLosses();
    }

    /** Returns ln(d(λ·P(wait &gt; t))/dλ), the late jobs that one more arrival causes. */
    public double logMarginalLate(double rate, double target) {
        throw rewardsLosses();
    }

    private static IllegalStateException rewardsLosses() {
        return new IllegalStateException(
                "A cost in time would reward losing jobs, so a station that loses some has none");
    }

    /** Returns ln(d(λ·lost)/dλ), the lost jobs that one more arrival causes. */
    public abstract double logMarginalLost(double rate);

    /** Returns the arrival rate from low to high at which one of the logarithmic functions reaches a value. */
    public abstract double rateAt(DoubleUnaryOperator logFunction, double value, double low, double high);

    /** Returns the arrival rate, up to high, until which one of the logarithmic functions stays within a value. */
    public abstract double mostWithin(DoubleUnaryOperator logFunction, double value, double high);

    /** Returns the arrival rate at which it is busy for a share of the time. */
    public abstract double mostAtUtilization(double share);
}
