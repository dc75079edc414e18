package org.queuesplit.internal.engine.queueing;

import org.apache.commons.math3.special.Gamma;

/**
 * Erlang's probability that an arrival finds all c servers busy, for any c, in O(√c) steps.
 *
 * <p>With a = cρ and X Poisson of mean a, Erlang B is P(X = c)/P(X ≤ c) and C = B/(1 − ρ + ρB). P(X = c) is taken in
 * logarithms, so nothing overflows. P(X ≤ c) exceeds ½ for ρ &lt; 1, so subtracting the upper tail from 1 loses
 * nothing. The relative error is about c·ln(c)·10⁻¹⁶. A fractional c continues this as B = aᶜe⁻ᵃ ÷ Γ(c+1, a).
 */
final class ErlangC {
    private static final double MIN_LOAD_FOR_SERIES = 50;
    private static final ErlangC SINGLE = new ErlangC(1, -1);

    /** The value ln C, and its slope against ln λ. */
    record Delay(double logProbability, double elasticity) {}

    private final double servers;
    private final double logMassAtFullLoad;

    private ErlangC(double servers, double logMassAtFullLoad) {
        this.servers = servers;
        this.logMassAtFullLoad = logMassAtFullLoad;
    }

    static ErlangC of(double servers) {
        return servers == 1
                ? SINGLE
                : new ErlangC(servers, servers * (Math.log(servers) - 1) - Gamma.logGamma(servers + 1.0));
    }

    /** Takes ρ and 1 − ρ apart, because the caller can compute the second without cancellation. */
    Delay at(double busy, double idle) {
        if (servers == 1) {
            return new Delay(Math.log(busy), 1);
        }
        double load = servers * busy;
        double logMass = logMassAtFullLoad + servers * (Math.log(busy) + idle);
        double mass = Math.exp(logMass);
        double atMost = atMost(load, mass);
        double blocking = mass / atMost;
        double divisor = idle + busy * blocking;
        double blockingElasticity = servers * idle + load * blocking;
        return new Delay(
                logMass - Math.log(atMost * divisor),
                blockingElasticity + busy * (1 - blocking * (1 + blockingElasticity)) / divisor);
    }

    private double atMost(double load, double mass) {
        double atMost = 1;
        double term = mass;
        for (int n = 1; term > 1e-16; n++) {
            term *= load / (servers + n);
            atMost -= term;
        }
        return atMost;
    }

    /** Returns ln B, at any load. */
    double logBlocking(double busy) {
        double load = servers * busy;
        if (busy >= 1 && load > MIN_LOAD_FOR_SERIES) {
            // 1/B = 1 + c/a + c(c−1)/a² + …, which ends for a whole c and is asymptotic for any other.
            double sum = 0;
            double term = 1;
            for (int n = 0; Math.abs(term) > 1e-17; n++) {
                sum += term;
                term *= (servers - n) / load;
            }
            return -Math.log(sum);
        }
        double logMass = logMassAtFullLoad + servers * (Math.log(busy) + (1 - busy));
        return logMass
                - Math.log(
                        busy < 1
                                ? atMost(load, Math.exp(logMass))
                                : Gamma.regularizedGammaQ(servers + 1, load, 1e-15, Integer.MAX_VALUE));
    }
}
