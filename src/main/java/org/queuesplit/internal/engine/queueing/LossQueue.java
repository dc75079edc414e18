package org.queuesplit.internal.engine.queueing;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.queuesplit.internal.engine.operation.EffectiveStation;

/**
 * The steady state of c exponential servers of rate μ whose jobs leave at rate θ while they wait, with room for R to
 * wait: M/M/c/c+R+M, at one arrival rate λ.
 *
 * <p>With all servers busy and j jobs waiting, the states have the weights w₀ = 1 and wⱼ = wⱼ₋₁·λ/(cμ + jθ). Those with
 * an idle server have 1/B − 1 together, for Erlang's B. Only the wⱼ within 10⁻¹⁸ of the largest are summed, outwards
 * from that one, so nothing overflows in deep overload.
 */
final class LossQueue {
    private static final double NEGLIGIBLE = 1e-18;

    private final double rate;
    private final double capacity;
    private final double leaving;
    private final long room;

    /** The wⱼ from j = first, with the largest scaled to 1. */
    private final double[] weights;

    private final long first;

    /** The logarithm of the sum of all weights on that scale. */
    private final double logTotal;

    private final double logQueue;
    private final double logLost;

    /** The slope of ln(λ·lost) against ln λ. */
    private final double elasticity;

    /** Takes a rate above 0, and Long.MAX_VALUE for a room without limit. */
    LossQueue(double rate, EffectiveStation station, ErlangC erlang, double leaving, long room) {
        this.rate = rate;
        this.leaving = leaving;
        this.room = room;
        capacity = station.capacity();
        long peak = rate <= capacity ? 0 : (long) Math.min((double) room, (rate - capacity) / leaving);
        long low = peak;
        double weight = 1;
        for (; low > 0 && weight > NEGLIGIBLE; low--) {
            weight *= departures(low) / rate;
        }
        first = low;
        double[] all = new double[64];
        all[0] = weight;
        int count = 1;
        // The first waiting job always counts, since in light load it is all that is lost.
        for (long j = first + 1;
                j <= room && (j <= peak + 2 || weight > NEGLIGIBLE * Math.min(1, rate / departures(1)));
                j++) {
            weight *= rate / departures(j);
            all = count < all.length ? all : Arrays.copyOf(all, 2 * count);
            all[count++] = weight;
        }
        weights = Arrays.copyOf(all, count);

        // Moments are taken about the peak, so that their differences do not cancel.
        double sum = 0;
        double centred = 0;
        double waiting = 0;
        double waitingCentred = 0;
        for (int i = 0; i < weights.length; i++) {
            double j = (double) (first + i);
            sum += weights[i];
            centred += (j - (double) peak) * weights[i];
            waiting += j * weights[i];
            waitingCentred += (j - (double) peak) * j * weights[i];
        }
        double logBlocking = erlang.logBlocking(rate / capacity);
        double blocking = Math.exp(logBlocking);
        double start = first == 0 ? weights[0] : 0;
        // B times the total, and times its slope against ln λ. The slope of ln B is c − a + aB.
        double total = start * (1 - blocking) + blocking * sum;
        double blockingSlope = station.servers() - rate / station.serviceRate() * (1 - blocking);
        double totalSlope = blocking * centred - start * (blockingSlope + (double) peak * (1 - blocking));
        logTotal = Math.log(total) - logBlocking;
        logQueue = Math.log(waiting) - logTotal;

        double toRoom = (double) (room - peak) + 1;
        if (leaving == 0 || room == 0) {
            logLost = (peak == room ? 0 : (double) room * Math.log(rate / capacity)) - logTotal;
            elasticity = toRoom - totalSlope / total;
        } else {
            double turnedAway = first + weights.length - 1 == room ? rate * weights[weights.length - 1] : 0;
            double losses = leaving * waiting + turnedAway;
            logLost = Math.log(losses) - Math.log(rate) - logTotal;
            elasticity = (leaving * waitingCentred + turnedAway * toRoom) / losses - totalSlope / total;
        }
    }

    private double departures(long waiting) {
        return capacity + (double) waiting * leaving;
    }

    /** Returns ln Lq. */
    double logQueue() {
        return logQueue;
    }

    double logLost() {
        return Math.min(0, logLost);
    }

    /** Returns ln(d(λ·lost)/dλ). */
    double logMarginalLost() {
        return Math.min(0, logLost + Math.log(elasticity));
    }

    /**
     * Returns the logarithm of the share that is lost, or served after more than a time. A job that finds j − 1 waiting
     * is served with the chance cμ ÷ (cμ + jθ), and then after stages of the rates cμ + θ to cμ + jθ.
     */
    double logLate(double target) {
        double servedLate = Math.log(capacity / rate * slowerThan(target, capacity + leaving, 1)) - logTotal;
        double larger = Math.max(logLost, servedLate);
        return Math.min(0, larger + Math.log1p(Math.exp(Math.min(logLost, servedLate) - larger)));
    }

    /** Returns the share of all arrivals that spend longer than a time in the queue, whether they are then served or not. */
    double waitingOver(double time) {
        return Math.exp(Math.log(slowerThan(time, capacity, 0)) - leaving * time - logTotal);
    }

    /**
     * Returns the sum of wⱼ times the chance that j + 1 − offset stages take longer than a time, where the first has the
     * given rate and each next one is faster by θ. The stages that end within the time are negative binomial, or
     * Poisson if θ = 0.
     */
    private double slowerThan(double time, double firstRate, int offset) {
        long from = Math.max(first, offset);
        long stages = from - offset;
        double reach = leaving == 0 ? time : -Math.expm1(-leaving * time) / leaving;
        double logMass = -firstRate * time;
        double atMost = 0;
        if (stages > 0 && time > 0) {
            double n = (double) stages;
            double size = firstRate / leaving;
            logMass += leaving == 0
                    ? n * Math.log(firstRate * time) - Gamma.logGamma(n + 1)
                    : n * Math.log(leaving * reach) - Math.log(n) - Beta.logBeta(size, n);
            atMost = leaving == 0
                    ? Gamma.regularizedGammaQ(n, firstRate * time)
                    : Beta.regularizedBeta(Math.exp(-leaving * time), size, n);
        } else if (stages > 0) {
            atMost = 1;
        }
        double sum = 0;
        for (long j = from; j < first + weights.length && j - offset < room; j++, stages++) {
            atMost = Math.min(1, atMost + Math.exp(logMass));
            sum += weights[(int) (j - first)] * atMost;
            logMass += Math.log((firstRate + (double) stages * leaving) * reach / (double) (stages + 1));
        }
        return sum;
    }
}
