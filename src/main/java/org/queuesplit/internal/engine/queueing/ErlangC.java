package org.queuesplit.internal.engine.queueing;

import org.apache.commons.math3.special.Gamma;

/**
 * Erlang's probability that an arrival finds all c servers busy, for any c, in O(√c) steps.
 *
 * <p>With a = cρ and X Poisson of mean a, Erlang B is P(X = c)/P(X ≤ c) and C = B/(1 − ρ + ρB). P(X = c) is taken in
 * logarithms, so nothing overflows. P(X ≤ c) exceeds ½ for ρ &lt; 1, so subtracting the upper tail from 1 loses
 * nothing. The relative error is about c·ln(c)·10⁻¹⁶.
 */
final class ErlangC {
    private static final ErlangC SINGLE = new ErlangC(1, -1);

    /** The value ln C, and its slope against ln λ. */
    record Delay(double logProbability, double elasticity) {}

    private final int servers;
    private final double logMassAtFullLoad;

    private ErlangC(int servers, double logMassAtFullLoad) {
        this.servers = servers;
        this.logMassAtFullLoad = logMassAtFullLoad;
    }

    static ErlangC of(int servers) {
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
        double atMost = 1;
        double term = mass;
        for (int n = servers + 1; term > 1e-16; n++) {
            term *= load / n;
            atMost -= term;
        }
        double blocking = mass / atMost;
        double divisor = idle + busy * blocking;
        double blockingElasticity = servers * idle + load * blocking;
        return new Delay(
                logMass - Math.log(atMost * divisor),
                blockingElasticity + busy * (1 - blocking * (1 + blockingElasticity)) / divisor);
    }
}
